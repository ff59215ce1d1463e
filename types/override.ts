import type { AssignableOnly, EagerConstraint } from './internal/compiler/constraints.js';
import type { IsIdentical } from './internal/compiler/unions.js';
import type { CaseKey, Invariant, WhileGeneric } from './internal/compiler/deferral.js';
import type { MadeOf } from './internal/flat/generic/assignable.js';
import type { UnionRule } from './internal/flat/rule/rule.js';
import type {
  AreNamed,
  AreSimple,
  KeysOfAny,
  NamedKeys,
  SignatureKeys,
} from './internal/keys/keys.js';
import type { Matched } from './internal/keys/signatures.js';

/**
 * Like `Omit<Left, keyof Right> & Right`: a `Left` in which the keys of `Right` are declared anew.
 * Each member of a union keeps its own keys, and named keys survive beside an index signature.
 *
 * @see {@link Union} for the result of a merge, where an optional key may leave the left's value.
 * @example
 * type Props = Override<{ size?: number; value: string }, { size?: 'sm' }>;
 * type Size = Props['size'];
 * //:: 'sm' | undefined
 */
export type Override<Left, Right> = Left | Right extends unknown
  ? OverrideCases<Left, Right, Paired<Left, Right>>[CaseKey<Left | Right>]
  : GenericOverride<Left, Right>;

/**
 * The cases of `Override`. While an operand is generic, the deferred result is assignable to the
 * getter's type, and the setter's type to it. `Result` is the result for concrete operands.
 */
interface OverrideCases<in out Left, in out Right, out Result> {
  given: Invariant<[Left, Right]>;
  get generic(): GenericOverride<Left, Right>;
  set generic(value: (Omit<Left, keyof Right> | MadeOf<UnionRule, Left, Right>) & Right);
  [concrete: number]: Result;
}

/**
 * What is known of an `Override` while an operand is generic: it has the properties of the
 * constraints' override and of `Right`, and is assignable to `Omit<Left, keyof Right>`. It is also
 * the false branch of `Override`, which is never taken, but through which a call infers.
 */
type GenericOverride<Left, Right> = PairedOrOpen<Left, Right> &
  AssignableOnly<
    WhileGeneric<Right, Omit<Left, keyof Right>, Omit<Left, KeysOfAny<Right>>>,
    Left | Right
  > &
  Right;

/**
 * `Paired<Left, Right>`, but if the constraint of `Left` has the member `Record<string, unknown>`,
 * only the override of that member. In property access it hides all others anyway, and there can be
 * many: Solid's `ComponentProps<T>` has 200.
 */
type PairedOrOpen<Left, Right> = ({ closed: Paired<Left, Right> } & {
  [open: string]: Paired<Record<string, unknown>, Right>;
})[Openness<EagerConstraint<Left>>];

/**
 * The index for `PairedOrOpen`: `string` for a member that is exactly `Record<string, unknown>`,
 * and `'closed'` for any other. In their union, `string` absorbs `'closed'`.
 */
type Openness<Member> = Member extends unknown
  ? WhileGeneric<
      Member,
      'closed',
      IsIdentical<Member, Record<string, unknown>> extends true ? string : 'closed'
    >
  : never;

/** The override for each pair of union members. `[…][0]` keeps this alias's name off the result. */
type Paired<Left, Right> = [
  Left extends unknown ? (Right extends unknown ? Others<Left, Right> & Right : never) : never,
][0];

/**
 * `Left` without the keys of `Right`. `Gone` is those keys in every spelling, as `Omit` takes `1`
 * and `'1'`, or an enum member and its text, for different keys.
 */
type Others<
  Left,
  Right,
  Gone extends PropertyKey = [AreSimple<keyof Right>, keyof Right & `${number}`] extends [
    true,
    never,
  ]
    ? keyof Right
    : KeysOfAny<Right>,
> = Omit<Left, Gone> & Swallowed<Left, Gone>[CaseKey<Left>];

/**
 * Restores the named keys that `Omit<Left, Gone>` loses because an index signature of `Left`
 * matches them too: a `Pick` of those not in `Gone`. It is `unknown` for none, or a generic `Left`.
 */
interface Swallowed<in out Left, in out Gone> {
  generic: unknown;
  [concrete: number]: AreNamed<keyof Left> extends true
    ? unknown
    : PickIfAny<Left, Exclude<Matched<NamedKeys<Left>, SignatureKeys<Left>>, Gone>>;
}

/** `Pick<Left, Key>`, or `unknown` if there are no keys, which vanishes from an intersection. */
type PickIfAny<Left, Key> = [Key] extends [never] ? unknown : Pick<Left, Key & keyof Left>;
