/* The mirror of the markers under a key: each must suit the key, and hold what the key takes. */
import type { Anything } from '../compiler/anything.js';
import type { Refusal } from '../arguments/refusals.js';
import type { IsRequired, PropertyOf } from '../flat/rule/properties.js';
import type { KindOf } from '../keys/kinds.js';
import type { Enterable } from './branches.js';
import type { IsDeclared } from './declared.js';
import type { IfPresent, InnerOf, Remove, Replace } from './markers.js';
import type { Mirror, MirrorWhole, WithoutUnknown } from './mirror.js';
import type { InWhole } from './modes.js';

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

type IsRequiredEntry<Old, Entry extends [unknown]> = Entry extends unknown
  ? IsRequired<Old, Entry[0]>
  : never;

/**
 * `remove()` is refused if every member requires the key. If only some do, `guard.ts` decides,
 * except for a key of type `unknown`, where it cannot see a marker.
 */
type MirrorRemove<Key, Property, Requiredness> = true extends Requiredness &
  (Remove extends Property ? true : false extends Requiredness ? false : true)
  ? Refusal<Key, 'required'>
  : Remove;

type MirrorIfPresent<Key, Property, Inner, Mode> = Anything extends Property
  ? IfPresent<Inner>
  : [Enterable<Property>] extends [never]
    ? Refusal<Key, 'holdsNoBranch'>
    : IfPresent<
        MirrorInner<Enterable<Property>, Inner, Mode> & WithoutUnknown<Enterable<Property>, Inner>
      >;

type MirrorInner<Branch, Inner, Mode> = Inner extends unknown
  ? KindOf<Inner> extends 'leaf'
    ? Refusal<'ifPresent', 'takesChanges'>
    : IsDeclared<Branch, Inner, Mode> extends true
      ? Inner
      : Mirror<Branch, Inner, Mode>
  : never;
