import { describe, expect, test } from 'vitest';
import { conflicts, core, deep, imports, nestedWork, where } from './operations.js';
import { count, prove } from './prove.js';

/** Each setting of the flag has a test file of its own, so that the two run side by side. */
export function proveAll(exact: boolean) {
  describe.each(Object.entries({ core, conflicts, where, deep, nestedWork }))(
    '%s',
    (_, operations) => {
      test.each(operations)('$name has true and exact types', (operation) => {
        const findings = prove(imports, operation, exact);
        const { reason: excuse, exactShare = 1 } = operation.limit ?? {};
        const faults = findings.filter(({ verdict, reason }) =>
          verdict === 'inexact'
            ? !excuse?.test(reason!)
            : verdict !== 'exact' && verdict !== 'rightly refused',
        );
        expect(faults).toEqual([]);

        const accepted = findings.length - count(findings, 'rightly refused');
        expect(count(findings, 'exact') / accepted).toBeGreaterThanOrEqual(exactShare);
      });
    },
  );
}
