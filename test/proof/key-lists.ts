import { sym } from './shape.js';
import type { Operand } from './shape.js';

export interface KeyList extends Operand {
  /** The literals in the type, which the left must know. */
  literals: (string | symbol)[];
}

const subsets = (keys: PropertyKey[]) =>
  keys.reduce<PropertyKey[][]>((all, key) => all.flatMap((some) => [some, [...some, key]]), [[]]);

const lists: [name: string, type: string, values: unknown[], literals: (string | symbol)[]][] = [
  ['emptyTuple', '[]', [[]], []],
  ['single', "['a']", [['a']], ['a']],
  ['readonlyTuple', "readonly ['b', 'a']", [['b', 'a']], ['a', 'b']],
  ['numericKey', '[1]', [[1]], ['1']],
  ['quotedKey', "['1']", [['1']], ['1']],
  ['symbolKey', '[typeof sym]', [[sym]], [sym]],
  ['enumKey', '[Letter.a]', [['a']], ['a']],
  ['enumArray', 'Letter[]', subsets(['a', 'b']), ['a', 'b']],
  ['unionElement', "['a' | 'b']", [['a'], ['b']], ['a', 'b']],
  ['optionalElement', "['a', 'b'?]", [['a'], ['a', 'b'], ['a', undefined]], ['a', 'b']],
  ['restElement', "['a', ...'b'[]]", [['a'], ['a', 'b', 'b']], ['a', 'b']],
  ['leadingRest', "[...'b'[], 'a']", [['a'], ['b', 'a']], ['a', 'b']],
  [
    'literalAndStrings',
    "['a', ...string[]]",
    subsets(['b', '1', 'xa', 'z']).map((rest) => ['a', ...rest]),
    ['a'],
  ],
  ['unionOfTuples', "['a'] | ['b']", [['a'], ['b']], ['a', 'b']],
  ['tupleOrFalse', "['a'] | false", [['a'], false], ['a']],
  ['array', "('a' | 'b')[]", subsets(['a', 'b']), ['a', 'b']],
  ['set', "Set<'a'>", [new Set(), new Set(['a'])], ['a']],
  ['stringArray', 'string[]', subsets(['a', 'b', '1', 'xa', 'z']), []],
  ['numberArray', 'number[]', subsets([1]), []],
  ['symbolArray', 'symbol[]', subsets([sym]), []],
  ['patternArray', '`x${string}`[]', subsets(['xa']), []],
  [
    'stringSet',
    'ReadonlySet<string>',
    subsets(['a', 'b', '1', 'xa', 'z']).map((keys) => new Set(keys)),
    [],
  ],
];

export const keyLists: KeyList[] = lists.map(([name, type, values, literals]) => ({
  name,
  type,
  values,
  literals,
  declarations: [],
}));
