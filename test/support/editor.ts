import ts from 'typescript';
import { baseOptions, root, virtualPath } from './compiler.js';

/** A language service for one file, which begins with `prelude`. */
export function startEditor(prelude: string) {
  let text = '';
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => root,
    getCompilationSettings: () => ({
      ...baseOptions,
      exactOptionalPropertyTypes: true,
      noErrorTruncation: true,
    }),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [virtualPath],
    getScriptVersion: (path) => (path === virtualPath ? text : ''),
    getScriptSnapshot: (path) =>
      ts.ScriptSnapshot.fromString(path === virtualPath ? text : (ts.sys.readFile(path) ?? '')),
  });

  /** Opens the code, and gives the place of its `^`. */
  function open(code: string) {
    text = prelude + code.replace('^', '');
    return [virtualPath, prelude.length + code.indexOf('^')] as const;
  }

  /** The names offered at the `^`, sorted. For a literal the editor also offers the empty text typed so far. */
  const completions = (code: string) =>
    (service.getCompletionsAtPosition(...open(code), {})?.entries ?? [])
      .map(({ name }) => name)
      .filter(Boolean)
      .sort();

  return { service, open, completions };
}
