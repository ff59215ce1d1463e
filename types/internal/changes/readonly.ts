import type { IsPartialKey, IsReadonly } from '../arguments/writes.js';
import type { MayLackBranch } from '../keys/kinds.js';
import type { MayBeInstance } from './branches.js';
import type { IfPresent, Marker } from './markers.js';

/** Whether `deepUpdate` would assign a `readonly` key of `Old`, which holds `Held`. */
export type AssignsReadonly<Old, Changes, Key extends keyof Changes, Held> =
  true extends IsReadonly<Old, Key>
    ? [IsPartialKey<Changes, Key>, true] extends [false, IsAssigned<Held, Changes[Key]>]
      ? true
      : false
    : false;

/** Writing inside a branch is no assignment to its key. */
type IsAssigned<Held, Value> =
  Value extends IfPresent<unknown>
    ? false
    : Value extends Marker
      ? true
      : MayBeInstance<Held> extends true
        ? Value extends Held
          ? true
          : false
        : MayLackBranch<Held>;
