/*
 * The changes that a union allows. Each old member must stay what it is, or turn into one member.
 *
 * 1. Staying: the changes that every member takes in place, without the keys that some lack.
 * 2. Turning: for one member, the changes that give every key whose old value would not do.
 *
 * For `{ on: false } | { on: true; watts: number }` they are `{}`, `{ on: false }` and
 * `{ on: true; watts: number }`. `{ watts: 1 }` is none of these, and neither is `{ on: true }`.
 */
import type { CaseKey } from '../compiler/deferral.js';
import type { Anything } from '../compiler/anything.js';
import type { AcceptedByAll, IsSingle } from '../compiler/unions.js';
import type { IsRequired, OldValue, PropertyOf } from '../flat/rule/properties.js';
import type { Present } from '../flat/rule/presence.js';
import type { NamedKeys, NamesOfAny, SignatureKeys, Spellings } from '../keys/keys.js';
import type { DeferredChange, InPlace, Skipped } from './allowed.js';
import type { Enterable } from './branches.js';
import type { IfPresent, RejectingMarkers, Remove, Replace } from './markers.js';
import type { Declared, Nested, TakingMarkers, Unmarked } from './modes.js';

/**
 * The compiler splits a tag of a union type, as in `{ tag: 'a' | 'b' }`, only over members that hold
 * bare literals. So the changes without markers stand beside those with them.
 */
export type UnionChange<Branch, Old, MayBeMissing, Mode> = UnionCases<
  Branch,
  Old,
  MayBeMissing,
  Mode
>[CaseKey<Branch | Old>];

interface UnionCases<in out Branch, in out Old, in out MayBeMissing, in out Mode> {
  get generic(): Partial<Branch>;
  set generic(value: Branch);
  [concrete: number]: object &
    (
      | TurningOrStaying<Branch, Old, MayBeMissing, Mode>
      | TurningOrStaying<Branch, Old, MayBeMissing, Unmarked<Mode>>
    );
}

/**
 * Turning is always allowed. Staying is too, if the old value is surely there and is a `Branch`.
 */
type TurningOrStaying<Branch, Old, MayBeMissing, Mode> = [
  | TurningInto<Branch, Old, MayBeMissing, Mode>
  | ([MayBeMissing, Old] extends [false, Branch]
      ? ForEveryMember<Old, Mode> | MaybeTurningInto<Branch, Old, Mode>
      : never),
][0];

/**
 * Changes under which each member stays what it is. They leave alone what some member lacks.
 * Markers are added afterwards, as intersecting them would grow exponentially with the members.
 */
export type ForEveryMember<
  Members,
  Mode,
  Plain = AcceptedByAll<ChangesReceiver<Members, NamesOfAny<Members>>>,
> = Mode extends 'plain'
  ? Plain
  : {
      [Key in keyof Plain]:
        | (Mode extends Nested ? Plain[Key] : RejectingMarkers<PropertyOfAll<Members, Key>>)
        | SharedChange<Members, Key, PropertyOf<Members, Key>, Mode>;
    };

type ChangesReceiver<Member, Key extends PropertyKey> = Member extends unknown
  ? (changes: InPlace<Member, 'plain'> & WithoutOthers<Member, Key, 'plain'>) => void
  : never;

type PropertyOfAll<Members, Key> = AcceptedByAll<
  Members extends unknown ? (value: PropertyOf<Members, Key>) => void : never
>;

type SharedChange<Members, Key, Value, Mode> = [
  | Skipped<Key, Mode>
  | Replace<PropertyOfAll<Members, Key>>
  | (true extends IsRequired<Members, Key> ? never : Remove)
  | (false extends HoldsAllOrNothing<Members, Key, Value>
      ? never
      : DeferredChange<Value, never, Mode, 'ifPresent'>)
  | ([Value] extends [PropertyOfAll<Members, Key>]
      ? DeferredChange<Value, OldValue<Members, Key>, Mode>
      : never),
][0];

type HoldsAllOrNothing<Member, Key, Value> = Member extends unknown
  ? [Enterable<PropertyOf<Member, Key>>] extends [never]
    ? true
    : [Enterable<Value>] extends [PropertyOf<Member, Key>]
      ? true
      : false
  : never;

