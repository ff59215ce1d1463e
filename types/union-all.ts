import type { Fold, Repeated } from './internal/fold.js';
import type { Operand } from './operand.js';

/**
 * `Union` folded over a list. A list of unknown length may be empty, so the
 * keys of its elements are optional.
 *
 * @example
 * type Layers = UnionAll<[{ port: number }, ...{ port: string; host: string }[]]>;
 * //:: { port: number | string; host?: string }
 */
export type UnionAll<List extends Iterable<Operand>> = Repeated<List> | 0 extends unknown
  ? Fold<'union', List>
  : never;
