import type { Combine } from './internal/combine.js';
import type { Fold, Repeated } from './internal/fold.js';
import type { Undefined } from './internal/presence.js';
import type { UnionRule } from './internal/rule.js';
import type { Operand } from './operand.js';

/**
 * A `Union` in which a key that holds `undefined` counts as absent.
 *
 * @example
 * type Options = UnionDefined<{ retries: number }, { retries?: number; tag: string | undefined }>;
 * //:: { retries: number; tag?: string }
 */
export type UnionDefined<Left extends Operand, Right extends Operand> = Left | Right extends unknown
  ? Combine<UnionRule<Undefined>, Left, Right>
  : never;

/**
 * `UnionDefined` folded over a list.
 *
 * @example
 * type Options = UnionDefinedAll<[{ a: 1 }, { a?: 2 }, { a: undefined }]>;
 * //:: { a: 1 | 2 }
 */
export type UnionDefinedAll<List extends Iterable<Operand>> = Repeated<List> | 0 extends unknown
  ? Fold<'defined', List>
  : never;
