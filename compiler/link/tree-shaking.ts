// Bundling turns a package's `import * as` into objects that hold on to all their members, which would put the
// whole of zod, with every locale, into each program's snapshot. These two rewrites let esbuild drop what is unused.
import type { Identifier, Node, Statement, StringLiteral } from "@babel/types";
import MagicString from "magic-string";
import { span } from "../read/parse.ts";
import { freshName, type Unit } from "../read/unit.ts";

/** By exported name, the variable behind it. */
type Members = Map<string, string>;

// esbuild's `__export`, minified or not.
const DEFINES_GETTERS =
  /^\([\w$]+,[\w$]+\)=>\{for\(var[\w$]+in[\w$]+\)[\w$]+\([\w$]+,[\w$]+,\{get:[\w$]+\[[\w$]+\],enumerable:(true|!0)\}\);?\}$/;

function nameOf(node: Identifier | StringLiteral): string {
  return node.type === "Identifier" ? node.name : node.value;
}

/** The members of `{ a: () => b, … }`, or null for anything else. */
function getters(node: Node | undefined): Members | null {
  if (node?.type !== "ObjectExpression") return null;
  const members: Members = new Map();
  for (const one of node.properties) {
    if (one.type !== "ObjectProperty" || one.computed || one.value.type !== "ArrowFunctionExpression") return null;
    if ((one.key.type !== "Identifier" && one.key.type !== "StringLiteral") || one.value.body.type !== "Identifier")
      return null;
    members.set(nameOf(one.key), one.value.body.name);
  }
  return members;
}

function exportedVariables(body: Statement[]): Members {
  return new Map(
    body
      .flatMap((node) => (node.type === "ExportNamedDeclaration" && !node.source ? node.specifiers : []))
      .flatMap((one) => (one.type === "ExportSpecifier" ? [[nameOf(one.exported), one.local.name] as const] : [])),
  );
}

/**
 * Makes each `var ns = {}; __export(ns, {…})` in a library one pure expression. Returns the names of the exports
 * that are such an object with exactly the library's other exports in it.
 */
export function freeNamespaces(code: MagicString, { ast, text }: Unit): string[] {
  const compact = (node: Node) => text.slice(span(node).start, span(node).end).slice(0, 200).replace(/\s/g, "");
  const definers = new Set<string>();
  const exported = exportedVariables(ast.body);
  const selfNames: string[] = [];
  for (const [index, node] of ast.body.entries()) {
    if (node.type !== "VariableDeclaration") continue;
    for (const { id, init } of node.declarations) {
      if (id.type === "Identifier" && init && DEFINES_GETTERS.test(compact(init))) definers.add(id.name);
    }
    const { id, init } = node.declarations.at(-1) ?? {};
    const next = ast.body[index + 1];
    const call = next?.type === "ExpressionStatement" && next.expression;
    if (id?.type !== "Identifier" || !init || compact(init) !== "{}" || !call || call.type !== "CallExpression")
      continue;
    const [target, all] = call.arguments;
    const members = getters(all);
    if (!members || !target || compact(target) !== id.name || !definers.has(compact(call.callee))) continue;

    code.update(span(init).start, span(call).start, `/* @__PURE__ */((${id.name})=>(`);
    code.appendLeft(span(call).end, `,${id.name}))({})`);
    const own = [...exported.keys()].filter((name) => exported.get(name) === id.name);
    const isWhole = members.size + own.length === exported.size;
    if (isWhole && [...members].every(([name, variable]) => exported.get(name) === variable)) selfNames.push(...own);
  }
  return selfNames;
}

/** Turns `import { z } from "zod"` into `import * as z`, the only form whose members esbuild follows. */
export function importAsNamespaces(unit: Unit, selfNamesOf: (specifier: string) => string[]): MagicString {
  const code = new MagicString(unit.text);
  let spare: string | undefined;
  for (const node of unit.ast.body) {
    if (node.type !== "ImportDeclaration" || node.importKind === "type") continue;
    for (const one of node.specifiers) {
      if (one.type === "ImportNamespaceSpecifier" || ("importKind" in one && one.importKind === "type")) continue;
      const imported = one.type === "ImportSpecifier" ? nameOf(one.imported) : "default";
      if (!selfNamesOf(node.source.value).includes(imported)) continue;
      spare ??= freshName([unit], "unused");
      const rename = one.type === "ImportSpecifier" ? `${JSON.stringify(imported)} as ` : "";
      code.update(span(one).start, span(one).end, rename + spare + one.local.name);
      code.appendLeft(span(node).end, `;import * as ${one.local.name} from ${JSON.stringify(node.source.value)};`);
    }
  }
  return code;
}
