/*
 * The checks that `import 'keywise/strict'` turns on. Each refuses what is sound and almost surely
 * not meant. `changes/mirror.ts` asks for the first three, once changes are otherwise right.
 */
import type { IfPresent } from '../../if-present.js';
import type { Anything } from '../compiler/anything.js';
import type { Checked } from '../compiler/checked.js';
import type { KeyName } from './refusals.js';
import type { IsIdentical } from '../compiler/unions.js';
import type { IsRequired, OldValue, PropertyOf } from '../flat/rule/properties.js';
import type { KeysOf } from '../flat/lists/listing.js';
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

/** What is wrong with a change, the marker that mends it, and all its cures. */
type Trap = [problem: string, marker: string, cures: string];

/** The trap in `Value` as the change under `Key`; `never` if there is none. */
type TrapIn<Old, Key, Value, IsDeep> =
  | (undefined extends 0 ? never : SkippedUndefined<Old, Key, Value>)
  | (IsDeep extends true
      ? MergedValue<RightMembers<Value, true>, RightMembers<PropertyOf<Old, Key>, true>>
      : never);

/**
 * 1. `{ error: undefined }` keeps the error. A key that is optional counts for `undefined` alone.
 * Without `strictNullChecks` every value may be `undefined`, so this rule is left out.
 */
type SkippedUndefined<Old, Key, Value> = [undefined, undefined] extends [
  Value,
  [Value] extends [undefined] ? OldValue<Old, Key> : PropertyOf<Old, Key>,
]
  ? [
      'keeps its old value when given undefined',
      [Value, false] extends [undefined, IsRequired<Old, Key>] ? 'remove()' : 'replace(value)',
      'replace(value) or remove()',
    ]
  : never;

/** 2. `{ user: {} }` keeps the user. 3. `{ current: server }` keeps the old server's token. */
type MergedValue<Value, Branch> = Value extends unknown
  ? [keyof Value] extends [never]
    ? true extends CouldBeEmpty<Branch>
      ? ['is merged with {}, which changes nothing', 'replace({})', 'replace({})']
      : never
    : true extends IsCompleteWithOptionalKeys<Value, Branch>
      ? [
          'is merged, so its old optional keys would stay',
          'replace(value)',
          'replace(value), or ifPresent(value) to merge',
        ]
      : never
  : never;

/** In a branch that may be missing no marker can stand, so the branch itself needs one. */
type Worded<Key, Found extends Trap, IsInWhole> = Found extends unknown
  ? IsInWhole extends true
    ? `${Found[0]}; its branch takes no marker, so give that as ifPresent({ ${Written<Key>}: ${Found[1]} }) or replace(branch)`
    : `${Found[0]}; use ${Found[2]}`
  : never;

type Written<Key> = Key extends string | number
  ? AreNamed<Key> extends true
    ? Key
    : '[key]'
  : '[key]';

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
export type StrictMirror<Old, Changes, IsDeep, IsInWhole = false> = {
  [Key in keyof Changes]: IsGiven<Changes, Key> extends true
    ? StrictEntry<Old, Key, Changes[Key], IsDeep, IsInWhole>
    : unknown;
} & {};

/**
 * An index signature stands for `{ [key]: value }`, unless it is that of a `Partial`.
 * `unknown` and `any` pass, and without `strictNullChecks` `{}` must be told from them.
 */
type IsGiven<Changes, Key extends keyof Changes> = Anything extends Changes[Key]
  ? IsIdentical<Changes[Key], {}>
  : AreNamed<Key> extends true
    ? Key extends RequiredKeys<Changes>
      ? true
      : false
    : [undefined, false] extends [Changes[Key], undefined extends 0 ? true : false]
      ? [Changes[Key]] extends [undefined]
        ? true
        : false
      : true;

type StrictEntry<
  Old,
  Key,
  Value,
  IsDeep,
  IsInWhole,
  Found extends Trap = TrapIn<Old, Key, Value, IsDeep>,
> = [Found] extends [never]
  ? StrictInside<OldValue<Old, Key>, Value, IsDeep, IsInWhole>
  : `keywise: ${KeyName<Key>} ${Worded<Key, Found, IsInWhole>}`;

/** A branch that may be missing is given whole, and is still merged into one that is there. */
type StrictInside<Property, Value, IsDeep, IsInWhole, Branch = Exclude<Property, Primitive>> =
  Value extends IfPresent<infer Inner>
    ? true extends IsCompleteWithOptionalKeys<Inner, Branch>
      ? Value
      : IfPresent<Inner extends unknown ? StrictMirror<Branch, Inner, IsDeep> : never>
    : [IsDeep, KindOf<Value>] extends [true, 'plain']
      ? 'leaf' extends KindOf<Property>
        ? StrictMirror<RightMembers<Property, true>, Value, IsDeep, true>
        : StrictMirror<Property, Value, IsDeep, IsInWhole>
      : Value;

type CouldBeEmpty<Branch> = Branch extends unknown
  ? [keyof Branch] extends [never]
    ? false
    : {} extends Branch
      ? true
      : false
  : never;

type IsCompleteWithOptionalKeys<Value, Branch> = Branch extends unknown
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
