import { expectTypeOf } from 'expect-type';
import { patch } from 'keywise';

type Shape = { kind: 'dot'; size: number } | { kind: 'text'; size: number; text: string };
declare const shape: Shape;

expectTypeOf(patch(shape, { size: 1 })).toEqualTypeOf<Shape>();
expectTypeOf(patch(shape, { kind: 'text', text: 'x' })).toEqualTypeOf<Shape>();
// @ts-expect-error a dot has no text
patch(shape, { kind: 'text' });
