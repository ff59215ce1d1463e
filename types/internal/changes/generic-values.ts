import type { OrMerged } from '../arguments/merged.js';
import type { DeclaredBySome } from '../arguments/writes.js';
import type { IsDeferred, WhileGeneric } from '../compiler/deferral.js';
import type { IsRequired } from '../flat/rule/properties.js';
import type { Primitive } from '../keys/kinds.js';
import type { Absent } from '../keys/operands.js';
import type { IfPresent, Marker, Remove, Replace } from './markers.js';

/** @file The simpler check that `patch` uses when a property's type or a given value is generic. */

/**
 * What `patch` checks `Changes` against when a generic value defers its full check, as in
 * `patch(state, { data: 5 })` where `data` is a `T`. Each key takes the type that `Base` declares
 * for it, `undefined`, or a marker that suits it.
 *
 * @example OfDeclaredTypes<{ a: number }, { a: 'x' }> //:: { a: number | undefined }
 */
export type OfDeclaredTypes<Base, Changes> = Changes extends Absent
  ? Changes
  : {
      [Key in keyof Changes]:
        | OrMerged<DeclaredBySome<Base, Key>, Key, Changes[Key]>
        | undefined
        | MarkersAmong<Base, Key, Changes[Key]>;
    };

/**
 * The markers that `Key` of `Base` takes, but only the kinds (`replace`, `remove`, `ifPresent`)
 * that occur in the given value `Change`, so that errors do not list the others. For a generic
 * `Change` it is all three.
 */
type MarkersAmong<Base, Key, Change> =
  IsDeferred<Change, Key> extends true
    ? MarkerFor<Base, Key, Marker>
    : MarkerFor<Base, Key, Change>;

/**
 * For each marker in `Change`, the marker of that kind that `Key` of `Base` takes. It is `never`
 * for other values, and for `remove()` on a required key.
 */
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

/**
 * What `Inner`, the argument of `ifPresent`, is checked against as changes to `Branch`: `unknown`
 * if `Branch` is generic, `Partial<Branch>` if `Inner` is, and else the keys of `Inner`, each with
 * its type in `Branch`, `undefined` or a marker.
 */
type Inside<Branch, Inner> = WhileGeneric<
  Branch,
  unknown,
  WhileGeneric<Inner, Partial<Branch>, OfDeclaredTypes<Branch, Inner>>
>;
