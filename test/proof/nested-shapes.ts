import { anything, constant, object, oneOf, own, tag } from './shape.js';
import type { Shape } from './shape.js';

export const undefinedValue = constant(undefined);
export const under = (branch: Shape) => object({ r: branch });
export const justA = object({ a: own });
const justB = object({ b: own });

export const nestedKeys = ['r', 'a', 'b'];

export const nestedShapes = {
  empty: object({}),
  scalar: under(own),
  branchA: under(justA),
  branchAB: under(object({ a: own, b: own })),
  optionalInside: under(object({ 'a?': own, b: own })),
  undefinedInside: under(object({ a: oneOf(own, undefinedValue), b: undefinedValue })),
  nullInside: under(object({ a: oneOf(own, constant(null)) })),
  optionalBranch: object({ 'r?': justB }),
  deepPartial: object({ 'r?': object({ 'a?': own, 'b?': own }) }),
  branchOrScalar: under(oneOf(justA, own)),
  branchOrNull: under(oneOf(justB, constant(null))),
  branchOrUndefined: under(oneOf(justA, undefinedValue)),
  onlyNull: under(constant(null)),
  onlyUndefined: under(undefinedValue),
  taggedBranch: under(oneOf(object({ a: tag('1'), b: own }), object({ a: tag('2') }))),
  untaggedBranch: under(oneOf(justA, justB)),
  optionalTagged: object({ 'r?': oneOf(object({ a: tag('1'), b: own }), object({ a: tag('2') })) }),
  unionOfTrees: oneOf(under(justA), object({ a: own })),
  dictionary: object({ '[key: string]': justA }),
  innerDictionary: under(object({ '[key: string]': own })),
  innerDictionaryOfObjects: under(object({ '[key: string]': justB })),
  threeLevels: under(object({ a: justA, b: own })),
  threeOptionalLevels: object({ 'r?': object({ 'a?': object({ 'b?': own }) }) }),
  interfaces: object({ r: object({ 'readonly a': own, 'b?': own }, 'interface') }, 'interface'),
  orAbsent: oneOf(under(object({ a: justB })), undefinedValue),
};

/** Lefts that may hold a branch, and do not say so. */
export const unknownShapes = {
  unknownValue: under(anything),
  optionalUnknown: object({ 'r?': anything }),
  unknownInside: under(object({ a: anything })),
};
