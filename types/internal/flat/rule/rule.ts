/**
 * @file Rules, which describe each flat operation by what it does with a key that is in both
 * operands, only in the left or only in the right.
 */

/**
 * Where the result's value for a key comes from: the left operand, the right one, or a resolver
 * callback. `'none'` leaves the key out, and `never` means that the call throws.
 */
export type Outcome = 'left' | 'right' | 'resolved' | 'none';

/**
 * An operation, as where a key's value comes from if the key is in both operands, only in the left,
 * only in the right or in neither. The `out` annotations save compile time, as the compiler need
 * not work out each parameter's variance.
 *
 * @example Rule<'right', 'left', 'none'>['both'] //:: 'right'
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
  /** The resolver's return type, for the outcome `'resolved'`. */
  resolved: Resolved;
  /** A key of the left operand counts as missing if its value is of this type. */
  leftSkip: LeftSkip;
  /** A key of the right operand counts as missing if its value is of this type. */
  rightSkip: RightSkip;
}

/** The constraint for a rule. Unlike `Rule` with its defaults, it allows skipped values. */
export type AnyRule = Rule<Outcome, Outcome, Outcome, unknown, unknown>;

/**
 * The rule of a union: every key stays, and the right wins a shared one. A key whose value is a
 * `LeftSkip` on the left, or a `RightSkip` on the right, counts as missing there.
 *
 * @example Combine<UnionRule<null>, { a: 1; b: 1 }, { a: null; b: 2 }> //:: { a: 1; b: 2 }
 */
export type UnionRule<LeftSkip = never, RightSkip = LeftSkip> = Rule<
  'right',
  'left',
  'right',
  never,
  LeftSkip,
  RightSkip
>;

/**
 * The rule of a pick: only shared keys stay, with the left's values. A key of the right whose value
 * is a `Skip` counts as missing.
 *
 * @example Combine<PickRule, { a: 1; b: 1 }, { b: 2; c: 2 }> //:: { b: 1 }
 */
export type PickRule<Skip = never> = Rule<'left', 'none', 'none', unknown, never, Skip>;

/**
 * The rule of an omit: only the left's keys that the right lacks stay. A key of the right whose
 * value is a `Skip` counts as missing.
 *
 * @example Combine<OmitRule, { a: 1; b: 1 }, { b: 2; c: 2 }> //:: { a: 1 }
 */
export type OmitRule<Skip = never> = Rule<'none', 'left', 'none', unknown, never, Skip>;

/**
 * The return type of a rule's resolver; `never` if the rule has no resolver.
 *
 * @example ResolvedBy<Rule<'resolved', 'left', 'right', string>> //:: string
 */
export type ResolvedBy<Using extends AnyRule> = 'resolved' extends Using['both']
  ? Using['resolved']
  : never;
