import ts from 'typescript';
import { expect, test } from 'vitest';
import { startEditor } from '../support/editor.js';
import { uncalledIn } from '../support/functions.js';
import { internalNamesIn } from '../support/names.js';

const prelude = `import * as k from 'keywise';
  interface Left {
    /** On the left. */
    left: number;
    both: number;
  }
  interface Right {
    /** On the right. */
    right: string;
    both?: number;
  }
  interface Lamp { mode: 'on' | 'off'; base: Left; parts: Right[] }
  declare const l: Left, r: Right, lamp: Lamp;`;

const { service, open, completions } = startEditor(prelude);

const hoverOf = (code: string) =>
  ts
    .displayPartsToString(service.getQuickInfoAtPosition(...open(code))?.displayParts)
    .replace(/\s+/g, ' ');

const all = '{ left: number; both: number; right: string; }';
const calls: [call: string, hover: string, documented: ('left' | 'right')[]][] = [
  ...['union', 'unionDefined', 'unionNonNullish', 'disjointUnion', 'deepUnion', 'update'].map(
    (name): (typeof calls)[number] => [`${name}(l, r)`, all, ['left', 'right']],
  ),
  ['unionAll([l, r])', all, ['left', 'right']],
  ['unionWith(l, r, (a) => a)', all, ['left', 'right']],
  ['unionAllWith([l, l], () => 0 + 1)', '{ left: number; both: number; }', ['left']],
  [
    'unionView(l, r)',
    '{ readonly left: number; readonly both: number; readonly right: string; }',
    ['left', 'right'],
  ],
  ["difference(l, ['both'])", '{ left: number; }', ['left']],
  ["intersection(l, ['left'])", '{ left: number; }', ['left']],
  ['intersectionWith(l, { left: 1 }, () => true)', '{ left: boolean; }', ['left']],
  [
    'symmetricDifference(l, r)',
    '{ left: number; both?: number; right: string; }',
    ['left', 'right'],
  ],
  ['patch(l, {})', 'Left', ['left']],
  ["fromKeys(['a'], 1)", '{ a: number; }', []],
  ['deepUnion({ r: l }, { r })', `{ r: ${all}; }`, []],
  [
    "intersection({} as { t: 1; id: 1 } | { t: 2; id: 1 } | { t: 3; id: 1 }, ['id'])",
    '{ id: 1; }',
    [],
  ],
  ['changesBetween(l, l)', '{ left?: number; both?: number; }', ['left']],
  ['deepPatch(l, {})', 'Left', ['left']],
  ['deepUpdate(l, {})', 'Left', ['left']],
  ['deepIntersection(l, { left: true })', '{ left: number; }', ['left']],
  [
    'deepDifference({ l, rs: [r] }, { l: true, rs: { both: true } })',
    '{ rs: { right: string; }[]; }',
    [],
  ],
  ['intersectionWhere(l, () => true)', '{ left?: number; both?: number; }', ['left']],
  ['differenceWhere(r, (value): value is number => value === 1)', '{ right: string; }', ['right']],
  [
    "createDeepUnion({ remove: 'null', at: { left: 'replace' } })(l, { both: null })",
    '{ left: number; }',
    ['left'],
  ],
];

test.each(calls)('%s hovers flat and keeps its JSDoc', (call, hover, documented) => {
  expect(hoverOf(`const ^x = k.${call};`)).toBe(`const x: ${hover}`);
  for (const key of documented) {
    const place = open(`k.${call}.^${key};`);
    expect(ts.displayPartsToString(service.getQuickInfoAtPosition(...place)?.documentation)).toBe(
      `On the ${key}.`,
    );
    expect(service.getDefinitionAtPosition(...place)?.[0]?.textSpan.start).toBe(
      prelude.indexOf(` ${key}: `) + 1,
    );
  }
});

const keys = "{ on: boolean; mode: 'a' | 'b'; due: Date | null; note?: string | null }";
const nested = `{} as { on: boolean; in: ${keys}; or: ${keys} | null; by: Record<string, boolean | null> }`;

