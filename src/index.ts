export { byKey } from './by-key.js';
export { changesBetween } from './changes-between.js';
export { createDeepPatch } from './create-deep-patch.js';
export { createDeepUnion } from './create-deep-union.js';
export { deepDifference } from './deep-difference.js';
export { deepIntersection } from './deep-intersection.js';
export { deepPatch } from './deep-patch.js';
export { deepUnion } from './deep-union.js';
export { deepUpdate } from './deep-update.js';
export { differenceWhere } from './difference-where.js';
export { difference } from './difference.js';
export { disjointUnion } from './disjoint-union.js';
export { DuplicateKeyError } from './duplicate-key-error.js';
export { eachValue } from './each-value.js';
export { fromKeys } from './from-keys.js';
export { ifPresent } from './if-present.js';
export { intersectionWhere } from './intersection-where.js';
export { intersectionWith } from './intersection-with.js';
export { intersection } from './intersection.js';
export { patch } from './patch.js';
export { remove } from './remove.js';
export { replace } from './replace.js';
export { symmetricDifference } from './symmetric-difference.js';
export { unionAllWith } from './union-all-with.js';
export { unionAll } from './union-all.js';
export { unionDefined } from './union-defined.js';
export { unionNonNullish } from './union-non-nullish.js';
export { unionView } from './union-view.js';
export { unionWith } from './union-with.js';
export { union } from './union.js';
export { update } from './update.js';

export type { ChangesBetween } from '../types/changes-between.js';
export type { Conflict } from '../types/conflict.js';
export type { DeepChangesWithMarkers } from '../types/deep-changes-with-markers.js';
export type { DeepChanges } from '../types/deep-changes.js';
export type { DeepDifference } from '../types/deep-difference.js';
export type { DeepIntersection } from '../types/deep-intersection.js';
export type { DeepOptions } from '../types/deep-options.js';
export type { DeepPatchFunction } from '../types/deep-patch-function.js';
export type { DeepPatchOptions } from '../types/deep-patch-options.js';
export type { DeepUnionAll } from '../types/deep-union-all.js';
export type { DeepUnionFunction } from '../types/deep-union-function.js';
export type { DeepUnionOptions } from '../types/deep-union-options.js';
export type { DeepUnion } from '../types/deep-union.js';
export type {
  DeferredChange,
  DeferredDeepDefault,
  DeferredDeepMerge,
  DeferredDeepValue,
  DeferredDiff,
  DeferredMask,
} from '../types/deferred.js';
export type { DifferenceWhere } from '../types/difference-where.js';
export type { Difference } from '../types/difference.js';
export type { DisjointUnionAll } from '../types/disjoint-union-all.js';
export type { DisjointUnion } from '../types/disjoint-union.js';
export type { FromKeys } from '../types/from-keys.js';
export type { IfPresent } from '../types/if-present.js';
export type { IntersectionWhere } from '../types/intersection-where.js';
export type { IntersectionWith } from '../types/intersection-with.js';
export type { Intersection } from '../types/intersection.js';
export type { Operand } from '../types/operand.js';
export type { Override } from '../types/override.js';
export type { Remove } from '../types/remove.js';
export type { Replace } from '../types/replace.js';
export type { SymmetricDifference } from '../types/symmetric-difference.js';
export type { UnionAllWith } from '../types/union-all-with.js';
export type { UnionAll } from '../types/union-all.js';
export type { UnionDefinedAll } from '../types/union-defined-all.js';
export type { UnionDefined } from '../types/union-defined.js';
export type { UnionNonNullishAll } from '../types/union-non-nullish-all.js';
export type { UnionNonNullish } from '../types/union-non-nullish.js';
export type { UnionView } from '../types/union-view.js';
export type { UnionWith } from '../types/union-with.js';
export type { Union } from '../types/union.js';
export type { UpdateAll } from '../types/update-all.js';
export type { Update } from '../types/update.js';
