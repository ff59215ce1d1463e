import { flatKeys, flatShapes } from './flat-shapes.js';
import { infer } from './infer.js';
import type { Described } from './infer.js';
import { judge, show } from './judge.js';
import type { Verdict } from './judge.js';
import { keyLists } from './key-lists.js';
import { nestedKeys, nestedShapes } from './nested-shapes.js';
import { render } from './shape.js';
import type { Operand, Setting, Shape } from './shape.js';

export type Family = 'flat' | 'wide' | 'nested' | 'keyLists' | 'none';

export interface Subject extends Operand {
  described: Described;
}

export interface Operation {
  name: string;
  /** The call, as the compiler sees it, on the variables `$left` and `$right`. */
  call: string;
  /** The results of the same call for one pair of values. */
  run(left: any, right: any): unknown[];
  left?: Family;
  right?: Family;
  /** Whether the contract allows the call, judged from the operands' values. */
  isValid?(left: Subject, right: Subject, exact: boolean): boolean;
  /** Pairs to leave out. */
  skip?(left: Subject, right: Subject): boolean;
}

export interface Finding {
  pair: string;
  verdict: Verdict['verdict'] | 'rightly refused' | 'wrongly refused' | 'wrongly accepted';
  reason?: string | undefined;
}

function family(name: Family, side: string, exact: boolean): Operand[] {
  const all = (shapes: Record<string, Shape>, keys: Setting['keys']) =>
    Object.entries(shapes).map(([id, shape]) =>
      render(`${name}.${id}`, shape, { side, exact, keys, wide: name === 'wide' }),
    );
  if (name === 'none') return [{ name, type: 'undefined', values: [undefined], declarations: [] }];
  if (name === 'keyLists') return keyLists;
  return name === 'nested' ? all(nestedShapes, nestedKeys) : all(flatShapes, flatKeys);
}

const variable = (side: string, operand: Operand) => `${side}_${operand.name.replace('.', '_')}`;

/** Runs each operation on every ordered pair of shapes, and judges the type inferred for it. */
export function prove(imports: string[], operations: Operation[], exact: boolean): Finding[][] {
  const operands = new Map<string, Operand>();
  const take = (side: string, name: Family = 'flat') =>
    family(name, side, exact).map((operand) => {
      const id = variable(side, operand);
      if (!operands.has(id)) operands.set(id, operand);
      return id;
    });
  const candidates = operations.map(({ left, right }) => {
    const rights = take('R', right);
    return take('L', left).flatMap((one) => rights.map((other) => [one, other] as const));
  });

  const prelude = [
    ...imports,
    'declare const sym: unique symbol; declare function valueOf<Type>(): Type;',
    ...[...operands].map(
      ([id, { type, declarations }]) => `${declarations.join(' ')} declare const ${id}: ${type};`,
    ),
  ];
  const subjects = new Map<string, Subject>();
  const ids = [...operands.keys()];
  // A key list's own type is an array's, which the judge has no use for.
  const plain = ids.map((id) => (keyLists.includes(operands.get(id) as never) ? 'undefined' : id));
  infer(prelude, plain, exact).forEach(({ type }, index) =>
    subjects.set(ids[index]!, { ...operands.get(ids[index]!)!, described: type }),
  );

  const cases = operations.flatMap((operation, index) =>
    candidates[index]!.map(([one, other]) => ({
      operation,
      left: subjects.get(one)!,
      right: subjects.get(other)!,
      call: operation.call.replaceAll('$left', one).replaceAll('$right', other),
    })).filter(({ left, right }) => !operation.skip?.(left, right)),
  );
  const inferred = infer(
    prelude,
    cases.map(({ call }) => call),
    exact,
  );

  const findings = new Map(operations.map((operation) => [operation, [] as Finding[]]));
  cases.forEach(({ operation, left, right }, index) => {
    const { type, error } = inferred[index]!;
    const pair = [left, right].map(({ name }) => name.replace(/^\w+\./, '')).join(' + ');
    const isValid = operation.isValid?.(left, right, exact) ?? true;
    findings
      .get(operation)!
      .push(
        error
          ? { pair, verdict: isValid ? 'wrongly refused' : 'rightly refused', reason: error }
          : isValid
            ? { pair, ...judge(resultsOf(operation, left, right), type, exact) }
            : { pair, verdict: 'wrongly accepted' },
      );
  });
  return [...findings.values()];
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