const hovered = [
  ...[
    'union',
    'unionDefined',
    'unionNonNullish',
    'unionView',
    'deepUnion',
    'update',
    'patch',
    'deepPatch',
    'deepUpdate',
    'intersection',
    'changesBetween',
  ].flatMap((name) => [`${name}($, $)`, `${name}($, $ as $Some)`]),
  'disjointUnion($, { other: true })',
  'symmetricDifference($, $ as $Some)',
  'unionAll([$, ...[$].map((each) => each)])',
  'unionWith($, $, (left) => left)',
  'unionAllWith([$, $], (left) => left)',
  'intersectionWith($, $, (left) => left)',
  "difference($, ['on'])",
  "intersection($, new Set(['on'] as const))",
  "fromKeys(['a'], $)",
  'differenceWhere($, (value): value is null => value === null)',
  'intersectionWhere($, (value): value is boolean => value === true)',
  'deepDifference({ a: $ }, { a: { on: l.left > 0 } })',
  'deepIntersection({ a: $ }, k.eachValue({ on: true }))',
  "createDeepUnion({ remove: 'null' })($, k.changesBetween($, $))",
  "createDeepUnion({ skip: 'nullish', resolve: () => l.left > 0 })($, $)",
  "createDeepUnion({ at: { a: k.byKey('on') } })({ a: [$] }, { a: [$] })",
];

test('every operation is hovered', () => {
  expect(uncalledIn(calls.map(([call]) => call))).toEqual([]);
  expect(uncalledIn(hovered)).toEqual([]);
});

