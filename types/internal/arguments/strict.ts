import type { IfPresent } from '../../if-present.js';
import type { Anything } from '../compiler/anything.js';
import type { Checked } from '../compiler/checked.js';
import type { KeyName } from './refusals.js';
import type { IsIdentical } from '../compiler/unions.js';
import type { IsRequired, OldValue, PropertyOf } from '../flat/rule/properties.js';
import type { CompletingKeys } from '../flat/lists/listing.js';
import type { KeyList, NamedElements } from '../keys/key-list.js';
import type { AreNamed, NamedKeys, NamesOfAny, RequiredKeys } from '../keys/keys.js';
import type { KindOf, Primitive, RightMembers } from '../keys/kinds.js';
import type { Objects } from '../keys/operands.js';
import type { Misspelt } from './unknown-keys.js';

/**
 * @file The checks that `import 'keywise/strict'` turns on. Each refuses code that is type-safe but
 * almost certainly a mistake, called a trap here:
 *
 * 1. The change `{ error: undefined }` keeps the old error.
 * 2. The deep change `{ user: {} }` keeps the old user.
 * 3. The deep change `{ current: server }` keeps the old server's optional token.
 * 4. `Difference<User, 'secert'>` keeps the secret.
 *
 * `StrictMirror` finds the first three, once changes are otherwise right, and `KnownKeys` the last.
 */

declare global {
  /** `keywise/strict` adds a key to this. */
  interface KeywiseChecks {}
}

/** Whether the program imports `keywise/strict`, which augments the global `KeywiseChecks`. */
export type IsStrict = 'strict' extends keyof KeywiseChecks ? true : false;

/**
 * The parts of the error for a change that is probably a mistake: what is wrong, the one marker to
 * suggest inside `ifPresent`, and all the fixes to suggest elsewhere.
 */
type Trap = [problem: string, marker: string, cures: string];

/**
 * The `Trap` in giving `Value` for `Key` of the object `Old`; `never` if there is none. `IsDeep`
 * says that nested objects are merged. Without `strictNullChecks` every value may be `undefined`,
 * so that check is left out.
 */
type TrapIn<Old, Key, Value, IsDeep> =
  | (undefined extends 0 ? never : SkippedUndefined<Old, Key, Value>)
  | (IsDeep extends true
      ? MergedValue<RightMembers<Value, true>, RightMembers<PropertyOf<Old, Key>, true>>
      : never);

/**
 * The `Trap` for a change such as `{ error: undefined }`, which is skipped and clears nothing. It
 * applies if both `Value` and the old property may be `undefined`. That the key may be missing
 * counts only if `Value` is nothing but `undefined`.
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

/**
 * The `Trap` for an object `Value` that looks like a replacement for the old object `Branch`, but
 * is merged into it: `{}` where `Branch` could be empty, or a complete object with optional keys,
 * whose old values would stay.
 */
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

/**
 * The text of the error for the trap `Found`. `IsInWhole` says that `Key` is in an object that may
 * be missing, where no marker is allowed, so the advice is to put one around that object.
 */
type Worded<Key, Found extends Trap, IsInWhole> = Found extends unknown
  ? IsInWhole extends true
    ? `${Found[0]}; its branch takes no marker, so give that as ifPresent({ ${Written<Key>}: ${Found[1]} }) or replace(branch)`
    : `${Found[0]}; use ${Found[2]}`
  : never;

/** A key as the suggested code spells it: its name, or `[key]` for a computed key or a symbol. */
type Written<Key> = Key extends string | number
  ? AreNamed<Key> extends true
    ? Key
    : '[key]'
  : '[key]';

/**
 * The constraint of the keys `Right` of the types `Difference` and `Intersection`. It accepts
 * anything, unless `keywise/strict` is imported: then it rejects a key that `Left` lacks, as in
 * `Difference<User, 'secert'>`. `KnownMask` does the same for the deep types.
 *
 * @example ('a' extends KnownKeys<{ a: 1 }, 'a'> ? true : false) //:: true
 */
