import { owns, placeOf } from '../keys.js';
import type { Dict, Key } from '../keys.js';
import { hasField, hasProperty } from './prototypes.js';

/**
 * @file Stops an omit from leaking a field of an ORM's entity. Such an object keeps its data in one
 * inner object, behind getters, so omitting `hash` would leave it in `result.values.hash`.
 */

/** Whether an object may be an ORM's entity, judging by a `toJSON` that comes from its class. */
export function mayBeEntity(object: Dict): boolean {
  return hasProperty(object, 'toJSON') && !owns(object, 'toJSON');
}

/**
 * Throws if one of the `keys` to omit is a getter of the entity's class, as its value would stay in
 * the result. `path`, for the message, is the keys from the first argument down to the entity.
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
