import type { Described, Member, ObjectMember } from './infer.js';
import { matches } from './shape.js';

type Key = string | symbol;
type Dict = Record<Key, unknown>;

export const isObject = (value: unknown): value is Dict =>
  typeof value === 'object' && value !== null;
export const objectsOf = (type: Described) => type.filter((member) => member.kind === 'object');

export const show = (value: unknown): string =>
  isObject(value)
    ? `{${Reflect.ownKeys(value).map((key) => `${String(key)}:${show(value[key])}`)}}`
    : String(value);

const signaturesOf = (member: ObjectMember, key: Key) =>
  member.signatures.filter((signature) => matches(signature.key, key)).map(({ type }) => type);

/** What an object type says of a key: its property, or else each signature that matches. */
export function declared(member: ObjectMember, key: Key): Described[] {
  const property = member.properties.get(key);
  return property ? [property.type] : signaturesOf(member, key);
}

/** `whole` also wants every key declared, and each named value within its signatures. */
export function fits(value: unknown, type: Described, whole = false): boolean {
  return type.some((member) => fitsMember(value, member, whole));
}

/** An own key, or a method of the value's class. */
function hasKey(value: Dict, key: Key): boolean {
  const prototype = Object.getPrototypeOf(value);
  return (
    Object.hasOwn(value, key) || (prototype !== Object.prototype && Object.hasOwn(prototype, key))
  );
}

function fitsMember(value: unknown, member: Member, whole: boolean): boolean {
  if (member.kind === 'anything') return !whole;
  if (member.kind === 'literal') return value === member.value;
  if (member.kind === 'primitive') {
    if (member.name === 'function') return typeof value === 'function';
    return (typeof value === 'string' || typeof value === 'symbol') && matches(member.name, value);
  }
  if (!isObject(value)) return false;
  for (const [key, { optional }] of member.properties) {
    if (!optional && !hasKey(value, key)) return false;
  }
  return Reflect.ownKeys(value).every((key) => {
    const types = declared(member, key);
    if (whole) types.push(...signaturesOf(member, key));
    return (!whole || types.length > 0) && types.every((type) => fits(value[key], type, whole));
  });
}

/** The first value or absence that the type offers for a named key and that never occurs. */
function unusedOffer(
  values: unknown[],
  type: Described,
  exact: boolean,
  path: string,
): string | undefined {
  const objects = values.filter(isObject);
  for (const member of objectsOf(type)) {
    if ([...member.properties.values()].some(({ optional, type }) => !optional && !type.length))
      continue;
    if (!objects.length) return `offers an object at ${path}`;
    for (const [key, { optional, type: offered }] of member.properties) {
      const place = `${path}.${String(key)}`;
      const held = objects
        .filter((object) => Object.hasOwn(object, key))
        .map((object) => object[key]);
      if (optional && held.length === objects.length) return `offers absence at ${place}`;
      for (const offer of offered) {
        if (offer.kind === 'primitive' && !held.some((value) => fits(value, [offer]))) {
          return `offers ${offer.name} at ${place}`;
        }
        if (offer.kind !== 'literal' || held.includes(offer.value)) continue;
        // Without the flag, no type can say "optional, but never `undefined`".
        if (offer.value !== undefined || exact || !optional)
          return `offers ${show(offer.value)} at ${place}`;
      }
      const inner = unusedOffer(held, offered, exact, place);
      if (inner) return inner;
    }
  }
  return undefined;
}

export interface Verdict {
  verdict: 'exact' | 'inexact' | 'untrue';
  reason?: string;
}

/** Holds all the results of a call against its type. */
export function judge(results: unknown[], type: Described, exact: boolean): Verdict {
  const loose = results.filter((result) => !fits(result, type, true));
  for (const result of loose) {
    if (!fits(result, type)) return { verdict: 'untrue', reason: `${show(result)} does not fit` };
  }
  const reason = loose.length
    ? `hides part of ${show(loose[0])}`
    : unusedOffer(results, type, exact, '');
  return reason ? { verdict: 'inexact', reason } : { verdict: 'exact' };
}
