/** A key whose type comes from an import that does not resolve is `any`, and no other key is. */
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram, messagesOf } from '../support/compiler.js';
import { uncalledIn } from '../support/functions.js';

const calls = [
  ...['union', 'unionDefined', 'unionNonNullish', 'unionView', 'deepUnion', 'update'].flatMap(
    (name) => [`${name}($, { other: 1 })`, `${name}({ other: 1 }, $)`, `${name}($, $, undefined)`],
  ),
  'disjointUnion($, { other: 1 })',
  'unionAll([$, ...[$]])',
  'unionWith($, $, () => 0)',
  'unionAllWith([$, $], () => 0)',
  'intersectionWith($, $, () => 0)',
  'intersection($, $)',
  "intersection($, ['port', 'lost'])",
  "difference($, ['lost'])",
  'symmetricDifference($, { other: 1 })',
  'patch($, $)',
  'deepPatch($, $)',
  'deepUpdate($, { port: 1 })',
  'deepUnion({ a: $ }, { a: $ }).a',
  'deepDifference({ a: $ }, k.eachValue({ lost: true })).a',
  "createDeepUnion({ remove: 'null', at: { a: { port: 'replace' } } })({ a: $ }, { a: $ }).a",
  'deepDifference({ a: $ }, { a: { lost: true } }).a',
  'deepIntersection({ a: $ }, { a: { port: true, lost: true } }).a',
  'differenceWhere($, (value): value is null => value === null)',
  'intersectionWhere($, (value): value is number => value === 1)',
  'unionDefined({ port: 1 }, k.changesBetween($, $))',
];

test('every operation is called', () => {
  expect(uncalledIn(calls)).toEqual([]);
});

test.each(
  ['lost: Lost', 'lost?: Lost', 'lost?: Lost; 1?: Lost', 'lost: Lost | null'].flatMap((field) =>
    [true, false].map((exact) => [field, exact] as const),
  ),
)('with %s, and exact optional properties %s', (field, exactOptionalPropertyTypes) => {
  const { program, file } = createProgram(
    `import * as k from 'keywise'; import type { Lost } from 'nowhere';
       interface Config { port: number; ${field} } declare const config: Config;
       ${calls.map((call) => `k.${call.replaceAll('$', 'config')}.port;`).join('\n')}`,
    { exactOptionalPropertyTypes },
  );
  // The checker is asked, because an assertion about this kind of `any` never fails.
  const checker = program.getTypeChecker();
  const types = file.statements
    .filter(ts.isExpressionStatement)
    .map(({ expression }) => checker.typeToString(checker.getTypeAtLocation(expression)));
  expect(calls.filter((_, index) => types[index] !== 'number')).toEqual([]);
  expect(messagesOf(program, file)).toEqual([
    expect.stringContaining("Cannot find module 'nowhere'"),
  ]);
});
