import { isPlain } from '../objects/containers.js';
import { forEachEntry, put } from '../keys.js';
import type { Dict } from '../keys.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/** The value under `key` with new plain objects at every depth. */
export function copyBranches(value: unknown, key: unknown, walk: Walk): unknown {
  return isPlain(value) ? descend(walk, key, copyBranch, value, walk) : value;
}

function copyBranch(branch: Dict, walk: Walk): Dict {
  const copy: Dict = {};
  forEachEntry(branch, (key, value) => {
    // Not through `copyBranches`, whose frame the stack cannot spare at the greatest depth.
    put(copy, key, isPlain(value) ? descend(walk, key, copyBranch, value, walk) : value);
  });
  return copy;
}
