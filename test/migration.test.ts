/** The migration guide's call for each deep merge gives what that merge does, on random JSON. */
import { readFileSync } from 'node:fs';
import deepmerge from 'deepmerge';
import * as deepmergeTs from 'deepmerge-ts';
import { defu } from 'defu';
import { toMerged } from 'es-toolkit';
import fc from 'fast-check';
import * as keywise from 'keywise';
import lodash from 'lodash';
import { mergeDeep } from 'remeda';
import { describe, expect, test } from 'vitest';

const key = fc.oneof(
  { arbitrary: fc.constantFrom('a', 'b', '1'), weight: 12 },
  fc.constantFrom('__proto__', 'constructor'),
);
const objectOf = (value: fc.Arbitrary<unknown>) =>
  fc.array(fc.tuple(key, value), { maxLength: 4 }).map((pairs) => Object.fromEntries(pairs));
const leaf = fc.constantFrom(0, 1, '', 'x', false, null);
const json = (depth: number): fc.Arbitrary<unknown> =>
  depth
    ? fc.oneof(leaf, objectOf(json(depth - 1)), fc.array(json(depth - 1), { maxLength: 2 }))
    : leaf;
const samples = fc.sample(fc.tuple(objectOf(json(2)), objectOf(json(2))), {
  seed: 584,
  numRuns: 3000,
});

type Case = (a: any, b: any) => boolean;

const isObject = (value: any) => typeof value === 'object' && value !== null;
const hasKey =
  (name: string): Case =>
  (...operands) =>
    JSON.stringify(operands).includes(`"${name}"`);
const meetsArray: Case = (a, b) =>
  isObject(a) &&
  isObject(b) &&
  ([a, b].some(Array.isArray) ||
    Object.keys(b).some((own) => Object.hasOwn(a, own) && meetsArray(a[own], b[own])));

const proto = { '`__proto__`': hasKey('__proto__') };
const inherited = { ...proto, '`constructor`': hasKey('constructor') };
const byIndex = { 'merged by index': meetsArray };

/** By the first cell of its row: the merge, and the cases that differ, by the row's words for them. */
const peers: [string, (a: any, b: any) => unknown, Record<string, Case>][] = [
  ['`defu(a, b)`', defu, inherited],
  ['`deepmerge(a, b)`', deepmerge, inherited],
  ['deepmerge-ts `deepmerge(a, b)`', deepmergeTs.deepmerge, {}],
  ['lodash `merge({}, a, b)`', (a, b) => lodash.merge({}, a, b), { ...proto, ...byIndex }],
  ['es-toolkit `toMerged(a, b)`', toMerged, { ...proto, ...byIndex }],
  ['remeda `mergeDeep(a, b)`', mergeDeep, {}],
];

const rows = readFileSync(new URL('../docs/migrating.md', import.meta.url), 'utf8')
  .split('\n')
  .map((line) => line.split('|').map((cell) => cell.trim()));

/** With its keys in order, as libraries differ in that. */
const textOf = (value: unknown) =>
  JSON.stringify(value, (_, held) =>
    isObject(held) && !Array.isArray(held)
      ? Object.fromEntries(Object.entries(held).sort(([one], [other]) => one.localeCompare(other)))
      : held,
  );

describe.each(peers)('%s', (from, merge, cases) => {
  const [, , call, differences] = rows.find((cells) => cells[1] === from)!;
  const migrated = new Function(...Object.keys(keywise), `return (a, b) => ${call!.slice(1, -1)}`)(
    ...Object.values(keywise),
  );
  const differing = samples.filter(([a, b]) => textOf(merge(a, b)) !== textOf(migrated(a, b)));
  const casesOf = ([a, b]: unknown[]) => Object.keys(cases).filter((words) => cases[words]!(a, b));

  test('gives the same, outside the cases that its row names', () => {
    expect(samples.filter((pair) => casesOf(pair).length === 0).length).toBeGreaterThan(500);
    expect(
      differing
        .filter((pair) => casesOf(pair).length === 0)
        .slice(0, 2)
        .map(textOf),
    ).toEqual([]);
  });

  test.each(Object.keys(cases))('differs by %s, as its row says', (words) => {
    expect(differences).toContain(words);
    expect(differing.some((pair) => casesOf(pair).join() === words)).toBe(true);
  });
});
