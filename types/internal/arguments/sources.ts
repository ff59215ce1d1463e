import type { Checked } from '../compiler/checked.js';
import type { Pair, Source } from '../flat/pairs.js';
import type { Siblings } from '../flat/pool.js';
import type { NamedKeys } from '../keys/keys.js';
import type { Absent, IsAny, Keyed } from '../keys/operands.js';
import type { Argument } from './argument.js';
import type { Unfit } from './expected.js';
import type { KeyHint } from './key-list.js';
import type { Allowed, IsReadonly, PlainlyFits, Writable } from './writes.js';

/**
 * Sources whose every write the target's type allows. A literal such as
 * `'dark'` first widens and fails, and is then held against the demand, which
 * gives it the target's type for that key.
 */
export type SourcesFor<
  Target,
  Sources,
  Fault = SourceFaults<Target, Sources[number & keyof Sources]>,
> = Checked<
  Fault,
  readonly SourceHint<Target>[],
  [Fault] extends [never]
    ? never
    : { [Index in keyof Sources]: SourceDemand<Target, Sources[Index], Siblings<Sources[Index]>> }
>;

/** No value fits this. It is for the editor, which ignores a rest parameter's constraint. */
export type Completions<Target> = { [Key in keyof NoInfer<Target>]-?: never } & Unfit;

/** Any source, written so that literals meet the target's types and pairs are read as tuples. */
type SourceHint<Target> =
  Argument | (Keyed & Partial<Target>) | readonly [] | Iterable<Pair<KeyHint<NamedKeys<Target>>>>;

type SourceFaults<Target, From> = IsAny<Target> | IsAny<From> extends false
  ? From extends Keyed
    ? [PlainlyFits<Target, From>, AnyReadonly<Target, keyof From>] extends [true, false]
      ? never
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
        : Source;

type PairDemand<Target, Item> = Item extends Pair
  ? Pair<Item[0], Allowed<Target, Item[0], Item[1]>>
  : Pair;
