import ts from 'typescript';

/** What a statement names if it cannot hold without `strictNullChecks`, or a comment above it. */
const NEEDS_NULL_CHECKS = /\b(undefined|null|void|Explicit|strictNullChecks)\b|&&/;

/**
 * A type test as far as it applies without `strictNullChecks`, on the same lines. Every type holds
 * `undefined` there, so fewer calls are refused, and only the results are asserted.
 */
export function withoutNullChecks(text: string): string {
  const skipped: ts.Node[] = [];
  const visit = (node: ts.Node): void => {
    if (!ts.isExpressionStatement(node)) node.forEachChild(visit);
    else if (NEEDS_NULL_CHECKS.test(node.getFullText())) skipped.push(node);
  };
  visit(ts.createSourceFile('test.ts', text, ts.ScriptTarget.ES2022, true));
  const blank = (all: string, node: ts.Node) =>
    all.slice(0, node.pos) + node.getFullText().replace(/.+/g, ';') + all.slice(node.end);
  return skipped.reduceRight(blank, text).replaceAll('@ts-expect-error', '@ts-ignore');
}
