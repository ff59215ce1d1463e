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
  : // Never taken, but a call infers through it.
    GenericOverride<Left, Right>;

interface OverrideCases<in out Left, in out Right, out Result> {
  given: Invariant<[Left, Right]>;
  get generic(): GenericOverride<Left, Right>;
  set generic(value: (Omit<Left, keyof Right> | MadeOf<UnionRule, Left, Right>) & Right);
  [concrete: number]: Result;
}

/** While an operand is a type parameter: each pair of the constraints' members, and an `Omit`. */
type GenericOverride<Left, Right> = PairedOrOpen<Left, Right> &
  AssignableOnly<
    WhileGeneric<Right, Omit<Left, keyof Right>, Omit<Left, KeysOfAny<Right>>>,
    Left | Right
  > &
  Right;

/**
 * `Paired`, or only the pair of a `Record<string, unknown>` if the constraint has one among its
 * members. That member hides all others from a reader, and Solid's `ComponentProps<T>` has 200.
 */
type PairedOrOpen<Left, Right> = ({ closed: Paired<Left, Right> } & {
  [open: string]: Paired<Record<string, unknown>, Right>;
})[Openness<EagerConstraint<Left>>];

/** `string` for that member, which in a union absorbs the `'closed'` of the others. */
type Openness<Member> = Member extends unknown
  ? WhileGeneric<
      Member,
      'closed',
      IsIdentical<Member, Record<string, unknown>> extends true ? string : 'closed'
    >
  : never;

type Paired<Left, Right> = [
  Left extends unknown ? (Right extends unknown ? Others<Left, Right> & Right : never) : never,
][0];

/** `Omit` takes `1` and `'1'`, or an enum's member and its text, for two keys. */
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

/** The named keys that `Omit` loses, as an index signature matches them too. */
interface Swallowed<in out Left, in out Gone> {
  generic: unknown;
  [concrete: number]: AreNamed<keyof Left> extends true
    ? unknown
    : PickIfAny<Left, Exclude<Matched<NamedKeys<Left>, SignatureKeys<Left>>, Gone>>;
}

type PickIfAny<Left, Key> = [Key] extends [never] ? unknown : Pick<Left, Key & keyof Left>;
