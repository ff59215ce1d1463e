/** Which calls the contract allows, worked out from values and not from keywise's types. */
import { deepPatch } from 'keywise';
import type { Described, ObjectMember } from './infer.js';
import { declared, fits, isObject, objectsOf } from './judge.js';
import type { KeyList } from './key-lists.js';
import type { Operation, Subject } from './prove.js';
import { matches } from './shape.js';
import { stateKeys } from './state-shapes.js';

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
          type.flatMap((member) =>
            member.kind === 'literal' ? [{ ...values.find(isObject), [fresh]: member.value }] : [],
          ),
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

/** Whether the base has a key through an index signature alone. */
const isOnlyMatched = ({ described }: Subject, key: string | symbol) =>
  objectsOf(described).some((member) => declared(member, key).length > 0) &&
  !objectsOf(described).some(({ properties }) => properties.has(key));

/**
 * Every patched value fits a member of the base's type that has all the named keys that changed.
 */
export const keepsTheType = (base: Subject, changes: Subject) =>
  isReal(base) &&
  objectsOf(changes.described).every((member) => {
    const values = changes.values.filter((value) => fits(value, [member], true));
    const parts = objectValues({ ...changes, values, described: [member] }).map(definedPart);
    return parts.every((part) => {
      const named = keysOf(part).filter((key) => member.properties.has(key));
      const takers = objectsOf(base.described).filter((taker) =>
        named.every((key) => declared(taker, key).length > 0 || isOnlyMatched(base, key)),
      );
      return base.values.every((value) => fits({ ...(value as object), ...part }, takers));
    });
  });

/**
 * Whether a value fits a member of a type that declares, at every depth,
 * the keys that `change` names.
 */
function fitsWithChange(value: any, type: Described, change: any, changeType: Described): boolean {
  if (!isObject(change)) return fits(value, type);
  const given = objectsOf(changeType).filter((member) => fits(change, [member], true));
  return objectsOf(type).some(
    (member) =>
      fits(value, [member]) &&
      keysOf(definedPart(change)).every((key) => {
        const [held] = declared(member, key);
        if (!held) return !given.some(({ properties }) => properties.has(key));
        return fitsWithChange(
          value[key],
          held,
          change[key],
          given.flatMap((each) => declared(each, key).flat()),
        );
      }),
  );
}

/**
 * Every change leaves a value of the base's type, and names only keys that this value's type has.
 */
export const keepsTheTypeDeeply = (base: Subject, changes: Subject) =>
  isReal(base) &&
  base.values.every((value) =>
    changes.values.every((change) =>
      fitsWithChange((deepPatch as any)(value, change), base.described, change, changes.described),
    ),
  );

/**
 * Whether a change assigns to a key that the type has as `readonly`, other than as `Partial` would.
 */
function assignsReadonly(type: Described, change: Described): boolean {
  return objectsOf(type).some((member) =>
    objectsOf(change).some((given) =>
      [...member.properties].some(([key, { readonly, type: held }]) => {
        const from = given.properties.get(key);
        const values = declared(given, key).flat();
        const isAssigned = values.some(
          (value) => value.kind !== 'literal' || value.value !== undefined,
        );
        if (readonly && isAssigned) return !(from?.optional && from.readonly);
        return assignsReadonly(held, values);
      }),
    ),
  );
}

export const writesWhatFitsDeeply = (target: Subject, changes: Subject) =>
  keepsTheTypeDeeply(target, changes) && !assignsReadonly(target.described, changes.described);

/** Each key that a mask names is in some member, and each nested mask has an object to enter. */
function knowsMask(type: Described, mask: Described): boolean {
  const members = objectsOf(type);
  const everyValue = members.flatMap(({ properties, signatures }) =>
    [...properties.values(), ...signatures].flatMap((entry) => entry.type),
  );
  const canEnter = (held: Described, entry: Described) =>
    objectsOf(entry).length === 0 || (objectsOf(held).length > 0 && knowsMask(held, entry));

  return objectsOf(mask).every(({ properties, signatures }) => {
    const forEach = properties.get(Symbol.match);
    if (forEach) return canEnter(everyValue, forEach.type);
    return (
      signatures.every(({ type: entry }) => canEnter(everyValue, entry)) &&
      [...properties].every(([key, { type: entry }]) => {
        const held = members.flatMap((member) => declared(member, key));
        return held.length > 0 && canEnter(held.flat(), entry);
      })
    );
  });
}

export const masksKnownKeys = (left: Subject, mask: Subject) =>
  knowsMask(left.described, mask.described);

/** The changes in a member of a change's type: an `ifPresent`'s, or where they are merged, a plain object's own. */
const changesIn = (member: ObjectMember, isDeep: boolean): ObjectMember[] =>
  member.properties.has(Symbol.toStringTag)
    ? objectsOf(member.properties.get(Symbol.match)?.type ?? [])
    : isDeep
      ? [member]
      : [];

/** Each key that changes name is in some member, and each `ifPresent` has a branch to enter. */
function knowsChanges(members: ObjectMember[], changes: ObjectMember, isDeep: boolean): boolean {
  const named = [...changes.properties].map(([key, { type }]) => ({
    held: members.flatMap((member) => declared(member, key)),
    type,
  }));
  const computed = changes.signatures.flatMap(({ key: signature, type }) =>
    members
      .flatMap((member) =>
        stateKeys.filter((key) => matches(signature, key)).flatMap((key) => declared(member, key)),
      )
      .map((held) => ({ held: [held], type })),
  );
  return [...named, ...computed].every(({ held, type }) => {
    if (held.flat().some(({ kind }) => kind === 'anything')) return true;
    const branches = objectsOf(held.flat());
    if (type.every((member) => member.kind === 'literal' && member.value === undefined))
      return true;
    const inner = objectsOf(type).flatMap((member) => changesIn(member, isDeep));
    return held.length > 0 && inner.every((each) => knowsChanges(branches, each, isDeep));
  });
}

const holdsMarker = (value: unknown): boolean =>
  isObject(value) && (Symbol.toStringTag in value || Object.values(value).some(holdsMarker));

/** The changes name known keys, and leave a value of the base's type with no marker stored in it. */
export const editsTheState =
  (run: Operation['run'], isDeep: boolean) => (base: Subject, changes: Subject) =>
    objectsOf(changes.described).every((each) =>
      knowsChanges(objectsOf(base.described), each, isDeep),
    ) &&
    base.values.every((value) =>
      changes.values.every((change) => {
        const [result] = run(value, change);
        return fits(result, base.described) && !holdsMarker(result);
      }),
    );
