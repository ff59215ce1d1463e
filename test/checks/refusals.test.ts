/** Bad arguments, at compile time and at run time. */
import * as keywise from 'keywise';
import { expect, test } from 'vitest';
import { errorsOf } from '../support/compiler.js';

const compile = (call: string) => errorsOf(`k.${call};`);

const run = (call: string) => () => new Function('k', `k.${call}`)(keywise);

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
const calls = [
  ...[
    'union',
    'unionDefined',
    'unionNonNullish',
    'disjointUnion',
    'unionView',
    'deepUnion',
    'update',
    'patch',
    'intersection',
    'difference',
    'symmetricDifference',
    'deepPatch',
    'deepUpdate',
    'deepIntersection',
    'deepDifference',
    'changesBetween',
  ].map((name) => `${name}($, {})`),
  'unionWith($, {}, () => 1)',
  'intersectionWith($, {}, () => 1)',
  'intersectionWhere($, () => true)',
  'differenceWhere($, () => true)',
  'unionAll([$])',
  'unionAllWith([$], () => 1)',
];

test.each(calls)('%s refuses what is no object', (template) => {
  for (const [value, kind] of Object.entries(notObjects)) {
    if (kind === 'function' && template.startsWith('update(')) continue;
    const call = template.replace('$', value);
    expect(compile(call)[0]?.at, call).toContain(value);
    expect(run(call)).toThrow(TypeError);
    expect(run(call)).toThrow(
      new RegExp(`^${call.split('(')[0]}: argument 1(, item 1)? is ${kind}; \\w`),
    );
  }
});

test.each([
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
])('%s is refused at compile time and at run time', (call, message) => {
  expect(compile(call)).toHaveLength(1);
  expect(run(call)).toThrow(message);
});

test.each(
  calls
    .filter((call) => call.includes('$, {}'))
    .map((call) => call.replace('$, {}', '{ a: 1 }, $'))
    .concat('unionAll([{ a: 1 }, $])', 'union({ a: 1 }, { b: 2 }, $)'),
)('%s points at a bad operand after an inline literal, with its advice', (template) => {
  const at = 'Promise.resolve()';
  expect(compile(template.replace('$', at))).toEqual([
    { at, text: expect.stringMatching(/await it/) },
  ]);
});
