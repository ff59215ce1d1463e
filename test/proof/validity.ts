/** Which calls the contract allows, worked out from values and not from keywise's types. */
import { declared, fits, isObject, objectsOf } from './judge.js';
import type { KeyList } from './key-lists.js';
import type { Subject } from './prove.js';
import { matches } from './shape.js';

const keysOf = (value: unknown) => (isObject(value) ? Reflect.ownKeys(value) : []);
const isReal = (operand: Subject) => operand.values.every(isObject);

/** Keys that no shape names, one for each signature and each overlap of two. */
const freshKeys = ['z', '2', 'xz', 'za', 'xza', Symbol('fresh')];

/** An operand's objects, and more with each fresh key that its signatures allow. */
const objectValues = ({ values, described }: Subject): Record<PropertyKey, unknown>[] => [
  ...values.filter(isObject),
  ...objectsOf(described).flatMap(({ signatures }) =>
    signatures.flatMap(({ key, type }) =>
      freshKeys
        .filter((fresh) => matches(key, fresh))
        .flatMap((fresh) =>
          type.flatMap((member) => (member.kind === 'literal' ? [{ [fresh]: member.value }] : [])),
        ),
    ),
  ),
];

export const listsKnownKeys = (left: Subject, list: Subject) =>
  (list as Subject & KeyList).literals.every((key) =>
    objectsOf(left.described).some((member) => declared(member, key).length > 0),
  );

export const sharesNoSureKey = (left: Subject, right: Subject) =>
  !keysOf(left.values[0]).some((key) =>
    [...left.values, ...right.values].every((value) => keysOf(value).includes(key)),
  );

/** Every write is one that each member of the target allows, or one that a `Partial` could make. */
export const writesWhatFits = (target: Subject, source: Subject, exact: boolean) =>
  isReal(target) &&
  objectsOf(target.described).every((member) =>
    objectValues(source).every((value) =>
      keysOf(value).every((key) => {
        const from = objectsOf(source.described)[0]!.properties.get(key);
        if (member.properties.get(key)?.readonly && !(from?.optional && from.readonly))
          return false;
        if (value[key] === undefined && from?.optional && !exact) return true;
        return declared(member, key).every((type) => fits(value[key], type));
      }),
    ),
  );

const definedPart = (change: Record<PropertyKey, unknown>) =>
  Object.fromEntries(
    keysOf(change).flatMap((key) => (change[key] === undefined ? [] : [[key, change[key]]])),
  );

/** Every patched value fits a member of the base's type that has all the keys that may change. */
export const keepsTheType = (base: Subject, changes: Subject) =>
  isReal(base) &&
  objectsOf(changes.described).every((member) => {
    const values = changes.values.filter((value) => fits(value, [member], true));
    const parts = objectValues({ ...changes, values, described: [member] }).map(definedPart);
    const takers = objectsOf(base.described).filter((taker) =>
      parts.flatMap(keysOf).every((key) => declared(taker, key).length > 0),
    );
    return parts.every((part) =>
      base.values.every((value) => fits({ ...(value as object), ...part }, takers)),
    );
  });
