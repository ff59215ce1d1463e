import { constant, object, oneOf, own, sym, tag } from './shape.js';

const undefinedValue = constant(undefined);

/** Every key that a shape names, and `z`, which only a signature can bring. */
export const flatKeys = ['a', 'b', '1', 'xa', 'z', sym];

export const flatShapes = {
  empty: object({}),
  required: object({ a: own, b: own }),
  optional: object({ 'a?': own, 'xa?': own }),
  mixed: object({ a: own, 'b?': own }),
  onlyUndefined: object({ a: undefinedValue, b: own }),
  orUndefined: object({ a: oneOf(own, undefinedValue) }),
  optionalOrUndefined: object({ 'a?': oneOf(own, undefinedValue) }),
  nulls: object({ a: oneOf(own, constant(null)), b: constant(null) }),
  optionalNever: object({ 'a?': oneOf(), b: own }),
  readonly: object({ 'readonly a': own, 'readonly b?': own }),
  numeric: object({ 1: own, a: own }),
  optionalNumeric: object({ '1?': own }),
  quotedNumeric: object({ "'1'": own }),
  optionalQuoted: object({ "'1'?": own, b: own }),
  enumKeys: object({ '[Letter.a]': own, '[Letter.b]': own }),
  symbol: object({ '[sym]': own, a: own }),
  optionalSymbol: object({ '[sym]?': own }),

  strings: object({ '[key: string]': own }),
  numbers: object({ '[key: number]': own }),
  symbols: object({ '[key: symbol]': own }),
  prefixed: object({ '[key: `x${string}`]': own }),
  suffixed: object({ '[key: `${string}a`]': own }),
  noStrings: object({ '[key: string]': oneOf() }),
  stringsAndNamed: object({ a: own, '[key: string]': own }),
  numbersAndNamed: object({ 1: own, b: own, '[key: number]': own }),
  symbolsAndNamed: object({ 'a?': own, '[key: symbol]': own }),
  prefixedAndNamed: object({ 'xa?': own, b: own, '[key: `x${string}`]': own }),

  tagged: oneOf(object({ a: tag('1'), b: own }), object({ a: tag('2'), xa: own })),
  untagged: oneOf(object({ a: own }), object({ b: own })),
  namedOrNumbers: oneOf(object({ a: own }), object({ '[key: number]': own })),
  intersection: object({ a: own, 'b?': own, '[key: number]': own }, 'intersection'),
  interface: object({ a: own, 'xa?': own }, 'interface'),

  orAbsent: oneOf(object({ a: own, 'b?': own }), undefinedValue),
  orFalsy: oneOf(object({ b: own, 1: own }), constant(false), constant(0), constant('')),
  numbersOrNull: oneOf(object({ '[key: number]': own }), constant(null)),
  taggedOrAbsent: oneOf(object({ a: tag('1'), b: own }), object({ a: tag('2') }), undefinedValue),
  absent: undefinedValue,
};
