/** Turns object spreads into calls, as text. */
import ts from 'typescript';

export type Site = ts.ObjectLiteralExpression;
type Edit = [start: number, end: number, text: string];

/** The global that the calls go to. */
export const CALLEE = 'union$';

export function sitesIn(node: ts.Node, found: Site[] = []): Site[] {
  const isSpreading =
    ts.isObjectLiteralExpression(node) && node.properties.some(ts.isSpreadAssignment);
  if (isSpreading && !isPattern(node)) found.push(node);
  node.forEachChild((child) => void sitesIn(child, found));
  return found;
}

/** `({ a, ...rest } = value)` is parsed as an object literal too. */
const isPattern = (node: ts.Node): boolean => (ts as any).isAssignmentTarget(node);

/**
 * `{ ...a, x: 1 }` becomes `union$(a, { x: 1 })`, and an `as const` moves inside.
 * A function that takes only pairs is nested.
 */
function editsFor(site: Site, takesPairs: boolean): Edit[] {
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

/** The text with these sites rewritten, and the original position of each of its characters. */
export function rewrite(original: string, sites: Site[], takesPairs: boolean) {
  const edits = sites.flatMap((site) => editsFor(site, takesPairs));
  edits.sort((one, other) => one[0] - other[0] || one[1] - other[1]);
  edits.push([original.length, original.length, '']);
  const origins: number[] = [];
  let text = '';
  let done = 0;
  for (const [start, end, insert] of edits) {
    text += original.slice(done, start) + insert;
    for (let from = done; origins.length < text.length; from++) origins.push(Math.min(from, start));
    done = end;
  }
  return { text, origins };
}
