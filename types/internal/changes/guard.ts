/*
 * Whether the changes as they were given keep a union, asked of one old member at a time.
 * `turning.ts` answers that too, but for all changes at once, as a type that users can write. The
 * compiler lets more pass for such a type than is sound, such as `{ tag: 'b'; v?: 1 }` or a key of
 * another member, and it cannot name the key that is at fault.
 */
import type { IsUnknown } from '../arguments/unknown-keys.js';
import type { Lookup } from '../compiler/unchecked.js';
import type { NamedKeys, NamesOfAny } from '../keys/keys.js';
import type { Primitive } from '../keys/kinds.js';
import type { InPlace } from './allowed.js';
import type { IfPresent, Remove, WithoutMarkers } from './markers.js';
import type { Nested } from './modes.js';
import type { TurningInto } from './turning.js';

/** Whether some member ends as none, and `Key` is one of those that not every member takes. */
export type BreaksUnion<Members, Changes, Key extends keyof Changes, Mode> =
  false extends TakesInPlace<Members, Key, Judged<Changes[Key], Mode>, Mode>
    ? false extends EndsAsMember<Members, Members, Changes, Mode>
      ? true
      : false
    : false;

/** For each member, whether it stays what it is when a key gets this value. */
type TakesInPlace<Member, Key extends PropertyKey, Value, Mode> = Member extends unknown
  ? [Value] extends [
      IsUnknown<Member, Key> extends true
        ? undefined | Remove | IfPresent<unknown>
        : Lookup<[InPlace<Member, [Value] extends [Primitive] ? 'flat' : Mode>, Key]>,
    ]
    ? true
    : false
  : never;

/** Whether an old member ends as one of `Accepting`, with no key given that only another names. */
export type EndsAsMember<Old, Accepting, Changes, Mode> = Old extends unknown
  ? Explicit<Changes, Mode> extends TurningInto<
      Accepting,
      Old,
      false,
      Explicit<Changes, Mode> extends WithoutMarkers<Explicit<Changes, Mode>> ? 'bare' : Mode,
      NamesOfAny<Accepting | Old>
    >
    ? true
    : false
  : never;

/**
 * The changes with `?` turned into `| undefined`. Else `{ tag: 'b'; v?: 1 }` would pass for a
 * member that requires `v`.
 */
type Explicit<Changes, Mode> = {
  [Key in Extract<NamedKeys<Changes>, keyof Changes>]: Judged<Changes[Key], Mode>;
};

/**
 * The part of a value that is checked here. The deep functions leave objects without markers to
 * `allowed.ts`, and so too a type such as `string & { url?: string }`, which `DeepChanges` gives
 * where members differ.
 */
type Judged<Value, Mode> = Mode extends Nested
  ? Value extends WithoutMarkers<Value>
    ? Exclude<Extract<Value, Primitive>, object>
    : Value
  : Value;
