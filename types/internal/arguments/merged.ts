/*
 * `patch` and `update` take `unionDefined(old, partial)` for a key that holds a type parameter `T`,
 * as they take a spread. It has every key of `T` with its value, though it is not assignable to `T`.
 */
import type { CaseKey } from '../compiler/deferral.js';
import type { IsAssignable } from '../compiler/constraints.js';
import type { MergedKey } from '../flat/generic/assignable.js';
import type { ObjectLiteral } from '../keys/kinds.js';

/** `Property`, and `Value` too if it is or holds such a merge. `Key` is where it goes. */
export type OrMerged<Property, Key, Value> = [
  Property | (IsAssignable<Value, WithMerges<Property>, Key> extends true ? Value : never),
][0];

type WithMerges<Property> = Property | MergeCases<Property>[CaseKey<Property>];

/** `MergeOf` in `flat/assignable.ts` is what fits `generic`. */
interface MergeCases<in out Property> {
  generic:
    | { [Key in keyof Property as MergedKey<Key>]: Property[Key] }
    | { [Key in keyof Property as Key]: Property[Key] };
  [concrete: number]: MergesInside<Property>;
}

type MergesInside<Property> = Property extends readonly unknown[]
  ? Property[number][] extends Property
    ? WithMerges<Property[number]>[]
    : never
  : Property extends ObjectLiteral
    ? { [Key in keyof Property]: WithMerges<Property[Key]> }
    : never;