/** Forbids the keys of other members, but for removing them. */
type WithoutOthers<Member, Key extends PropertyKey, Mode> = {
  [Other in Exclude<Key, Spellings<keyof Member>>]?:
    Skipped<Other, Mode> | (Mode extends TakingMarkers ? Remove | IfPresent<unknown> : never);
};

/**
 * Changes that turn any `Old` into one `Branch`. They need each key whose old value would not do,
 * and may not name the other keys among `Key`.
 */
export type TurningInto<
  Branch,
  Old,
  MayBeMissing,
  Mode,
  Key extends PropertyKey = NamesOfAny<Old>,
> = Branch extends unknown
  ? false extends FitsSignatures<Old, Branch>
    ? never
    : WithNeeded<
        Branch,
        Old,
        MayBeMissing,
        Mode,
        NeededKeys<Branch, NamedKeys<Branch>, Old, MayBeMissing>
      > &
        WithoutOthers<Branch, Key, Mode>
  : never;

/**
 * Where one key alone turns any member into `Branch`, it may be optional: `{ tag?: 'a' }` either
 * turns or stays.
 */
type MaybeTurningInto<Branch, Old, Mode> = Branch extends unknown
  ? WithOneOptional<
      ForEveryMember<Old, Mode>,
      TurningInto<Branch, Old, false, Mode>,
      NeededKeys<Branch, NamedKeys<Branch>, Old, false>
    >
  : never;

type WithOneOptional<Staying, Turning, Key> = [IsSingle<Key>, IsSingle<Turning>] extends [
  true,
  true,
]
  ? {
      [Each in keyof Staying]?:
        Staying[Each] | (Each extends Key ? Turning[Each & keyof Turning] : never);
    }
  : never;

type WithNeeded<Branch, Old, MayBeMissing, Mode, Needed> = {
  [Key in keyof (Partial<Branch> & Record<Needed & PropertyKey, unknown>)]:
    | Defined<
        DeferredChange<
          PropertyOf<Branch, Key>,
          OldValue<Old, Key> | (MayBeMissing extends true ? undefined : never),
          Mode
        >,
        Mode
      >
    | KeepingOld<Branch, Key, Old, MayBeMissing, Mode>
    | (Mode extends TakingMarkers
        ? Replace<PropertyOf<Branch, Key>> | (IsRequired<Branch, Key> extends true ? never : Remove)
        : never);
} & {};

type Defined<Value, Mode> = [Anything, Mode] extends [Value, Exclude<Mode, Declared>]
  ? RejectingMarkers<{}> | null
  : Exclude<Value, undefined>;

/** `undefined` is skipped in a branch that is there, and is a value in one that is taken whole. */
type KeepingOld<Branch, Key, Old, MayBeMissing, Mode> =
  false extends CanStay<Old, Branch, Key>
    ? never
    : MayBeMissing extends true
      ? Extract<PropertyOf<Branch, Key>, undefined>
      : | Skipped<Key, Mode>
        | (Mode extends TakingMarkers
            ? DeferredChange<PropertyOf<Branch, Key>, never, Mode, 'ifPresent'>
            : never);

/** For each old member, whether what it has under a key, or its lack of it, suits `Branch`. */
type CanStay<Old, Branch, Key> = Old extends unknown
  ? [PropertyOf<Old, Key>] extends [PropertyOf<Branch, Key>]
    ? IsRequired<Branch, Key> extends true
      ? IsRequired<Old, Key>
      : true
    : false
  : never;

/** Those of `Key` that a change must give. */
type NeededKeys<Branch, Key, Old, MayBeMissing> = Key extends unknown
  ? false extends CanStay<Old | (MayBeMissing extends true ? {} : never), Branch, Key>
    ? Key
    : never
  : never;

type FitsSignatures<Old, Branch> = Old extends unknown
  ? [SignatureKeys<Branch>] extends [never]
    ? true
    : Present<{ [Key in keyof Old]: Old[Key] }> extends Pick<
          Branch,
          SignatureKeys<Branch> & keyof Branch
        >
      ? true
      : false
  : never;
