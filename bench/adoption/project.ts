/** An installed package's TypeScript source, checked in memory with some sites rewritten. */
import ts from 'typescript';
import { messagesOf, root } from '../../test/support/compiler.js';
import { rewrite, sitesIn } from './rewrite.js';
import type { Rewriting, Site } from './rewrite.js';

/** A compile error, at its position in the original file. */
export interface Fault {
  file: string;
  at: number;
  line: number;
}

export type Project = ReturnType<typeof openProject>;

/** Only in memory. */
const globalsPath = `${root}globals.d.ts`;

const options: ts.CompilerOptions = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  types: ['node'],
};

export const fileOf = (node: ts.Node) => node.getSourceFile().fileName;

const parse = (file: string, text = ts.sys.readFile(file)!) =>
  ts.createSourceFile(file, text, ts.ScriptTarget.ESNext, true);

export const statementAt = (source: ts.SourceFile, at: number) =>
  ts.findAncestor((ts as any).getTokenAtPosition(source, at), ts.isStatement);

/**
 * `skipLibCheck` hides a failed import in the globals, and every site would then pass as `any`. The
 * program is one of its own, so that it adds nothing to the counts.
 */
function requireDeclarations(host: ts.CompilerHost) {
  const settings = { ...options, skipLibCheck: false, types: [] };
  const program = ts.createProgram([globalsPath], settings, host);
  const [message] = messagesOf(program, program.getSourceFile(globalsPath)!);
  if (message) throw new Error(`The library's declarations are missing: ${message}`);
}

export function openProject(name: string, rewriting: Rewriting) {
  const files = ts.sys
    .readDirectory(`${root}node_modules/${name}/src`, ['.ts', '.tsx'])
    .filter((file) => !/\/(tests?|__tests__|benchmarks)\/|\.(test|test-d|spec)\./.test(file));
  const parsed = new Map([[globalsPath, parse(globalsPath, rewriting.globals)]]);
  const original = (file: string) => parsed.get(file) ?? parsed.set(file, parse(file)).get(file)!;
  const host = ts.createCompilerHost(options);
  requireDeclarations({ ...host, getSourceFile: original });
  let program: ts.Program | undefined;

  /** Checks with `sites` rewritten: the files `only`, or just the statement at `focus` in one. */
  function check(sites: Site[], only = files, focus?: number) {
    const changed = new Map(
      [...new Set(sites.map(fileOf))].map((file) => {
        const own = sites.filter((site) => fileOf(site) === file);
        const { text, origins } = rewrite(original(file).text, own.flatMap(rewriting.editsFor));
        return [file, { source: parse(file, text), origins }];
      }),
    );
    const getSourceFile = (file: string) => changed.get(file)?.source ?? original(file);
    program = ts.createProgram(
      [globalsPath, ...files],
      options,
      { ...host, getSourceFile },
      program,
    );
    if (program.getSyntacticDiagnostics().length) throw new Error('The rewrite broke the syntax');

    const faults = only.flatMap((file): Fault[] => {
      const origins = changed.get(file)?.origins;
      const source = getSourceFile(file);
      const nodes =
        focus === undefined
          ? undefined
          : [statementAt(source, origins?.findLastIndex((at) => at <= focus) ?? focus)];
      // The third parameter is internal.
      const errors: ts.Diagnostic[] = (program as any).getSemanticDiagnostics(
        source,
        undefined,
        nodes,
      );
      return errors.map(({ start = 0 }) => {
        const at = origins?.[start] ?? start;
        return { file, at, line: original(file).getLineAndCharacterOfPosition(at).line };
      });
    });
    return { faults, instantiations: program.getInstantiationCount() };
  }

  return { sites: files.flatMap((file) => sitesIn(original(file), rewriting)), original, check };
}
