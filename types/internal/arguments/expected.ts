import type { CaseKey } from '../compiler/deferral.js';
import type { Anything } from '../compiler/anything.js';
import type { Indexable } from '../compiler/unchecked.js';
import type { Keyed, Objects } from '../keys/operands.js';
import type { Argument, ArgumentList, ArgumentWithout } from './argument.js';

/**
 * @file Passes the type that is expected of a call on to its arguments, as their contextual type.
 * In `const lamp: Lamp = union(old, { mode: 'on' })`, that keeps `'on'` from widening to `string`.
 *
 * 1. The function returns `Returning<Result, Expected, Inferred>`. Until `Inferred` is fixed this
 *    is a deferred conditional type, so the compiler infers `Expected`, here `Lamp`, from the place
 *    of the call.
 * 2. The parameter types include `Context<Lamp>`, to which no value is assignable. It is part of
 *    the arguments' contextual type, so the literal stays `'on'`, and the editor completes from it.
 * 3. `Inferred` takes its default, `true`, and the call has the type `Result`, which comes from the
 *    arguments alone.
 *
 * A type parameter that is not inferred yet stands for its constraint, which is how these types
 * detect it. Each test asks about keys first, so that the compiler need not walk every type that an
 * operand was built from.
 */

/**
 * A function's return type, which always ends up as `Result`, since `Inferred` defaults to `true`.
 * The false branch is only there so that the compiler infers `Expected` from the type that is
 * expected of the call, as in `const lamp: Lamp = union(…)`.
 *
 * @example Returning<'result', 'expected', true> //:: 'result'
 */
export type Returning<Result, Expected, Inferred> = Inferred extends true ? Result : Expected;

/**
 * The parameter type of one operand: `Given`, the argument's own type. Until that is inferred it
 * stands for its constraint, `Argument`, and the type `Expected` of the call is added as a
 * contextual type. The outer `[…][0]` keeps this alias's name out of messages.
 *
 * @example InContext<{ a: 1 }, { b: 2 }> //:: { a: 1 }
 */
export type InContext<Given, Expected> = [
  | Given
  | (keyof Given extends never
      ? Argument extends NoInfer<Given>
        ? Context<Expected>
        : never
      : never),
][0];

/**
 * The type of a rest parameter of operands. It accepts what `List` does, and gives each argument
 * the type `Expected` of the call as its contextual type. Where none is expected, the editor
 * completes the keys of `Otherwise`. It is no union of lists, because an error would then span all
 * arguments.
 *
 * @example AllInContext<{ a: 1 }[], never> //:: { a: 1 }[]
 */
export type AllInContext<
  List extends readonly unknown[],
  Expected,
  Otherwise = List[0],
> = number extends List['length']
  ? readonly Argument[] extends List
    ? readonly AnyOperand<Expected>[]
    : List
  : EachInContext<List, Expected, Otherwise>;

/**
 * The type of a parameter that is one list of operands, as in `unionAll([a, b])`. It accepts what
 * `List` does, and gives each item the type `Expected` of the call as its contextual type.
 *
 * @example ItemsInContext<Set<{ a: 1 }>, never> //:: Set<{ a: 1 }>
 */
export type ItemsInContext<List, Expected> = 'length' extends keyof List
  ? List | ('0' extends keyof List ? EachInContext<List, Expected, List['0' & keyof List]> : never)
  : ArgumentList extends List
    ? ArgumentList<AnyOperand<Expected>>
    : List;

/**
 * The type of an operand that is not inferred yet: any operand, with `Expected` as its contextual
 * type if that is an object.
 */
type AnyOperand<Expected, Shape = Shapes<Expected>> = [Shape] extends [never]
  ? Argument
  : ArgumentWithout<KeysWithContext<Shape>> | Context<Expected>;

/** The keys to which the expected object `Shape` gives a contextual type. */
type KeysWithContext<Shape> = Shape extends unknown
  ? keyof Shape | keyof UnderComputedKey<Shape>
  : never;

/**
 * An inferred tuple of operands, with a hint beside each from which the editor completes keys:
 * those of `Expected`, or of `Otherwise` if nothing is expected. A generic `List` stays as it is.
 */
