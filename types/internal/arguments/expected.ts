/*
 * How the type that is expected of a call reaches its arguments, as in
 * `const lamp: Lamp = union(old, { mode: 'on' })`.
 *
 * 1. The function returns `Returning<Result, Expected, Inferred>`. Until `Inferred` is known this
 *    has two branches, so the compiler infers `Expected`, here `Lamp`, from the place of the call.
 * 2. While an argument's type is not inferred, its parameter also holds `Context<Lamp>`. That is
 *    the contextual type, so the literal stays `'on'`. Afterwards the parameter is as without it.
 * 3. `Inferred` takes its default, `true`, and the call has the type `Result`, which comes from
 *    the arguments alone.
 */
import type { Indexable } from '../compiler/unchecked.js';
import type { Argument, ArgumentList } from './argument.js';

export type Returning<Result, Expected, Inferred> = Inferred extends true ? Result : Expected;

// A type parameter that is not inferred stands for its constraint. Each test asks about keys
// first, which spares it the walk through all that an operand was built from.

/** A parameter for one operand. */
export type InContext<Given, Expected> =
  | Given
  | (keyof Given extends never ? (Argument extends Given ? Context<Expected> : never) : never);

/** A rest parameter of operands. It is no union, because an error would then span all arguments. */
export type AllInContext<List extends readonly unknown[], Expected> = number extends List['length']
  ? readonly Argument[] extends List
    ? readonly (Argument | Context<Expected>)[]
    : List
  : List;

/** A parameter for one list of operands. */
export type ItemsInContext<List, Expected> =
  | List
  | ('length' extends keyof List
      ? never
      : ArgumentList extends List
        ? readonly Context<Expected>[]
        : never);

/**
 * A parameter, or a callback's result, that becomes the value of the keys `Key`.
 * `Value` must have no constraint, and be inferred from this place alone.
 */
export type ValueInContext<Value, Expected, Key = PropertyKey> =
  Value | ([unknown] extends [Value] ? ValuesOf<Shapes<Expected>, Key> : never);

type Context<Expected> = Hints<Shapes<Expected>>;

/**
 * No value fits this, so it lets nothing in. The compiler works out a method's return type while
 * this is its context, when the rest of the literal is unknown; hence the open `this`.
 */
type Hints<Shape> = Shape extends unknown
  ? { [Key in keyof Shape]?: Shape[Key] } & UnderComputedKey<Shape> & {
        [Symbol.iterator]: never;
      } & ThisType<Shape & Indexable>
  : never;

/** The compiler looks for the context of `{ [key]: value }` in an index signature. */
type UnderComputedKey<Shape> = string extends keyof Shape
  ? unknown
  : { [key: string]: Exclude<Shape[keyof Shape], CallableFunction> };

/** The expected objects. The `infer` keeps the compiler from inferring `Expected` from arguments. */
type Shapes<Expected> = Expected extends infer Shape extends object
  ? Shape extends PromiseLike<unknown>
    ? never
    : Shape
  : never;

type ValuesOf<Shape, Key> = Shape extends unknown ? Typed<Shape[Key & keyof Shape]> : never;

/** `any` and `unknown` would swallow the type parameter beside them. */
type Typed<Value> = [unknown] extends [Value] ? never : Value;
