import type { Callable, KindOf } from '../keys/kinds.js';
import type { RequiredKeys } from '../keys/keys.js';

/**
 * @file Which members of a property's type a nested change can go into, and which keys it may name.
 */

/**
 * Whether `Old` is always an object that can be merged into, and may be a class instance: some
 * member is a type with methods, and none is a primitive, an array, `undefined` or the like.
 *
 * @example MayBeInstance<{ a: 1 } | { a: 1; [Symbol.iterator](): 0 }> //:: true
 */
export type MayBeInstance<Old> =
  'leaf' extends KindOf<Old> ? false : 'methods' extends KindOf<Old> ? true : false;

/**
 * The members of a union that nested changes or `ifPresent` can go into: plain objects and types
 * with methods, but no primitives, arrays or other built-ins.
 *
 * @example Enterable<{ a: 1 } | string[] | null> //:: { a: 1 }
 */
export type Enterable<Member> = Member extends unknown
  ? KindOf<Member> extends 'leaf'
    ? never
    : Member
  : never;

/**
 * The part of each member that a partial change may name: all of a plain object, and of a type with
 * methods only the required properties that are no functions. A change that names a method, or a
 * field that is not set, would replace the instance.
 *
 * @example keyof DataOf<{ a: 1; b?: 2; [Symbol.iterator](): 0 }> //:: 'a'
 */
export type DataOf<Member> = Member extends unknown
  ? KindOf<Member> extends 'methods'
    ? Pick<Member, DataKeys<Member, RequiredKeys<Member>>>
    : Member
  : never;

/** Those of `Key` whose property in `Member` is no function. One of type `any` counts as data. */
type DataKeys<Member, Key> = Key extends keyof Member
  ? 0 extends 1 & Member[Key]
    ? Key
    : Member[Key] extends Callable
      ? never
      : Key
  : never;
