/** @file A constraint that refuses a wrong argument with a sentence, and accepts a generic one. */

/**
 * `Accepted` if `Fault` is `never`, and else `Demanded`, a type that rejects the argument and says why.
 *
 * It is an indexed access, because nothing is assignable to a deferred conditional type. For a
 * generic `Fault` the compiler uses the constraint of the index, which is `'accepted'`.
 *
 * @example Checked<'typo', object, 'no such key'> //:: 'no such key'
 */
export type Checked<Fault, Accepted, Demanded> = {
  accepted: Accepted;
  [fault: number]: Demanded;
}[[Fault] extends [never] ? 'accepted' : never];
