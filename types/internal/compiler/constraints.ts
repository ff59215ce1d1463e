import type { Having, Lookup } from './unchecked.js';
import type { IsDeferred } from './deferral.js';

/**
 * @file Steers how the compiler finds the constraint of a deferred type, which is all that generic
 * code knows of it.
 */

/**
 * `Type` itself, but the compiler resolves its constraint in one go. It usually follows a constraint
 * step by step and gives up after ten, while for an intersection it takes each member's base
 * constraint. The other member here comes to `unknown`.
 *
 * @example EagerConstraint<{ a: 1 }> //:: { a: 1 }
 */
export type EagerConstraint<Type> = Type & Lookup<[{}, Type | 0 extends unknown ? 'none' : never]>;

/**
 * `Cases['result']`, but while `Cases` is deferred it is compared only through its constraint. The
 * compiler would otherwise compare the conditional type too, which doubles the cost at each step of a
 * chain. `When` is the operands: the test on them keeps a chain's constraints from nesting too deeply.
 *
 * @example ResultOfConstraint<{ result: 1 } | { result: 2 }, 0> //:: 1 | 2
 */
export type ResultOfConstraint<Cases extends Having<'result'>, When> = When | 0 extends unknown
  ? Each<EagerConstraint<Cases>>['result']
  : never;

/**
 * `Cases` itself, distributed. With `never` as the false branch, the compiler would walk all of
 * `Cases` to simplify the conditional type.
 */
type Each<Cases extends Having<'result'>> = Cases extends unknown ? Cases : Cases;

/**
 * A type that is assignable to `Claim`, and has its `keyof`, while `When` is generic. Property access
 * ignores it, and for a concrete `When` it is `unknown`.
 *
 * Property access takes the constraint of the whole intersection, where `claim` hides the index
 * signature. Assignability looks `claim` up in each member, and so finds `Claim`.
 *
 * @example AssignableOnly<{ a: 1 }, 0> //:: unknown
 */
export type AssignableOnly<Claim, When> = ({ [key: string]: Claim } & (When | 0 extends unknown
  ? { claim: unknown }
  : never))[When | 0 extends unknown ? 'claim' : never];

/**
 * Whether `Value` is assignable to `Wanted`, where a type parameter counts as its constraint.
 * `extends` would be deferred for one, and `infer … extends` is not. `When` is as in `IsInhabited`.
 *
 * @example IsAssignable<T, { id: number }, 0> //:: true
 */
export type IsAssignable<Value, Wanted, When> =
  IsDeferred<Tried<Value, Wanted>, When> extends true ? false : Tried<Value, Wanted>;

type Tried<Value, Wanted> = { value: Value } extends { value: infer _ extends Wanted }
  ? true
  : false;

/**
 * A type whose variance in `Type` the compiler marks as unmeasurable, because of the `-?`. A generic
 * type that holds it is then compared structurally, and not by its type arguments.
 */
export type Unmeasurable<Type> = { [Key in keyof Type]-?: 0 };
