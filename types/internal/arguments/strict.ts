/*
 * The checks that `import 'keywise/strict'` turns on. Each refuses what is sound and almost surely
 * not meant. `changes/mirror.ts` asks for the first three, once changes are otherwise right.
 */
import type { IfPresent } from '../../if-present.js';
import type { Anything } from '../compiler/anything.js';
import type { Checked, Refusal } from '../compiler/checked.js';
import type { HeldUnder, OldValue } from '../flat/held.js';
import type { KeysOf } from '../flat/listing.js';
import type { KeyList, NamedElements } from '../keys/key-list.js';
import type { AreNamed, NamedKeys, NamesOfAny, RequiredKeys } from '../keys/keys.js';
import type { KindOf, Primitive, RightMembers } from '../keys/kinds.js';
import type { Objects } from '../keys/operands.js';
import type { Misspelt } from './unknown-keys.js';

declare global {
  /** `keywise/strict` adds a key to this. */
  interface KeywiseChecks {}
}

export type IsStrict = 'strict' extends keyof KeywiseChecks ? true : false;

/** What is wrong with `Value` as the change under `Key`; `never` if nothing is. */
type Trap<Old, Key, Value, IsDeep> =
  | SkippedUndefined<Old, Key, Value>
  | (IsDeep extends true
      ? MergedValue<RightMembers<Value, true>, RightMembers<HeldUnder<Old, Key>, true>>
      : never);

/** 1. `{ error: undefined }` keeps the error. A key that is optional counts for `undefined` alone. */
type SkippedUndefined<Old, Key, Value> = [undefined, undefined] extends [
  Value,
  [Value] extends [undefined] ? OldValue<Old, Key> : HeldUnder<Old, Key>,
]
  ? 'keeps its old value when given undefined; use replace(value) or remove()'
  : never;

/** 2. `{ user: {} }` keeps the user. 3. `{ current: server }` keeps the old server's token. */
type MergedValue<Value, Branch> = Value extends unknown
  ? [keyof Value] extends [never]
    ? true extends CouldBeEmpty<Branch>
      ? 'is merged with {}, which changes nothing; use replace({})'
      : never
    : true extends IsWholeWithOptionalKeys<Value, Branch>
      ? 'is merged, so its old optional keys would stay; use replace(value), or ifPresent(value) to merge'
      : never
  : never;

/** 4. `Difference<User, 'secert'>` keeps the secret. `masks.ts` has the same for the deep types. */
export type KnownKeys<Left, Right> = IsStrict extends true
  ? Checked<
      UnknownKeys<Objects<Left>, Right>,
      KeysOf<Left>,
      KeysInPlaceOf<Right, NamesOfAny<Objects<Left>>>
    >
  : KeysOf<Left>;

/**
 * The shape of `Changes`, with a sentence under each key that one of the rules refuses. A `Partial`
 * passes, as only the keys that are surely given are asked.
 */
export type StrictMirror<Old, Changes, IsDeep> = {
  [Key in keyof Changes]: IsGiven<Changes, Key> extends true
    ? StrictEntry<Old, Key, Changes[Key], IsDeep>
    : unknown;
} & {};

/** An index signature stands for `{ [key]: value }`, unless it is that of a `Partial`. */
type IsGiven<Changes, Key extends keyof Changes> = Anything extends Changes[Key]
  ? false
  : AreNamed<Key> extends true
    ? Key extends RequiredKeys<Changes>
      ? true
      : false
    : undefined extends Changes[Key]
      ? [Changes[Key]] extends [undefined]
        ? true
        : false
      : true;

type StrictEntry<Old, Key, Value, IsDeep, Found = Trap<Old, Key, Value, IsDeep>> = [Found] extends [
  never,
]
  ? StrictInside<OldValue<Old, Key>, Value, IsDeep>
  : Refusal<Key, 0, Found & string>;

/** A branch that may be missing is given whole, and no marker could mend what is inside it. */
type StrictInside<Held, Value, IsDeep, Branch = Exclude<Held, Primitive>> =
  Value extends IfPresent<infer Inner>
    ? true extends IsWholeWithOptionalKeys<Inner, Branch>
      ? Value
      : IfPresent<Inner extends unknown ? StrictMirror<Branch, Inner, IsDeep> : never>
    : [IsDeep, KindOf<Value>, Extract<KindOf<Held>, 'leaf'>] extends [true, 'plain', never]
      ? StrictMirror<Held, Value, IsDeep>
      : Value;

type CouldBeEmpty<Branch> = Branch extends unknown
  ? [keyof Branch] extends [never]
    ? false
    : {} extends Branch
      ? true
      : false
  : never;

type IsWholeWithOptionalKeys<Value, Branch> = Branch extends unknown
  ? [Value, keyof Branch] extends [Branch, keyof Value]
    ? [OptionalValues<Value>] extends [undefined]
      ? false
      : true
    : false
  : never;

/** One of two literals has the other's keys as `key?: undefined`, and those are no optional keys. */
type OptionalValues<
  Value,
  Key = Exclude<NamedKeys<Value>, RequiredKeys<Value>>,
> = Key extends keyof Value ? Value[Key] : never;

type UnknownKeys<Left, Right> = [Left] extends [never]
  ? never
  : Misspelt<Left, NamedElements<Right extends KeyList ? Right : [Exclude<Right, 0 | ''>]>>;

type KeysInPlaceOf<Right, Key> = Right extends KeyList ? readonly Key[] : Key;
