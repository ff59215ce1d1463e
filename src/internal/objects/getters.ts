/*
 * A change to a getter of a class becomes an own key of the copy. The class's methods do not read
 * that key, so the field that the getter plainly returns is set too.
 */
import { define, MISSING, owns, store } from '../keys.js';
import type { Dict, Entry, Key } from '../keys.js';
import { isPlain } from './containers.js';
import { changesIfPresent, wholeValue } from './markers.js';
import { isAccessor, isObjectPrototype, ownerOf, prototypeOf } from './prototypes.js';

type Field = readonly [key: Key, inner?: Key | undefined];

export function isClassGetter(object: object, key: Key): boolean {
  const owner = ownerOf(prototypeOf(object), key);
  return !!owner && !isObjectPrototype(owner) && isAccessor(owner, key);
}

/** What the getter of `object`'s class returns for `self`, even where an own key hides it. */
export function runGetter(object: object, key: Key, self = object): unknown {
  return Reflect.get(prototypeOf(object)!, key, self);
}

/**
 * Where an own key hides a getter, as in a copy, also sets `_w` for `get w() { return this._w }`, or
 * `size.w` in a new `size`. If `changes` set that field themselves, they win.
 */
export function setBehindGetter(copy: Dict, [key, value]: Entry, changes: readonly Dict[]): void {
  if (!isClassGetter(copy, key)) return;
  if (value !== MISSING) {
    if (isAccessor(copy, key)) return;
    // An earlier copy may have kept this key hidden.
    define(copy, key, value, true);
  }
  const found = attempt(() => fieldBehind(copy, key));
  if (!found || changes.some((each) => sets(each, found))) return;
  const [field, inner] = found;
  if (inner === undefined) store(copy, field, value);
  else store((copy[field] = { ...(copy[field] as Dict) }), inner, value);
}

/**
 * The one or two keys that lead to what a getter returns, if it reads nothing else. It is run on a
 * stand-in that notes each read, and then on the object, where it must return what those keys hold.
 */
function fieldBehind(object: Dict, key: Key): Field | undefined {
  const reads: Key[] = [];
  const standIn: object = new Proxy(
    {},
    { get: (_, read) => (reads.push(read) > 2 ? undefined : standIn) },
  );
  if (runGetter(object, key, standIn) !== standIn) return undefined;

  const [field, inner] = reads;
  if (field === undefined || !owns(object, field)) return undefined;
  const held = object[field];
  const isBehind =
    inner === undefined
      ? Object.is(held, runGetter(object, key))
      : isPlain(held) && owns(held, inner) && Object.is(held[inner], runGetter(object, key));
  return isBehind ? [field, inner] : undefined;
}

function sets(changes: unknown, [key, inner]: Field): boolean {
  const change = isPlain(changes) && owns(changes, key) ? changes[key] : undefined;
  if (inner === undefined) return change !== undefined;
  return sets(changesIfPresent(change) ?? wholeValue(change), [inner]);
}

export function attempt<Result>(run: () => Result): Result | undefined {
  try {
    return run();
  } catch {
    return undefined;
  }
}
