import { expectTypeOf } from 'expect-type';
import type { Intersection } from 'keywise';

expectTypeOf<Intersection<{ a: 1; b?: 1; c: 1 }, { a: 2; b: 2 }>>().toEqualTypeOf<{
  a: 2;
  b?: 2;
}>();
expectTypeOf<Intersection<{ a: 1; b: 1 }, 'a'>>().toEqualTypeOf<{ a: 1 }>();

type Pet = { kind: 'cat'; id: number } | { kind: 'dog'; id: number; tag?: 1 };
expectTypeOf<Intersection<Pet, ['kind', 'id']>>().toEqualTypeOf<
  { kind: 'cat'; id: number } | { kind: 'dog'; id: number }
>();
expectTypeOf<Intersection<Pet, ['id', 'tag']>>().toEqualTypeOf<
  { id: number } | { id: number; tag?: 1 }
>();
