import type { Anything } from '../compiler/anything.js';
import type { ValueAt } from '../flat/rule/properties.js';
import type { AreSimple, OptionalFlags } from '../keys/keys.js';
import type { KindOf, MayLackBranch, Primitive, RightMembers } from '../keys/kinds.js';

/**
 * @file The JSON Merge Patch from one plain object type to another, for `ChangesBetween`. A missing
 * key reads as `undefined`.
 *
 * 1. A key's change may be `null` if the key can have a value before and none after.
 * 2. A new leaf (any value but a plain object) is given as it is. So is a new plain object, if the
 *    old value may be a leaf.
 * 3. Two plain objects give the changes between them, recursively.
 *
 * From `{ a: 1; r: { b: 1 } }` to `{ r: { b: 2 } }` the changes are `{ a?: null; r?: { b?: 2 } }`.
 */

/**
 * The changes that turn `Before` into `After`, for each pair of their union members.
 *
 * @example Between<{ a: 1; b: 1 }, { b: 2 }> //:: { a?: null; b?: 2 }
 */
export type Between<Before, After> = Before extends unknown
  ? After extends unknown
    ? ChangesByKey<
        Before,
        After,
        OptionalFlags<After> & OptionalFlags<Before>,
        SharedKeys<Before, After>
      >
    : never
  : never;

/**
 * The keys that both sides declare, which a plain indexed access can read. It is `never` unless all
 * the keys of both are literal strings.
 */
type SharedKeys<Before, After> = AreSimple<keyof Before> | AreSimple<keyof After> extends true
  ? keyof Before & keyof After
  : never;

/**
 * The changes between two objects, key by key. `All` has the keys of both, as optional. Those in
 * `Shared` are read by indexed access, and the others by the more general `ValueAt`.
 */
type ChangesByKey<Before, After, All, Shared extends keyof Before & keyof After> = {
  -readonly [Key in keyof All]: Key extends Shared
    ? DeferredDiff<Before[Key], After[Key]>
    : DeferredDiff<ValueAt<Before, Key>, ValueAt<After, Key>>;
} & {};

/**
 * The change under one key of a `ChangesBetween`, from the value `Before` to the value `After`. The
 * compiler writes this name into declarations while the change depends on a type parameter.
 *
 * @see {@link ChangesBetween} for the type to write yourself.
 * @example
 * type Due = DeferredDiff<number, number | undefined>;
 * //:: number | null
 */
export type DeferredDiff<Before, After> =
  ValueChange<Before, After> extends unknown ? ValueChange<Before, After> : never;

/**
 * The change from the value `Old` to the value `New`; `New` itself if that is `unknown` or `any`.
 * `undefined` is never given as a change, nor is `null` if the old value is always `null`.
 */
type ValueChange<Old, New> = Anything extends New
  ? New
  : ChangeTo<Old, New, Exclude<New, void | ([Old] extends [null] ? null : never)>>;

/**
 * A key's change: `null` if its value can go away, or else the new value or its nested changes.
 * `Sent` is the members of `New` that can appear in changes. `[…][0]` keeps this alias's name off.
 */
type ChangeTo<Old, New, Sent> = [
  | (undefined extends New ? ([Old] extends [undefined] ? never : null) : never)
  | ([Sent] extends [Primitive] ? Sent : ObjectChange<MissingAsLeaf<Old>, Sent>),
][0];

/**
 * `Old` with `0`, an arbitrary leaf, in place of `undefined`. Without `strictNullChecks`,
 * `undefined` would be taken for a plain object.
 */
type MissingAsLeaf<Old> = Old extends undefined ? 0 : Old;

/**
 * The change to a value that may be an object: the leaves of `New`, its plain objects in full if
 * `Old` may be a leaf, and the nested changes between the plain objects of both.
 */
type ObjectChange<Old, New> = [
  | RightMembers<New, false>
  | (MayLackBranch<Old> extends true ? RightMembers<New, true> : never)
  | Between<Anything extends Old ? Record<string, unknown> : MayBePlain<Old>, MayBePlain<New>>,
][0];

/**
 * The members of a union that may be plain objects at run time. A type with methods counts, as an
 * object literal can have it, unless it has private members.
 */
type MayBePlain<Member> = Member extends unknown
  ? {
      plain: Member;
      leaf: never;
      methods: { [Key in keyof Member]: Member[Key] } extends Member ? Member : never;
    }[KindOf<Member>]
  : never;
