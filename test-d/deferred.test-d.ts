// A declaration holds these names, and its consumer fills the type parameters in.
import { expectTypeOf } from 'expect-type';
import * as k from 'keywise';

type Host = { host: string };
type Port = { port: number };
type Both = { host: string; port: number };

// --- Each name gives what the type that users write gives

expectTypeOf<k.DeferredDeepDefault<Host, Port, {}>>().toEqualTypeOf<Both>();
expectTypeOf<k.DeferredDeepDefault<1, 2 | undefined, {}>>().toEqualTypeOf<1 | 2>();
expectTypeOf<k.DeferredDeepDefault<[1], [2], { arrays: 'concat' }>>().toEqualTypeOf<[1, 2]>();

expectTypeOf<k.DeferredDeepValue<Host, Port, {}, 'both', never, 'db'>>().toEqualTypeOf<Both>();
expectTypeOf<k.DeferredDeepValue<1, 2, {}, 'left' | 'right', 3, 'db'>>().toEqualTypeOf<1 | 3>();
expectTypeOf<
  k.DeferredDeepValue<Host, Port, { at: { db: 'replace' } }, 'both', never, 'db'>
>().toEqualTypeOf<Port>();

expectTypeOf<k.DeferredDeepMerge<Host, Port, {}, 'both'>>().toEqualTypeOf<Both>();
expectTypeOf<k.DeferredDeepMerge<Host, Port, {}, 'both' | 'left'>>().toEqualTypeOf<{
  host: string;
  port?: number;
}>();

expectTypeOf<k.DeferredDiff<Port, Port>>().toEqualTypeOf<{ port?: number }>();
expectTypeOf<k.DeferredMask<Both[], { port: true }, true>>().toEqualTypeOf<Port[]>();
expectTypeOf<k.DeferredMask<Both[], { port: true }, false>>().toEqualTypeOf<Host[]>();
expectTypeOf<keyof k.DeferredChange<Both, Both, 'plain'>>().toEqualTypeOf<keyof Both>();

// --- A wrapper's result, once its type parameter is known

export const merge = <V>(x: { a: V }, y: { a: V }) => k.deepUnion(x, y);
expectTypeOf(merge<Both>).returns.toEqualTypeOf<{ a: Both }>();

export const mergeTables = <V>(x: Record<string, V>, y: Record<string, V>) => k.deepUnion(x, y);
expectTypeOf(mergeTables<number>).returns.toEqualTypeOf<{ [key: string]: number }>();

export const themed = <T>(given: { theme: T }) => k.deepUnion({ theme: {} as Host }, given);
expectTypeOf(themed<Port>).returns.toEqualTypeOf<{ theme: Both }>();

export const diff = <V>(x: { a: V }, y: { a: V }) => k.changesBetween(x, y);
expectTypeOf(diff<Port>).returns.toEqualTypeOf<{ a?: { port?: number } }>();

export const shown = <T extends Port>(x: { row: T }) =>
  k.deepDifference(x, { row: { port: true } });
expectTypeOf(shown<Both>).returns.toEqualTypeOf<{ row: Host }>();
