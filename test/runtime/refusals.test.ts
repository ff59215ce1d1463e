/** Bad arguments, at run time. */
import * as keywise from 'keywise';
import { expect, test } from 'vitest';
import { calls, refused, withNoObject } from '../support/refusals.js';

const run = (call: string) => () => new Function('k', `k.${call}`)(keywise);

test.each(calls)('%s refuses what is no object', (template) => {
  for (const { call, kind } of withNoObject(template)) {
    expect(run(call)).toThrow(TypeError);
    expect(run(call)).toThrow(
      new RegExp(`^${call.split('(')[0]}: argument 1(, item 1)? is ${kind}; \\w`),
    );
  }
});

test.each(refused)('%s is refused', (call, message) => {
  expect(run(call)).toThrow(TypeError);
  expect(run(call)).toThrow(message);
});
