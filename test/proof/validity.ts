/** Which calls the contract allows, worked out from values and not from keywise's types. */
import { declared, fits, isObject, objectsOf } from './judge.js';
import type { KeyList } from './key-lists.js';
import type { Subject } from './prove.js';
import { freshKey } from './shape.js';

const keysOf = (value: unknown) => (isObject(value) ? Reflect.ownKeys(value) : []);
const isReal = (operand: Subject) => operand.values.every(isObject);

/** An operand's objects, and for each signature one more with a key that no shape names. */
const objectValues = ({ values, described }: Subject): Record<PropertyKey, unknown>[] => [
  ...values.filter(isObject),
  ...objectsOf(described).flatMap(({ signatures }) =>
    signatures.flatMap(({ key, type }) =>
      type.flatMap((member) =>
        member.kind === 'literal' ? [{ [freshKey(key)]: member.value }] : [],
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

/** Every patched value fits a member of the base's type that has all the changed keys. */
export const keepsTheType = (base: Subject, changes: Subject) =>
  isReal(base) &&
  objectValues(changes).every((change) => {
    const defined = Object.fromEntries(
      keysOf(change).flatMap((key) => (change[key] === undefined ? [] : [[key, change[key]]])),
    );
    const takers = objectsOf(base.described).filter((member) =>
      keysOf(defined).every((key) => declared(member, key).length > 0),
    );
    return base.values.every((value) => fits({ ...(value as object), ...defined }, takers));
  });
