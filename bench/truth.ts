import { deepmerge } from 'deepmerge-ts';
import { defu } from 'defu';
import { deepUnion, union } from 'keywise';
import { merge, mergeDeep } from 'remeda';
import { count, prove } from '../test/proof/prove.js';
import type { Family } from '../test/proof/prove.js';
import { printTable } from './table.js';

const imports = [
  "import { union, deepUnion } from 'keywise'; import { merge, mergeDeep } from 'remeda';",
  "import type { Merge, ObjectMerge } from 'type-fest'; import type { O } from 'ts-toolbelt';",
  "import { deepmerge } from 'deepmerge-ts'; import { defu } from 'defu';",
];

const spread = (left: object, right: object) => ({ ...left, ...right });

/** A type with no function of its own is held against spread. */
const subjects: [name: string, call: string, run: (left: any, right: any) => unknown, Family][] = [
  ['keywise `union`', 'union($left, $right)', union, 'flat'],
  ['spread', '{ ...$left, ...$right }', spread, 'flat'],
  [
    '`Object.assign`',
    'Object.assign({}, $left, $right)',
    (left, right) => Object.assign({}, left, right),
    'flat',
  ],
  ['type-fest `Merge`', 'valueOf<Merge<typeof $left, typeof $right>>()', spread, 'flat'],
  [
    'type-fest `ObjectMerge`',
    'valueOf<ObjectMerge<typeof $left, typeof $right>>()',
    spread,
    'flat',
  ],
  ['ts-toolbelt `O.Assign`', 'valueOf<O.Assign<typeof $left, [typeof $right]>>()', spread, 'flat'],
  ['remeda `merge`', 'merge($left, $right)', merge, 'flat'],
  ['keywise `deepUnion`', 'deepUnion($left, $right)', deepUnion, 'nested'],
  ['defu', 'defu($right, $left)', (left, right) => defu(right, left), 'nested'],
  ['deepmerge-ts', 'deepmerge($left, $right)', deepmerge, 'nested'],
  ['remeda `mergeDeep`', 'mergeDeep($left, $right)', mergeDeep, 'nested'],
];

function rowsOf(chosen: typeof subjects, exact: boolean) {
  return chosen.map(([name, call, run, family]) => {
    const operation = {
      name,
      call,
      run: (left: unknown, right: unknown) => [run(left, right)],
      left: family,
      right: family,
    };
    const findings = prove(imports, operation, exact);
    return [
      name,
      findings.length,
      ...(['untrue', 'inexact', 'wrongly refused', 'exact'] as const).map((verdict) =>
        count(findings, verdict),
      ),
    ];
  });
}

export function benchTruth() {
  const head = ['', 'All', 'Untrue', 'Inexact', 'Refused', 'Exact'];
  printTable('Pairs of shapes', head, rowsOf(subjects, false));
  printTable('The same with exactOptionalPropertyTypes', head, rowsOf(subjects.slice(0, 2), true));
}
