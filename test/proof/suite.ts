import { expect, test } from 'vitest';
import { imports, operations } from './operations.js';
import { count, faultsIn, prove } from './prove.js';

/** Each setting of the flag has a test file of its own, so that the two run side by side. */
export function proveAll(exact: boolean) {
  // The title is the bare name, so that a pattern can choose one operation.
  for (const operation of operations) {
    test(operation.name, () => {
      const findings = prove(imports, operation, exact);
      expect(faultsIn(findings, operation)).toEqual([]);

      const accepted = findings.length - count(findings, 'rightly refused');
      const { exactShare = 1 } = operation.limit ?? {};
      expect(count(findings, 'exact') / accepted).toBeGreaterThanOrEqual(exactShare);
    });
  }
}
