/** @file The shape of a marker, which is what `replace`, `remove` and `ifPresent` return. */

/**
 * The base interface of the three markers, whose tag says which one it is. No marker has the second
 * key at run time. It is there for the places that allow no marker: they give that key another
 * type, so a marker is rejected, and the error shows this sentence.
 *
 * @example MarkerOf<'remove'>[typeof Symbol.toStringTag] //:: 'keywise.remove'
 */
export interface MarkerOf<Name extends string> {
  readonly [Symbol.toStringTag]: `keywise.${Name}`;
  readonly [Symbol.isConcatSpreadable]?: 'keywise: a marker cannot stand here' | undefined;
}
