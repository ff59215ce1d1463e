/** Bad arguments, at run time. */
import * as keywise from 'keywise';
import { expect, test } from 'vitest';
import { calls, refused, withNoObject } from '../support/refusals.js';

const run = (call: string) => () => new Function('k', `k.${call.replace(/<.*?>\(/, '(')}`)(keywise);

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

test.each([
  ['unionAll(null)', 'unionAll: argument 1 is null; use an array or another iterable'],
  ['union(new WeakMap())', 'union: argument 1 is WeakMap; wrap it in an object'],
  ['union(new WeakSet())', 'union: argument 1 is WeakSet; wrap it in an object'],
  ['fromKeys({}, 0)', 'fromKeys: argument 1 is Object; use an array or a Set of keys'],
  [
    'fromKeys([{}], 0)',
    'fromKeys: argument 1 holds Object; use strings, numbers or symbols as keys',
  ],
  ['update({}, [1])', 'update: argument 2 holds number; use [key, value] pairs'],
  ["update({}, ['ab'])", 'update: argument 2 holds string; use [key, value] pairs'],
  [
    'update(Object.freeze({}), { a: 1 })',
    'update: argument 1 cannot take the key a; use union for a copy',
  ],
  ['patch({}, k.ifPresent({}))', 'patch: argument 2 is keywise.ifPresent; put it under a key'],
  [
    'deepDifference({}, { a: 1 })',
    'deepDifference: argument 2 at a is number; use true, false or a nested mask',
  ],
  [
    'deepDifference({ a: new Set() }, { a: {} })',
    'deepDifference: argument 1 at a is Set; a mask can only name it with true',
  ],
  [
    'createDeepUnion({})([])',
    'deepUnion: argument 1 is Array; use Object.fromEntries, unionAll or keywise/map',
  ],
  ['createDeepUnion()', 'createDeepUnion: argument 1 is undefined; use an object'],
])('%s says what to do', (call, message) => {
  expect(run(call)).toThrow(new TypeError(message));
});

test.each([
  ['arrays', 'replace, concat, prepend, unique'],
  ['resolve', 'a function'],
  ['at', 'an object of rules'],
  ['deep', 'skip, resolve, remove, arrays, collections, instances, clone, at'],
])('a bad option %s lists the good ones', (name, advice) => {
  expect(run(`createDeepUnion({ ${name}: 1 })`)).toThrow(
    new TypeError(`createDeepUnion: argument 1 has a bad option ${name}; use ${advice}`),
  );
});

test.each(["['by', 'id']", "['byKey', 'id', 1]", "{ 0: 'byKey', 1: 'id' }"])(
  '%s is no byKey',
  (rule) => {
    expect(run(`createDeepUnion({ at: { a: ${rule} } })`)).toThrow('bad rule at a');
  },
);
