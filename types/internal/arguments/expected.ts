/*
 * How the type that is expected of a call reaches its arguments, as in
 * `const lamp: Lamp = union(old, { mode: 'on' })`.
 *
 * 1. The function returns `Returning<Result, Expected, Inferred>`. Until `Inferred` is known this
 *    has two branches, so the compiler infers `Expected`, here `Lamp`, from the place of the call.
 * 2. The parameters also hold `Context<Lamp>`, which no value fits. It is part of the arguments'
 *    contextual type, so the literal stays `'on'`, and the editor completes from it.
 * 3. `Inferred` takes its default, `true`, and the call has the type `Result`, which comes from
 *    the arguments alone.
 */
import type { CaseKey } from '../compiler/deferral.js';
import type { Anything } from '../compiler/anything.js';
import type { Indexable } from '../compiler/unchecked.js';
import type { Keyed, Objects } from '../keys/operands.js';
import type { Argument, ArgumentList, ArgumentWithout } from './argument.js';

export type Returning<Result, Expected, Inferred> = Inferred extends true ? Result : Expected;

// A type parameter that is not inferred stands for its constraint. Each test asks about keys
// first, which spares it the walk through all that an operand was built from.

/** A parameter for one operand. */
export type InContext<Given, Expected> = [
  | Given
  | (keyof Given extends never
      ? Argument extends NoInfer<Given>
        ? Context<Expected>
        : never
      : never),
][0];

/**
 * A rest parameter of operands. It is no union, because an error would then span all arguments.
 * Where no type is expected, the editor completes the keys of `Otherwise`.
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

/** A parameter for one list of operands. */
export type ItemsInContext<List, Expected> = 'length' extends keyof List
  ? List | ('0' extends keyof List ? EachInContext<List, Expected, List['0' & keyof List]> : never)
  : ArgumentList extends List
    ? ArgumentList<AnyOperand<Expected>>
    : List;

/** An operand that is not inferred yet. */
type AnyOperand<Expected, Shape = Shapes<Expected>> = [Shape] extends [never]
  ? Argument
  : ArgumentWithout<KeysWithContext<Shape>> | Context<Expected>;

type KeysWithContext<Shape> = Shape extends unknown
  ? keyof Shape | keyof UnderComputedKey<Shape>
  : never;

/** A list that is inferred already, for the editor. */
type EachInContext<List, Expected, Otherwise> = {
  generic: List;
  [concrete: number]: WithHints<
    List,
    [Expected] extends [never] ? Objects<Otherwise> : Shapes<Expected>
  >;
}[CaseKey<List>];

type WithHints<List, Shape> = { [Index in keyof List]: List[Index] | Hints<Shape, List[Index]> };

type Hints<Shape, This> = Shape extends unknown ? Hint<Shape, This> : never;

/**
 * A type that no value fits, from which the editor completes keys. `ThisType` keeps `this` in a
 * method the literal itself.
 */
type Hint<Shape, This> = { [Key in keyof Shape]?: AnyText<Shape[Key]> } & ThisType<This> &
  Unassignable;

/** No operand fits this. */
export type Unassignable = { [Symbol.iterator]: never };

/**
 * Any string may stand beside the literals. Else a half-typed `'o'` would stop the editor from
 * completing `'on'`.
 */
type AnyText<Shape> = Shape extends string
  ? Shape | (string & {})
  : Shape extends Keyed
    ? { [Key in keyof Shape]: AnyText<Shape[Key]> }
    : Shape;

/**
 * The values expected under `Key`, as the context of a value that goes there. Values do fit this, so
 * it may only stand beside a type parameter that has no constraint and is inferred from that value.
 */
export type ValueContext<Expected, Key = PropertyKey> = ValuesOf<Shapes<Expected>, Key>;

/**
 * The expected type as a context. A method's return type is inferred before the rest of its literal
 * is known, so `this` may have any key here.
 */
type Context<Expected> = ContextOf<Shapes<Expected>, Shapes<Expected> & Indexable>;

type ContextOf<Shape, This> = Shape extends unknown
  ? { [Key in keyof Shape]?: Shape[Key] } & UnderComputedKey<Shape> & ThisType<This> & Unassignable
  : never;

/**
 * `{ [key]: value }` takes its context from an index signature. That would reach unexpected keys
 * too, so only a record whose keys all have one type gets one.
 */
type UnderComputedKey<Shape> =
  true extends HasOtherKeys<keyof Shape>
    ? Record<keyof Shape, Shape[keyof Shape]> extends Shape
      ? { [key: string]: Exclude<Shape[keyof Shape], boolean | CallableFunction> }
      : unknown
    : unknown;

/** Not by `IsOneMember`, which builds a union of all the keys for each key. */
type HasOtherKeys<Key, All = Key> = Key extends unknown
  ? [All] extends [Key]
    ? false
    : true
  : never;

/**
 * The expected objects. The `infer` keeps the compiler from inferring `Expected` from arguments.
 */
type Shapes<Expected> = Expected extends infer Shape extends object
  ? Shape extends PromiseLike<unknown>
    ? never
    : Shape
  : never;

type ValuesOf<Shape, Key> = Shape extends unknown
  ? { [Each in keyof Shape]: Narrow<Shape[Each]> }[Key & keyof Shape]
  : never;

/**
 * Without `string`, `number` and `unknown`, which in a union would swallow the literal types of
 * other keys.
 */
type Narrow<Value> = [Anything] extends [Value]
  ? never
  : Value extends unknown
    ? string extends Value
      ? never
      : number extends Value
        ? never
        : Value
    : never;
