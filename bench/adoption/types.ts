/** Turns `Omit`, `Pick` and a project's own merge types into a library's. */
import ts from 'typescript';
import type { Edit, Rewriting } from './rewrite.js';

type Use = ts.TypeReferenceNode | ts.ExpressionWithTypeArguments;

const nameOf = (use: Use) => (ts.isTypeReferenceNode(use) ? use.typeName : use.expression);

const isOmitOrPick = (node: ts.Node): node is Use =>
  (ts.isTypeReferenceNode(node) || ts.isExpressionWithTypeArguments(node)) &&
  ['Omit', 'Pick'].includes(nameOf(node).getText()) &&
  node.typeArguments?.length === 2;

const isMergeAlias = (node: ts.Node): node is ts.TypeAliasDeclaration =>
  ts.isTypeAliasDeclaration(node) &&
  node.typeParameters?.length === 2 &&
  ['Overwrite', 'Merge', 'Assign', 'Extend', 'extendShape'].includes(node.name.text);

const swap = (node: ts.Node, text: string): Edit => [node.getStart(), node.end, text];

function editsFor(site: ts.Node): Edit[] {
  if (isMergeAlias(site)) {
    return [swap(site.type, `types$.Union<${site.typeParameters!.map(({ name }) => name.text)}>`)];
  }
  const use = site as Use;
  if (nameOf(use).getText() === 'Pick') return [swap(nameOf(use), 'types$.Intersection')];

  // `Omit<A, keyof B> & B` is a union.
  const keys = use.typeArguments![1]!;
  const parts = ts.isIntersectionTypeNode(use.parent) ? use.parent.types : [];
  const right = parts.find((part) => `keyof ${part.getText()}` === keys.getText());
  if (!right) return [swap(nameOf(use), 'types$.Difference')];
  return [swap(nameOf(use), 'types$.Union'), swap(keys, right.getText()), swap(right, 'unknown')];
}

/** `names` exports a library's types as `Union`, `Difference` and `Intersection`. */
export const typesFrom = (library: string, names: string): Rewriting => ({
  globals: `export { ${names} } from '${library}'; export as namespace types$;`,
  isSite: (node) =>
    isMergeAlias(node) || (isOmitOrPick(node) && !ts.findAncestor(node, isMergeAlias)),
  editsFor,
});
