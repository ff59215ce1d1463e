/* The mirror of the markers under a key: each must suit the key, and hold what the key takes. */
import type { Anything } from '../compiler/anything.js';
import type { Refusal } from '../arguments/refusals.js';
import type { HeldUnder, IsSure } from '../flat/rule/properties.js';
import type { KindOf } from '../keys/kinds.js';
import type { Enterable } from './branches.js';
import type { IsDeclared } from './declared.js';
import type { IfPresent, InnerOf, Remove, Replace } from './markers.js';
import type { Mirror, MirrorWhole, WithoutUnknown } from './mirror.js';
import type { InWhole } from './modes.js';

export type MirrorMarkers<Old, Entry extends [unknown], Held, Markers, Mode> = [Markers] extends [
  never,
]
  ? never
  : Mode extends InWhole
    ? Refusal<Entry[0], 'markerInWhole'>
    : | (Markers extends Replace<infer Value>
          ? Replace<MirrorWhole<HeldUnder<Old, Entry[0]>, Value>>
          : never)
      | (Markers extends Remove ? MirrorRemove<Entry[0], Held, SureOf<Old, Entry>> : never)
      | (IfPresent<never> extends Markers
          ? MirrorIfPresent<Entry[0], Held, InnerOf<Markers>, Mode>
          : never);

type SureOf<Old, Entry extends [unknown]> = Entry extends unknown ? IsSure<Old, Entry[0]> : never;

/**
 * `remove()` is refused if every member requires the key. If only some do, `guard.ts` decides,
 * except for a key of type `unknown`, where it cannot see a marker.
 */
type MirrorRemove<Key, Held, Sure> = true extends Sure &
  (Remove extends Held ? true : false extends Sure ? false : true)
  ? Refusal<Key, 'required'>
  : Remove;

type MirrorIfPresent<Key, Held, Inner, Mode> = Anything extends Held
  ? IfPresent<Inner>
  : [Enterable<Held>] extends [never]
    ? Refusal<Key, 'holdsNoBranch'>
    : IfPresent<MirrorInner<Enterable<Held>, Inner, Mode> & WithoutUnknown<Enterable<Held>, Inner>>;

type MirrorInner<Branch, Inner, Mode> = Inner extends unknown
  ? KindOf<Inner> extends 'leaf'
    ? Refusal<'ifPresent', 'takesChanges'>
    : IsDeclared<Branch, Inner, Mode> extends true
      ? Inner
      : Mirror<Branch, Inner, Mode>
  : never;
