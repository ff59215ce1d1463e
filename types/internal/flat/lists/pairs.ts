import type { FromKeys } from '../../../from-keys.js';
import type { Operand } from '../../../operand.js';
import type { IsSingle } from '../../compiler/unions.js';
import type { IsAny, NoOperand } from '../../keys/operands.js';
import type { Fold } from './fold.js';
import type { Repeated } from './lists.js';
import type { Pooled } from './pool.js';

/** The outer tuple keeps this name out of messages. */
export type Pair<Key = PropertyKey, Value = unknown> = [readonly [Key, Value]][0];

/** What `update` writes from. */
export type Source = Operand | Iterable<Pair>;

/**
 * A source as an operand: pairs become the union of their one-key objects. A list
 * that may be empty becomes an operand that may be absent, which adds no `undefined`.
 */
export type SourceAsOperand<From> =
  IsAny<From> extends true
    ? From
    : From extends object & Iterable<Pair>
      ? '0' extends keyof From
        ? Fold<'union', PairsAsObjects<From>>
        : Pooled<Repeated<PairsAsObjects<From>>> | NoOperand
      : From;

type PairsAsObjects<Pairs> = Pairs extends readonly unknown[]
  ? { [Index in keyof Pairs]: PairAsObject<Pairs[Index]> }
  : Pairs extends Iterable<infer Item>
    ? PairAsObject<Item>[]
    : never;

type PairAsObject<Item> = Item extends Pair
  ? IsSingle<Item[0]> extends true
    ? FromKeys<[Item[0]], Item[1]>
    : FromKeys<Item[0], Item[1]> | NoOperand
  : Item;
