/*
 * The changes from one branch to another. A key that is missing reads as `undefined`.
 *
 * 1. A key is `null` if it can hold a value before and none after.
 * 2. A leaf comes whole, and so does a branch that may meet none.
 * 3. Two branches give their changes.
 *
 * From `{ a: 1; r: { b: 1 } }` to `{ r: { b: 2 } }` they are `{ a?: null; r?: { b?: 2 } }`.
 */
import type { Anything } from '../compiler/anything.js';
import type { ValueAt } from '../flat/rule/properties.js';
import type { AreSimple, OptionalFlags } from '../keys/keys.js';
import type { KindOf, MayLackBranch, Primitive, RightMembers } from '../keys/kinds.js';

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

/** The keys that a lookup finds on both sides. */
type SharedKeys<Before, After> = AreSimple<keyof Before> | AreSimple<keyof After> extends true
  ? keyof Before & keyof After
  : never;

type ChangesByKey<Before, After, All, Shared extends keyof Before & keyof After> = {
  -readonly [Key in keyof All]: Key extends Shared
    ? DeferredDiff<Before[Key], After[Key]>
    : DeferredDiff<ValueAt<Before, Key>, ValueAt<After, Key>>;
} & {};

/**
 * A value of `ChangesBetween`, while it depends on a type parameter. The compiler writes it into
 * declarations.
 *
 * @see {@link ChangesBetween} for the type to write yourself.
 * @example
 * type Due = DeferredDiff<number, number | undefined>;
 * //:: number | null
 */
export type DeferredDiff<Before, After> =
  ValueChange<Before, After> extends unknown ? ValueChange<Before, After> : never;

type ValueChange<Old, New> = Anything extends New
  ? New
  : ChangeTo<Old, New, Exclude<New, void | ([Old] extends [null] ? null : never)>>;

/** `Sent` is what of `New` can stand in the changes. */
type ChangeTo<Old, New, Sent> = [
  | (undefined extends New ? ([Old] extends [undefined] ? never : null) : never)
  | ([Sent] extends [Primitive] ? Sent : ObjectChange<MissingAsLeaf<Old>, Sent>),
][0];

/** Without `strictNullChecks`, `undefined` would pass for a branch. */
type MissingAsLeaf<Old> = Old extends undefined ? 0 : Old;

type ObjectChange<Old, New> = [
  | RightMembers<New, false>
  | (MayLackBranch<Old> extends true ? RightMembers<New, true> : never)
  | Between<Anything extends Old ? Record<string, unknown> : MayBePlain<Old>, MayBePlain<New>>,
][0];

/** A type with methods may be an object literal's, unless it has private members. */
type MayBePlain<Member> = Member extends unknown
  ? {
      plain: Member;
      leaf: never;
      methods: { [Key in keyof Member]: Member[Key] } extends Member ? Member : never;
    }[KindOf<Member>]
  : never;
