import type { CallExpression, ImportExpression, Node, Program } from "@babel/types";
import { isTypeOnly } from "./declarations.ts";

/** What one pass over a file's syntax tree finds. */
export interface Survey {
  /** Static imports, re-exports and dynamic imports of literals. */
  hasImports: boolean;
  hasJsx: boolean;
  /** It has syntax that QuickJS lacks, or reads `process.env.NODE_ENV`. */
  needsLowering: boolean;
  dynamicImports: ImportExpression[];
  importMetas: Node[];
  topLevelReturn: Node | null;
  /** By the name that they rely on, the first top-level `require(…)`, `module.exports = …` and `exports.x = …`. */
  commonJs: Map<string, Node>;
  /** Names under `typeof`. A file that tests for `module` or `require` can do without them. */
  tested: Set<string>;
  /** Calls like `name("text")`. One of them may be a bundler's stand-in for `require`. */
  stringCalls: CallExpression[];
}

const FUNCTION = /Function|Method$|^StaticBlock$/;

export function literalText(node: Node | undefined): string | undefined {
  if (node?.type === "StringLiteral") return node.value;
  if (node?.type === "TemplateLiteral" && node.expressions.length === 0) return node.quasis[0]?.value.cooked;
  return undefined;
}

function isMember(node: Node, name: string): node is Node & { object: Node } {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") return false;
  const { computed, property } = node;
  return computed ? literalText(property) === name : property.type === "Identifier" && property.name === name;
}

function isName(node: Node, name: string): boolean {
  return node.type === "Identifier" && node.name === name;
}

/** Which of CommonJS's objects an assignment to this target writes to. */
function commonJsTarget(target: Node): string | undefined {
  for (let node = target; node.type === "MemberExpression"; node = node.object) {
    if (isName(node.object, "exports")) return "exports";
    if (isName(node.object, "module") && isMember(node, "exports")) return "module";
  }
  return undefined;
}

function note(found: Survey, node: Node, topLevel: boolean): void {
  const noteCommonJs = (name: string | undefined) => {
    if (name && topLevel && !found.commonJs.has(name)) found.commonJs.set(name, node);
  };
  switch (node.type) {
    case "ImportDeclaration":
    case "ExportAllDeclaration":
    case "ExportNamedDeclaration":
      if (node.source && !isTypeOnly(node)) found.hasImports = true;
      break;
    case "ImportExpression":
      found.dynamicImports.push(node);
      if (literalText(node.source) !== undefined) found.hasImports = true;
      break;
    case "MetaProperty":
      if (node.meta.name === "import") found.importMetas.push(node);
      break;
    case "JSXElement":
    case "JSXFragment":
      found.hasJsx = true;
      break;
    case "Decorator":
    case "ClassAccessorProperty":
      found.needsLowering = true;
      break;
    case "VariableDeclaration":
      if (node.kind.endsWith("using")) found.needsLowering = true;
      break;
    case "MemberExpression":
    case "OptionalMemberExpression":
      if (isMember(node, "NODE_ENV") && isMember(node.object, "env")) found.needsLowering = true;
      break;
    case "ReturnStatement":
      if (topLevel) found.topLevelReturn ??= node;
      break;
    case "UnaryExpression":
      if (node.operator === "typeof" && node.argument.type === "Identifier") found.tested.add(node.argument.name);
      break;
    case "AssignmentExpression":
      noteCommonJs(commonJsTarget(node.left));
      break;
    case "CallExpression":
      if (isName(node.callee, "require")) noteCommonJs("require");
      if (node.arguments.length === 1 && node.arguments[0]?.type === "StringLiteral") found.stringCalls.push(node);
      break;
    case "TSExportAssignment":
      noteCommonJs("module");
      break;
    case "TSImportEqualsDeclaration":
      if (node.moduleReference.type === "TSExternalModuleReference" && !isTypeOnly(node)) noteCommonJs("require");
      break;
  }
}

/** Recursive on purpose: a tree too deep for this stack ends here as a RangeError, and never reaches esbuild. */
export function survey(program: Program): Survey {
  const found: Survey = {
    hasImports: false,
    hasJsx: false,
    needsLowering: false,
    dynamicImports: [],
    importMetas: [],
    topLevelReturn: null,
    commonJs: new Map(),
    tested: new Set(),
    stringCalls: [],
  };
  const visit = (value: unknown, topLevel: boolean): void => {
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) {
      for (const item of value) visit(item, topLevel);
    } else if ("type" in value && !("declare" in value && value.declare)) {
      const node = value as Node;
      note(found, node, topLevel);
      // A `require` that is tried, with a fallback, is as good as one that is tested for.
      if (node.type === "TryStatement" && node.handler && topLevel && !found.commonJs.has("require")) {
        visit(node.block, topLevel);
        found.commonJs.delete("require");
        visit([node.handler, node.finalizer], topLevel);
        return;
      }
      const inside = topLevel && !FUNCTION.test(node.type);
      for (const key in node) visit(node[key as keyof Node], inside);
    }
  };
  visit(program, true);
  return found;
}
