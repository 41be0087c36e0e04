import type {
  CallExpression,
  ForXStatement,
  Identifier,
  ImportExpression,
  Node,
  Program,
  RegExpLiteral,
} from "@babel/types";
import { boundNames, isTypeOnly } from "./declarations.ts";

/** What one pass over a file's syntax tree finds. */
export interface Survey {
  /** Static imports, re-exports and dynamic imports of literals. */
  hasImports: boolean;
  hasJsx: boolean;
  /** It has syntax that QuickJS lacks, or reads `process.env.NODE_ENV`. */
  needsLowering: boolean;
  hasUsing: boolean;
  /** The names that its top level declares with `var`, in blocks too. */
  variables: Set<string>;
  /** Regular expressions with the `v` flag. */
  unicodeSets: RegExpLiteral[];
  dynamicImports: ImportExpression[];
  importMetas: Node[];
  topLevelReturn: Node | null;
  hasTopLevelAwait: boolean;
  /** Which of `module` and `exports` its top level assigns to. */
  commonJs: Set<string>;
  /** Calls with a literal that may be of `require`. One that the file can do without fails only when it is reached. */
  requires: { callee: Node; specifier: string; isOptional: boolean }[];
  /** Calls with a literal of `import.meta.resolve`, and those that may be of `require.resolve`. */
  resolves: { call: CallExpression; owner: Node; specifier: string }[];
  /** The variables that are declared with a `require` for the file's own place. */
  createdRequires: Identifier[];
  optionalImports: Set<string>;
  /** The arguments of calls like `module.require(…)`. */
  memberRequires: Node[];
  /** The `for…of` loops with a `yield` in their head, each with the outermost of its labels. */
  yieldingLoops: { loop: ForXStatement; start: Node }[];
  /** Names under `typeof`. A file that tests for `module` or `require` can do without them. */
  tested: Set<string>;
  /** Calls like `name("text")`. One of them may be a bundler's stand-in for `require`. */
  stringCalls: CallExpression[];
}

interface Place {
  isTopLevel: boolean;
  /** In a `try` that has a `catch`, or before a `.catch(…)`. */
  isTried: boolean;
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

/** `createRequire(import.meta.url)`, or another way to write that. */
function createsRequire(node: Node | null | undefined): boolean {
  if (node?.type !== "CallExpression") return false;
  const [place] = node.arguments;
  if (!place || !(isName(node.callee, "createRequire") || isMember(node.callee, "createRequire"))) return false;
  return isName(place, "__filename") || (place.type === "MemberExpression" && place.object.type === "MetaProperty");
}

const mayBeRequire = (node: Node): boolean => node.type === "Identifier" || createsRequire(node);

/** Which of CommonJS's objects an assignment to this target writes to. */
function commonJsTarget(target: Node): string | undefined {
  for (let node = target; node.type === "MemberExpression"; node = node.object) {
    if (isName(node.object, "exports")) return "exports";
    if (isName(node.object, "module") && isMember(node, "exports")) return "module";
  }
  return undefined;
}

function hasYield(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  const { type = "" } = value as Partial<Node>;
  return type === "YieldExpression" || (!FUNCTION.test(type) && Object.values(value).some(hasYield));
}

function note(found: Survey, node: Node, { isTopLevel: topLevel, isTried }: Place): void {
  const noteCommonJs = (name: string | undefined): void => {
    if (name && topLevel) found.commonJs.add(name);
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
      if (isTried) found.optionalImports.add(literalText(node.source) ?? "");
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
      if (topLevel && node.kind.endsWith("using")) found.hasUsing = true;
      if (topLevel && node.kind === "await using") found.hasTopLevelAwait = true;
      if (topLevel && node.kind === "var") for (const name of boundNames(node)) found.variables.add(name);
      break;
    case "VariableDeclarator":
      if (node.id.type === "Identifier" && createsRequire(node.init)) found.createdRequires.push(node.id);
      break;
    case "AwaitExpression":
      if (topLevel) found.hasTopLevelAwait = true;
      break;
    case "RegExpLiteral":
      if (node.flags.includes("v")) found.unicodeSets.push(node);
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
    case "LabeledStatement":
    case "ForOfStatement": {
      let loop: Node = node;
      while (loop.type === "LabeledStatement") loop = loop.body;
      if (loop.type === "ForOfStatement" && loop.await && topLevel) found.hasTopLevelAwait = true;
      const isNew = found.yieldingLoops.at(-1)?.loop !== loop;
      if (loop.type === "ForOfStatement" && !topLevel && isNew && hasYield(loop.right))
        found.yieldingLoops.push({ loop, start: node });
      break;
    }
    case "CallExpression": {
      const { callee } = node;
      const specifier = node.arguments.length === 1 && literalText(node.arguments[0]);
      if (isMember(node.callee, "require") && node.arguments[0]?.type.match(/Template|Binary/))
        found.memberRequires.push(node.arguments[0]);
      if (specifier && mayBeRequire(callee))
        found.requires.push({ callee, specifier, isOptional: isTried || !topLevel });
      if (
        specifier &&
        isMember(callee, "resolve") &&
        (callee.object.type === "MetaProperty" || mayBeRequire(callee.object))
      )
        found.resolves.push({ call: node, owner: callee.object, specifier });
      if (node.arguments.length === 1 && node.arguments[0]?.type === "StringLiteral") found.stringCalls.push(node);
      break;
    }
    case "TSExportAssignment":
      noteCommonJs("module");
      break;
    case "TSImportEqualsDeclaration":
      if (node.moduleReference.type === "TSExternalModuleReference" && !isTypeOnly(node)) {
        found.requires.push({ callee: node, specifier: node.moduleReference.expression.value, isOptional: false });
      }
      break;
  }
}

/** Recursive on purpose: a tree too deep for this stack ends here as a RangeError, and never reaches esbuild. */
export function survey(program: Program): Survey {
  const found: Survey = {
    hasImports: false,
    hasJsx: false,
    needsLowering: false,
    hasUsing: false,
    variables: new Set(),
    unicodeSets: [],
    dynamicImports: [],
    importMetas: [],
    topLevelReturn: null,
    hasTopLevelAwait: false,
    commonJs: new Set(),
    requires: [],
    resolves: [],
    createdRequires: [],
    optionalImports: new Set(),
    memberRequires: [],
    yieldingLoops: [],
    tested: new Set(),
    stringCalls: [],
  };
  const visit = (value: unknown, place: Place): void => {
    if (typeof value !== "object" || value === null) return;
    if (Array.isArray(value)) {
      for (const item of value) visit(item, place);
    } else if ("type" in value && !("declare" in value && value.declare)) {
      const node = value as Node;
      note(found, node, place);
      const inside = place.isTopLevel && FUNCTION.test(node.type) ? { ...place, isTopLevel: false } : place;
      const tried =
        node.type === "TryStatement" && node.handler ? "block" : isMember(node, "catch") ? "object" : undefined;
      for (const key in node)
        if (key !== "loc") visit(node[key as keyof Node], key === tried ? { ...inside, isTried: true } : inside);
    }
  };
  visit(program, { isTopLevel: true, isTried: false });
  return found;
}
