/** Bad arguments, at compile time. */
import { expect, test } from 'vitest';
import { errorsOf } from '../support/compiler.js';
import { calls, refused, withNoObject } from '../support/refusals.js';

const compile = (call: string) => errorsOf(`k.${call};`);

test.each(calls)('%s refuses what is no object', (template) => {
  for (const { call, value } of withNoObject(template))
    expect(compile(call)[0]?.at, call).toContain(value);
});

test.each(refused)('%s is refused', (call) => {
  expect(compile(call)).toHaveLength(1);
});

test.each(
  calls
    .filter((call) => call.includes('$, {}'))
    .map((call) => call.replace('$, {}', '{ a: 1 }, $'))
    .concat('unionAll([{ a: 1 }, $])', 'union({ a: 1 }, { b: 2 }, $)'),
)('%s points at a bad operand after an inline literal, with its advice', (template) => {
  const at = 'Promise.resolve()';
  expect(compile(template.replace('$', at))).toEqual([
    { at, text: expect.stringMatching(/await it/) },
  ]);
});
