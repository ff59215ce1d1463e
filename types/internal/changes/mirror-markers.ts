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
 * @file The part of `Mirror` for markers: what a `replace`, `remove` or `ifPresent` that was given
 * under a key is checked against. Each must suit the key, and contain what the key takes.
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
 * `Remove` if `remove()` may stand under `Key`, or an error message if every member of the old
 * object requires the key. `Requiredness` is `boolean` if only some do. `BreaksUnion` then decides,
 * except for a `Property` such as `unknown`, in which it cannot see a marker: that is refused here.
 */
type MirrorRemove<Key, Property, Requiredness> = true extends Requiredness &
  (Remove extends Property ? true : false extends Requiredness ? false : true)
  ? Refusal<Key, 'required'>
  : Remove;

/**
 * What `ifPresent(inner)` under `Key` is checked against: an `IfPresent` of the mirror of `Inner`,
 * or an error message if `Property` has no object to change. `unknown` and `any` take any `Inner`.
 */
type MirrorIfPresent<Key, Property, Inner, Mode> = Anything extends Property
  ? IfPresent<Inner>
  : [Enterable<Property>] extends [never]
    ? Refusal<Key, 'holdsNoBranch'>
    : IfPresent<
        MirrorInner<Enterable<Property>, Inner, Mode> & WithoutUnknown<Enterable<Property>, Inner>
      >;

/**
 * What `Inner`, the argument of `ifPresent`, is checked against as changes to `Branch`: its mirror,
 * itself if it is declared as `DeepChanges`, or an error message if it is no object of changes.
 */
type MirrorInner<Branch, Inner, Mode> = Inner extends unknown
  ? KindOf<Inner> extends 'leaf'
    ? Refusal<'ifPresent', 'takesChanges'>
    : IsDeclared<Branch, Inner, Mode> extends true
      ? Inner
      : Mirror<Branch, Inner, Mode>
  : never;
