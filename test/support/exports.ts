/** What the built declarations say of each export, as an editor reads it. */
import ts from 'typescript';
import { createProgram } from './compiler.js';

interface Declared {
  name: string;
  kind: 'function' | 'class' | 'type';
  /** A function's parameters, or a type's type parameters. */
  parameters: string[];
  typeParameters: string[];
  summary: string;
  /** Each `{@link}`, and whether the editor can follow it. */
  links: { name: string; isLive: boolean }[];
  /** The texts of the JSDoc tags of one name. */
  tags(name: string): string[];
}

const linksIn = (node: ts.Node): ts.JSDocLink[] =>
  ts.getJSDocCommentsAndTags(node).flatMap(function linksOf(part: ts.Node): ts.JSDocLink[] {
    const found: ts.JSDocLink[] = ts.isJSDocLink(part) ? [part] : [];
    part.forEachChild((child) => void found.push(...linksOf(child)));
    return found;
  });

/** One entry for each export of an entry point, and for each overload. */
export function declarationsOf(entry: string): Declared[] {
  const { program, file } = createProgram(`export * from '${entry}';`);
  const checker = program.getTypeChecker();
  return checker.getExportsOfModule(checker.getSymbolAtLocation(file)!).flatMap((symbol) =>
    checker.getAliasedSymbol(symbol).declarations!.map((node): Declared => {
      const text = node.getFullText().slice(0, node.getLeadingTriviaWidth());
      const [summary, ...tags] = text
        .replace(/\s*\n \*\/?|\/\*\*/g, '')
        .trim()
        .split(/ @(?!link)/);
      const namesOf = (list: readonly ts.NamedDeclaration[] = []) =>
        list.map(({ name }) => name!.getText());
      const typeParameters = namesOf((node as ts.TypeAliasDeclaration).typeParameters);
      const isFunction = ts.isFunctionDeclaration(node);
      return {
        name: symbol.name,
        kind: isFunction ? 'function' : ts.isClassDeclaration(node) ? 'class' : 'type',
        parameters: isFunction ? namesOf(node.parameters) : typeParameters,
        typeParameters,
        summary: summary!,
        links: linksIn(node).map(({ name }) => ({
          name: name!.getText(),
          isLive: !!checker.getSymbolAtLocation(name!)?.declarations,
        })),
        tags: (name) =>
          tags.filter((tag) => tag.startsWith(`${name} `)).map((tag) => tag.slice(name.length + 1)),
      };
    }),
  );
}
