// An element's attributes: hundreds of optional keys beside a pattern.
import { expectTypeOf } from 'expect-type';
import * as k from 'keywise';

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
interface Attributes extends Partial<Record<`k${0 | 1 | 2 | 3}${Digit}${Digit}`, string>> {
  [key: `data-${string}`]: string | undefined;
  id: number;
}
declare const wide: Attributes, some: Partial<Attributes>;

/** Whether a result requires `id`, and leaves another key optional. */
declare function presence<Result>(
  result: Result,
): [
  id: Result extends { id: unknown } ? 'required' : 'optional',
  other: Result extends { k399: unknown } ? 'required' : 'optional',
];

expectTypeOf([
  presence(k.union(wide, wide)),
  presence(k.unionAll([wide, wide])),
  presence(k.unionDefined(wide, some)),
  presence(k.unionNonNullish(wide, some)),
  presence(k.unionWith(wide, wide, () => 0)),
  presence(k.unionAllWith([wide, wide], () => 0)),
  presence(k.disjointUnion(wide, { at: 1 })),
  presence(k.unionView(wide, wide)),
  presence(k.update(wide, wide)),
  presence(k.patch(wide, some)),
  presence(k.deepPatch({ wide }, { wide: { k000: 'x' } }).wide),
  presence(k.difference(wide, ['k000'])),
  presence(k.differenceWhere(wide, (value): value is '' => value === '')),
  presence(k.intersection(wide, ['id', 'k399'])),
  presence(k.intersection(wide, wide)),
  presence(k.intersectionWhere(wide, (value): value is string | number => !!value)),
  presence(k.intersectionWith(wide, wide, () => 0)),
  presence(k.symmetricDifference(wide, { at: 1 })),
]).toEqualTypeOf<[id: 'required', other: 'optional'][]>();

export const empty: k.Difference<Attributes, 'id'> = {};
expectTypeOf<(typeof empty)['data-x']>().toEqualTypeOf<Attributes['data-x']>();
expectTypeOf<k.Intersection<Attributes, 'id' | 'k001'>>().toEqualTypeOf<{
  id: number;
  k001?: string;
}>();
