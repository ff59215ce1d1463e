/** Each compiler trick is needed: some code compiles with it, and fails once it is taken out. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { chain } from '../../bench/compile/workloads.js';
import { keywise } from '../../bench/compile/subjects.js';
import { createProgram, messagesOf, root, textOf } from '../support/compiler.js';

interface Trick {
  name: string;
  file: string;
  remove: [RegExp, string];
  code: string;
  options?: object;
  /** A file of keywise that needs the trick, if the code does not. */
  neededBy?: string;
}

const tricks: Trick[] = [
  {
    name: 'the test that always passes',
    file: 'types/deep-union.ts',
    remove: [/Left \| Right \| keyof Options \| .*? extends unknown\s+\? (.*?)\s+: never;/s, '$1;'],
    // What a consumer's declaration would have to name.
    code: 'export const merge = <A extends object, B extends object>(a: A, b: B) => k.deepUnion(a, b);',
  },
  {
    name: 'the generic case',
    file: 'types/internal/flat/combine.ts',
    remove: [/get generic\(\): OnConstraints<.*?>/, 'get generic(): unknown'],
    code: '<T extends { id: number }>(row: T) => k.union(row, { at: 1 }).id;',
  },
  {
    name: 'ResolveNow',
    file: 'types/internal/compiler/deferral.ts',
    remove: [/\{ values: Values \} \| When/, 'When'],
    code: `type Union<L extends k.Operand, R extends k.Operand> = k.Union<L, R>; ${chain(100)(keywise.flat[0])}`,
  },
  {
    name: 'Anything',
    file: 'types/internal/compiler/anything.ts',
    remove: [/= \{\} .*/, '= unknown;'],
    code: 'k.deepUnion({ r: { a: 1 } }, { r: {} as { b?: 1 } }).r.a;',
    options: { strictNullChecks: false },
  },
  {
    name: 'Unchecked',
    file: 'types/internal/compiler/unchecked.ts',
    remove: [/Unchecked = any/, 'Unchecked = unknown'],
    code: 'k.union({}, {});',
    neededBy: 'types/union-all.ts',
  },
  {
    name: 'Checked',
    file: 'types/internal/compiler/checked.ts',
    remove: [/= \{\s+accepted.*?never\];/s, '= [Fault] extends [never] ? Accepted : Demanded;'],
    code: '<T extends object>(row: T) => k.disjointUnion(row, { at: 1 });',
  },
  {
    name: 'IsInhabited',
    file: 'types/internal/compiler/unions.ts',
    remove: [
      /= string extends keyof \(When.*?: true;/s,
      '= [Type, When] extends [never, unknown] ? false : true;',
    ],
    code: '<D>(state: { 1: 1; data?: D }): D | undefined => k.union(state, {}).data;',
  },
  {
    name: 'EagerConstraint',
    file: 'types/internal/compiler/constraints.ts',
    remove: [/EagerConstraint<Type> = .*/, 'EagerConstraint<Type> = Type;'],
    code: `<T extends { id: 1 }>(row: T): 1 => ${'k.unionDefined(k.difference(k.union('.repeat(5)}row${", { at: 1 }), ['at']), { by: 1 })".repeat(5)}.id;`,
  },
  {
    name: 'ResultOfConstraint',
    file: 'types/internal/compiler/constraints.ts',
    remove: [/When \| 0 extends unknown\s+\? Each.*?: never;/s, "Cases['result'];"],
    code: '<T extends Record<string, 1>>(rows: T[]): Record<string, 1> => k.unionAll(rows);',
  },
  {
    name: 'AssignableOnly',
    file: 'types/internal/compiler/constraints.ts',
    remove: [
      /AssignableOnly<Claim, When> = .*?: never\];/s,
      'AssignableOnly<Claim, When> = Claim;',
    ],
    code: '<T extends { t: 1; a: 1 } | { t: 2 }>(row: T) => { const rest = k.difference(row, []); return rest.t === 1 && rest.a; };',
  },
  {
    name: 'IsAssignable',
    file: 'types/internal/compiler/constraints.ts',
    remove: [/infer _ extends Wanted/, 'Wanted'],
    code: '<T extends object>(props: { item: T }): { item: T } => k.unionDefined({ size: 1 }, props);',
  },
  {
    name: 'MadeOf',
    file: 'types/internal/flat/generic/assignable.ts',
    remove: [/\| MadeOf<Using, Left, Right>/, ''],
    code: '<T>(given: k.Union<T, { at: 1 }>): k.Union<T, { at: number }> => given;',
  },
  {
    name: "the expected type's context",
    file: 'types/internal/arguments/expected.ts',
    remove: [/Inferred extends true \? Result : Expected/, 'Result'],
    code: "const lamp: { mode: 'on' | 'off' } = k.union({}, { mode: 'on' });",
  },
  {
    name: 'the setter of the generic case',
    file: 'types/difference.ts',
    remove: [/set byKeys.*/, ''],
    code: '<T>(row: T): k.Difference<T, 1> => row;',
  },
  {
    name: 'DeepContext',
    file: 'types/internal/changes/parameters.ts',
    remove: [/ \| NoInfer<.*>;/, ';'],
    code: 'k.deepPatch({ a: { on: (n: number) => n } }, { a: { on: k.replace((n) => n) } });',
  },
  {
    name: 'OpenObject',
    file: 'types/internal/arguments/argument.ts',
    remove: [/ObjectArgument = Keyed \| OpenObject/, 'ObjectArgument = Keyed'],
    code: 'declare function always<V>(value: V): () => V; k.union({ read: always(1) });',
  },
];

/** The errors, and any name in the declarations that keywise does not export. */
function faultsOf({ code, options, neededBy }: Trick, replaced: Record<string, string>) {
  const text = `import * as k from './src/index.js'; ${code}`;
  const { program, file } = createProgram(
    text,
    { ...options, declaration: true, emitDeclarationOnly: true },
    replaced,
  );
  if (neededBy) return messagesOf(program, program.getSourceFile(root + neededBy)!);
  const faults = messagesOf(program, file);
  const { diagnostics } = program.emit(file, (_, emitted) =>
    faults.push(...(emitted.match(/import\(.*?\)/g) ?? [])),
  );
  return [...faults, ...diagnostics.map(textOf)];
}

test.each(tricks)('$name is needed', (trick) => {
  const path = root + trick.file;
  const source = readFileSync(path, 'utf8');
  expect(source).toMatch(trick.remove[0]);
  expect(faultsOf(trick, {})).toEqual([]);
  expect(faultsOf(trick, { [path]: source.replace(...trick.remove) })).not.toEqual([]);
});
