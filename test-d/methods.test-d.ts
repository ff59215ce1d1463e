// The compiler infers a literal with a method or an untyped parameter in a second pass.
import { expectTypeOf } from 'expect-type';
import { difference, intersection, patch, unionAll, unionAllWith } from 'keywise';

type Step = (by?: number) => number;

const dropped = difference({ a: 1, step: (by = 1) => by }, ['a']);
expectTypeOf(dropped).toEqualTypeOf<{ step: Step }>();

const picked = intersection({ a: 1, step: (by = 1) => by }, ['a']);
expectTypeOf(picked).toEqualTypeOf<{ a: number }>();

const patched = patch({ a: 1, step: (by = 1) => by }, { a: 2 });
expectTypeOf(patched).toEqualTypeOf<{ a: number; step: Step }>();

const merged = unionAll([{ a: 1 }, { step: (by = 1) => by }]);
expectTypeOf(merged).toEqualTypeOf<{ a: number; step: Step }>();

const resolved = unionAllWith([{ a: 1 }, { step: (by = 1) => by }], () => 0);
expectTypeOf(resolved).toEqualTypeOf<{ a: number; step: Step }>();

const counter = unionAll([
  {
    count: 1,
    next() {
      return this.count + 1;
    },
  },
]);
expectTypeOf(counter.next).returns.toEqualTypeOf<number>();

// @ts-expect-error a misspelt key is still refused
difference({ a: 1, step: (by = 1) => by }, ['b']);
// @ts-expect-error so is a change to a key that the base lacks
patch({ a: 1, step: (by = 1) => by }, { b: 2 });
