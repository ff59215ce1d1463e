/** What the three markers share. No marker has the second key: it is there for `NoMarker`. */
export interface MarkerOf<Name extends string> {
  readonly [Symbol.toStringTag]: `keywise.${Name}`;
  readonly [Symbol.isConcatSpreadable]?: 'keywise: a marker cannot stand here' | undefined;
}
