import type { LacksKey } from '../arguments/unknown-keys.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { NamedKeys, NamesOfAny } from '../keys/keys.js';
import type { Primitive } from '../keys/kinds.js';
import type { InPlace } from './allowed.js';
import type { IfPresent, Remove, WithoutMarkers } from './markers.js';
import type { Nested } from './modes.js';
import type { TurningInto } from './turning.js';

/**
 * @file Whether the changes that were given leave a valid member of a union, asked of one old
 * member at a time.
 *
 * `UnionChange` answers that too, but for all changes at once, as a type that users can write. More
 * is assignable to such a type than is sound, such as `{ tag: 'b'; v?: 1 }` or a key of another
 * member, and it cannot name the key that is wrong.
 */

/**
 * Whether `Key` is to blame for changes that break the union `Members`: some member does not take
 * `Changes[Key]`, and after all of `Changes` some member is no member of the union any more.
 *
 * @example BreaksUnion<{ on: false } | { on: true; watts: 1 }, { on: true }, 'on', 'flat'>
 *   //:: true
 */
export type BreaksUnion<Members, Changes, Key extends keyof Changes, Mode> =
  false extends TakesInPlace<Members, Key, Judged<Changes[Key], Mode>, Mode>
    ? false extends EndsAsMember<Members, Members, Changes, Mode>
      ? true
      : false
    : false;

/**
 * For each `Member` of a union, whether it keeps its type when `Key` gets the change `Value`. A
 * member without that key takes only what cannot add it: `undefined`, `remove` and `ifPresent`.
 */
type TakesInPlace<Member, Key extends PropertyKey, Value, Mode> = Member extends unknown
  ? [Value] extends [
      LacksKey<Member, Key> extends true
        ? undefined | Remove | IfPresent<unknown>
        : Lookup<[InPlace<Member, [Value] extends [Primitive] ? 'flat' : Mode>, Key]>,
    ]
    ? true
    : false
  : never;

/**
 * For each member of `Old`, whether `Changes` make it a member of the union `Accepting`. They may
 * set no key that only other members declare.
 *
 * @example EndsAsMember<{ on: false }, { on: true; watts: 1 }, { on: true }, 'flat'> //:: false
 */
export type EndsAsMember<Old, Accepting, Changes, Mode> = Old extends unknown
  ? Explicit<Changes, Mode> extends TurningInto<
      Accepting,
      Old,
      false,
      Explicit<Changes, Mode> extends WithoutMarkers<Explicit<Changes, Mode>> ? 'flatPlain' : Mode,
      NamesOfAny<Accepting | Old>
    >
    ? true
    : false
  : never;

/**
 * The named keys of `Changes`, with `?` turned into `| undefined`: otherwise `{ tag: 'b'; v?: 1 }`
 * would pass for a union member that requires `v`. The deep modes drop values that are objects
 * without markers, which are checked elsewhere.
 */
type Explicit<Changes, Mode> = {
  [Key in Extract<NamedKeys<Changes>, keyof Changes>]: Judged<Changes[Key], Mode>;
};

/**
 * The members of the change `Value` that count in deciding whether it breaks a union. For `patch`
 * that is all. The deep modes keep primitives, markers and objects that contain a marker. They drop
 * other objects, and intersections such as `string & { url?: string }` (which `DeepChanges` gives
 * where a union's members differ), as those are checked against the base's allowed changes.
 */
type Judged<Value, Mode> = Mode extends Nested
  ? Value extends WithoutMarkers<Value>
    ? Exclude<Extract<Value, Primitive>, object>
    : Value
  : Value;
