/** Each option of the two factories, against the reference's words written as a naive merge. */
import fc from 'fast-check';
import * as keywise from 'keywise';
import { expect, test } from 'vitest';
import { entries, isPlain, layout, operand } from '../support/random.js';

const k: any = keywise;
type Options = Record<string, any>;
type Entries = Iterable<[any, unknown]>;

function mergeEntries(left: Entries, right: Entries, options: Options, path: unknown[]) {
  const result = new Map(left);
  for (const [key, value] of right) {
    if (value === undefined && options.skip !== 'nothing') continue;
    if (value === null && options.skip === 'nullish') continue;
    if (value === null && options.remove) result.delete(key);
    else if (!result.has(key)) result.set(key, alone(value, options));
    else result.set(key, merge(result.get(key), value, options, [...path, key]));
  }
  return result;
}

function merge(left: any, right: any, options: Options, path: unknown[]): unknown {
  const both = (kind: new () => object) => left instanceof kind && right instanceof kind;
  if (isPlain(left) && isPlain(right))
    return Object.fromEntries(mergeEntries(entries(left), entries(right), options, path));
  if (both(Array) && options.arrays === 'concat') return [...left, ...right];
  if (both(Array) && options.arrays === 'prepend') return [...right, ...left];
  if (both(Array) && options.arrays === 'unique') return [...new Set([...left, ...right])];
  if (both(Set) && options.collections === 'merge') return new Set([...left, ...right]);
  if (both(Map) && options.collections === 'merge') return mergeEntries(left, right, options, path);
  return options.resolve ? options.resolve(left, right, path) : alone(right, options);
}

const alone = (value: unknown, options: Options) =>
  options.remove && isPlain(value) ? merge({}, value, options, []) : value;

/** Every plain object, array, Map and Set in a value. */
const containersIn = (value: any): unknown[] =>
  !value || typeof value !== 'object' || value instanceof Date
    ? []
    : [value, ...(isPlain(value) ? entries(value) : [...value]).flatMap(containersIn)];

const resolve = (left: unknown, right: unknown, path: unknown[]) => layout([left, right, path]);

test.each<Options>([
  {},
  { skip: 'undefined', arrays: 'replace', collections: 'replace', clone: false },
  { skip: 'nullish', collections: 'merge' },
  { skip: 'nothing', collections: 'merge' },
  { arrays: 'concat' },
  { arrays: 'prepend' },
  { arrays: 'unique' },
  { collections: 'merge' },
  { clone: true },
  { clone: true, arrays: 'concat', collections: 'merge' },
  { resolve },
  { resolve, arrays: 'unique', collections: 'merge' },
  { remove: 'null' },
  { remove: 'null', skip: 'nothing', collections: 'merge' },
])('%o', (options) => {
  const keepsType = !options.resolve && !options.remove && options.skip !== 'nothing';
  const merges = [k.createDeepUnion, ...(keepsType ? [k.createDeepPatch] : [])].map((create) =>
    create(options),
  );
  fc.assert(
    fc.property(
      fc.array(operand, { minLength: 2, maxLength: 3 }),
      fc.constantFrom(...merges),
      (operands, deepMerge) => {
        const before = layout(operands);
        const result = deepMerge(...operands);
        const expected = operands.reduce((all, next): any => merge(all, next, options, []));
        expect(layout(result)).toBe(layout(expected));
        expect(layout(operands)).toBe(before);

        const given = new Set(containersIn(operands));
        if (options.clone) expect(containersIn(result).filter((one) => given.has(one))).toEqual([]);
      },
    ),
    { seed: 584, numRuns: 100 * merges.length },
  );
});

test.each([
  ['concat', { arrays: 'concat' }],
  ['prepend', { arrays: 'prepend' }],
  ['unique', { arrays: 'unique' }],
  [resolve, { resolve }],
])('the rule %s does at one level what its option does at all', (rule, options) => {
  const leaves = operand.map((object) => k.differenceWhere(object, isPlain));
  fc.assert(
    fc.property(leaves, leaves, (a, b) => {
      const result = k.createDeepUnion({ at: { '*': rule } })(a, b);
      expect(layout(result)).toBe(layout(merge(a, b, options, [])));
    }),
    { seed: 584 },
  );
});
