import { expect, test } from 'vitest';
import budget from '../../bench/compile/budget.json';
import { countInstantiations, programOf } from '../../bench/compile/count.js';
import { keywise } from '../../bench/compile/subjects.js';
import { chain, pairs, trees, workloads } from '../../bench/compile/workloads.js';
import type { Subject, Workload } from '../../bench/compile/workloads.js';
import { range } from '../../bench/range.js';
import { bundles, gzippedSize } from '../../bench/size.js';

function cost(subject: Subject, write: Workload['write']) {
  const { count, errors } = countInstantiations(programOf(subject, write));
  expect(errors).toEqual([]);
  return count;
}

test.each(workloads)('$name stays within 10% of its budget', ({ name, depth, write }) => {
  keywise[depth].forEach((subject, index) => {
    expect(cost(subject, write)).toBeLessThanOrEqual(
      budget[name as keyof typeof budget][index]! * 1.1,
    );
  });
});

test.each([...keywise.flat, ...keywise.deep])(
  '$name is linear in the keys, and chains 100 steps',
  (subject) => {
    const small = cost(subject, pairs(1, 100, 4).write);
    expect(cost(subject, pairs(1, 1000, 4).write)).toBeLessThanOrEqual(small * 12);
    cost(subject, chain(100));
  },
);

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
