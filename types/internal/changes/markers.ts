/*
 * The three markers together. Every key of one is a well-known symbol: the editor does not offer it
 * among a branch's keys, and the ESM and the CJS build agree on it. They are interfaces because an
 * alias would pass for any dictionary.
 */
import type { IfPresent } from '../../if-present.js';
import type { Remove } from '../../remove.js';
import type { Replace } from '../../replace.js';
import type { Message } from '../arguments/refusals.js';
import type { Anything } from '../compiler/anything.js';
import type { ObjectLiteral, Scalar } from '../keys/kinds.js';

export type { IfPresent, Remove, Replace };

export type Marker = Replace<unknown> | Remove | IfPresent<unknown>;

/** The changes in those of some values that are an `ifPresent`. */
export type InnerOf<Value> = Value extends IfPresent<infer Inner> ? Inner : never;

/** What a value fits if no marker is in it, nor in the literals and arrays inside it. */
export type WithoutMarkers<Value> = Value extends Marker
  ? Message<'holdsMarker'>
  : Value extends readonly unknown[]
    ? readonly WithoutMarkers<Value[number]>[]
    : Value extends ObjectLiteral
      ? { [Key in keyof Value]: WithoutMarkers<Value[Key]> }
      : Value;

/** What a marker does not fit. An alias, as a user's declarations could not name an interface. */
export type NoMarker = {
  readonly [Symbol.isConcatSpreadable]?: undefined;
};

/** A type without the markers that fit it by chance, as they fit `object` or `Record<string, any>`. */
export type RejectingMarkers<Value> = Anything extends Value
  ? Value
  : Value extends unknown
    ? Remove extends Value
      ? | (Value & ([keyof Value] extends [never] ? AnyKeys : object & NoMarker))
        | (Value & (Scalar | bigint | symbol))
      : Value
    : never;

/** Without the signature, every key of a literal would be excess. */
type AnyKeys = {
  readonly [Symbol.isConcatSpreadable]?: boolean | undefined;
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- an interface fits no other signature
  [key: string]: any;
};
