import type { Node, Statement } from "@babel/types";

/** Whether nothing is left of a statement once types are erased. */
export function isTypeOnly(node: Node): boolean {
  if ("declare" in node && node.declare) return true;
  switch (node.type) {
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSDeclareFunction":
    case "TSNamespaceExportDeclaration":
      return true;
    case "TSModuleDeclaration":
      return !node.body || isTypeOnly(node.body);
    case "TSModuleBlock":
      return node.body.every(isTypeOnly);
    case "TSImportEqualsDeclaration":
      return node.importKind === "type";
    case "ImportDeclaration":
      return (
        node.importKind === "type" ||
        (node.specifiers.length > 0 && node.specifiers.every((one) => "importKind" in one && one.importKind === "type"))
      );
    case "ExportAllDeclaration":
      return node.exportKind === "type";
    case "ExportDefaultDeclaration":
      return isTypeOnly(node.declaration);
    case "ExportNamedDeclaration":
      return node.declaration ? isTypeOnly(node.declaration) : node.exportKind === "type";
    default:
      return false;
  }
}

/** The names that a declaration or a pattern binds. */
export function boundNames(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case "Identifier":
      return [node.name];
    case "VariableDeclaration":
      return node.declarations.flatMap((one) => boundNames(one.id));
    case "ObjectPattern":
      return node.properties.flatMap((one) => boundNames(one.type === "RestElement" ? one : one.value));
    case "ArrayPattern":
      return node.elements.flatMap(boundNames);
    case "AssignmentPattern":
      return boundNames(node.left);
    case "RestElement":
      return boundNames(node.argument);
    case "ImportDeclaration":
      return node.specifiers.map((one) => one.local.name);
    case "ExportNamedDeclaration":
    case "ExportDefaultDeclaration":
      return boundNames(node.declaration);
    case "FunctionDeclaration":
    case "ClassDeclaration":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
    case "TSInterfaceDeclaration":
    case "TSTypeAliasDeclaration":
    case "TSImportEqualsDeclaration":
      return boundNames(node.id);
    default:
      return [];
  }
}

/** The names of the values that these statements declare. */
export function valueNames(body: Statement[]): Set<string> {
  return new Set(body.flatMap((node) => (isTypeOnly(node) ? [] : boundNames(node))));
}

/** The names of the values that a file exports, with `*` for each `export * from`. */
export function exportedNames(body: Statement[]): string[] {
  const values = valueNames(body);
  const types = new Set(body.filter(isTypeOnly).flatMap(boundNames));
  const isType = (node: Node) => node.type === "Identifier" && types.has(node.name) && !values.has(node.name);
  const names = body.flatMap((node) => {
    if (isTypeOnly(node)) return [];
    if (node.type === "ExportAllDeclaration") return ["*"];
    if (node.type === "ExportDefaultDeclaration") return isType(node.declaration) ? [] : ["default"];
    if (node.type === "TSImportEqualsDeclaration") return node.isExport ? [node.id.name] : [];
    if (node.type !== "ExportNamedDeclaration") return [];
    if (node.declaration) return boundNames(node.declaration);
    return node.specifiers
      .filter(
        (one) => one.type !== "ExportSpecifier" || !(one.exportKind === "type" || (!node.source && isType(one.local))),
      )
      .map(({ exported }) => (exported.type === "Identifier" ? exported.name : exported.value));
  });
  return [...new Set(names)];
}