test.each(hovered)('the hover of %s names no internal type', (call) => {
  for (const operand of [`{} as ${keys}`, nested, `{} as ${keys} & { 1: boolean }`]) {
    const code = `const o = ${operand}, ^x = k.${call.replace('$Some', 'Partial<typeof o>').replaceAll('$', 'o')};`;
    const hover = hoverOf(code);
    expect(hover).toMatch(/^const x: \(?\{/);
    expect(internalNamesIn(hover), hover).toEqual([]);
  }
});

/** `T` stands for each argument in turn. */
const generic = Object.entries({
  'Left, Right': [
    'Union',
    'UnionDefined',
    'UnionNonNullish',
    'DisjointUnion',
    'SymmetricDifference',
    'Difference',
    'Intersection',
    'Override',
    'Update',
    'DeepUnion',
    'ChangesBetween',
    'IntersectionWhere',
    'DifferenceWhere',
  ],
  'Left, { left: true }': ['DeepDifference', 'DeepIntersection'],
  'Left, Right, 1': ['UnionWith', 'IntersectionWith'],
  "Left, Right, 'key'": ['Conflict'],
  'Left[]': [
    'UnionAll',
    'UnionDefinedAll',
    'UnionNonNullishAll',
    'DisjointUnionAll',
    'UpdateAll',
    'DeepUnionAll',
    'UnionView',
  ],
}).flatMap(([text, names]) => {
  const given = text.split(', ');
  return given.flatMap((_, index) =>
    index > 1
      ? []
      : names.map(
          (name) => `${name}<${given.map((each, at) => (at === index ? 'T' : each)).join(', ')}>`,
        ),
  );
});

test.each([
  ...generic,
  ...['Difference<Left, [T]>', 'Intersection<Left, [T]>', 'FromKeys<T, 1>', 'FromKeys<[T], 1>'],
  ...['UnionAll<T[]>', 'UpdateAll<T[]>', 'DeepUnionAll<T[]>', 'UnionView<[T]>'],
])('%s waits under its own name, which a declaration can import', (type) => {
  const code = `<T>(given: k.${type}) => { const ^x = given; };`;
  const hover = hoverOf(code);
  expect(hover).toMatch(`const x: k.${type.replace(/<.*/, '<')}`);
});

test('a generic rule waits under its own name too', () => {
  const code =
    '<T extends k.DeepOptions>(given: k.DeepUnion<Left, Right, T>) => { const ^x = given; };';
  expect(hoverOf(code)).toBe('const x: k.DeepUnion<Left, Right, T>');
});

test.each([
  ['union(o, { 1: 1 })', '{ left: number; 1: number; }'],
  ['union(o, r as Right | undefined)', '{ left: number; right?: string; both?: number; }'],
  ['unionDefined(o, { right: 1 })', '{ left: number; right: number; }'],
  ['deepUnion(o, { right: 1 })', '{ left: number; right: number; }'],
  ['deepUnion(o, { 1: 1 })', '{ left: number; 1: number; }'],
  ['deepUnion(o, o)', '{ left: number; }'],
  ['difference({ ...o, 1: 1 }, [1])', '{ left: number; }'],
  ["intersection({} as Record<string, 1>, ['a'])", '{ a?: 1; }'],
  ["intersection({} as { t: 1; id: 1 } | { t: 2; id: 1 }, [] as 'id'[])", '{ id?: 1; }'],
])('%s hovers as one object, with the keys of the left first', (call, hover) => {
  expect(hoverOf(`const o = { left: 1 }, ^x = k.${call};`)).toBe(`const x: ${hover}`);
});

test('a deep union of equal keys keeps the JSDoc of either side', () => {
  for (const operands of ['l, { left: 1, both: 1 }', '{ left: 1, both: 1 }, l']) {
    const info = service.getQuickInfoAtPosition(...open(`k.deepUnion(${operands}).^left;`));
    expect(ts.displayPartsToString(info?.documentation)).toBe('On the left.');
  }
});

test.each([
  ["difference(l, ['^'])", ['both', 'left']],
  ["intersection(l, ['^'])", ['both', 'left']],
  ['update(l, { ^ })', ['both', 'left']],
  ['patch(l, { ^ })', ['both', 'left']],
  ['update(lamp, { base: { ^ } })', ['both', 'left']],
  [
    'createDeepUnion({ ^ })',
    ['arrays', 'at', 'clone', 'collections', 'instances', 'remove', 'resolve', 'skip'],
  ],
  ["createDeepUnion({ arrays: '^' })", ['concat', 'prepend', 'replace', 'unique']],
  ["createDeepUnion({ at: { a: { b: '^' } } })", ['concat', 'prepend', 'replace', 'unique']],
  ...[
    'union',
    'unionDefined',
    'unionView',
    'disjointUnion',
    'deepUnion',
    'createDeepUnion({})',
  ].flatMap((name): [string, string[]][] => [
    [`${name}(l, { ^ }) satisfies Lamp`, ['base', 'mode', 'parts']],
    [`${name}(l, { mode: '^' }) satisfies Lamp`, ['off', 'on']],
  ]),
  ...['union', 'unionDefined', 'unionNonNullish', 'unionView', 'deepUnion'].map(
    (name): [string, string[]] => [`${name}(lamp, r, { ^ })`, ['base', 'mode', 'parts']],
  ),
  // The promise that an async function may return offers no `then`.
  ['union(l, { ^ }) satisfies Lamp | Promise<Lamp>', ['base', 'mode', 'parts']],
  ['unionAll([l, { ^ }])', ['both', 'left']],
  ['unionWith(l, { ^ }, () => 1)', ['both', 'left']],
  ['deepUnion({ lamp }, { lamp: { base: { ^ } } })', ['both', 'left']],
  ["deepUnion(lamp, { mode: '^' })", ['off', 'on']],
  ["union(lamp, { mode: 'o^' })", ['off', 'on']],
  ["deepUnion({ lamp }, { lamp: { mode: 'o^' } })", ['off', 'on']],
  ['deepUnion(lamp, { parts: [{ ^ }] })', ['both', 'right']],
  ['deepDifference(lamp, { mode: true, base: { both: true, ^ } })', ['left']],
  ["patch(l, {} as k.Difference<Left, '^'>)", ['both', 'left']],
  ["patch(l, {} as k.Intersection<Left | Right, '^'>)", ['both', 'left', 'right']],
  ['unionAll([l, { ^ }]) satisfies Lamp', ['base', 'mode', 'parts']],
  ["unionAll([l, { mode: '^' }]) satisfies Lamp", ['off', 'on']],
  ["unionWith(l, { mode: '^' }, () => 1) satisfies Lamp", ['off', 'on']],
  ["deepUnion({}, { lamp: { mode: '^' } }) satisfies { lamp: Lamp }", ['off', 'on']],
  ['unionWith(l, { ^ }, () => 1) satisfies Lamp', ['base', 'mode', 'parts']],
  ["fromKeys(['mode'], '^') satisfies Partial<Lamp>", ['off', 'on']],
  ['deepUnion(lamp, { base: { ^ } }) satisfies Lamp', ['both', 'left']],
  ...['deepPatch', 'deepUpdate', 'deepIntersection', 'deepDifference'].flatMap(
    (name): [string, string[]][] => [
      [`${name}(lamp, { ^ })`, ['base', 'mode', 'parts']],
      [`${name}(lamp, { base: { ^ } })`, ['both', 'left']],
    ],
  ),
  ["deepPatch(lamp, { mode: '^' })", ['off', 'on']],
  ...['patch', 'deepPatch', 'deepUpdate'].flatMap((name): [string, string[]][] => [
    [`${name}({} as { l?: Left }, { l: k.ifPresent({ ^ }) })`, ['both', 'left']],
    [`${name}({} as Record<string, Left>, { [r.right]: k.ifPresent({ ^ }) })`, ['both', 'left']],
    [`${name}(lamp, { base: k.replace({ ^ }) })`, ['both', 'left']],
    [`${name}(lamp, { mode: k.replace('^') })`, ['off', 'on']],
  ]),
  ['deepDifference({ all: { l } }, { all: k.eachValue({ ^ }) })', ['both', 'left']],
  ["byKey('id', { a: '^' })", ['concat', 'prepend', 'replace', 'unique']],
  ['deepDifference(lamp, { parts: { ^ } })', ['both', 'right']],
])('%s completes', (call, names) => {
  expect(completions(`k.${call};`)).toEqual(names);
});

test('the keys of a whole value complete in patch', () => {
  expect(completions('k.patch(lamp, { base: { ^ } });')).toEqual(
    expect.arrayContaining(['both', 'left']),
  );
});

test('the hints in a signature have a short name', () => {
  const info = service.getQuickInfoAtPosition(...open('k.^union(l, r) satisfies Lamp;'));
  expect(ts.displayPartsToString(info?.displayParts)).toContain(
    '(operands_0: Left | Hint<Lamp, Left>, operands_1: Right | Hint<Lamp, Right>)',
  );
});

test('an Override reads as an Omit, and each key leads to its own side', () => {
  const declared = 'declare const x: k.Override<Left, Right>;';
  const info = (code: string) => service.getQuickInfoAtPosition(...open(`${declared} ${code}`));
  expect(ts.displayPartsToString(info('^x')?.displayParts)).toBe(
    'const x: Omit<Left, keyof Right> & Right',
  );
  expect(completions(`${declared} x.^`)).toEqual(['both', 'left', 'right']);
  expect(ts.displayPartsToString(info('x.^left')?.documentation)).toBe('On the left.');
  expect(ts.displayPartsToString(info('x.^right')?.documentation)).toBe('On the right.');
  const placesOf = (key: string) =>
    service
      .getDefinitionAtPosition(...open(`${declared} x.^${key}`))
      ?.map(({ textSpan }) => textSpan.start);
  expect([placesOf('left'), placesOf('both')]).toEqual([
    [prelude.indexOf(' left: ') + 1],
    [prelude.indexOf('both?')],
  ]);
});
