import type { Fold } from './internal/flat/lists/fold.js';
import type { Repeated } from './internal/flat/lists/lists.js';
import type { IsAny } from './internal/keys/operands.js';

/**
 * The result of `unionView`: a `UnionAll` whose keys are `readonly`.
 *
 * @see {@link UnionAll} for a result that can be written to.
 * @example
 * type Settings = UnionView<[{ port: number }, { host: string }]>;
 * //:: { readonly port: number; readonly host: string }
 */
export type UnionView<List> =
  ViewOperands<List> extends unknown ? AsReadonly<Fold<'union', List>> : never;

/** The element types of `List`. A test on them defers `UnionView` while any operand is generic. */
type ViewOperands<List> = Repeated<List> | List[number & keyof List];

/** `Readonly<Result>`, except that `any` stays `any`. */
type AsReadonly<Result> =
  true extends IsAny<Result> ? Result : { readonly [Key in keyof Result]: Result[Key] };
