import type { Fold, Repeated } from './internal/fold.js';
import type { IsAny } from './internal/operands.js';
import type { Operand } from './operand.js';

/**
 * `UnionAll` with every key `readonly`.
 *
 * @example
 * type Settings = UnionView<[{ port: number }, { host: string }]>;
 * //:: { readonly port: number; readonly host: string }
 */
export type UnionView<List extends Iterable<Operand>> =
  Generic<List> extends unknown ? Frozen<Fold<'union', List>> : never;

type Generic<List> = Repeated<List> | List[number & keyof List];

type Frozen<Result> =
  true extends IsAny<Result> ? Result : { readonly [Key in keyof Result]: Result[Key] };
