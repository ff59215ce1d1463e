/* The mirror of the markers under a key: each must suit the key, and hold what the key takes. */
import type { Refusal } from '../compiler/checked.js';
import type { HeldUnder, IsSure } from '../flat/held.js';
import type { KindOf } from '../keys/kinds.js';
import type { BaseChanges } from './allowed.js';
import type { Enterable } from './branches.js';
import type { IfPresent, Remove, Replace } from './markers.js';
import type { Mirror, MirrorWhole, WithoutUnknown } from './mirror.js';
import type { Allowing, InWhole } from './modes.js';

export type MirrorMarkers<Old, Entry extends [unknown], Held, Markers, Mode> = [Markers] extends [
  never,
]
  ? never
  : Mode extends InWhole
    ? Refusal<Entry[0], 0, 'is in a branch that is given whole, where no marker can be'>
    : | (Markers extends Replace<infer Value>
          ? Replace<MirrorWhole<HeldUnder<Old, Entry[0]>, Value>>
          : never)
      | (Markers extends Remove ? MirrorRemove<Entry[0], Held, SureOf<Old, Entry>> : never)
      | MirrorIfPresent<
          Entry[0],
          Held,
          Markers extends IfPresent<infer Inner> ? Inner : never,
          Mode
        >;

type SureOf<Old, Entry extends [unknown]> = Entry extends unknown ? IsSure<Old, Entry[0]> : never;

/** Where only some members require the key, the union's check decides, unless any value fits. */
type MirrorRemove<Key, Held, Sure> = true extends Sure &
  (Remove extends Held ? true : false extends Sure ? false : true)
  ? Refusal<Key, 0, 'is required, so it cannot be removed'>
  : Remove;

type MirrorIfPresent<Key, Held, Inner, Mode> = [Inner] extends [never]
  ? never
  : unknown extends Held
    ? IfPresent<Inner>
    : [Enterable<Held>] extends [never]
      ? Refusal<Key, 0, 'holds no branch for ifPresent to change'>
      : IfPresent<MirrorInner<Enterable<Held>, Inner, Mode>>;

/** A marker fits some branches' changes by chance, so the parameter cannot be left to judge these. */
type MirrorInner<Branch, Inner, Mode> = (Inner extends unknown
  ? KindOf<Inner> extends 'leaf'
    ? Refusal<'ifPresent', 0, 'takes an object of changes'>
    : Mirror<Branch, Inner, Mode>
  : never) &
  BaseChanges<Branch, Allowing<Mode>> &
  WithoutUnknown<Branch, Inner>;
