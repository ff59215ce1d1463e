import { owns, placeOf } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { hasField, hasProperty } from './prototypes.js';

/** Whether an object may be an ORM's entity, which keeps its fields inside a key of its own. */
export function mayBeEntity(object: Dict): boolean {
  return hasProperty(object, 'toJSON') && !owns(object, 'toJSON');
}

/**
 * Throws for a key that is a getter of the entity's class: dropping it would leave its value in the
 * result. `path` leads to the entity from the first argument.
 */
export function requireOwnFields(
  entity: Dict,
  keys: Iterable<Key>,
  path: readonly unknown[],
  where: string,
): void {
  for (const key of keys) {
    if (owns(entity, key) || !hasField(entity, key)) continue;
    const place = placeOf([...path, key]);
    throw new TypeError(`${where} 1 has ${place} behind a getter; call toJSON() first`);
  }
}
