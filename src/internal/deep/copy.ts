import { isPlain } from '../objects/containers.js';
import { forEachEntry, put } from '../keys.js';
import type { Dict } from '../keys.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

export type IsDropped = (value: unknown) => boolean;

/** The value under `key` with new plain objects at every depth, and without the dropped values. */
export function copyBranches<Value>(
  value: Value,
  key: unknown,
  isDropped: IsDropped,
  walk: Walk,
): Value | Dict {
  return isPlain(value) ? descend(walk, key, copyBranch, value, isDropped, walk) : value;
}

function copyBranch(branch: Dict, isDropped: IsDropped, walk: Walk): Dict {
  const copy: Dict = {};
  forEachEntry(branch, (key, value) => {
    if (isDropped(value)) return;
    // Not through `copyBranches`, whose frame the stack cannot spare at the greatest depth.
    put(copy, key, isPlain(value) ? descend(walk, key, copyBranch, value, isDropped, walk) : value);
  });
  return copy;
}
