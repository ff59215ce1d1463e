/*
 * The changes of `deepPatch` and `deepUpdate`. `DeepChanges` keeps the result true. This adds what
 * assignability lets through or cannot explain: it mirrors the changes as they were given, with a
 * `Refusal` at each key that is wrong. If there is one, the parameter is that mirror.
 */
import type { DeepChanges } from '../../deep-changes.js';
import type { Checked, Refusal } from '../compiler/checked.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { IsWhole } from '../compiler/unions.js';
import type { BaseChanges, ForEveryMember, MayLackBranch, OldValue } from '../deep/changes.js';
import type { KindOf, Primitive, RightMembers } from '../deep/kinds.js';
import type {
  AreNamed,
  AreSimple,
  NamedKeys,
  NamesOfAny,
  RequiredKeys,
  Spellings,
} from '../keys/keys.js';
import type { Absent, IsAny, Keyed } from '../keys/operands.js';
import type { Matched } from '../keys/signatures.js';
import type { KeyHint } from './key-list.js';
import type { IsUnknown, Misspelt } from './unknown-keys.js';
import type { Allowed, IsPartialKey, IsReadonly } from './writes.js';

/** Any arguments, written so that a tag keeps its literal type at every depth. */
export type GivenChanges = readonly (LiteralTree | {} | null | undefined)[];

interface LiteralTree {
  [key: string]: LiteralTree | KeyHint | boolean;
}

/**
 * `Writes` is true for `deepUpdate`. Until `Inferred` is known, the second branch infers `Given`.
 */
export type DeepChangesFor<
  Base,
  Given extends GivenChanges,
  Writes,
  Inferred,
> = Inferred extends true
  ? Checked<
      IsAny<Base> extends true ? never : MirrorFaults<Base, Given[number], Writes>,
      readonly (DeepChanges<Base> | Absent)[],
      {
        [Index in keyof Given]: ArgumentDemand<
          Base,
          MirrorFaults<Base, Given[Index], Writes>,
          Writes
        >;
      }
    >
  : Given;

/** The members of an argument that do not fit their mirror. */
type MirrorFaults<Base, Changes, Writes> =
  IsAny<Changes> extends true
    ? never
    : Changes extends Absent
      ? never
      : Changes extends Keyed
        ? Changes extends Mirror<Base, Changes, Writes>
          ? never
          : Changes
        : Changes;

type ArgumentDemand<Base, Fault, Writes> = [Fault] extends [never]
  ? DeepChanges<Base> | Absent
  : Fault extends Keyed
    ? Mirror<Base, Fault, Writes>
    : Keyed;

/** `Old` are the branches that `Changes` may be merged into. */
type Mirror<Old, Changes, Writes> = {
  [Key in keyof Changes]: [IsWhole<Old, Old>, AreSimple<keyof Old>, Key] extends [
    true,
    true,
    keyof Old,
  ]
    ? MirrorValue<Old, Changes, Key, Lookup<Old & {}, Key>, Writes>
    : MirrorKey<Old, Changes, Key, Writes>;
} & {};

type MirrorKey<Old, Changes, Key extends keyof Changes, Writes> =
  AreNamed<Key> extends true
    ? false extends IsUnknown<Old, Key>
      ? BreaksUnion<Old, Changes, Key> extends true
        ? Refusal<Key, Changes[Key], 'cannot change without breaking the union'> | undefined
        : MirrorValue<Old, Changes, Key, OldValue<Old, Key>, Writes>
      : Refusal<Key, Changes[Key], 'is not in the base'> | undefined
    : [NamesOfAny<Old>] extends [never]
      ? MirrorValue<Old, Changes, Key, OldValue<Old, Key>, Writes>
      : MirrorComputed<
          Old,
          Exclude<Matched<NamesOfAny<Old>, Key>, NamedKeys<Changes>>,
          Changes[Key],
          Writes
        >;

/**
 * The value of an index signature, as `{ [key]: value }` has, goes to any of the names `Reached`.
 */
type MirrorComputed<Old, Reached, Value, Writes> =
  false extends FitsEach<Old, Reached, Value, Writes>
    ? 'keywise: a computed key needs a value that fits every key that it can reach' | undefined
    : MirrorBranch<Reached, ValuesReached<Old, Reached>, Value, Writes>;

type FitsEach<Member, Key, Value, Writes> = Member extends unknown
  ? Key extends keyof Member
    ? [Value] extends [Allowed<BaseChanges<Member>, Key, Value, Writes extends true ? false : true>]
      ? true
      : false
    : true
  : never;

type ValuesReached<Member, Key> = Member extends unknown ? Member[Key & keyof Member] : never;

/** Only the primitives are judged here, as the compiler may have widened the other values. */
type BreaksUnion<Old, Changes, Key extends PropertyKey> =
  IsWhole<Old, Old> extends true
    ? false
    : [Lookup<ForEveryMember<Old> & {}, Key>] extends [undefined]
      ? { [Each in keyof Changes]: Extract<Changes[Each], Primitive> } extends BaseChanges<Old>
        ? false
        : true
      : false;

type MirrorValue<Old, Changes, Key extends keyof Changes, Held, Writes> = Writes extends true
  ? AssignsReadonly<Old, Changes, Key, Held> extends true
    ? Refusal<Key, Changes[Key], 'is readonly'> | undefined
    : MirrorBranch<Key, Held, Changes[Key], Writes>
  : MirrorBranch<Key, Held, Changes[Key], Writes>;

/** Writing inside a branch is no assignment to its key. */
type AssignsReadonly<Old, Changes, Key extends keyof Changes, Held> =
  true extends IsReadonly<Old, Spellings<Key>>
    ? IsPartialKey<Changes, Key> extends true
      ? false
      : MayLackBranch<Held>
    : false;

type MirrorBranch<Key, Held, Value, Writes> = [Value] extends [Primitive]
  ? unknown
  : unknown extends Held | Value
    ? unknown
    : [RightMembers<Held, true>] extends [never]
      ? unknown
      : | (MirrorMembers<
            Key,
            RightMembers<Held, true>,
            Exclude<RightMembers<Held, false>, Primitive>,
            MayLackBranch<Held>,
            Value,
            Writes
          > &
            WithoutUnknown<RightMembers<Held, true>, RightMembers<Value, true>>)
        | Extract<Value, Primitive>;

/**
 * One member of a union could pass as another's mirror, so each is held to all their unknown keys.
 */
type WithoutUnknown<Old, Members> =
  false extends IsWhole<Members, Members>
    ? {
        [Key in Misspelt<Old, NamesOfAny<Members>>]?:
          Refusal<Key, 0, 'is not in the base'> | undefined;
      }
    : unknown;

/** A branch that is given whole has to name its `readonly` keys too. */
type MirrorMembers<Key, Branch, Leaf, MayLack, Value, Writes> = Value extends Primitive | Leaf
  ? Value
  : KindOf<Value> extends 'plain'
    ? MayLack extends true
      ? true extends HasRequiredKeys<Value, Branch>
        ? Mirror<Branch, Value, false>
        : Refusal<Key, Value, 'may be missing or null, so give its branch whole'>
      : Mirror<Branch, Value, Writes>
    : [Leaf] extends [never]
      ? Value extends Branch
        ? Value
        : Refusal<Key, Value, 'would be replaced by a value that is no plain object'>
      : Value;

type HasRequiredKeys<Value, Branch> = Branch extends unknown
  ? [RequiredKeys<Branch>] extends [Spellings<RequiredKeys<Value>>]
    ? true
    : false
  : never;
