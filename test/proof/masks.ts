import { eachValue } from 'keywise';
import type { Operand } from './shape.js';

const withA = (...entries: unknown[]) => entries.map((a) => ({ a }));
const underR = (...entries: unknown[]) => entries.map((r) => ({ r }));

const each = (mask: string) =>
  `{ [Symbol.toStringTag]: 'keywise.eachValue'; [Symbol.match]: ${mask} }`;

const list: [name: string, type: string, values: unknown[]][] = [
  ['emptyMask', '{}', [{}]],
  ['named', '{ r: true }', underR(true)],
  ['notNamed', '{ r: false }', underR(false)],
  ['maybeNamed', '{ r: boolean }', underR(true, false)],
  ['optionallyNamed', '{ r?: true }', [{}, ...underR(true)]],
  ['emptyInside', '{ r: {} }', underR({})],
  ['inner', '{ r: { a: true } }', underR(...withA(true))],
  [
    'innerBoth',
    '{ r: { a: boolean; b: true } }',
    underR({ a: true, b: true }, { a: false, b: true }),
  ],
  ['innerOrNot', '{ r: false | { b: true } }', underR(false, { b: true })],
  ['innerOrWhole', '{ r: true | { a: true } }', underR(true, { a: true })],
  ['threeDeep', '{ r: { a: { b: true } } }', underR(...withA({ b: true }))],
  [
    'innerFlags',
    '{ r: Record<string, boolean> }',
    underR({}, { a: true }, { b: true }, { r: true }, { a: true, b: true, r: true }, { a: false }),
  ],
  ['eachAtTheTop', each('{ a: true }'), [eachValue({ a: true })]],
  ['eachMaybe', each('{ b: boolean }'), [true, false].map((b) => eachValue({ b }))],
  ['eachInside', `{ r: ${each('{ b: true }')} }`, underR(eachValue({ b: true }))],
  ['eachOfEach', each(each('{ b: true }')), [eachValue(eachValue({ b: true }))]],
  [
    'computedNested',
    'Record<string, { a: true }>',
    [
      {},
      ...underR({ a: true }),
      ...withA({ a: true }),
      { b: { a: true } },
      { r: { a: true }, a: { a: true }, b: { a: true } },
    ],
  ],
  ['maskOrAbsent', '{ r: { a: true } } | undefined', [undefined, ...underR(...withA(true))]],
];

export const masks: Operand[] = list.map(([name, type, values]) => ({
  name,
  type,
  values,
  declarations: [],
}));
