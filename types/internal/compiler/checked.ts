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
