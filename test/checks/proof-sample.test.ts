/** A seeded sample of the proof's pairs, for every operation. */
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { imports, operations } from '../proof/operations.js';
import { faultsIn, pairsOf, prove } from '../proof/prove.js';
import { uncalledIn } from '../support/functions.js';

const PAIRS = 50;

test('the proof has every operation', () => {
  expect(uncalledIn(operations.map(({ call }) => call))).toEqual([]);
});

test.each([true, false].flatMap((exact) => operations.map((operation) => ({ operation, exact }))))(
  '$operation.name, with exact optional properties $exact',
  ({ operation, exact }) => {
    const all = pairsOf(operation, exact);
    const size = Math.min(PAIRS, all.length);
    const [pairs] = fc.sample(fc.subarray(all, { minLength: size, maxLength: size }), {
      seed: operations.indexOf(operation) * 2 + Number(exact),
      numRuns: 1,
      unbiased: true,
    });
    const findings = prove(imports, operation, exact, pairs);
    expect(findings).toHaveLength(size);
    expect(faultsIn(findings, operation)).toEqual([]);
  },
);
