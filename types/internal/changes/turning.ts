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
 * @file The changes that a union of objects allows. Each old member must stay what it is, or turn
 * into one member of the union.
 *
 * 1. Staying: the changes that every member takes as it is, without the keys that some lack.
 * 2. Turning: for one member, the changes that give every key whose old value would not suit it.
 *
 * For `{ on: false } | { on: true; watts: number }` they are `{}`, `{ on: false }` and
 * `{ on: true; watts: number }`. `{ watts: 1 }` is none of these, and neither is `{ on: true }`.
 */

/**
 * The changes that leave a member of the union `Branch` when merged over any member of `Old`.
 * `MayBeMissing` is `true` if there may be no old object at all.
 *
 * @example ({ on: true } extends UnionChange<{ on: true; watts: 1 }, { on: false }, false, 'plain'>
 *   ? true : false) //:: false
 */
export type UnionChange<Branch, Old, MayBeMissing, Mode> = UnionCases<
  Branch,
  Old,
  MayBeMissing,
  Mode
>[CaseKey<Branch | Old>];

/**
 * The changes that leave a member of the union `Branch` when merged over `Old`. While those are
 * generic, a `Branch` can be assigned to it, and it is read as a `Partial<Branch>`.
 *
 * Otherwise the changes are listed both with and without markers. Only the latter accept
 * `{ tag: 'a' | 'b' }`, which the compiler splits over several members only if their `tag`s are
 * plain literals.
 */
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
 * The changes that turn any `Old` into one member of `Branch`. If the old value is always there and
 * already a `Branch`, also those under which it stays the member that it is.
 */
type TurningOrStaying<Branch, Old, MayBeMissing, Mode> = [
  | TurningInto<Branch, Old, MayBeMissing, Mode>
  | ([MayBeMissing, Old] extends [false, Branch]
      ? ForEveryMember<Old, Mode> | MaybeTurningInto<Branch, Old, Mode>
      : never),
][0];

/**
 * The changes under which each of the union's `Members` keeps its type. They may not set a key that
 * some member lacks. `Plain` is those changes without markers: the intersection of what each member
 * takes. Markers are added afterwards, or its size would grow exponentially with the members.
 *
 * @example ForEveryMember<{ a: 1 | 2 } | { a: 2 | 3 }, 'plain'>['a'] //:: 2 | undefined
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

/**
 * For each `Member` of a union, a function that takes its changes, with those of `Key` that it
 * lacks forbidden. Inferring one parameter from all these functions gives what every member takes.
 */
type ChangesReceiver<Member, Key extends PropertyKey> = Member extends unknown
  ? (changes: InPlace<Member, 'plain'> & WithoutOthers<Member, Key, 'plain'>) => void
  : never;

/** The values that every member of a union accepts under `Key`: the intersection of their types. */
type PropertyOfAll<Members, Key> = AcceptedByAll<
  Members extends unknown ? (value: PropertyOf<Members, Key>) => void : never
>;

/**
 * The changes under `Key`, markers included, that are safe for all `Members`. `Value` is the union
 * of their types for that key. `Remove` is among them only if no member requires the key.
 */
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

/**
 * For each `Member` of a union, whether its type under `Key` includes either all the objects in
 * `Value` or no object. `Value` is the union of all members' types for that key. An `ifPresent`
 * there is safe only if this is true of every member.
 */
type HoldsAllOrNothing<Member, Key, Value> = Member extends unknown
  ? [Enterable<PropertyOf<Member, Key>>] extends [never]
    ? true
    : [Enterable<Value>] extends [PropertyOf<Member, Key>]
      ? true
      : false
  : never;

/**
 * Forbids setting those of `Key` that `Member` lacks, which are the keys of other members. They
 * take only what cannot add a key: `undefined`, and `remove` or `ifPresent` if `Mode` allows
 * markers.
 */
type WithoutOthers<Member, Key extends PropertyKey, Mode> = {
  [Other in Exclude<Key, Spellings<keyof Member>>]?:
    Skipped<Other, Mode> | (Mode extends TakingMarkers ? Remove | IfPresent<unknown> : never);
};

