// Which keys a result has. In a key's name, the first letter says how the left has it and the second
// how the right does: surely, maybe, never, or as a vacant key.
import { expectTypeOf } from 'expect-type';
import type * as k from 'keywise';
import type { Explicit } from './support.js';

type Left = { ss: 1; sm: 1; sn: 1; ms?: 1; mm?: 1; mn?: 1 };
type Right = { ss: 2; sm?: 2; ms: 2; mm?: 2; ns: 2; nm?: 2 };
type Both = 1 | 2 | Explicit;

// Each result twice: for simple keys, and beside a number key, which takes the general path.
type Numbered<Side> = Side extends object ? Side & { 0: 0 } : Side;
interface Results<One, Other> {
  union: k.Union<One, Other>;
  defined: k.UnionDefined<One, Other>;
  with: k.UnionWith<One, Other, 3>;
  deep: k.DeepUnion<One, Other>;
  shared: k.Intersection<One, Other>;
  sharedWith: k.IntersectionWith<One, Other, 3>;
  left: k.Difference<One, Other>;
  odd: k.SymmetricDifference<One, Other>;
}
interface Result<Name extends keyof Results<{}, {}>, One, Other> {
  simple: Results<One, Other>[Name];
  general: Omit<Results<Numbered<One>, Other>[Name], 0>;
}
type Twice<Type> = Record<'simple' | 'general', Type>;

// --- Both operands are there

expectTypeOf<Result<'union', Left, Right>>().toEqualTypeOf<
  Twice<{ ss: 2; sm: Both; sn: 1; ms: 2; mm?: Both; mn?: 1; ns: 2; nm?: 2 }>
>();
type Skipping = { ss: 2; sm: 1 | 2; sn: 1; ms: 2; mm?: 1 | 2; mn?: 1; ns: 2; nm?: 2 };
expectTypeOf<Result<'defined', Left, Right>>().toEqualTypeOf<Twice<Skipping>>();
expectTypeOf<Result<'deep', Left, Right>>().toEqualTypeOf<Twice<Skipping>>();
expectTypeOf<Result<'with', Left, Right>>().toEqualTypeOf<
  Twice<{ ss: 3; sm: 1 | 3; sn: 1; ms: 2 | 3; mm?: 1 | 2 | 3; mn?: 1; ns: 2; nm?: 2 }>
>();
expectTypeOf<Result<'shared', Left, Right>>().toEqualTypeOf<
  Twice<{ ss: 2; sm?: 2; ms?: 2; mm?: 2 }>
>();
expectTypeOf<Result<'sharedWith', Left, Right>>().toEqualTypeOf<
  Twice<{ ss: 3; sm?: 3; ms?: 3; mm?: 3 }>
>();
expectTypeOf<Result<'left', Left, Right>>().toEqualTypeOf<
  Twice<{ sm?: 1; sn: 1; mm?: 1; mn?: 1 }>
>();
expectTypeOf<Result<'odd', Left, Right>>().toEqualTypeOf<
  Twice<{ sm?: 1; sn: 1; ms?: 2; mm?: 1 | 2; mn?: 1; ns: 2; nm?: 2 }>
>();

// --- One may be absent, or either

expectTypeOf<Result<'union', Left, Right | false>>().toEqualTypeOf<
  Twice<{ ss: 1 | 2; sm: Both; sn: 1; ms?: Both; mm?: Both; mn?: 1; ns?: 2; nm?: 2 }>
>();
expectTypeOf<Result<'union', Left | false, Right>>().toEqualTypeOf<
  Twice<{ ss: 2; sm?: Both; sn?: 1; ms: 2; mm?: Both; mn?: 1; ns: 2; nm?: 2 }>
>();
expectTypeOf<Result<'with', Left, Right | false>>().toEqualTypeOf<
  Twice<{ ss: 1 | 3; sm: 1 | 3; sn: 1; ms?: 1 | 2 | 3; mm?: 1 | 2 | 3; mn?: 1; ns?: 2; nm?: 2 }>
>();
expectTypeOf<Result<'with', Left | false, Right>>().toEqualTypeOf<
  Twice<{ ss: 2 | 3; sm?: 1 | 2 | 3; sn?: 1; ms: 2 | 3; mm?: 1 | 2 | 3; mn?: 1; ns: 2; nm?: 2 }>
