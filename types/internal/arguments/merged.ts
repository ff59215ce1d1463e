/*
 * `patch` and `update` take `unionDefined(old, partial)` for a key that holds a type parameter `T`,
 * as they take a spread. It has every key of `T` with its value, though it is not assignable to `T`.
 */
import type { CaseKey } from '../compiler/deferral.js';
import type { Fits } from '../compiler/constraints.js';
import type { MergedKey } from '../flat/generic/assignable.js';
import type { ObjectLiteral } from '../keys/kinds.js';

/** `Held`, and `Value` too if it is or holds such a merge. `Key` is where it goes. */
export type OrMerged<Held, Key, Value> = [
  Held | (Fits<Value, WithMerges<Held>, Key> extends true ? Value : never),
][0];

type WithMerges<Held> = Held | MergeCases<Held>[CaseKey<Held>];

/** `MergeOf` in `flat/assignable.ts` is what fits `generic`. */
interface MergeCases<in out Held> {
  generic:
    | { [Key in keyof Held as MergedKey<Key>]: Held[Key] }
    | { [Key in keyof Held as Key]: Held[Key] };
  [concrete: number]: MergesInside<Held>;
}

type MergesInside<Held> = Held extends readonly unknown[]
  ? Held[number][] extends Held
    ? WithMerges<Held[number]>[]
    : never
  : Held extends ObjectLiteral
    ? { [Key in keyof Held]: WithMerges<Held[Key]> }
    : never;
