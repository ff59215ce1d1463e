/*
 * A change to a getter of a class becomes an own key of the copy. The class's methods do not read
 * that key but the field behind the getter, so the copy needs one of the two repairs here.
 */
import { share } from '../filter.js';
import { define, owns, store } from '../keys.js';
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
  const [field, inner] = attempt(() => fieldBehind(copy, key)) ?? [];
  if (field === undefined) return false;
  if (inner === undefined) store(copy, field, value);
  else store((copy[field] = { ...(copy[field] as Dict) }), inner, value);
  return true;
}

/**
 * The one or two keys that lead to what a getter returns, if it reads nothing else. It is run on a
 * stand-in that notes each read, and then on the object, where it must return what those keys hold.
 */
function fieldBehind(object: Dict, key: Key): Key[] | undefined {
  const answerFor = (self: object): unknown => Reflect.get(prototypeOf(object)!, key, self);
  const reads: Key[] = [];
  const standIn: object = new Proxy(
    {},
    { get: (_, read) => (reads.push(read) > 2 ? undefined : standIn) },
  );
  if (answerFor(standIn) !== standIn) return undefined;

  const [field, inner] = reads;
  if (field === undefined || !owns(object, field)) return undefined;
  const held = object[field];
  const isBehind =
    inner === undefined
      ? Object.is(held, answerFor(object))
      : isPlain(held) && owns(held, inner) && Object.is(held[inner], answerFor(object));
  return isBehind ? reads : undefined;
}

/** A copy has no `#fields`. Where a getter or `toJSON` throws for that, the base's answer stands. */
export function answerForPrivateFields(base: Dict, copy: Dict): void {
  for (const key of classKeys(base)) {
    if (owns(copy, key) || !isClassGetter(base, key) || attempt(() => [copy[key]])) continue;
    attempt(() => define(copy, key, base[key], false));
  }
  const toJSON = copy.toJSON as (() => unknown) | undefined;
  if (typeof toJSON === 'function' && !owns(copy, 'toJSON') && !attempt(() => [toJSON.call(copy)]))
    define(copy, 'toJSON', jsonLike(base, toJSON), false);
}

/** A `toJSON` that gives the base's JSON, with the values of the keys that its own object has. */
function jsonLike(base: Dict, toJSON: () => unknown): (this: Dict) => unknown {
  return function () {
    const old = toJSON.call(base);
    if (!isPlain(old)) return toJSON.call(this);
    return { ...old, ...share(old, this, (key) => this[key]) };
  };
}

function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
