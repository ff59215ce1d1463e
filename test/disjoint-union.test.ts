import { inspect } from 'node:util';
import { disjointUnion, DuplicateKeyError } from 'keywise';
import { expect, expectTypeOf, test } from 'vitest';

test('joins', () => {
  const result = disjointUnion({ a: 1 }, { b: 'x' });
  expect(result).toStrictEqual({ a: 1, b: 'x' });
  expectTypeOf(result).toEqualTypeOf<{ a: number; b: string }>();
});

test('lists every repeat and no value', () => {
  const secrets: Record<string, string> = { a: 'hunter2', b: 'hunter2' };
  const join = () => disjointUnion(secrets, secrets);
  expect(join).toThrow(DuplicateKeyError);
  expect(join).toThrow(
    expect.objectContaining({ keys: ['a', 'b'], message: 'disjointUnion: repeated keys: a, b' }),
  );
});

test('the error prints under its name', () => {
  expect(inspect(new DuplicateKeyError(['a']))).toMatch(/^DuplicateKeyError: disjointUnion/);
  expect(DuplicateKeyError.name).toBe('DuplicateKeyError');
});

test('instanceof narrows to the class that it names', () => {
  class Narrower extends DuplicateKeyError {
    extra = 1;
  }
  const error: unknown = new Narrower(['a']);
  expect(error instanceof Narrower && error.extra).toBe(1);
  expect(error instanceof DuplicateKeyError && error.keys).toEqual(['a']);
});

test('the error has no other enumerable key than its name and keys', () => {
  expect({ ...new DuplicateKeyError(['a']) }).toStrictEqual({
    name: 'DuplicateKeyError',
    keys: ['a'],
  });
});
