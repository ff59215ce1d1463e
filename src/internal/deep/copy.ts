import { isPlain } from '../objects/containers.js';
import { forEachEntry, put } from '../keys.js';
import type { Dict } from '../keys.js';
import { descend } from './walk.js';
import type { Walk } from './walk.js';

/** @file Copies nested plain objects, so that `deepUpdate` never writes into its changes later. */

/**
 * A value with its plain objects copied at every depth. Arrays and all other values stay shared.
 * `key` is the key that the value is under.
 */
export function copyBranches(value: unknown, key: unknown, walk: Walk): unknown {
  return isPlain(value) ? descend(walk, key, copyBranch, value, walk) : value;
}

function copyBranch(branch: Dict, walk: Walk): Dict {
  const copy: Dict = {};
  forEachEntry(branch, (key, value) => {
    // `copyBranches` is inlined, as one more frame per level would overflow the stack at the depth
    // limit.
    put(copy, key, isPlain(value) ? descend(walk, key, copyBranch, value, walk) : value);
  });
  return copy;
}
