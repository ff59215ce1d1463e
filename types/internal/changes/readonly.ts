import type { IsPartialKey, IsReadonly } from '../arguments/writes.js';
import type { MayLackBranch } from '../keys/kinds.js';
import type { MayBeInstance } from './branches.js';
import type { IfPresent, Marker } from './markers.js';

/** Whether `deepUpdate` would assign a `readonly` key of `Old`, which holds `Property`. */
export type AssignsReadonly<Old, Changes, Key extends keyof Changes, Property> =
  true extends IsReadonly<Old, Key>
    ? [IsPartialKey<Changes, Key>, true] extends [false, IsAssigned<Property, Changes[Key]>]
      ? true
      : false
    : false;

/** Writing inside a branch is no assignment to its key. */
type IsAssigned<Property, Value> =
  Value extends IfPresent<unknown>
    ? false
    : Value extends Marker
      ? true
      : MayBeInstance<Property> extends true
        ? Value extends Property
          ? true
          : false
        : MayLackBranch<Property>;
