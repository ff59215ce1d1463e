/**
 * Calls on inline literals, each with each type expected of it: the type
 * is context, and nothing more.
 */
import * as keywise from 'keywise';
import { expect, test } from 'vitest';
import { infer } from './infer.js';
import { fits } from './judge.js';
import { imports } from './operations.js';

const expectedTypes = [
  "{ a: 'on' | 'off'; b: 'x' }",
  "{ a: 'on'; b?: 'x' }",
  "{ a?: 'on' | 'off'; b?: 'x' | 'y' }",
  "{ a: 'on'; b: 'x' } | { a: 'off'; b?: string }",
  "Record<string, 'on' | 'x'>",
  "{ a: { a: 'on'; b: 'x' } }",
  "{ a: 'on' } | undefined",
];

const literals = [
  '{}',
  "{ a: 'on' }",
  "{ a: 'on', b: 'x' }",
  "{ a: 'off' }",
  "{ a: 'dim' }",
  "{ b: 'x' }",
  '{ b: undefined }',
  "{ a: { a: 'on', b: 'y' } }",
  "{ a: { b: 'x' } }",
];

/** One object for all calls, so that the compiler works its rule out once. */
const options = { skip: 'nothing' };
const prelude = [
  ...imports,
  `const options = ${JSON.stringify(options)} as const;`,
  'declare function valueOf<Type>(): Type;',
];
const described = infer(
  prelude,
  expectedTypes.map((type) => `valueOf<${type}>()`),
  true,
);

test.each([
  ...[
    'union',
    'unionDefined',
    'unionNonNullish',
    'unionView',
    'deepUnion',
    'symmetricDifference',
    'intersection',
    'difference',
  ].map((name) => `${name}($left, $right)`),
  'unionAll([$left, $right])',
  "unionWith($left, $right, () => 'on')",
  "intersectionWith($left, $right, () => 'on')",
  'createDeepUnion(options)($left, $right)',
  "fromKeys(['a'], $right)",
])('%s compiles if its value has the expected type, and only then', (template) => {
  const calls = new Set(
    literals.flatMap((left) =>
      literals.map((right) => `k.${template.replace('$left', left).replace('$right', right)}`),
    ),
  );
  const cases = [...calls].flatMap((call) =>
    expectedTypes.map((expected, index) => ({ call, expected, index })),
  );
  const verdicts = infer(
    prelude,
    cases.map(({ call, expected }) => `(): ${expected} => ${call}`),
    true,
  );

  const faults = cases.filter(({ call, index }, place) => {
    const value = { ...new Function('k', 'options', `return ${call}`)(keywise, options) };
    const { type } = described[index]!;
    return verdicts[place]!.error ? fits(value, type, true) : !fits(value, type);
  });
  expect(faults).toEqual([]);
  expect(verdicts.some(({ error }) => !error)).toBe(true);
});
