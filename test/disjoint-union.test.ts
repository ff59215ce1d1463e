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
