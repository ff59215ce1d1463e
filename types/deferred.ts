/**
 * @file The names that declaration emit writes for a nested value that depends on a type parameter.
 */

export type { DeferredChange } from './internal/changes/allowed.js';
export type { DeferredDiff } from './internal/deep/between.js';
export type {
  DeferredDeepDefault,
  DeferredDeepMerge,
  DeferredDeepValue,
} from './internal/deep/deferred.js';
export type { DeferredMask } from './internal/deep/masks.js';
