// What `deepUpdate` adds to the checks of `deepPatch`.
import { expectTypeOf } from 'expect-type';
import { deepPatch, deepUpdate, ifPresent } from 'keywise';

// It writes inside a readonly key, and never assigns one.
declare const kiln: { readonly id: number; readonly fire: { peak: number } };
expectTypeOf(deepUpdate(kiln, { fire: { peak: 1 } })).toEqualTypeOf<typeof kiln>();
// @ts-expect-error `deepUpdate` assigns no readonly key
deepUpdate(kiln, { id: 2 });
// @ts-expect-error at any depth
deepUpdate({ kiln }, { kiln: { id: 2 } });

// Numeric keys.
enum Floor {
  Ground,
  First,
}
declare const pages: Record<number, string>, floors: Record<Floor, { lit: boolean }>;
declare const floor: Floor;
expectTypeOf(deepUpdate({ 404: 'a' }, { 404: 'b' })).toEqualTypeOf<{ 404: string }>();
expectTypeOf(deepUpdate({ '404': 'a' }, { 404: 'b' })).toEqualTypeOf<{ '404': string }>();
expectTypeOf(deepUpdate(pages, { 404: 'b', [floor]: 'c' })).toEqualTypeOf<typeof pages>();
expectTypeOf(
  deepUpdate(floors, { [Floor.First]: { lit: true } }, { 0: { lit: true } }, { [floor]: {} }),
).toEqualTypeOf<typeof floors>();
// @ts-expect-error a readonly one
deepUpdate({} as { readonly 404: string }, { '404': 'b' });

// The compiler can compare the signatures.
for (const change of [deepUpdate, deepPatch]) {
  expectTypeOf(change({ a: 1 }, {} as any)).toEqualTypeOf<{ a: number }>();
}

// A computed key may reach a readonly one.
declare const key: string, fixed: { readonly a: number; b: number };
deepUpdate({ a: 1, b: 1 }, { [key]: 1 });
deepUpdate(fixed, { [key]: undefined });
deepPatch(fixed, { [key]: 1 });
// @ts-expect-error it could be `a`
deepUpdate(fixed, { [key]: 1 });

// Under a readonly key, only what is merged may be given.
declare const room: { readonly lamp?: { on: boolean }; readonly clock: { hour: 1; tick(): void } };
deepUpdate(room, { lamp: ifPresent({ on: true }), clock: { hour: 1 } });
// @ts-expect-error it would be assigned where it is missing
deepUpdate(room, { lamp: { on: true } });
