import { union } from 'keywise';
import { describe, expect, test } from 'vitest';
import { prove } from './prove.js';
import type { Operation } from './prove.js';

const few = ['required', 'optional', 'mixed', 'strings'];

/** The verdicts on a claim about `union`, by pair. */
function verdicts(type: string, exact: boolean, more: Partial<Operation> = {}) {
  const operation: Operation = {
    name: type,
    call: `valueOf<Claim<typeof $left, typeof $right>>()`,
    run: (left, right) => [union(left, right)],
    skip: (left, right) => !few.includes(left.name) || !few.includes(right.name),
    ...more,
  };
  const findings = prove([`type Claim<L, R> = ${type};`], operation, exact);
  return Object.fromEntries(findings.map(({ pair, verdict }) => [pair, verdict]));
}

describe.each([true, false])('with exactOptionalPropertyTypes %s, the proof', (exact) => {
  test('rejects L & R', () => {
    expect(verdicts('L & R', exact)['required + required']).toBe('untrue');
  });

  test('rejects Omit<L, keyof R> & R', () => {
    expect(verdicts('Omit<L, keyof R> & R', exact)).toMatchObject({
      'required + required': 'exact',
      'required + optional': 'untrue',
      'required + strings': 'untrue',
    });
  });

  test.each(['any', '{}', 'Partial<R>', 'L | R'])('finds %s true but not exact', (type) => {
    expect(verdicts(type, exact)['required + required']).toBe('inexact');
  });

  test('notices a valid call that is refused, and a bad one that is not', () => {
    const refused = verdicts('R', exact, { call: '$left satisfies typeof $right' });
    expect(refused['required + required']).toBe('wrongly refused');
    const accepted = verdicts('R', exact, { isValid: () => false });
    expect(accepted['required + required']).toBe('wrongly accepted');
  });
});
