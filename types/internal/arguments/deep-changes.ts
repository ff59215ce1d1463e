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
import type { AreNamed, AreSimple, NamedKeys, RequiredKeys, Spellings } from '../keys/keys.js';
import type { Absent, IsAny, Keyed } from '../keys/operands.js';
import type { KeyHint } from './key-list.js';
import type { IsUnknown } from './unknown-keys.js';
import type { Allowed, IsPartialKey, IsReadonly } from './writes.js';

/** Any arguments, written so that a tag keeps its literal type at every depth. */
export type GivenChanges = readonly (LiteralTree | {} | null | undefined)[];

interface LiteralTree {
  [key: string]: LiteralTree | KeyHint | boolean;
}

/** `Writes` is true for `deepUpdate`. Until `Inferred` is known, the second branch infers `Given`. */
export type DeepChangesFor<
  Base,
  Given extends GivenChanges,
  Writes,
  Inferred,
> = Inferred extends true
  ? Checked<
      IsAny<Base> extends true ? never : MirrorFaults<Base, Given[number], Writes>,
      readonly (DeepChanges<Base> | Absent)[],
      { [Index in keyof Given]: TopMirror<Base, Given[Index], Writes> }
    >
  : Given;

type MirrorFaults<Base, Changes, Writes> =
  Changes extends TopMirror<Base, Changes, Writes>
    ? never
    : IsAny<Changes> extends true
      ? never
      : Changes;

type TopMirror<Base, Changes, Writes> = Changes extends Keyed
  ? Mirror<Base, Changes, Writes>
  : Keyed | Absent;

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
    : [NamedKeys<Old>] extends [never]
      ? MirrorValue<Old, Changes, Key, OldValue<Old, Key>, Writes>
      : [Changes[Key]] extends [
            Allowed<
              ForEveryMember<Old>,
              Key,
              Changes[Key],
              Writes extends true ? false : true,
              NamedKeys<Changes>
            >,
          ]
        ? unknown
        : 'keywise: a computed key needs a value that fits every key that it can reach' | undefined;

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
      : MirrorMembers<
          Key,
          RightMembers<Held, true>,
          Exclude<RightMembers<Held, false>, Primitive>,
          MayLackBranch<Held>,
          Value,
          Writes
        >;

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
