/*
 * What `replace`, `remove` and `ifPresent` return. Every key is a well-known symbol: the editor
 * does not offer it among a branch's keys, a user's declarations can spell it out, and the ESM and
 * the CJS build agree on it.
 */
import type { ObjectLiteral } from '../keys/kinds.js';

export type Replace<Value> = {
  readonly [Symbol.toStringTag]: 'keywise.replace';
  readonly [Symbol.replace]: Value;
};

export type Remove = { readonly [Symbol.toStringTag]: 'keywise.remove' };

export type IfPresent<Changes> = {
  readonly [Symbol.toStringTag]: 'keywise.ifPresent';
  readonly [Symbol.match]: Changes;
};

export type Marker = Replace<unknown> | Remove | IfPresent<unknown>;

/** What a value fits if no marker is in it, nor in the literals and arrays inside it. */
export type WithoutMarkers<Value> = Value extends Marker
  ? 'keywise: a value that is given whole can hold no marker'
  : Value extends readonly unknown[]
    ? readonly WithoutMarkers<Value[number]>[]
    : Value extends ObjectLiteral
      ? { [Key in keyof Value]: WithoutMarkers<Value[Key]> }
      : Value;
