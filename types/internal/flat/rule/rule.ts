/** What a result holds under a key. `never` means that the call throws. */
export type Outcome = 'left' | 'right' | 'resolved' | 'none';

/**
 * An operation, told by what it does with a key in each region. `out` spares the compiler from
 * working out the variance.
 */
export interface Rule<
  out Both extends Outcome = Outcome,
  out LeftOnly extends Outcome = Outcome,
  out RightOnly extends Outcome = Outcome,
  out Resolved = unknown,
  out LeftSkip = never,
  out RightSkip = LeftSkip,
> {
  both: Both;
  left: LeftOnly;
  right: RightOnly;
  neither: 'none';
  resolved: Resolved;
  leftSkip: LeftSkip;
  rightSkip: RightSkip;
}

export type AnyRule = Rule<Outcome, Outcome, Outcome, unknown, unknown>;

/** Every key stays and the right wins, but for the values that a side skips. */
export type UnionRule<LeftSkip = never, RightSkip = LeftSkip> = Rule<
  'right',
  'left',
  'right',
  never,
  LeftSkip,
  RightSkip
>;

/** The shared keys, with the left's values. `Skip` are values that the right counts as absent. */
export type PickRule<Skip = never> = Rule<'left', 'none', 'none', unknown, never, Skip>;

/** The keys that only the left has. */
export type OmitRule<Skip = never> = Rule<'none', 'left', 'none', unknown, never, Skip>;

/** The type of a rule's resolved values; `never` if it makes none. */
export type ResolvedBy<Using extends AnyRule> = 'resolved' extends Using['both']
  ? Using['resolved']
  : never;
