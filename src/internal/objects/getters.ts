/*
 * A change to a getter of a class becomes an own key of the copy. The class's methods do not read
 * that key but the field behind the getter, so the copy needs one of the two repairs here.
 */
import { define, keysOf, owns, put, store } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { isPlain } from './containers.js';
import { classKeys, isAccessor, isObjectPrototype, ownerOf, prototypeOf } from './prototypes.js';

export function isClassGetter(object: object, key: Key): boolean {
  const owner = ownerOf(prototypeOf(object), key);
  return !!owner && !isObjectPrototype(owner) && isAccessor(owner, key);
}

/** Whether an own key hides a getter of the class, as in an earlier copy. */
export function hidesGetter(object: object, key: Key): boolean {
  return isClassGetter(object, key) && !isAccessor(object, key);
}

/** Sets `_w` for `get w() { return this._w }`, or `size.w` in a new `size`. False if there is none. */
export function setBehindGetter(copy: Dict, [key, value]: Entry): boolean {
  const [field, inner] = attempt(() => keysReturnedBy(copy, key)) ?? [];
  if (field === undefined || !owns(copy, field)) return false;
  const old = copy[field];
  if (inner === undefined) store(copy, field, value);
  else if (isPlain(old)) store((copy[field] = { ...old }), inner, value);
  return inner === undefined || isPlain(old);
}

/** Runs a getter on a stand-in, two levels deep, whose every value knows the keys that lead to it. */
function keysReturnedBy(object: Dict, key: Key): Key[] | undefined {
  const paths = new Map<unknown, Key[]>();
  function standIn(path: Key[]): object {
    const get = (_: object, next: Key): unknown =>
      path.length < 2 ? standIn([...path, next]) : undefined;
    const proxy = new Proxy({}, { get });
    paths.set(proxy, path);
    return proxy;
  }
  return paths.get(Reflect.get(prototypeOf(object)!, key, standIn([])));
}

/** A copy has no `#fields`. Where a getter or `toJSON` throws for that, the base's answer stands. */
export function answerForPrivateFields(base: Dict, copy: Dict): void {
  for (const key of classKeys(base)) {
    if (owns(copy, key) || !isClassGetter(base, key) || attempt(() => [copy[key]])) continue;
    attempt(() => define(copy, key, base[key], false));
  }
  const { toJSON } = copy;
  if (typeof toJSON !== 'function' || owns(copy, 'toJSON') || attempt(() => [toJSON.call(copy)]))
    return;
  define(
    copy,
    'toJSON',
    function (this: Dict): unknown {
      const old: unknown = toJSON.call(base);
      if (!isPlain(old)) return toJSON.call(this);
      const json = { ...old };
      for (const key of keysOf(this)) if (owns(json, key)) put(json, key, this[key]);
      return json;
    },
    false,
  );
}

function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
