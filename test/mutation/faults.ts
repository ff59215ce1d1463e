/** The faults that can be planted in a file of types, from its syntax tree. */
import ts from 'typescript';

export interface Fault {
  /** Such as `types/union.ts:12 never for Left`. */
  name: string;
  /** Names the declaration and not the line, so that it outlasts an edit elsewhere. */
  id: string;
  path: string;
  /** The whole file with the fault. */
  text: string;
}

type Edit = [node: ts.Node, text: string];

function editsOf(node: ts.Node): [what: string, ...Edit[]][] {
  if (ts.isConditionalTypeNode(node)) {
    // The other branch of `extends unknown` is never taken.
    const branches =
      node.extendsType.getText() === 'unknown' ? [node.trueType] : [node.trueType, node.falseType];
    return branches
      .filter((branch) => branch.getText() !== 'never')
      .map((branch) => ['never for', [branch, 'never']]);
  }
  if (ts.isUnionTypeNode(node) || ts.isIntersectionTypeNode(node)) {
    return node.types.map((member) => [
      'without',
      [member, ts.isUnionTypeNode(node) ? 'never' : 'unknown'],
    ]);
  }
  if (ts.isMappedTypeNode(node)) {
    const { readonlyToken, questionToken } = node;
    // `-readonly` and `-?` are a sign and the token after it.
    return [readonlyToken, questionToken].flatMap((token) => {
      const next =
        token?.getText() === '-' && node.getChildren()[node.getChildren().indexOf(token) + 1];
      return token ? [['without', ...[token, next || token].map((each): Edit => [each, ''])]] : [];
    });
  }
  if (ts.isPropertySignature(node) && node.questionToken)
    return [['without', [node.questionToken, '']]];
  if (ts.isTypeOperatorNode(node) && node.operator === ts.SyntaxKind.ReadonlyKeyword) {
    return [['mutable', [node, node.type.getText()]]];
  }
  const given = ts.isTypeReferenceNode(node) ? (node.typeArguments ?? []) : [];
  return given.slice(1).flatMap((second, index) => {
    const first = given[index]!;
    const [one, other] = [first.getText(), second.getText()];
    return one === other ? [] : [['swapped', [first, other], [second, one]]];
  });
}

export function faultsIn(path: string, text: string): Fault[] {
  const file = ts.createSourceFile(path, text, ts.ScriptTarget.ES2022, true);
  const faults: Fault[] = [];
  function visit(node: ts.Node, declaration: string) {
    for (const [what, ...all] of editsOf(node)) {
      const edits = [...new Map(all)];
      const { line, character } = file.getLineAndCharacterOfPosition(edits[0]![0].getStart());
      const shown = edits.map(([each]) => each.getText().replace(/\s+/g, ' ').slice(0, 50));
      const id = `${declaration} ${what} ${shown.join(', ')} #`;
      faults.push({
        name: `${path}:${line + 1}:${character + 1} ${what} ${shown.join(', ')}`,
        id: id + faults.filter((earlier) => earlier.id.startsWith(id)).length,
        path,
        text: edits.reduceRight(
          (all, [each, written]) => all.slice(0, each.getStart()) + written + all.slice(each.end),
          text,
        ),
      });
    }
    node.forEachChild((child) => visit(child, declaration));
  }
  for (const statement of file.statements)
    visit(statement, (statement as ts.DeclarationStatement).name?.text ?? '');
  return faults;
}
