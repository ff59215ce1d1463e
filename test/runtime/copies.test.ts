/** A program may load two copies of keywise, as when it uses both the ESM and the CJS build. */
import * as keywise from 'keywise';
import { expect, test, vi } from 'vitest';

const k: any = keywise;
vi.resetModules();
const other: any = await import('../../src/index.js');

test('the error is one class to both', () => {
  class Narrower extends k.DuplicateKeyError {}
  expect(other.DuplicateKeyError).not.toBe(k.DuplicateKeyError);
  expect([
    new other.DuplicateKeyError([]) instanceof k.DuplicateKeyError,
    new k.DuplicateKeyError([]) instanceof other.DuplicateKeyError,
    new Narrower([]) instanceof k.DuplicateKeyError,
    new Narrower([]) instanceof Narrower,
    new k.DuplicateKeyError([]) instanceof Narrower,
    new Error() instanceof k.DuplicateKeyError,
  ]).toEqual([true, true, true, true, false, false]);
});

test.each(['patch', 'deepPatch', 'deepUpdate'])("%s takes the other's markers", (name) => {
  const changes = { a: other.remove(), b: other.replace({}), c: other.ifPresent({ n: 2 }) };
  expect(k[name]({ a: 1, b: { n: 1 }, c: { n: 1 } }, changes)).toEqual({ b: {}, c: { n: 2 } });
});
