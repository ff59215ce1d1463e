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
  : `keywise: ${KeyName<Key>} ${Problem}`;

/** How a message speaks of a key. Without one it speaks of the whole base. */
export type KeyName<Key> = [Key] extends [never]
  ? 'the base'
  : Key extends string | number
    ? Extract<string, Key> | Extract<number, Key> extends never
      ? `the key '${Key}'`
      : 'the computed key'
    : 'a symbol key';
