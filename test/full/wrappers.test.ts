/** Every operation in an exported generic wrapper, whose declaration must be emitted and be short. */
import { mkdirSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { compilers, root, runCompiler } from '../support/compiler.js';
import { operations } from '../support/functions.js';

const MAX_BYTES = 3000;

/** Operands that hold the type parameter `V` under the key `a`. */
const holders = [
  '{ a: V }',
  '{ a?: V; b: 1 }',
  'Record<string, V>',
  '{ a: V[] }',
  '{ a: { b: V | null } }',
  'Page<V>',
  '{ ok: true; a: V } | { ok: false; a?: never }',
];

/** The arguments of the operations that do not take `x, y`. */
const argumentsOf: Record<string, string> = {
  unionAll: '[x, y]',
  unionWith: 'x, y, (left) => left',
  unionAllWith: '[x, y], () => 0',
  intersectionWith: 'x, y, (left) => left',
  intersectionWhere: 'x, (value) => !!value',
  differenceWhere: 'x, (value) => !value',
  disjointUnion: 'x, { other: y }',
  update: '{}, x, y',
  deepPatch: '{ other: 1, x }, { other: 2 }',
  deepUpdate: '{ other: 1, x }, { other: 2 }',
  deepIntersection: 'x, { a: { b: true } }',
  deepDifference: 'x, { a: { b: true } }',
};

const options = [
  "{ arrays: 'concat', collections: 'merge' }",
  "{ skip: 'nullish' }",
  "{ remove: 'null' }",
  "{ at: { a: k.byKey('id') } }",
  '{ resolve: () => 0 }',
];

const results = [
  ...operations.map((name) => `k.${name}(${argumentsOf[name] ?? 'x, y'})`),
  ...options.map((each) => `k.createDeepUnion(${each})(x, y)`),
  "k.createDeepPatch<typeof x>({ arrays: 'concat' })",
  'k.deepUnion(x, y, x)',
  'k.deepUnion(...[x, y].reverse())',
  '({} as k.DeepChanges<typeof x>)',
  '({} as k.DeepChangesWithMarkers<typeof x>)',
];

const wrappers = holders.flatMap((type) =>
  results.map((result) => `export const wrapper = <V,>(x: ${type}, y: ${type}) => ${result};`),
);

test.each(compilers)('%s emits a short declaration of every wrapper', (compiler) => {
  const folder = `${root}.scratch/wrappers/${compiler}`;
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/page.ts`, 'export interface Page<V> { a: V; next?: Page<V> }');
  const files = wrappers.map((wrapper, index) => {
    const imports = "import * as k from 'keywise'; import type { Page } from './page.js';";
    writeFileSync(`${folder}/${index}.ts`, `${imports}\n${wrapper}`);
    return `${index}.ts`;
  });
  const emit = { declaration: true, emitDeclarationOnly: true, skipLibCheck: true };
  expect(runCompiler(compiler, folder, { files, options: emit })).toBe('');

  const isLong = (_: string, index: number) => statSync(`${folder}/${index}.d.ts`).size > MAX_BYTES;
  expect(wrappers.filter(isLong)).toEqual([]);
});