/**
 * For each member of `Branch`, the changes that turn any `Old` into it. They must give each key
 * whose old value would not suit it, and may not set those of `Key` that it lacks. `MayBeMissing`
 * is `true` if there may be no old object at all.
 *
 * @example TurningInto<{ on: true; watts: 1 }, { on: false }, false, 'plain'>['watts'] //:: 1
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
 * Changes that may or may not turn `Old` into another member of the union `Branch`, such as
 * `{ tag?: 'a' }`. They exist for each member that setting a single key is enough to reach, and are
 * safe either way: with the key the old value becomes that member, and without it stays as it is.
 */
type MaybeTurningInto<Branch, Old, Mode> = Branch extends unknown
  ? WithOneOptional<
      ForEveryMember<Old, Mode>,
      TurningInto<Branch, Old, false, Mode>,
      NeededKeys<Branch, NamedKeys<Branch>, Old, false>
    >
  : never;

/**
 * `Staying`, the changes that keep a union member what it is, with the optional `Key` widened by
 * its type in `Turning`, the changes that turn it into another. It is `never` unless `Key` is
 * exactly one key and `Turning` is no union.
 */
type WithOneOptional<Staying, Turning, Key> = [IsSingle<Key>, IsSingle<Turning>] extends [
  true,
  true,
]
  ? {
      [Each in keyof Staying]?:
        Staying[Each] | (Each extends Key ? Turning[Each & keyof Turning] : never);
    }
  : never;

/**
 * The changes that turn `Old` into the one object type `Branch`: its keys, of which those in
 * `Needed` are required and the rest optional. Each takes a new value or a marker, and also
 * `undefined` if its old value can stay. `MayBeMissing` is `true` if there may be no old object.
 */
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

/**
 * `Value` without `undefined`, which as a change is skipped and so sets nothing. `Exclude` cannot
 * take it out of `unknown` or `any`, so in the functions' arguments those two become "anything but
 * `undefined` or a marker".
 */
type Defined<Value, Mode> = [Anything, Mode] extends [Value, Exclude<Mode, Declared>]
  ? RejectingMarkers<{}> | null
  : Exclude<Value, undefined>;

/**
 * The changes under `Key` that leave its value in `Old` in place: `undefined` and `ifPresent`. It
 * is `never` if that value would not suit `Branch`, the type to end with. If the old object
 * `MayBeMissing`, the changes may be stored as they are, so `undefined` is allowed only if the
 * key's type in `Branch` includes it.
 */
type KeepingOld<Branch, Key, Old, MayBeMissing, Mode> =
  false extends CanStay<Old, Branch, Key>
    ? never
    : MayBeMissing extends true
      ? Extract<PropertyOf<Branch, Key>, undefined>
      : | Skipped<Key, Mode>
        | (Mode extends TakingMarkers
            ? DeferredChange<PropertyOf<Branch, Key>, never, Mode, 'ifPresent'>
            : never);

/**
 * For each member of `Old`, whether `Key` can be left unchanged in turning it into `Branch`: its
 * type is assignable to that in `Branch`, and it is required if `Branch` requires it.
 */
type CanStay<Old, Branch, Key> = Old extends unknown
  ? [PropertyOf<Old, Key>] extends [PropertyOf<Branch, Key>]
    ? IsRequired<Branch, Key> extends true
      ? IsRequired<Old, Key>
      : true
    : false
  : never;

/**
 * Those of `Key` that changes must give to turn `Old` into `Branch`, as the old value may be
 * missing or of the wrong type.
 */
type NeededKeys<Branch, Key, Old, MayBeMissing> = Key extends unknown
  ? false extends CanStay<Old | (MayBeMissing extends true ? {} : never), Branch, Key>
    ? Key
    : never
  : never;

/**
 * For each member of `Old`, whether its properties are assignable to the index signatures of
 * `Branch`. It is `true` if there are none.
 */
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