export type KnownKeys<Left, Right> = IsStrict extends true
  ? Checked<
      UnknownKeys<Objects<Left>, Right>,
      CompletingKeys<Left>,
      KeysInPlaceOf<Right, NamesOfAny<Objects<Left>>>
    >
  : CompletingKeys<Left>;

/**
 * What `Changes` to the object `Old` are checked against under `keywise/strict`: their own shape,
 * with an error sentence under each key that has a `Trap`. Optional keys are not checked, so a
 * `Partial` passes. `IsDeep` says that nested objects are merged, and `IsInWhole` that `Old` may be
 * missing, so that its changes can contain no marker.
 *
 * @example StrictMirror<{ a?: 1 }, { a: undefined }, false>['a']
 *   //:: `keywise: the key 'a' keeps its old value when given undefined; use
 *   replace(value) or remove()`
 */
export type StrictMirror<Old, Changes, IsDeep, IsInWhole = false> = {
  [Key in keyof Changes]: IsGiven<Changes, Key> extends true
    ? StrictValue<Old, Key, Changes[Key], IsDeep, IsInWhole>
    : unknown;
} & {};

/**
 * Whether the strict checks apply to `Key` of `Changes`. They do for a required key, and for an
 * index signature, which is the type of `{ [key]: value }`. They do not for an optional key or the
 * signature of a `Partial`, nor for a value of `unknown` or `any`. Without `strictNullChecks`, `{}`
 * passes the test for those two, so it is singled out.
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

/**
 * What the change `Value` under `Key` is checked against: the error sentence if it has a trap, and
 * else the strict checks of what is nested in it.
 */
type StrictValue<
  Old,
  Key,
  Value,
  IsDeep,
  IsInWhole,
  Found extends Trap = TrapIn<Old, Key, Value, IsDeep>,
> = [Found] extends [never]
  ? StrictInside<OldValue<Old, Key>, Value, IsDeep, IsInWhole>
  : `keywise: ${KeyName<Key>} ${Worded<Key, Found, IsInWhole>}`;

/**
 * Applies the strict checks inside `Value`, the change for a property of the type `Property`: to
 * the argument of `ifPresent`, and to a plain object in a deep change. An object for a property
 * that may be missing must be complete, but is checked too, as it is merged into one that is there.
 */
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

/** For each member of `Branch`, whether it declares keys and yet `{}` is assignable to it. */
type CouldBeEmpty<Branch> = Branch extends unknown
  ? [keyof Branch] extends [never]
    ? false
    : {} extends Branch
      ? true
      : false
  : never;

/**
 * For each member of `Branch`, whether `Value` is assignable to it, declares all its keys, and has
 * an optional key, under which a merge could keep the old value.
 */
type IsCompleteWithOptionalKeys<Value, Branch> = Branch extends unknown
  ? [Value, keyof Branch] extends [Branch, keyof Value]
    ? [OptionalValues<Value>] extends [undefined]
      ? false
      : true
    : false
  : never;

/**
 * The types of the optional properties of `Value`. They reveal keys that only look optional: in a
 * union of two literals, the compiler gives each the other's keys as `key?: undefined`.
 */
type OptionalValues<
  Value,
  Key = Exclude<NamedKeys<Value>, RequiredKeys<Value>>,
> = Key extends keyof Value ? Value[Key] : never;

/** The literal keys in `Right`, a key list or a union of keys, that no member of `Left` has. */
type UnknownKeys<Left, Right> = [Left] extends [never]
  ? never
  : Misspelt<Left, NamedElements<Right extends KeyList ? Right : [Exclude<Right, 0 | ''>]>>;

/** The valid keys `Key` in the form that `Right` has: an array for a list, and else a union. */
type KeysInPlaceOf<Right, Key> = Right extends KeyList ? readonly Key[] : Key;
