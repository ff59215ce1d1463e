import type { FromKeys } from '../from-keys.js';
import type { Operand } from '../operand.js';
import type { Checked } from './checked.js';
import type { Fold, Repeated } from './fold.js';
import type { KeyHint } from './key-list.js';
import type { NamedKeys } from './keys.js';
import type { Absent, IsAny, Keyed } from './operands.js';
import type { Pooled, Siblings } from './pool.js';
import type { IsSingle } from './unions.js';
import type { Allowed, Writable } from './writes.js';

type Pair<Key = PropertyKey, Value = unknown> = readonly [Key, Value];

/** What `update` writes from. */
export type Source = Operand | Iterable<Pair>;

/**
 * A source as an operand: pairs become the union of their one-key objects. A list
 * that may be empty becomes an operand that may be absent, which adds no `undefined`.
 */
export type AsObject<From> =
  IsAny<From> extends true
    ? From
    : From extends Iterable<Pair>
      ? '0' extends keyof From
        ? Fold<'union', Singles<From>>
        : Pooled<Repeated<Singles<From>>> | undefined
      : From;

type Singles<Pairs> = Pairs extends readonly unknown[]
  ? { [Index in keyof Pairs]: Single<Pairs[Index]> }
  : Pairs extends Iterable<infer Item>
    ? Single<Item>[]
    : never;

type Single<Item> = Item extends Pair
  ? IsSingle<Item[0]> extends true
    ? FromKeys<[Item[0]], Item[1]>
    : FromKeys<Item[0], Item[1]> | undefined
  : Item;

/**
 * Sources whose every write the target's type allows. A literal such as
 * `'dark'` first widens and fails, and is then held against the demand, which
 * gives it the target's type for that key.
 */
export type SourcesFor<Target, Sources> = Checked<
  Faults<Target, Sources[number & keyof Sources]>,
  readonly Hint<Target>[],
  { [Index in keyof Sources]: Demand<Target, Sources[Index], Siblings<Sources[Index]>> }
>;

/** No value fits this. It is for the editor, which ignores a rest parameter's constraint. */
export type Completions<Target> = { [Key in keyof NoInfer<Target>]-?: never } & {
  [Symbol.iterator]: never;
};

/** Any source, written so that literals meet the target's types and pairs are read as tuples. */
type Hint<Target> =
  Operand | (Keyed & Partial<Target>) | readonly [] | Iterable<Pair<KeyHint<NamedKeys<Target>>>>;

type Faults<Target, From> = IsAny<Target> | IsAny<From> extends false
  ? From extends Demand<Target, From>
    ? never
    : From
  : never;

type Demand<Target, From, Others = {}> = From extends Absent
  ? From
  : From extends readonly unknown[]
    ? { readonly [Index in keyof From]: PairDemand<Target, From[Index]> }
    : From extends Iterable<infer Item>
      ? Iterable<PairDemand<Target, Item>>
      : From extends Operand
        ? keyof Others extends never
          ? Writable<Target, From>
          : Writable<Target, From> & Writable<Target, Others>
        : Source;

type PairDemand<Target, Item> = Item extends Pair
  ? Pair<Item[0], Allowed<Target, Item[0], Item[1]>>
  : Pair;