type EachInContext<List, Expected, Otherwise> = {
  generic: List;
  [concrete: number]: WithHints<
    List,
    [Expected] extends [never] ? Objects<Otherwise> : Shapes<Expected>
  >;
}[CaseKey<List>];

/** Lets the editor complete the keys of `Shape` in each element of `List`. It accepts no more. */
type WithHints<List, Shape> = { [Index in keyof List]: List[Index] | Hints<Shape, List[Index]> };

/** A `Hint` for each member of `Shape`. */
type Hints<Shape, This> = Shape extends unknown ? Hint<Shape, This> : never;

/**
 * A type from which the editor completes the keys of `Shape`, and to which no value is assignable.
 * `This` is the argument's own type, which `ThisType` keeps as the `this` of its methods.
 */
type Hint<Shape, This> = { [Key in keyof Shape]?: AnyText<Shape[Key]> } & ThisType<This> & Unfit;

/**
 * No value is assignable to this. A type intersected with it can join a parameter's union as a
 * contextual type, without making the parameter accept more.
 *
 * @example ({ a: 1 } extends Unfit ? true : false) //:: false
 */
export type Unfit = { [Symbol.iterator]: never };

/**
 * `Shape` with any string allowed beside its string literals, at every depth. Otherwise a
 * half-typed `'o'` would stop the editor from completing `'on'`.
 */
type AnyText<Shape> = Shape extends string
  ? Shape | (string & {})
  : Shape extends Keyed
    ? { [Key in keyof Shape]: AnyText<Shape[Key]> }
    : Shape;

/**
 * The property types of `Expected` under `Key`, as the contextual type of a value that will be
 * stored there, such as a resolver's result. Values are assignable to this, so it may only stand in
 * a union with an unconstrained type parameter that is inferred from that value.
 *
 * @example ValueContext<{ mode: 'on' | 'off'; name: string }> //:: 'on' | 'off'
 */
export type ValueContext<Expected, Key = PropertyKey> = ValuesOf<Shapes<Expected>, Key>;

/**
 * The type `Expected` of a call as a contextual type for its arguments; no value is assignable to
 * it. A method's return type is inferred before the rest of its literal is known, so `this` may
 * have any key here.
 */
type Context<Expected> = ContextOf<Shapes<Expected>, Shapes<Expected> & Indexable>;

/** Each member of `Shape` as an unassignable `Partial`, whose methods have `This` as `this`. */
type ContextOf<Shape, This> = Shape extends unknown
  ? { [Key in keyof Shape]?: Shape[Key] } & UnderComputedKey<Shape> & ThisType<This> & Unfit
  : never;

/**
 * An index signature that gives the value in `{ [key]: value }` a contextual type, or `unknown` for
 * none. It would apply to unexpected keys too, so only a `Shape` with several keys that all have
 * one type gets it.
 */
type UnderComputedKey<Shape> =
  true extends HasOtherKeys<keyof Shape>
    ? Record<keyof Shape, Shape[keyof Shape]> extends Shape
      ? { [key: string]: Exclude<Shape[keyof Shape], boolean | CallableFunction> }
      : unknown
    : unknown;

/**
 * Whether `Key` is a union of several keys. `IsOneMember` would tell too, but builds a union of all
 * the keys for each key.
 */
type HasOtherKeys<Key, All = Key> = Key extends unknown
  ? [All] extends [Key]
    ? false
    : true
  : never;

/**
 * The members of `Expected` that are objects and no promises. The `infer` keeps the compiler from
 * inferring `Expected` from the arguments.
 */
type Shapes<Expected> = Expected extends infer Shape extends object
  ? Shape extends PromiseLike<unknown>
    ? never
    : Shape
  : never;

/** The property types under `Key` of each member of `Shape`, filtered by `WithoutWideTypes`. */
type ValuesOf<Shape, Key> = Shape extends unknown
  ? { [Each in keyof Shape]: WithoutWideTypes<Shape[Each]> }[Key & keyof Shape]
  : never;

/**
 * `Value` without `string`, `number`, `unknown` and `any`, which in a union would absorb the
 * literal types of other keys.
 */
type WithoutWideTypes<Value> = [Anything] extends [Value]
  ? never
  : Value extends unknown
    ? string extends Value
      ? never
      : number extends Value
        ? never
        : Value
    : never;
