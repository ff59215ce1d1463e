/** Lists of functions come from the exports, so that no test can forget a new one. */
import * as keywise from 'keywise';

const NO_OPERANDS = [
  'byKey',
  'createDeepPatch',
  'createDeepUnion',
  'DuplicateKeyError',
  'eachValue',
  'fromKeys',
  'ifPresent',
  'remove',
  'replace',
];

/** The functions that take operands. */
export const operations = Object.keys(keywise).filter((name) => !NO_OPERANDS.includes(name));

/** The operations that none of these pieces of code calls. */
export const uncalledIn = (code: string[]) =>
  operations.filter((name) => !code.some((each) => new RegExp(`\\b${name}\\(`).test(each)));
