import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Inside the checkout, so that `'keywise'` resolves to the built package through its `exports`. */
export const virtualPath = `${root}virtual.ts`;

export const baseOptions: ts.CompilerOptions = {
  strict: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.Preserve,
  lib: ['lib.es2022.d.ts'],
  types: [],
  skipLibCheck: true,
};

const parsed = new Map<string, ts.SourceFile | undefined>();

/**
 * A program of one file that exists only in memory. `replaced` gives other texts for files on disk.
 */
export function createProgram(
  text: string,
  options: ts.CompilerOptions = {},
  replaced: Record<string, string> = {},
) {
  const file = ts.createSourceFile(virtualPath, text, ts.ScriptTarget.ES2022, true);
  const settings = { ...baseOptions, ...options };
  const host = ts.createCompilerHost(settings);
  const read = host.getSourceFile;
  host.getSourceFile = (path, ...rest) => {
    if (path === virtualPath) return file;
    if (path in replaced) return ts.createSourceFile(path, replaced[path]!, ts.ScriptTarget.ES2022);
    if (!parsed.has(path)) parsed.set(path, read(path, ...rest));
    return parsed.get(path);
  };
  return { program: ts.createProgram([virtualPath], settings, host), file };
}

export const textOf = ({ messageText }: ts.Diagnostic) =>
  ts.flattenDiagnosticMessageText(messageText, '\n');

export const messagesOf = (program: ts.Program, file: ts.SourceFile) =>
  [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(textOf);

/** The supported compilers, by their folders in `node_modules`, or only the one that `COMPILER` names. */
export const compilers = process.env.COMPILER
  ? [process.env.COMPILER]
  : ['typescript-5.4', 'typescript-5.9', 'typescript', 'typescript-7.0', 'typescript-7.1'];

/** A `tsconfig.json`, by its files and the options that differ from the usual ones. */
interface Project {
  files: string[];
  options: object;
}

/** When a compiler counts as hanging. vitest's own limit cannot interrupt a synchronous call. */
const HANG_MS = 540_000;

/**
 * Runs an installed `tsc` on projects in a folder. They share one process, which parses each
 * library once. It prints nothing when all is well.
 */
export function runCompiler(compiler: string, folder: string, ...projects: Project[]) {
  const usual = { strict: true, target: 'es2022', lib: ['es2022'], module: 'preserve', types: [] };
  const configs = projects.map(({ files, options }, index) => {
    const path = `${folder}/tsconfig.${index}.json`;
    writeFileSync(path, JSON.stringify({ compilerOptions: { ...usual, ...options }, files }));
    return path;
  });
  const command = [`${root}node_modules/${compiler}/bin/tsc`, '--build', '--force', ...configs];
  const settings = { encoding: 'utf8', timeout: HANG_MS, killSignal: 'SIGKILL' } as const;
  const { stdout, stderr, status } = spawnSync(process.execPath, command, settings);
  return stdout + stderr || (status === 0 ? '' : `exit status ${status}`);
}

/** The compiler's errors for code that knows keywise as `k`, each with the text that it points at. */
export function errorsOf(code: string) {
  const { program, file } = createProgram(`import * as k from 'keywise'; ${code}`);
  return program.getSemanticDiagnostics(file).map((error) => ({
    at: file.text.slice(error.start, error.start! + error.length!),
    text: textOf(error),
  }));
}
