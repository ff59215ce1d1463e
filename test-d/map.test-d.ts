import { expectTypeOf } from 'expect-type';
import { difference, intersection, union, update } from 'keywise/map';

declare const left: ReadonlyMap<string, 1>;
declare const right: Map<number, 2>;

expectTypeOf(union(left, right, null)).toEqualTypeOf<Map<string | number, 1 | 2>>();
expectTypeOf(intersection(left, right)).toEqualTypeOf<Map<string, 2>>();
expectTypeOf(difference(left, ['a'])).toEqualTypeOf<Map<string, 1>>();
// @ts-expect-error the target's type does not allow the value
update(right, [[1, 'x']]);

// Every falsy value is an empty Map, and keys come in any list.
declare const absent: undefined | false | 0 | 0n | '';
expectTypeOf(union(left, absent)).toEqualTypeOf<Map<string, 1>>();
expectTypeOf(difference(left, ['a'] as const)).toEqualTypeOf<Map<string, 1>>();
expectTypeOf(difference(left, new Set(['a']))).toEqualTypeOf<Map<string, 1>>();
expectTypeOf(update(right, [[1, 2]] as const, absent)).toEqualTypeOf<Map<number, 2>>();
