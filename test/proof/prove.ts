import { flatKeys, flatShapes } from './flat-shapes.js';
import { infer } from './infer.js';
import type { Described } from './infer.js';
import { judge, show } from './judge.js';
import type { Verdict } from './judge.js';
import { keyLists } from './key-lists.js';
import { masks } from './masks.js';
import { nestedKeys, nestedShapes, unknownShapes } from './nested-shapes.js';
import { render } from './shape.js';
import type { Operand, Setting, Shape } from './shape.js';
import { edits, stateKeys, states } from './state-shapes.js';

/** `wide` ones type their literals as `string`. `changes` are nested, with the left's literals. */
export type Family =
  | 'flat'
  | 'wide'
  | 'nested'
  | 'wideNested'
  | 'changes'
  | 'states'
  | 'edits'
  | 'unknowns'
  | 'keyLists'
  | 'masks'
  | 'none';

export interface Subject extends Operand {
  /** The variable that holds it. */
  id: string;
  described: Described;
}

export interface Operation {
  name: string;
  /** The call, as the compiler sees it, on the variables `$left` and `$right`. */
  call: string;
  /** Declarations that every call shares, so that the compiler works them out once. */
  setup?: string;
  /** The results of the same call for one pair of values. */
  run(left: any, right: any): unknown[];
  left?: Family;
  right?: Family;
  /** Whether the contract allows the call, judged from the operands' values. */
  isValid?(left: Subject, right: Subject, exact: boolean): boolean;
  /** The one known cause of inexact types. Without it, every type must be exact. */
  limit?: { reason: RegExp; exactShare: number };
  /** Pairs to leave out. */
  skip?(left: Subject, right: Subject): boolean;
}

interface Finding {
  pair: string;
  verdict: Verdict['verdict'] | 'rightly refused' | 'wrongly refused' | 'wrongly accepted';
  reason?: string | undefined;
}

export function family(name: Family = 'flat', side: string, exact: boolean) {
  const all = (shapes: Record<string, Shape>, keys: Setting['keys'], more: Partial<Setting> = {}) =>
    Object.entries(shapes).map(([id, shape]) => render(id, shape, { side, exact, keys, ...more }));
  const families: Record<Family, () => Operand[]> = {
    flat: () => all(flatShapes, flatKeys),
    wide: () => all(flatShapes, flatKeys, { wide: true }),
    nested: () => all(nestedShapes, nestedKeys),
    wideNested: () => all(nestedShapes, nestedKeys, { wide: true }),
    changes: () => all(nestedShapes, nestedKeys, { valuesOf: 'L' }),
    states: () => all(states, stateKeys, { wide: true }),
    edits: () => all(edits, stateKeys, { valuesOf: 'L' }),
    unknowns: () => all(unknownShapes, nestedKeys),
    keyLists: () => keyLists,
    masks: () => masks,
    none: () => [{ name, type: 'undefined', values: [undefined], declarations: [] }],
  };
  return families[name]().map((operand) => ({ ...operand, id: `${side}_${operand.name}` }));
}

/** The lines that declare the operands' variables. */
export const declare = (operands: ReturnType<typeof family>) => [
  'declare const sym: unique symbol; declare function valueOf<Type>(): Type;',
  "declare enum Letter { a = 'a', b = 'b' }",
  ...operands.map(
    ({ id, type, declarations }) => `${declarations.join(' ')} declare const ${id}: ${type};`,
  ),
];

const described = new Map<string, Subject[]>();

/** A family with its types as the compiler sees them. Most operations share theirs. */
function subjects(name: Family = 'flat', side: string, exact: boolean): Subject[] {
  const id = `${name} ${side} ${exact}`;
  if (!described.has(id)) {
    const operands = family(name, side, exact);
    // A key list's own type is an array's, which the judge has no use for.
    const names = operands.map((operand) => ('literals' in operand ? 'undefined' : operand.id));
    const inferred = infer(declare(operands), names, exact);
    described.set(
      id,
      operands.map((operand, index) => ({ ...operand, described: inferred[index]!.type })),
    );
  }
  return described.get(id)!;
}

type Pair = readonly [left: Subject, right: Subject];

/** Every ordered pair of an operation's shapes. */
export const pairsOf = (operation: Operation, exact: boolean): Pair[] =>
  subjects(operation.left, 'L', exact)
    .flatMap((left) => subjects(operation.right, 'R', exact).map((right) => [left, right] as const))
    .filter(([left, right]) => !operation.skip?.(left, right));

/** Runs an operation on pairs of shapes, and judges the type inferred for each. */
export function prove(
  imports: string[],
  operation: Operation,
  exact: boolean,
  pairs = pairsOf(operation, exact),
): Finding[] {
  const prelude = [...imports, operation.setup ?? '', ...declare([...new Set(pairs.flat())])];
  const calls = pairs.map(([left, right]) =>
    operation.call.replaceAll('$left', left.id).replaceAll('$right', right.id),
  );
  return infer(prelude, calls, exact).map(({ type, error }, index) => {
    const [left, right] = pairs[index]!;
    const pair = `${left.name} + ${right.name}`;
    const isValid = operation.isValid?.(left, right, exact) ?? true;
    if (error)
      return { pair, verdict: isValid ? 'wrongly refused' : 'rightly refused', reason: error };
    if (!isValid) return { pair, verdict: 'wrongly accepted' };
    return { pair, ...judge(resultsOf(operation, left, right), type, exact) };
  });
}

/** The distinct results over all pairs of values. */
function resultsOf(operation: Operation, left: Subject, right: Subject) {
  const results = new Map<string, unknown>();
  for (const one of left.values) {
    for (const other of right.values) {
      for (const result of operation.run(one, other)) results.set(show(result), result);
    }
  }
  return [...results.values()];
}

export const count = (findings: Finding[], verdict: Finding['verdict']) =>
  findings.filter((finding) => finding.verdict === verdict).length;

/** The findings that the contract does not allow. */
export const faultsIn = (findings: Finding[], { limit }: Operation) =>
  findings.filter(({ verdict, reason }) =>
    verdict === 'inexact'
      ? !limit?.reason.test(reason!)
      : verdict !== 'exact' && verdict !== 'rightly refused',
  );
