import { expectTypeOf } from 'expect-type';
import { byKey, createDeepUnion } from 'keywise';

const add = (left: number, right: number) => left + right;

// Rules inside items.
export const mergeBoxes = createDeepUnion({
  at: {
    boxes: byKey('name', { env: byKey('name'), args: 'concat', image: 'replace', cpu: add }),
  },
});
type Box<Env, Image> = { name: string; env: Env[]; args: Image[]; image: Image; cpu: 1 };
expectTypeOf(
  mergeBoxes(
    {} as { boxes: Box<{ name: string; a: 1 }, { tag: 1 }>[] },
    {} as { boxes: Box<{ name: string; b: 2 }, { digest: 1 }>[] },
  ).boxes[0]!,
).toEqualTypeOf<{
  name: string;
  env: { name: string; a?: 1; b?: 2 }[];
  args: { tag: 1 }[] | { digest: 1 }[] | ({ tag: 1 } | { digest: 1 })[];
  image: { tag: 1 } | { digest: 1 };
  cpu: number;
}>();
// @ts-expect-error a bad rule inside
byKey('name', { env: 'zip' });
expectTypeOf(['id', 'name'].map(byKey)[0]![0]).toEqualTypeOf<'byKey'>();
export const byEach = ['id', 'name'].map(byKey);

// Any number of items may match, so what they concatenate has no fixed length.
declare const left: { rows: { id: 1; at: [1] }[] }, right: { rows: { id: 1; at: [2] }[] };
expectTypeOf(
  createDeepUnion({ arrays: 'concat', at: { rows: byKey('id') } })(left, right).rows[0]!.at,
).toEqualTypeOf<[1] | [2] | (1 | 2)[]>();
expectTypeOf(
  createDeepUnion({ at: { rows: byKey('id', { at: 'concat' }) } })(left, right).rows[0]!.at,
).toEqualTypeOf<[1] | [2] | (1 | 2)[]>();
