/** The state of applications, and changes to it with markers and with wrong values. */
import { justA, undefinedValue, under } from './nested-shapes.js';
import { anything, constant, marked, method, object, oneOf, own, tag } from './shape.js';
import type { Shape } from './shape.js';

const both = object({ a: own, b: own });
const texts = object({ '[key: string]': oneOf(own, undefinedValue) });
const needing = (value: Shape) => oneOf(object({ a: tag('1') }), object({ a: tag('2'), b: value }));

export const stateKeys = ['r', '1', 'a'];

export const states = {
  scalar: under(own),
  optionalScalar: object({ 'r?': own }),
  scalarOrUndefined: under(oneOf(own, undefinedValue)),
  unknownValue: under(anything),
  branch: under(both),
  optionalInside: under(object({ a: own, 'b?': own })),
  optionalBranch: object({ 'r?': both }),
  optionalEverywhere: object({ 'r?': object({ 'a?': own, 'b?': own }) }),
  branchOrNull: under(oneOf(both, constant(null))),
  table: object({ '[key: string]': object({ a: own, 'b?': own }) }),
  tableOfOptionals: object({ '[key: string]': object({ 'a?': own }) }),
  numeric: object({ 1: own, r: justA }),
  numbers: object({ '[key: number]': own }),
  tagged: under(needing(own)),
  taggedUnknown: under(needing(anything)),
  taggedBranch: under(needing(justA)),
  textOrBranch: oneOf(object({ a: tag('1'), r: own }), object({ a: tag('2'), r: justA })),
  taggedAtTheTop: needing(own),
  nullableInOne: oneOf(
    object({ a: tag('1'), r: oneOf(texts, constant(null)) }),
    object({ a: tag('2'), r: texts }),
  ),
  namedInTable: object({ r: both, '[key: string]': constant(null) }),
  withMethod: under(object({ a: own, b: own, m: method }, 'instance')),
  withValueOf: object({ r: own, valueOf: method }),
};

const replace = (value: Shape) => marked('replace', value);
const ifPresent = (changes: Shape) => marked('ifPresent', changes);
const remove = marked('remove');

export const edits = {
  scalar: under(own),
  partial: under(justA),
  whole: under(both),
  numeric: object({ 1: own }),
  computedScalar: object({ '[key: string]': own }),
  computedNumber: object({ '[key: number]': own }),
  turn: under(object({ a: tag('2'), b: own })),
  turnToBranch: under(object({ a: tag('2'), b: justA })),
  turnUnsurely: under(object({ a: tag('2'), 'b?': own })),
  turnWithUndefined: under(object({ a: tag('2'), b: undefinedValue })),
  turnAndRemove: under(object({ a: tag('1'), b: remove })),
  turnAndReplace: under(object({ a: replace(tag('2')), b: replace(own) })),
  turnAtTheTop: object({ a: tag('2'), b: own }),
  turnAtTheTopUnsurely: object({ a: tag('2'), 'b?': own }),
  turnAtTheTopAndRemove: object({ a: tag('1'), b: remove }),
  removeAtTheTop: object({ b: remove }),
  removed: under(remove),
  removedInside: under(object({ b: remove })),
  removedOrSet: under(oneOf(remove, own)),
  removedOrEmpty: under(oneOf(remove, object({}))),
  computedRemove: object({ '[key: string]': remove }),
  replacedByScalar: under(replace(own)),
  replacedByUndefined: under(replace(undefinedValue)),
  replacedByNull: under(replace(constant(null))),
  replacedByPart: under(replace(justA)),
  replacedByWhole: under(replace(both)),
  replacedInside: under(object({ a: replace(own) })),
  ifPresent: under(ifPresent(justA)),
  ifPresentRemove: under(ifPresent(object({ b: remove }))),
  ifPresentWrong: under(ifPresent(object({ a: constant(null) }))),
  computedIfPresent: object({ '[key: string]': oneOf(ifPresent(justA), remove) }),
};
