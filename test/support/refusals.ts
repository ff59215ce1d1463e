/** Bad arguments, which are refused both at compile time and at run time. */
import { operations } from './functions.js';

const notObjects = {
  '1': 'number',
  true: 'boolean',
  '() => 1': 'function',
  '[1]': 'Array',
  'new Map()': 'Map',
  'new Set([{}])': 'Set',
  'new Date()': 'Date',
  'Promise.resolve()': 'Promise',
};

const otherArguments: Record<string, string> = {
  unionWith: '($, {}, () => 1)',
  intersectionWith: '($, {}, () => 1)',
  intersectionWhere: '($, () => true)',
  differenceWhere: '($, () => true)',
  unionAll: '([$])',
  unionAllWith: '([$], () => 1)',
};

/** A call of each function that takes operands, with `$` for its first. */
export const calls = operations.map((name) => name + (otherArguments[name] ?? '($, {})'));

/** The call with each value that is no object. `update` may write into a function. */
export const withNoObject = (template: string) =>
  Object.entries(notObjects)
    .filter(([, kind]) => kind !== 'function' || !template.startsWith('update('))
    .map(([value, kind]) => ({ call: template.replace('$', value), value, kind }));

export const refused: [call: string, message: string][] = [
  ["union({}, [['spam', 999]])", 'union: argument 2 is Array; use Object.fromEntries'],
  ["union({}, 'text')", 'union: argument 2 is string'],
  ['union({}, {}, 1)', 'union: argument 3 is number'],
  ['unionAll([{ a: 1 }, {}, new Date()])', 'unionAll: argument 1, item 3 is Date'],
  ["difference({ a: 1 }, 'a')", 'argument 2 is string; use a list'],
  ["intersection({ a: 1 }, 'a')", 'argument 2 is string; use a list'],
  ['difference({ a: 1 }, [null])', 'argument 2 holds null'],
  ["fromKeys('ab', 0)", 'argument 1 is string'],
  ['unionAll({})', 'argument 1 is Object'],
  ['update(undefined, {})', 'argument 1 is undefined'],
  ['patch(null, {})', 'argument 1 is null; use an object'],
  ['unionWith({}, {}, 1)', 'argument 3 is number; use a function'],
  ["createDeepUnion({ arrays: 'zip' })", 'bad option arrays'],
  ['createDeepUnion({ deep: true })', 'bad option deep'],
  ["createDeepUnion({ at: { a: { b: 'zip' } } })", 'bad rule at a.b; use replace'],
  ["createDeepUnion({ at: { a: ['concat'] } })", 'bad rule at a'],
  ["createDeepUnion({ at: 'concat' })", 'bad option at'],
  ['createDeepUnion({ remove: true })', 'bad option remove'],
  ["createDeepUnion({ remove: 'null', skip: 'nullish' })", "remove beside skip: 'nullish'"],
  [
    'createDeepPatch<{}>({ resolve: () => 1 })',
    'createDeepPatch: argument 1 has a bad option resolve',
  ],
  ["createDeepPatch<{}>({ remove: 'null' })", 'bad option remove'],
  ["createDeepPatch<{}>({ skip: 'nothing' })", 'bad option skip; use undefined, nullish'],
  [
    "createDeepPatch<{ a: 1[] }>({ at: { a: 'zip' } })",
    'createDeepPatch: argument 1 has a bad rule at a',
  ],
  ['createDeepPatch<{ a: 1 }>({})({ a: 1 }, {}, [])', 'createDeepPatch: argument 3 is Array'],
  ['createDeepPatch<{ a: 1 }>({})(null)', 'createDeepPatch: argument 1 is null'],
  ['byKey({})', 'byKey: argument 1 is Object'],
  ["byKey('id', 'concat')", 'byKey: argument 2 is string; use an object of rules'],
  ["createDeepUnion({ at: { a: k.byKey('id', { b: 'zip' }) } })", 'bad rule at a.b'],
  ['eachValue(true)', 'eachValue: argument 1 is boolean; use a mask'],
  ['deepDifference({ a: { b: 1 } }, k.eachValue({ b: 1 }))', 'argument 2 at *.b is number'],
  ['deepPatch(undefined, {})', 'argument 1 is undefined'],
  ['deepPatch({ a: 1 }, [1])', 'deepPatch: argument 2 is Array'],
  ['deepUpdate({ a: 1 }, {}, 1)', 'deepUpdate: argument 3 is number'],
  ["deepDifference({ a: 1 }, ['a'])", 'deepDifference: argument 2 is Array'],
  ['deepDifference({ a: { b: 1 } }, { a: { b: 1 } })', 'argument 2 at a.b is number'],
  ['deepIntersection({ a: new Set() }, { a: {} })', 'argument 1 at a is Set'],
  ['deepPatch({ a: 1 }, k.remove())', 'argument 2 is keywise.remove; put it under a key'],
  ['patch({ a: 1 }, k.replace({ a: 2 }))', 'argument 2 is keywise.replace; put it under a key'],
  ['deepPatch({ a: { b: 1 } }, { a: k.ifPresent(1) })', 'ifPresent: argument 1 is number'],
  ['intersectionWhere({}, 1)', 'argument 2 is number; use a function'],
];
