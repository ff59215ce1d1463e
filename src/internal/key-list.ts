import { toObject } from './operands.js';
import type { Dict } from './operands.js';
import { refuse } from './refuse.js';

/** A second argument that is no key list, as an object. A bare key gets advice of its own. */
export function toRightObject(right: unknown, where: string): Dict {
  return typeof right === 'string'
    ? refuse(where, 1, right, 'use a list, as in [key]')
    : toObject(right, where, 1);
}
