import { expectTypeOf } from 'expect-type';
import { difference, intersection, union, update } from 'keywise/map';

declare const left: ReadonlyMap<string, 1>;
declare const right: Map<number, 2>;

expectTypeOf(union(left, right, null)).toEqualTypeOf<Map<string | number, 1 | 2>>();
expectTypeOf(intersection(left, right)).toEqualTypeOf<Map<string, 2>>();
expectTypeOf(difference(left, ['a'])).toEqualTypeOf<Map<string, 1>>();
// @ts-expect-error the target's type does not allow the value
update(right, [[1, 'x']]);
