import type { Lookup } from '../compiler/unchecked.js';
import type { CaseKey, IsDeferred, WhileGeneric } from '../compiler/deferral.js';
import type { Pair, Source } from '../flat/lists/pairs.js';
import type { Siblings } from '../flat/lists/pool.js';
import type { AreNamed, NamedKeys } from '../keys/keys.js';
import type { Absent, IsAny, Keyed, NoBuiltIn } from '../keys/operands.js';
import type { Argument } from './argument.js';
import type { Unassignable } from './expected.js';
import type { KeyHint } from './key-list.js';
import type { OrMerged } from './merged.js';
import type { Message } from './refusals.js';
import type { Allowed, DeclaredBySome, IsReadonly, PlainlyFits, Writable } from './writes.js';

/**
 * Sources whose every write the target's type allows. A literal such as
 * `'dark'` first widens and fails, and is then held against the demand, which
 * gives it the target's type for that key.
 */
export type SourcesFor<
  Target,
  Sources,
  Fault = SourceFaults<Target, Sources[number & keyof Sources]>,
> = {
  generic: readonly SourceHint<Target>[];
  [concrete: number]: IsDeferred<Fault, Target> extends true
    ? { [Index in keyof Sources]: WithGenericValues<Target, Sources[Index]> }
    : [Fault] extends [never]
      ? readonly (SourceHint<Target> | object)[]
      : { [Index in keyof Sources]: ExplainedSource<Target, Sources[Index]> };
}[CaseKey<Target | Sources>];

/** `Fault` waits for a type parameter among the values. The compiler can still compare those. */
type WithGenericValues<Target, From> = WhileGeneric<
  From,
  SourceHint<Target>,
  DeclaredFor<Target, From>
>;

type DeclaredFor<Target, From> = From extends readonly unknown[]
  ? { readonly [Index in keyof From]: DeclaredPair<Target, From[Index]> }
  : From extends Iterable<infer Item>
    ? Iterable<DeclaredPair<Target, Item>>
    : From extends object
      ? {
          [Key in keyof From]:
            | OrMerged<DeclaredBySome<Target, Key>, Key, From[Key]>
            | (AreNamed<Key> extends true ? never : undefined);
        } & Argument
      : Absent;

type DeclaredPair<Target, Item, Key = Lookup<[Item & {}, 0]>> = WhileGeneric<
  Key,
  Pair,
  Pair<PropertyKey, OrMerged<DeclaredBySome<Target, Key>, Key, Lookup<[Item & {}, 1]>>>
>;

/** What `{ [key]: value }` fails is no type that would tell the reader anything. */
type ExplainedSource<Target, From, Demand = SourceDemand<Target, From, Siblings<From>>> = [
  string,
  Lookup<[Demand & {}, string]>,
] extends [keyof From, never]
  ? [From] extends [Demand]
    ? Demand
    : Message<'computedKey'>
  : Demand;

/** No value fits this. It is for the editor, which ignores a rest parameter's constraint. */
export type Completions<Target> = { [Key in keyof NoInfer<Target>]-?: never } & Unassignable;

/** Any source, written so that literals meet the target's types and pairs are read as tuples. */
type SourceHint<Target> =
  Argument | (Keyed & Partial<Target>) | readonly [] | Iterable<Pair<KeyHint<NamedKeys<Target>>>>;

type SourceFaults<Target, From> = IsAny<Target> | IsAny<From> extends false
  ? From extends Keyed
    ? PlainlyFits<Target, From> extends true
      ? AnyReadonly<Target, keyof From> extends false
        ? never
        : UnmetDemand<Target, From>
      : UnmetDemand<Target, From>
    : UnmetDemand<Target, From>
  : never;

type AnyReadonly<Target, Key> = Target extends unknown
  ? IsReadonly<Target, Key & keyof Target>
  : never;

type UnmetDemand<Target, From> = From extends SourceDemand<Target, From> ? never : From;

type SourceDemand<Target, From, Others = {}> = From extends Absent
  ? From
  : From extends readonly unknown[]
    ? { readonly [Index in keyof From]: PairDemand<Target, From[Index]> }
    : From extends Iterable<infer Item>
      ? Iterable<PairDemand<Target, Item>>
      : From extends Argument
        ? keyof Others extends never
          ? Writable<Target, From>
          : Writable<Target, From> & Writable<Target, Others>
        : IsPartialOfIterable<From> extends true
          ? Writable<Target, { [Key in keyof From as number extends Key ? never : Key]: From[Key] }>
          : Source;

/** As of `element.style`. It is no list, and its signature is only what is left of the items. */
type IsPartialOfIterable<From> = [typeof Symbol.iterator, From] extends [
  keyof From,
  object & Omit<NoBuiltIn, typeof Symbol.iterator>,
]
  ? true
  : false;

type PairDemand<Target, Item> = Item extends Pair
  ? Pair<Item[0], Allowed<Target, Item[0], Item[1]>>
  : Pair;
