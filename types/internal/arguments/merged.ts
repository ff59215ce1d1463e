import type { CaseKey } from '../compiler/deferral.js';
import type { IsAssignable } from '../compiler/constraints.js';
import type { MergedKey } from '../flat/generic/assignable.js';
import type { ObjectLiteral } from '../keys/kinds.js';

/**
 * @file Lets `patch` and `update` accept `unionDefined(old, partial)` for a property whose type is
 * a type parameter `T`, as they accept a spread. That result has every key of `T` with its value,
 * though it is not assignable to `T`.
 */

/**
 * What may be written to a property of the type `Property`: that type, and also the given `Value`
 * if it is the result of `unionDefined(old, partial)` for a generic `Property`, or holds such a
 * result where `Property` holds a type parameter. That result has all the right keys and values,
 * though the compiler cannot assign it to a type parameter. `Key`, the property's key, only delays
 * the test until this type is used.
 *
 * @example OrMerged<number, 'a', string> //:: number
 */
export type OrMerged<Property, Key, Value> = [
  Property | (IsAssignable<Value, WithMerges<Property>, Key> extends true ? Value : never),
][0];

/** `Property`, where each type parameter in it may also be a merge with all of its keys. */
type WithMerges<Property> = Property | MergeCases<Property>[CaseKey<Property>];

/**
 * What is accepted in place of `Property`. For a type parameter, that is an object with all its
 * keys and values, which is written twice: the first spelling is the one to which a `unionDefined`
 * result is assignable. For a concrete type, the same is allowed for the type parameters inside it.
 */
interface MergeCases<in out Property> {
  generic:
    | { [Key in keyof Property as MergedKey<Key>]: Property[Key] }
    | { [Key in keyof Property as Key]: Property[Key] };
  [concrete: number]: MergesInside<Property>;
}

/** Applies `WithMerges` to an array's items or an object literal's properties; else `never`. */
type MergesInside<Property> = Property extends readonly unknown[]
  ? Property[number][] extends Property
    ? WithMerges<Property[number]>[]
    : never
  : Property extends ObjectLiteral
    ? { [Key in keyof Property]: WithMerges<Property[Key]> }
    : never;
