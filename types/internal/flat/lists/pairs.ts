import type { FromKeys } from '../../../from-keys.js';
import type { Operand } from '../../../operand.js';
import type { IsSingle } from '../../compiler/unions.js';
import type { IsAny, NoOperand } from '../../keys/operands.js';
import type { Fold } from './fold.js';
import type { Repeated } from './lists.js';
import type { Pooled } from './pool.js';

/** @file Turns a source of `update` that is a list of `[key, value]` pairs into an object type. */

/** A `[key, value]` pair. The outer `[…][0]` keeps this alias's name out of error messages. */
export type Pair<Key = PropertyKey, Value = unknown> = [readonly [Key, Value]][0];

/** What `update` copies from: an object, a falsy value, or an iterable of `[key, value]` pairs. */
export type Source = Operand | Iterable<Pair>;

/**
 * A list of pairs as the object that it describes; any other source stays as it is. A list that may
 * be empty gives that object or `false`: unlike optional keys, this adds no `undefined` to the
 * values.
 *
 * @example SourceAsOperand<[['a', 1], ['b', 2]]> //:: { a: 1; b: 2 }
 */
export type SourceAsOperand<From> =
  IsAny<From> extends true
    ? From
    : From extends object & Iterable<Pair>
      ? '0' extends keyof From
        ? Fold<'union', PairsAsObjects<From>>
        : Pooled<Repeated<PairsAsObjects<From>>> | NoOperand
      : From;

/** A list of pairs as a tuple or an array of objects, one for each pair. */
type PairsAsObjects<Pairs> = Pairs extends readonly unknown[]
  ? { [Index in keyof Pairs]: PairAsObject<Pairs[Index]> }
  : Pairs extends Iterable<infer Item>
    ? PairAsObject<Item>[]
    : never;

/**
 * `['a', 1]` as `{ a: 1 }`. For `['a' | 'b', 1]` only one of the keys is written, so the result is
 * an object with both, or `false`. A merge then counts each key as possibly unchanged.
 */
type PairAsObject<Item> = Item extends Pair
  ? IsSingle<Item[0]> extends true
    ? FromKeys<[Item[0]], Item[1]>
    : FromKeys<Item[0], Item[1]> | NoOperand
  : Item;
