import type { Having, Lookup } from './unchecked.js';
import type { IsDeferred } from './deferral.js';

/**
 * @file Steers how the compiler finds the constraint of a deferred type, which is all that generic
 * code knows of it.
 */

/**
 * `Type` itself. While `Type` is generic, the intersection makes the compiler go straight to its
 * base constraint, where it would otherwise follow one constraint after another and give up after
 * ten. The second member is only there to make an intersection: it comes to `unknown`.
 *
 * @example EagerConstraint<{ a: 1 }> //:: { a: 1 }
 */
export type EagerConstraint<Type> = Type & Lookup<[{}, Type | 0 extends unknown ? 'none' : never]>;

/**
 * The property `result` of each member of `Cases`, a conditional type that depends on the operands
 * `When`. While they are generic, the compiler compares only this type's constraint. With a plain
 * `Cases['result']` it would compare the conditional type too, which doubles the cost at each step
 * of a chain of merges. The test on `When` always passes, and keeps the constraints of such a chain
 * from nesting too deeply.
 *
 * @example ResultOfConstraint<{ result: 1 } | { result: 2 }, 0> //:: 1 | 2
 */
export type ResultOfConstraint<Cases extends Having<'result'>, When> = When | 0 extends unknown
  ? Each<EagerConstraint<Cases>>['result']
  : never;

/**
 * `Cases` itself, as a distributive conditional type. The false branch is never taken. It is not
 * `never`, because the compiler tries to simplify a conditional type of that form, and walks all of
 * `Cases` to do so.
 */
type Each<Cases extends Having<'result'>> = Cases extends unknown ? Cases : Cases;

/**
 * Intersected with a generic result, this makes it assignable to `Claim` and adds the keys of
 * `Claim` to its `keyof`, without changing what its properties read as. Once `When` is concrete it
 * is `unknown`, and adds nothing.
 *
 * It is the property `claim` of an intersection. To read from it, the compiler takes the whole
 * intersection's constraint, where the declared `claim: unknown` hides the index signature. To
 * assign it, the compiler looks `claim` up in each member, and finds `Claim` in the signature.
 *
 * @example AssignableOnly<{ a: 1 }, 0> //:: unknown
 */
export type AssignableOnly<Claim, When> = ({ [key: string]: Claim } & (When | 0 extends unknown
  ? { claim: unknown }
  : never))[When | 0 extends unknown ? 'claim' : never];

/**
 * Whether `Value` is assignable to `Wanted`, where a type parameter counts as its constraint.
 * `extends` would be deferred for one, and `infer … extends` is not. `When` only delays the answer
 * until the calling type is used: pass one of that type's parameters that is concrete in users'
 * code.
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
