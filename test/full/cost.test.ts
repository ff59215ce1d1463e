import * as library from 'keywise';
import { expect, test } from 'vitest';
import budget from '../../bench/compile/budget.json';
import { countInstantiations, programOf } from '../../bench/compile/count.js';
import { operations } from '../../bench/compile/operations.js';
import { keywise } from '../../bench/compile/subjects.js';
import { chain, pairs, trees, workloads } from '../../bench/compile/workloads.js';
import type { Subject, Workload } from '../../bench/compile/workloads.js';
import { range } from '../../bench/range.js';
import { bundle, bundles, gzippedSize } from '../../bench/size.js';
import { uncalledIn } from '../support/functions.js';

function cost(subject: Subject, write: Workload['write']) {
  const { count, errors } = countInstantiations(programOf(subject, write));
  expect(errors).toEqual([]);
  return count;
}

function expectWithinBudget(name: string, counts: number[]) {
  const allowed = (budget as Record<string, number[]>)[name] ?? [];
  const line = `"${name}": [${counts.map((count) => Math.ceil(count / 100) * 100).join(', ')}]`;
  const isWithin = counts.every((count, index) => count <= (allowed[index] ?? 0) * 1.1);
  expect(isWithin, `budget.json has [${allowed}]; today's cost is ${line}`).toBe(true);
}

test.each(workloads)('$name stays within 10% of its budget', ({ name, depth, write }) => {
  expectWithinBudget(
    name,
    keywise[depth].map((subject) => cost(subject, write)),
  );
});

test.each(operations)('$name stays within 10% of its budget', ({ name, keywise: program }) => {
  const { count, errors } = countInstantiations(program);
  expect(errors).toEqual([]);
  expectWithinBudget(name, [count]);
});

test('every operation has a budget', () => {
  expect(uncalledIn(operations.map((operation) => operation.keywise.text))).toEqual([]);
});

test.each([keywise.flat[0], keywise.flat[1], ...keywise.deep])(
  '$name is linear in the keys, and chains 100 steps',
  (subject) => {
    const small = cost(subject, pairs(1, 100, 4).write);
    expect(cost(subject, pairs(1, 1000, 4).write)).toBeLessThanOrEqual(small * 12);
    cost(subject, chain(100));
  },
);

test.each([
  'unionDefined(M, R)',
  'symmetricDifference(M, R)',
  'difference(M, R)',
  'unionWith(M, R, () => 0)',
])('%s chains 100 steps', (call) => {
  const subject = { ...keywise.flat[1], imports: "import * as k from 'keywise';" };
  const steps = range(100, 1).map(
    (step) =>
      `const M${step} = k.${call.replace('M,', `M${step - 1},`).replace('R', `{ k${step}: 1 }`)};`,
  );
  cost(subject, () => `const M0 = { k0: 1 }; ${steps.join('\n')} const first: number = M100.k0;`);
});

test.each(['Difference<M, R>', 'Intersection<M, Exclude<keyof M, R>>'])(
  '%s chains 90 steps',
  (type) => {
    const subject = {
      ...keywise.flat[0],
      imports: "import type { Difference, Intersection } from 'keywise';",
    };
    const keys = range(91).map((index) => `k${index}: 1`);
    const steps = range(90, 1).map(
      (step) =>
        `type M${step} = ${type.replaceAll('M', `M${step - 1}`).replace('R', `'k${step}'`)};`,
    );
    cost(subject, () => `type M0 = { ${keys} }; ${steps.join('\n')} const first: M90 = { k0: 1 };`);
  },
);

test('update chains 22 steps', () => {
  const subject = { ...keywise.flat[1], imports: "import { update } from 'keywise';" };
  const steps = range(22, 1).map(
    (step) => `const M${step} = update(M${step - 1}, { k${step}: 1 });`,
  );
  cost(subject, () => `const M0 = { k0: 1 }; ${steps.join('\n')} const first: number = M22.k0;`);
});

test('Override chains 40 steps, and 10 on a type parameter', () => {
  const subject = keywise.flat[2];
  cost(subject, chain(40));
  const type = range(10).reduce((left, step) => subject.merge(left, `{ k${step}: 1 }`), 'T');
  cost(subject, () => `<T extends { id: 1 }>(last: ${type}): 1[] => [last.id, last.k0];`);
});

test.each(['union', 'unionDefined', 'unionView', 'update', 'deepUnion'])(
  '%s takes 100 operands',
  (name) => {
    const subject = { ...keywise.flat[1], imports: `import { ${name} } from 'keywise';` };
    const operands = range(100).map((index) => `{ k${index}: 1, k${index + 1}: 1 }`);
    cost(subject, () => `const first: number = ${name}(${operands}).k0;`);
  },
);

test.each(['', '?'] as const)('a deep union goes 15 levels down, with keys marked "%s"', (mark) => {
  cost(keywise.deep[1], trees(1, 1, 15, mark));
});

test.each(bundles)('$name is at most $limit bytes', ({ contents, limit }) => {
  expect(gzippedSize(contents)).toBeLessThanOrEqual(limit);
});

test("the flat functions' bundle holds nothing of the deep engine", () => {
  const isDeep = (name: string) => /deep|byKey|changesBetween|eachValue/i.test(name);
  const bundleOf = (names: string[]) => bundle(`export { ${names} } from 'keywise';`);
  const engine = /levels deep|isSkipped|keepsSame/;
  expect(bundleOf(Object.keys(library).filter((name) => !isDeep(name)))).not.toMatch(engine);
  expect(bundleOf(['deepUnion'])).toMatch(engine);
});
