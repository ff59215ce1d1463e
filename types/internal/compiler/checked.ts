/**
 * A constraint that depends on the argument: `Accepted` while there is no
 * `Fault`, else `Demanded`, which the argument then fails with a message that
 * says why.
 *
 * A conditional type would refuse every generic argument. Here a generic one
 * is held against the index's constraint, which is `'accepted'`.
 */
export type Checked<Fault, Accepted, Demanded> = {
  accepted: Accepted;
  [fault: number]: Demanded;
}[[Fault] extends [never] ? 'accepted' : never];

/** A type that `Value` does not fit, and that says what is wrong with its key. */
export type Refusal<Key, Value, Problem extends string> = 0 extends 1 & Value
  ? never
  : `keywise: ${Key extends string | number ? `the key '${Key}'` : 'a symbol key'} ${Problem}`;
