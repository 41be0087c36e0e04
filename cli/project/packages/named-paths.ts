// Finds the paths that a package's file builds from its own place, without running it.

import { posix } from "node:path";
import type { CallExpression, Identifier, Node, Program } from "@babel/types";
import { literalText } from "../../../compiler/read/survey.ts";

/** Stands in a path for a part that is known only when the code runs. */
export const UNKNOWN = "\0";

const ROOT = "/node_modules/";
const FILE_NAME = /^[\w@./-]{1,200}\.\w{1,12}$/;

export interface NamedPaths {
  /** Each starts with `/node_modules/`. */
  paths: Set<string>;
  /** Those of the paths that are passed straight to a function that reads a file. */
  read: Set<string>;
  /** Strings that look like a file's name, wherever they are used. */
  names: Set<string>;
  metas: Node[];
  /** Calls of `require` that esbuild would not follow, each with what it asks for. */
  requires: Map<CallExpression, string>;
  /** Calls of `require.resolve`, each with its answer. */
  resolves: Map<CallExpression, string>;
  /** The variables that hold a result of `createRequire`. */
  createdRequires: Set<Identifier>;
}

const isPath = (value: string): boolean => value.startsWith(ROOT);

/** `path.join` or `path.resolve`, from the last part that is a whole path. */
function joined(parts: string[]): string {
  const start = parts.findLastIndex(isPath);
  return start < 0 ? UNKNOWN : posix.join(...parts.slice(start));
}

/**
 * `filename` is the file's own path, and `resolve` answers `require.resolve`. Variables are told apart only by their
 * names, so this may find too much. A file's URL is taken for its path.
 */
export function namedPaths(
  program: Program,
  filename: string,
  resolve: (specifier: string) => string | undefined,
): NamedPaths {
  const dirname = posix.dirname(filename);
  const variables = new Map(Object.entries({ __filename: filename, __dirname: dirname }));
  const metaFields = new Map(Object.entries({ url: filename, filename, dirname }));
  const importedAs = new Map<string, string>();
  const requireNames = new Set(["require"]);
  // biome-ignore format: nothing yet
  const found: NamedPaths = {
    paths: new Set(), read: new Set(), names: new Set(), metas: [], requires: new Map(), resolves: new Map(),
    createdRequires: new Set(),
  };

  /** The name of what is called, also in the forms `path.join`, `(0, path.join)` and `import { join as j }`. */
  function nameOf(node: Node | undefined): string {
    if (node?.type === "Identifier") return importedAs.get(node.name) ?? node.name;
    if (node?.type === "SequenceExpression") return nameOf(node.expressions.at(-1));
    return node?.type === "MemberExpression" && node.property.type === "Identifier" ? node.property.name : "";
  }
  const createsRequire = (node: Node | null | undefined): boolean =>
    node?.type === "CallExpression" && nameOf(node.callee) === "createRequire";
  const isRequire = (node: Node): boolean =>
    createsRequire(node) || (node.type === "Identifier" && requireNames.has(node.name));

  function call(node: CallExpression): string {
    const { callee } = node;
    const specifier = node.arguments.length === 1 ? literalText(node.arguments[0]) : undefined;
    const owner = visit(callee.type === "MemberExpression" ? callee.object : callee);
    if (specifier !== undefined && isRequire(callee)) {
      found.requires.set(node, specifier);
      return UNKNOWN;
    }
    const name = nameOf(callee);
    if (specifier !== undefined && name === "resolve" && callee.type === "MemberExpression") {
      const isResolver = callee.object.type === "MetaProperty" || isRequire(callee.object);
      const path = isResolver ? resolve(specifier) : undefined;
      if (path) found.resolves.set(node, callee.object.type === "MetaProperty" ? `file://${path}` : path);
      if (isResolver) return path ?? UNKNOWN;
    }
    const values = node.arguments.map(visit);
    const [first = UNKNOWN] = values;
    if (isRequire(callee) && isPath(first) && !first.includes(UNKNOWN) && node.arguments.length === 1)
      found.requires.set(node, first);
    if (/^(readFile|createReadStream)/.test(name)) found.read.add(first);
    if (name === "join" || name === "resolve") return joined(values);
    if (name === "dirname") return isPath(first) ? posix.dirname(first) : UNKNOWN;
    if (name === "concat") return owner + values.join("");
    if (name === "toString") return owner;
    return ["fileURLToPath", "pathToFileURL", "normalize", "String"].includes(name) ? first : UNKNOWN;
  }

  function assign(target: Node, source: Node | null | undefined): string {
    const value = visit(source);
    if (target.type !== "Identifier") visit(target);
    else if (isPath(value)) variables.set(target.name, value);
    return value;
  }

  function evaluate(node: Node): string {
    switch (node.type) {
      case "StringLiteral":
        if (FILE_NAME.test(node.value)) found.names.add(node.value);
        return node.value;
      case "TemplateLiteral":
        return node.quasis
          .map(({ value, tail }, at) => (value.cooked ?? "") + (tail ? "" : visit(node.expressions[at])))
          .join("");
      case "Identifier":
        return variables.get(node.name) ?? UNKNOWN;
      case "MetaProperty":
        if (node.meta.name === "import") found.metas.push(node);
        return UNKNOWN;
      case "MemberExpression": {
        const [owner, name] = [visit(node.object), nameOf(node)];
        if (node.computed) visit(node.property);
        if (node.object.type === "MetaProperty") return metaFields.get(name) ?? UNKNOWN;
        return name === "href" || name === "pathname" ? owner : UNKNOWN;
      }
      case "BinaryExpression": {
        const [left, right] = [visit(node.left), visit(node.right)];
        return node.operator === "+" ? left + right : UNKNOWN;
      }
      case "LogicalExpression":
        return [node.left, node.right].map(visit).find(isPath) ?? UNKNOWN;
      case "ConditionalExpression":
        visit(node.test);
        return [node.consequent, node.alternate].map(visit).find(isPath) ?? UNKNOWN;
      case "CallExpression":
        return call(node);
      case "NewExpression": {
        visit(node.callee);
        const [path = UNKNOWN, base] = node.arguments.map(visit);
        if (nameOf(node.callee) !== "URL") return UNKNOWN;
        return base === undefined ? path : joined([base.replace(/[^/]*$/, ""), path]);
      }
      case "AssignmentExpression":
        return assign(node.left, node.right);
      case "VariableDeclarator":
        if (node.id.type === "Identifier" && createsRequire(node.init)) {
          found.createdRequires.add(node.id);
          requireNames.add(node.id.name);
        }
        return assign(node.id, node.init);
      case "ImportDeclaration":
        for (const one of node.specifiers)
          if (one.type === "ImportSpecifier") importedAs.set(one.local.name, nameOf(one.imported));
        return UNKNOWN;
      default:
        for (const child of Object.values(node)) {
          if (Array.isArray(child)) child.forEach(visit);
          else if (typeof child?.type === "string") visit(child);
        }
        return UNKNOWN;
    }
  }

  function visit(node: Node | null | undefined): string {
    const value = node ? evaluate(node) : UNKNOWN;
    if (isPath(value)) found.paths.add(posix.normalize(value));
    return value;
  }

  // Twice, since a function may use a variable that is declared after it.
  visit(program);
  found.metas = [];
  visit(program);
  return found;
}
