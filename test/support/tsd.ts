import ts from 'typescript';

/** To any compiler but tsd's own, `expectType` asks only for assignability. */
const FOR_ANY_COMPILER: Record<string, (value: string, type: string) => string> = {
  expectType: (value, type) => `equalTypeOf(${value}).toEqualTypeOf<${type}>()`,
  expectNever: (value) => `equalTypeOf(${value}).toBeNever()`,
};

/** A type test with tsd's assertions written as expect-type's, on the same lines. */
export function withoutTsd(text: string): string {
  const edits: [ts.Node, string][] = [];
  const visit = (node: ts.Node): void => {
    const write = ts.isCallExpression(node) && FOR_ANY_COMPILER[node.expression.getText()];
    if (ts.isImportDeclaration(node) && node.moduleSpecifier.getText() === "'tsd'") {
      edits.push([node, "import { expectTypeOf as equalTypeOf } from 'expect-type';"]);
    } else if (write) {
      const call = write(node.arguments[0]!.getText(), node.typeArguments?.[0]?.getText() ?? '');
      const lostLines = node.getText().split('\n').length - call.split('\n').length;
      edits.push([node, call + '\n'.repeat(lostLines)]);
    } else {
      node.forEachChild(visit);
    }
  };
  visit(ts.createSourceFile('test.ts', text, ts.ScriptTarget.ES2022, true));
  return edits.reduceRight(
    (all, [node, written]) => all.slice(0, node.getStart()) + written + all.slice(node.end),
    text,
  );
}
