/* Whether the changes as they were given keep a union, asked of one old member at a time. */
import type { IsUnknown } from '../arguments/unknown-keys.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { NamedKeys, NamesOfAny } from '../keys/keys.js';
import type { Primitive } from '../keys/kinds.js';
import type { InPlace, TurningInto } from './allowed.js';
import type { IfPresent, Remove, WithoutMarkers } from './markers.js';

/** Whether some member ends as none, and `Key` is one of those that not every member takes. */
export type BreaksUnion<Members, Changes, Key extends keyof Changes, Depth> =
  false extends TakesInPlace<Members, Key, Judged<Changes[Key], Depth>, Depth>
    ? false extends EndsAsMember<Members, Members, Changes, Depth>
      ? true
      : false
    : false;

/** For each member, whether it stays what it is when a key gets this value. */
type TakesInPlace<Member, Key extends PropertyKey, Value, Depth> = Member extends unknown
  ? [Value] extends [
      IsUnknown<Member, Key> extends true
        ? undefined | Remove | IfPresent<unknown>
        : Lookup<InPlace<Member, [Value] extends [Primitive] ? 'flat' : Depth>, Key>,
    ]
    ? true
    : false
  : never;

/** Whether an old member ends as one of `Takers`, with no key given that only another names. */
export type EndsAsMember<Old, Takers, Changes, Depth> = Old extends unknown
  ? Explicit<Changes, Depth> extends TurningInto<
      Takers,
      Old,
      false,
      Explicit<Changes, Depth> extends WithoutMarkers<Explicit<Changes, Depth>> ? 'bare' : Depth,
      NamesOfAny<Takers | Old>
    >
    ? true
    : false
  : never;

/** Against a union, the compiler forgets that a key is optional. So this spells `undefined` out. */
type Explicit<Changes, Depth> = {
  [Key in NamedKeys<Changes> & keyof Changes]: Judged<Changes[Key], Depth>;
};

/**
 * The deep functions' parameter judges the objects that hold no marker, and a primitive that is also
 * an object, as `DeepChanges` gives for a key on which members differ.
 */
type Judged<Value, Depth> = Depth extends 'flat'
  ? Value
  : Value extends WithoutMarkers<Value>
    ? Exclude<Extract<Value, Primitive>, object>
    : Value;
