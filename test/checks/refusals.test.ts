import * as keywise from 'keywise';
import { expect, test } from 'vitest';
import { createProgram, textOf } from '../support/compiler.js';

/** The compiler's errors for a call, each with the text that it points at. */
function compile(call: string) {
  const { program, file } = createProgram(`import * as k from 'keywise'; k.${call};`);
  return program.getSemanticDiagnostics(file).map((error) => ({
    at: file.text.slice(error.start, error.start! + error.length!),
    text: textOf(error),
  }));
}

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

test.each([
  [
    "difference({ password: 1 }, ['pasword'])",
    "'pasword'",
    /'"pasword"' is not assignable to type '"password"'/,
  ],
  ['disjointUnion({ a: 1 }, { a: 2 })', 'a', /the key 'a' is in an earlier operand too/],
  ["update({ a: 1 }, { a: 'x' })", 'a', /'string' is not assignable to type 'number'/],
  ['update({ a: 1 } as { readonly a: number }, { a: 2 })', 'a', /the key 'a' is readonly/],
  ['patch({ a: 1 }, { b: 2 })', 'b', /the key 'b' is not in the base/],
  ["patch({ a: 1 }, { a: 'x' })", 'a', /'string' is not assignable to type 'number'/],
  ["patch({} as { t: 'a'; a: 1 } | { t: 'b'; b: 1 }, { t: 'b' })", 't', /breaking the union/],
  ['patch({ a: Object() }, { a: { b: k.remove() } })', 'b', /given whole can hold no marker/],
  ['union({}, new Map())', 'new Map()', /keywise\/map/],
  ['union({}, Promise.resolve())', 'Promise.resolve()', /await it/],
  ['union({}, 1 as unknown)', '1 as unknown', /'unknown' is not assignable/],
  ["createDeepUnion({ at: { a: { b: 'zip' } } })", 'a', /property 'b'.*'"zip"' is not assignable/s],
  ["createDeepUnion({ remove: 'null', skip: 'nullish' })", 'remove', /cannot go with skip/],
  [
    'deepPatch({ fire: { peak: 1 } }, { fire: { peek: 900 } })',
    'peek',
    /'peek' is not in the base/,
  ],
  [
    "deepPatch({ fire: { peak: 1 } }, { fire: { peak: 'x' } })",
    'peak',
    /'string' is not assignable to type 'number'/,
  ],
  [
    'deepPatch({} as { a?: { b: 1; c: 1 } }, { a: { b: 1 } })',
    'a',
    /'a' may be missing or null, so give its branch whole/,
  ],
  [
    'deepPatch({} as Record<string, { b: 1; c: 1 }>, { a: { b: 1 } })',
    'a',
    /give its branch whole, or use ifPresent/,
  ],
  [
    'deepPatch({} as { a: Record<string, { b: 1; c: 1 }> }, { a: { [String()]: { b: 1 } } })',
    'a',
    /or use ifPresent/,
  ],
  [
    'deepUpdate({} as { a: Readonly<Record<string, 1>> }, { a: { [String()]: 1 } })',
    'a',
    /is readonly/,
  ],
  ['deepPatch({ a: 1 }, { a: k.remove() })', 'a', /the key 'a' is required/],
  ['deepPatch({ a: 1 }, { a: k.ifPresent({}) })', 'a', /the key 'a' holds no branch/],
  [
    'deepPatch({} as { a?: { b: 1 } }, { a: k.ifPresent({ c: 1 }) })',
    'a',
    /the key 'c' is not in the base/,
  ],
  [
    'deepPatch({} as { a?: { b?: 1 } }, { a: { b: k.remove() } })',
    'b',
    /given whole, where no marker can be/,
  ],
  [
    "deepPatch({} as { s: { t: 'a'; a: 1 } | { t: 'b'; b: 1 } }, { s: { t: 'b' } })",
    't',
    /breaking the union/,
  ],
  [
    'deepUpdate({} as { a: { readonly b: number } }, { a: { b: 2 } })',
    'b',
    /the key 'b' is readonly/,
  ],
  [
    'deepDifference({ a: [{ hash: 1 }] }, { a: { hsh: true } })',
    'hsh',
    /'hsh' is not in the object/,
  ],
  [
    'deepDifference({ a: { b: { pin: 1 } } }, { a: k.eachValue({ pn: true }) })',
    'a',
    /'pn' is not in the object/,
  ],
  ['deepIntersection({ a: new Map() }, { a: { size: true } })', 'a', /no mask can enter/],
])('%s is a compile error at %s', (call, at, text) => {
  expect(compile(call)).toEqual([{ at, text: expect.stringMatching(text) }]);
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
