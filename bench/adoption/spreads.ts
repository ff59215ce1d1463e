/** Turns object spreads into calls. */
import ts from 'typescript';
import type { Edit, Rewriting } from './rewrite.js';

/** The global that the calls go to. */
const CALLEE = 'union$';

export const spreadsAs = (library: string, merge: string, takesPairs: boolean): Rewriting => ({
  globals: `declare const ${CALLEE}: typeof import('${library}').${merge};`,
  isSite: (node) =>
    ts.isObjectLiteralExpression(node) &&
    node.properties.some(ts.isSpreadAssignment) &&
    !isPattern(node),
  editsFor: (site) => editsFor(site as ts.ObjectLiteralExpression, takesPairs),
});

/** `({ a, ...rest } = value)` is parsed as an object literal too. */
const isPattern = (node: ts.Node): boolean => (ts as any).isAssignmentTarget(node);

/**
 * `{ ...a, x: 1 }` becomes `union$(a, { x: 1 })`, and an `as const` moves inside.
 * A function that takes only pairs is nested.
 */
function editsFor(site: ts.ObjectLiteralExpression, takesPairs: boolean): Edit[] {
  const { properties, parent } = site;
  const isConst = ts.isAsExpression(parent) && ts.isConstTypeReference(parent.type);
  const isField = (index: number) =>
    !!properties[index] && !ts.isSpreadAssignment(properties[index]);
  const edits: Edit[] = [];
  let operands = 0;
  for (const [index, property] of properties.entries()) {
    const start = property.getStart();
    if (!isField(index)) edits.push([start, start + '...'.length, '']);
    else if (!isField(index - 1)) edits.push([start, start, '{']);
    if (isField(index) && isField(index + 1)) continue;

    operands += 1;
    const literalEnd = isConst ? '} as const' : '}';
    const endsPair = takesPairs && operands > 1 && index < properties.length - 1;
    edits.push([
      property.end,
      property.end,
      (isField(index) ? literalEnd : '') + (endsPair ? ')' : ''),
    ]);
  }
  let opening = ` ${CALLEE}(`;
  if (takesPairs) opening = operands === 1 ? `${opening}{},` : opening.repeat(operands - 1);
  return [
    [site.getStart(), site.getStart() + 1, opening],
    ...edits,
    [site.end - 1, (isConst ? parent : site).end, ')'],
  ];
}
