import ts from 'typescript';
import { createProgram } from '../support/compiler.js';
import { sym } from './shape.js';

/** A type as plain data: the list of its union's members. */
export type Described = Member[];

export type Member =
  | { kind: 'literal'; value: unknown }
  | { kind: 'primitive'; name: string }
  | { kind: 'anything' }
  | ObjectMember;

export interface ObjectMember {
  kind: 'object';
  properties: Map<string | symbol, Property>;
  signatures: { key: string; type: Described }[];
}

interface Property {
  optional: boolean;
  readonly: boolean;
  type: Described;
}

interface Inferred {
  type: Described;
  /** The compiler's message, if it refused the expression. */
  error: string | undefined;
}

/** The type that the compiler infers for each expression, after a prelude of declarations. */
export function infer(prelude: string[], expressions: string[], exact: boolean): Inferred[] {
  const text = [...prelude, ...expressions.map((expression) => `(${expression});`)].join('\n');
  const { program, file } = createProgram(text, { exactOptionalPropertyTypes: exact });
  const errors = new Map<number, string>();
  for (const { start, messageText } of ts.getPreEmitDiagnostics(program, file)) {
    const index = file.getLineAndCharacterOfPosition(start ?? 0).line - prelude.length;
    const message = ts.flattenDiagnosticMessageText(messageText, ' ');
    if (index < 0) throw new Error(`${message} in ${prelude.at(index)}`);
    errors.set(index, message);
  }
  const checker = program.getTypeChecker();
  const describe = describer(checker);
  return file.statements.slice(-expressions.length).map((statement, index) => {
    const { expression } = statement as ts.ExpressionStatement;
    const error = errors.get(index);
    return { error, type: error ? [] : describe(checker.getTypeAtLocation(expression)) };
  });
}

function keyOf({ name }: ts.Symbol): string | symbol {
  const symbol = /^__@(\w+)@/.exec(name)?.[1];
  if (!symbol) return name;
  return symbol === 'sym' ? sym : (Reflect.get(Symbol, symbol) ?? name);
}

function describer(checker: ts.TypeChecker) {
  const known = new Map<ts.Type, Member>();

  function describe(type: ts.Type, isOptional = false): Described {
    return (
      (type.isUnion() ? type.types : [type])
        .filter((part) => !(part.flags & ts.TypeFlags.Never))
        // Under `exactOptionalPropertyTypes` a second kind of `undefined` marks an absent key.
        .filter(
          (part) =>
            !isOptional ||
            !(part.flags & ts.TypeFlags.Undefined) ||
            part === checker.getUndefinedType(),
        )
        .filter((part) => !part.isIntersection() || checker.typeToString(part) !== 'never')
        .map(member)
    );
  }

  function member(type: ts.Type): Member {
    const { flags } = type;
    if (flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) return { kind: 'anything' };
    if (flags & ts.TypeFlags.VoidLike) return { kind: 'literal', value: undefined };
    if (flags & ts.TypeFlags.Null) return { kind: 'literal', value: null };
    if (flags & ts.TypeFlags.UniqueESSymbol) return { kind: 'literal', value: sym };
    if (flags & ts.TypeFlags.BooleanLiteral)
      return { kind: 'literal', value: type === checker.getTrueType() };
    if (type.isLiteral()) return { kind: 'literal', value: type.value };
    if (!(flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection | ts.TypeFlags.NonPrimitive))) {
      return { kind: 'primitive', name: checker.typeToString(type) };
    }
    if (type.getCallSignatures().length > 0) return { kind: 'primitive', name: 'function' };
    if (known.has(type)) return known.get(type)!;

    const described: ObjectMember = { kind: 'object', properties: new Map(), signatures: [] };
    known.set(type, described);
    for (const property of checker.getPropertiesOfType(type)) {
      const optional = !!(property.flags & ts.SymbolFlags.Optional);
      const declaration = property.declarations?.[0];
      described.properties.set(keyOf(property), {
        optional,
        readonly:
          !!declaration && !!(ts.getCombinedModifierFlags(declaration) & ts.ModifierFlags.Readonly),
        type: describe(checker.getTypeOfSymbol(property), optional),
      });
    }
    for (const { keyType, type: value } of checker.getIndexInfosOfType(type)) {
      described.signatures.push({ key: checker.typeToString(keyType), type: describe(value) });
    }
    return described;
  }

  return describe;
}
