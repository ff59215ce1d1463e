/** A tree needs little more memory than its result, also past the million steps of `walk.ts`. */
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { root } from '../support/compiler.js';

/** The last row's getter weighs the heap while the call still holds all that it has gathered. */
const program = (call: string) => `
  import * as k from 'keywise';
  const used = () => (gc(), process.memoryUsage().heapUsed);
  let during;
  const rows = () => Array.from({ length: 600_000 }, (_, id) => ({ id, m: { y: id }, t: [1, 2, 3] }));
  const start = used();
  const [one, other] = [rows(), rows()];
  Object.defineProperty(one.at(-1), 'm', { get: () => ((during = used()), { y: 0 }) });
  const before = used();
  const result = ${call};
  console.log((during - used()) / (before - start));
  globalThis.kept = [one, other, result];`;

test.each([
  'k.changesBetween({ rows: one }, { rows: other })',
  'k.deepDifference({ ...one }, k.eachValue({ m: { y: true } }))',
  'k.deepPatch({ ...one }, { ...other })',
  'k.deepUnion({ ...one }, { ...other })',
])('%s holds less than its input besides its result', (call) => {
  const words = ['--expose-gc', '--input-type=module', '--eval', program(call)];
  const share = Number(execFileSync(process.execPath, words, { cwd: root, encoding: 'utf8' }));
  expect(share).toBeLessThan(0.75);
});
