// A stored library is JavaScript, so its types are what TypeScript infers from its code and its JSDoc comments. Those
// lack the types that its package declares apart, and the members that it adds at run time.

import ts from "typescript";

const FOLDER = "/libraries/";
const NO_SUCH_MEMBER = new Set([2339, 2551]);

export const libraryPath = (specifier: string): string => `${FOLDER}${specifier}.js`;

function nodeAt(node: ts.Node, at: number): ts.Node {
  const child = ts.forEachChild(node, (each) => (each.getStart() <= at && at < each.end ? each : undefined));
  return child ? nodeAt(child, at) : node;
}

const isInLibrary = (symbol: ts.Symbol | undefined): boolean =>
  symbol?.declarations?.some((each) => each.getSourceFile().fileName.startsWith(FOLDER)) ?? false;

function importsLibrary(node: ts.Node | undefined, checker: ts.TypeChecker): boolean {
  const declaration = ts.findAncestor(node, ts.isImportDeclaration);
  return declaration !== undefined && isInLibrary(checker.getSymbolAtLocation(declaration.moduleSpecifier));
}

/** Whether a complaint may only come from what the inferred types lack. */
export function isGapInLibrary({ file, start, code }: ts.DiagnosticWithLocation, checker: ts.TypeChecker): boolean {
  const node = nodeAt(file, start);
  if (ts.findAncestor(node, ts.isTypeOnlyImportDeclaration)) return importsLibrary(node, checker);
  const reference = ts.findAncestor(node, ts.isTypeReferenceNode);
  if (reference) {
    const name = reference.typeName.getText().replace(/\..*/s, "");
    const symbol = checker.getSymbolsInScope(reference, ts.SymbolFlags.Alias).find((each) => each.name === name);
    return importsLibrary(symbol?.declarations?.[0], checker);
  }
  if (!NO_SUCH_MEMBER.has(code) || !ts.isPropertyAccessExpression(node.parent)) return false;
  // A module's own exports are known for certain.
  const { symbol } = checker.getTypeAtLocation(node.parent.expression);
  return isInLibrary(symbol) && !(symbol.flags & ts.SymbolFlags.ValueModule);
}
