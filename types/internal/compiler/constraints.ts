/* How the compiler is led to, or past, the constraint of a type that waits. */
import type { Having, Lookup } from './unchecked.js';
import type { IsDeferred } from './deferral.js';

/**
 * The type itself. The compiler finds a constraint step by step and gives up after ten, but for an
 * intersection it starts anew and goes to the end at once. The other part is `unknown`.
 */
export type EagerConstraint<Type> = Type & Lookup<[{}, Type | 0 extends unknown ? 'none' : never]>;

/**
 * The `result` of a conditional type, for its constraint alone. Compared by itself, a conditional
 * type is also tried on the type parameter, which in a chain doubles the work at each step. The
 * test of `When`, the operands, puts the search off, so that those of a chain do not nest as deeply.
 */
export type ResultOfConstraint<Cases extends Having<'result'>, When> = When | 0 extends unknown
  ? Each<EagerConstraint<Cases>>['result']
  : never;

// With `never` for the second branch, the compiler would walk `Cases` to simplify this.
type Each<Cases extends Having<'result'>> = Cases extends unknown ? Cases : Cases;

/**
 * A `Claim` that counts in assignments and for `keyof` while `When` waits, and is left out where
 * keys are read. There the compiler takes the constraint of the whole, in which the key hides the
 * signature. Elsewhere it looks the key up in each part.
 */
export type AssignableOnly<Claim, When> = ({ [key: string]: Claim } & (When | 0 extends unknown
  ? { claim: unknown }
  : never))[When | 0 extends unknown ? 'claim' : never];

/**
 * Whether `Value` is assignable to `Wanted`, a type parameter by its constraint. `extends` would
 * wait for one, and `infer … extends` does not.
 */
export type IsAssignable<Value, Wanted, When> =
  IsDeferred<Tried<Value, Wanted>, When> extends true ? false : Tried<Value, Wanted>;

type Tried<Value, Wanted> = { value: Value } extends { value: infer _ extends Wanted }
  ? true
  : false;

/**
 * Comparing two of these makes the compiler give up on variance, so that a user's generic type
 * which holds a result is compared member by member.
 */
export type Unmeasurable<Type> = { [Key in keyof Type]-?: 0 };
