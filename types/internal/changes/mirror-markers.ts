import type { Anything } from '../compiler/anything.js';
import type { Refusal } from '../arguments/refusals.js';
import type { IsRequired, PropertyOf } from '../flat/rule/properties.js';
import type { KindOf } from '../keys/kinds.js';
import type { Enterable } from './branches.js';
import type { IsDeclared } from './declared.js';
import type { IfPresent, InnerOf, Remove, Replace } from './markers.js';
import type { Mirror, MirrorWhole, WithoutUnknown } from './mirror.js';
import type { InWhole } from './modes.js';

/**
 * @file What a `replace`, `remove` or `ifPresent` that was given under a key is checked against.
 * Each must suit the key, and contain what the key takes.
 */

/**
 * The type that the `Markers` given under one key of `Old` must be assignable to: each marker with
 * the content that is allowed, or an error message. `Entry` is the key in a one-element tuple, or a
 * union of those, and `Property` is its old type.
 *
 * @example MirrorMarkers<{ a: 1 }, ['a'], 1, Remove, 'flat'> //:: Refusal<'a', 'required'>
 */
export type MirrorMarkers<Old, Entry extends [unknown], Property, Markers, Mode> = [
  Markers,
] extends [never]
  ? never
  : Mode extends InWhole
    ? Refusal<Entry[0], 'markerInWhole'>
    : | (Markers extends Replace<infer Value>
          ? Replace<MirrorWhole<PropertyOf<Old, Entry[0]>, Value>>
          : never)
      | (Markers extends Remove
          ? MirrorRemove<Entry[0], Property, IsRequiredEntry<Old, Entry>>
          : never)
      | (IfPresent<never> extends Markers
          ? MirrorIfPresent<Entry[0], Property, InnerOf<Markers>, Mode>
          : never);

/** For each key in `Entry`, a union of one-element tuples, whether members of `Old` require it. */
type IsRequiredEntry<Old, Entry extends [unknown]> = Entry extends unknown
  ? IsRequired<Old, Entry[0]>
  : never;

/**
 * `Remove` if `remove()` may stand under `Key`, or an error message if the old object requires the
 * key. `Requiredness` is `boolean` if only some members of a union do. That passes here and is left
 * to the check of unions, unless the key's type `Property` is as wide as `unknown`: that check
 * would take the marker for an ordinary value.
 */
type MirrorRemove<Key, Property, Requiredness> = true extends Requiredness &
  (Remove extends Property ? true : false extends Requiredness ? false : true)
  ? Refusal<Key, 'required'>
  : Remove;

/**
 * What `ifPresent(inner)` under `Key` is checked against: an `IfPresent` that checks `Inner` as
 * changes to the key's old type `Property`, or an error message if that has no object to change. A
 * `Property` of `unknown` or `any` takes any `Inner`.
 */
type MirrorIfPresent<Key, Property, Inner, Mode> = Anything extends Property
  ? IfPresent<Inner>
  : [Enterable<Property>] extends [never]
    ? Refusal<Key, 'holdsNoBranch'>
    : IfPresent<
        MirrorInner<Enterable<Property>, Inner, Mode> & WithoutUnknown<Enterable<Property>, Inner>
      >;

/**
 * What `Inner`, the argument of `ifPresent`, is checked against as changes to `Branch`: its keys,
 * each with the type that it may have. An `Inner` of type `DeepChanges<Branch>` passes as it is,
 * and a primitive, an array or the like gets an error message.
 */
type MirrorInner<Branch, Inner, Mode> = Inner extends unknown
  ? KindOf<Inner> extends 'leaf'
    ? Refusal<'ifPresent', 'takesChanges'>
    : IsDeclared<Branch, Inner, Mode> extends true
      ? Inner
      : Mirror<Branch, Inner, Mode>
  : never;
