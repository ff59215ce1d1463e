/*
 * How a result waits for a user's type parameter, as in `<T>(row: T) => union(row, { at: 1 })`.
 *
 * 1. Each public type begins with a test that always passes, `Left | Right extends unknown`. The
 *    compiler puts it off while an operand is generic, so the waiting type has a name that users
 *    can import, `Union<T, { at: number }>`. For a list the test is on `Repeated<List>`.
 * 2. Inside, the result is read from `{ generic: …; [concrete: number]: … }` by the key
 *    `Left | Right extends unknown ? never : 'generic'`. For concrete operands that is `never`, which
 *    picks the signature. For generic ones the compiler falls back on the key's constraint, and
 *    `generic` says what is known of the result already. The object is written out at each use,
 *    because as a type argument `generic` would be worked out for every call.
 * 3. A concrete result that may stand inside its own operand is passed in as a type argument. Were
 *    it worked out in the signature, the compiler would come back to an object that has no members
 *    yet, and give `never` instead of reporting the circle.
 * 4. Where `generic` has accessors, the compiler takes the getter's type for a value that is read, and
 *    the setter's for one that is written.
 * 5. A comparison of two such objects would go on into their signatures, and so through every path.
 *    `in out` stops it, and spares measuring a variance. Where an error is worded, `given` stops it.
 */
import type { IsInhabited } from './unions.js';

/**
 * Testing this makes the compiler resolve an operand's values now. Else a chain of 100 merges
 * resolves them all at the end, nested too deeply. The values are wrapped so that the test does not
 * wait for a type parameter among them, nor become `any` for an unresolved import.
 */
export type ResolveNow<Values, When> = { values: Values } | When;

export type CaseKey<Operands> = Operands | 0 extends unknown ? never : 'generic';

/** Step 2 as a helper. Both types are always worked out, so use it only where they are cheap. */
export type WhileGeneric<Type, Generic, Concrete> = {
  generic: Generic;
  [concrete: number]: Concrete;
}[CaseKey<Type>];

/** Whether a type waits for a type parameter. The answer itself waits for `When` alone. */
export type IsDeferred<Type, When> = IsInhabited<Type | 0 extends unknown ? never : 1, When>;

/** Step 5: a type that fits only for the same `Type`. */
export type Invariant<Type> = (type: Type) => Type;
