import type { IsPartialKey, IsReadonly } from '../arguments/writes.js';
import type { MayLackBranch } from '../keys/kinds.js';
import type { MayBeInstance } from './branches.js';
import type { IfPresent, Marker } from './markers.js';

/** @file Whether a change of `deepUpdate` would assign a `readonly` key. */

/**
 * Whether `Changes[Key]` makes `deepUpdate` assign a `readonly` key of `Old`. `Property` is that
 * key's old type. A key that is optional and `readonly` in `Changes`, as `Partial<Old>` leaves it,
 * does not count.
 *
 * @example AssignsReadonly<{ readonly a: number }, { a: 1 }, 'a', number> //:: true
 */
export type AssignsReadonly<Old, Changes, Key extends keyof Changes, Property> =
  true extends IsReadonly<Old, Key>
    ? [IsPartialKey<Changes, Key>, true] extends [false, IsAssigned<Property, Changes[Key]>]
      ? true
      : false
    : false;

/**
 * Whether the change `Value` may assign or delete a key of type `Property` itself. `ifPresent`, or
 * a change that is merged into the object there, writes only inside that object.
 */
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
