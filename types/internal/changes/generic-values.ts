import type { OrMerged } from '../arguments/merged.js';
import type { DeclaredBySome } from '../arguments/writes.js';
import type { IsDeferred, WhileGeneric } from '../compiler/deferral.js';
import type { IsRequired } from '../flat/rule/properties.js';
import type { Primitive } from '../keys/kinds.js';
import type { Absent } from '../keys/operands.js';
import type { IfPresent, Marker, Remove, Replace } from './markers.js';

/**
 * The check of `patch` while the mirror waits for a type parameter among the values, as in
 * `patch(state, { data: 5 })` where `data` is a `T`. Each value must be of its key's type.
 */
export type OfDeclaredTypes<Base, Changes> = Changes extends Absent
  ? Changes
  : {
      [Key in keyof Changes]:
        | OrMerged<DeclaredBySome<Base, Key>, Key, Changes[Key]>
        | undefined
        | MarkersAmong<Base, Key, Changes[Key]>;
    };

/** Only the markers that were given, which keeps the others out of messages. */
type MarkersAmong<Base, Key, Change> =
  IsDeferred<Change, Key> extends true
    ? MarkerFor<Base, Key, Marker>
    : MarkerFor<Base, Key, Change>;

type MarkerFor<Base, Key, Change, Property = DeclaredBySome<Base, Key>> =
  Change extends Replace<infer Value>
    ? Replace<OrMerged<Property, Key, Value>>
    : Change extends IfPresent<infer Inner>
      ? IfPresent<Inside<Exclude<Property, Primitive>, Inner>>
      : Change extends Remove
        ? false extends IsRequired<Base, Key>
          ? Remove
          : never
        : never;

type Inside<Branch, Inner> = WhileGeneric<
  Branch,
  unknown,
  WhileGeneric<Inner, Partial<Branch>, OfDeclaredTypes<Branch, Inner>>
>;