>();
expectTypeOf<Result<'with', { a: 1 } | false, { a: 2 } | false>>().toEqualTypeOf<
  Twice<{ a?: 1 | 2 | 3 }>
>();
expectTypeOf<Result<'deep', { a: 1; b: 1 } | false, { a: 2; c: 2 }>>().toEqualTypeOf<
  Twice<{ a: 2; b?: 1; c: 2 }>
>();
expectTypeOf<Result<'deep', { a: 1; b: 1 }, { a: 2; c: 2 } | false>>().toEqualTypeOf<
  Twice<{ a: 1 | 2; b: 1; c?: 2 }>
>();
expectTypeOf<Result<'deep', { a: 1 } | false, { a: 2 } | false>>().toEqualTypeOf<
  Twice<{ a?: 1 | 2 }>
>();
expectTypeOf<Result<'left', { a: 1; b: 1 }, { a: 2 } | false>>().toEqualTypeOf<
  Twice<{ a?: 1; b: 1 }>
>();

// A disjoint union returns only where one of the two is absent.
expectTypeOf<k.DisjointUnion<{ a: 1; b: 1 }, { a: 2 } | false>>().toEqualTypeOf<{ a: 1; b: 1 }>();
expectTypeOf<k.DisjointUnion<{ a: 1; b: 1 } | false, { a: 2 }>>().toEqualTypeOf<{ a: 2 }>();

// --- A vacant key is carried along, and holds nothing

type VacantLeft = { vs?: never; vm?: never; vv?: never; vn?: never; sv: 1; mv?: 1 };
type VacantRight = { vs: 2; vm?: 2; vv?: never; nv?: never; sv?: never; mv?: never };

expectTypeOf<k.Union<VacantLeft & { 0: 0 }, VacantRight>>().toEqualTypeOf<{
  vs: 2;
  vm?: 2;
  vv?: never;
  vn?: never;
  sv: 1 | Explicit;
  mv?: 1;
  nv?: never;
  0: 0;
}>();
expectTypeOf<keyof k.Difference<VacantLeft, VacantRight>>().toEqualTypeOf<
  'vv' | 'vn' | 'sv' | 'mv' | ([Explicit] extends [never] ? never : 'vm')
>();
expectTypeOf<keyof k.Intersection<VacantLeft, VacantRight>>().toEqualTypeOf<
  [Explicit] extends [never] ? never : 'vs' | 'vm' | 'vv' | 'sv' | 'mv'
>();

// --- A skipped value counts as a missing key

type Given = { a: 2 | undefined; b: undefined; c: 2 | null; d: undefined; e: void | 2 };
expectTypeOf<Result<'defined', { a: 1; b: 1; c: 1 }, Given | undefined>>().toEqualTypeOf<
  Twice<{ a: 1 | 2; b: 1; c: 1 | 2 | null; e?: 2 }>
>();
// Only strictNullChecks tells what is skipped.
expectTypeOf<Result<'defined', Given, { e: 1 }>>().toEqualTypeOf<
  Twice<{ a?: 2; c: 2 | null; e: 1 }>
>();
expectTypeOf<
  k.UnionNonNullish<{ a: 1; b: 1 }, { a: unknown; b: null | 2; c: any }>
>().toEqualTypeOf<{
  a: unknown;
  b: 1 | 2;
  c?: any;
}>();
expectTypeOf<Result<'deep', { a: 1; b: 1; c: 1 }, Given>>().toEqualTypeOf<
  // Only strictNullChecks tells what is skipped.
  Twice<{ a: 1 | 2; b: 1; c: 2 | null; e?: 2 }>
>();

// --- No path keeps `readonly`

type Fixed<Value> = { readonly a: Value; readonly b?: Value };
expectTypeOf<Result<'union', Fixed<1>, Fixed<2>>>().toEqualTypeOf<Twice<{ a: 2; b?: 1 | 2 }>>();
expectTypeOf<Result<'deep', Fixed<1>, Fixed<2>>>().toEqualTypeOf<Twice<{ a: 2; b?: 1 | 2 }>>();
expectTypeOf<Result<'left', Fixed<1>, { c: 2 }>>().toEqualTypeOf<Twice<{ a: 1; b?: 1 }>>();

// --- A key that the left can only skip is not in the result

expectTypeOf<k.UnionDefined<{ a: undefined; b: 1 }, { c: 2 }>>().toEqualTypeOf<{ b: 1; c: 2 }>();
