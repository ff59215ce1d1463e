import type { IfPresent } from '../../if-present.js';
import type { Remove } from '../../remove.js';
import type { Replace } from '../../replace.js';
import type { Message } from '../arguments/refusals.js';
import type { Anything } from '../compiler/anything.js';
import type { ObjectLiteral, Scalar } from '../keys/kinds.js';

export type { IfPresent, Remove, Replace };

/**
 * @file The types that `replace`, `remove` and `ifPresent` return, and types that find or reject
 * them.
 *
 * Every key of a marker is a well-known symbol: the editor does not offer it among an object's
 * keys, and the ESM and the CJS build agree on it. Markers are interfaces, because an alias has an
 * implicit index signature and would pass for any dictionary.
 */

export type Marker = Replace<unknown> | Remove | IfPresent<unknown>;

/**
 * The changes inside each `IfPresent` in the union `Value`. Other members are dropped.
 *
 * @example InnerOf<IfPresent<{ a: 1 }> | Remove> //:: { a: 1 }
 */
export type InnerOf<Value> = Value extends IfPresent<infer Inner> ? Inner : never;

/**
 * `Value` with an error message in place of each marker, also inside object literals and arrays. So
 * `Value` is assignable to it only if it contains no marker.
 *
 * @example WithoutMarkers<{ a: 1; b: Remove }> //:: { a: 1; b: Message<'holdsMarker'> }
 */
export type WithoutMarkers<Value> = Value extends Marker
  ? Message<'holdsMarker'>
  : Value extends readonly unknown[]
    ? readonly WithoutMarkers<Value[number]>[]
    : Value extends ObjectLiteral
      ? { [Key in keyof Value]: WithoutMarkers<Value[Key]> }
      : Value;

/**
 * A type to intersect with, which rejects the results of `replace`, `remove` and `ifPresent`: they
 * declare this key with another type. It is an alias, which the compiler can inline in a user's
 * `.d.ts`; an internal interface could not be named there.
 *
 * @example (Remove extends NoMarker ? true : false) //:: false
 */
export type NoMarker = {
  readonly [Symbol.isConcatSpreadable]?: undefined;
};

/**
 * `Value`, narrowed so that no marker is assignable to it by chance, as one is to `object` or
 * `Record<string, any>`. `unknown` and `any` stay as they are.
 *
 * @example (Remove extends RejectingMarkers<object> ? true : false) //:: false
 */
export type RejectingMarkers<Value> = Anything extends Value
  ? Value
  : Value extends unknown
    ? Remove extends Value
      ? | (Value & ([keyof Value] extends [never] ? AnyKeys : object & NoMarker))
        | (Value & (Scalar | bigint | symbol))
      : Value
    : never;

/**
 * Any object but a marker, to intersect with `{}` or `object`. Without the index signature, every
 * key of an object literal would fail the excess property check.
 */
type AnyKeys = {
  readonly [Symbol.isConcatSpreadable]?: boolean | undefined;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an interface fits no other signature
  [key: string]: any;
};
