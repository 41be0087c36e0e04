// Which of a file's calls mean Node's `require`: the global one, or one that `createRequire` made for the file itself.

import type { Identifier, Node, Program } from "@babel/types";
import { exportedNames, valueNames } from "./declarations.ts";
import { span } from "./parse.ts";
import { isWithin, scopesBinding } from "./scopes.ts";
import type { Survey } from "./survey.ts";

type Requires = Pick<Survey, "requires" | "resolves" | "createdRequires">;

export const NO_REQUIRES: Requires = { requires: [], resolves: [], createdRequires: [] };

function isExported(name: string, ast: Program): boolean {
  return ast.body.some(
    (node) =>
      node.type === "ExportNamedDeclaration" &&
      (node.declaration
        ? exportedNames([node]).includes(name)
        : node.specifiers.some((one) => one.type === "ExportSpecifier" && one.local.name === name)),
  );
}

/** Gives the scope that declares a name as seen from a node. That is the program for a global too. */
function scopeFinder(ast: Program): (name: string, from: Node) => Node {
  const known = new Map<string, Node[]>();
  return (name, from) => {
    const scopes = known.get(name) ?? scopesBinding(name, ast).sort((a, b) => span(b).start - span(a).start);
    known.set(name, scopes);
    return scopes.find((scope) => isWithin(from, scope)) ?? ast;
  };
}

/** Keeps of a survey's candidates those that the compiler can link. A file that tests for `require` can do without any. */
export function freeRequires(found: Survey, ast: Program): Requires {
  const names = new Set(["require", ...found.createdRequires.map(({ name }) => name)]);
  const mayBe = (callee: Node): boolean => callee.type !== "Identifier" || names.has(callee.name);
  const requires = found.requires.filter(({ callee }) => mayBe(callee));
  const resolves = found.resolves.filter(({ owner }) => mayBe(owner));
  if (requires.length + resolves.length === 0) return NO_REQUIRES;

  const scopeOf = scopeFinder(ast);
  const scopesOf = (ids: Identifier[], name: string): Node[] =>
    ids.filter((id) => id.name === name).map((id) => scopeOf(name, id));
  const created = scopesOf(found.createdRequires, "require");
  const isOwnAtTop = valueNames(ast.body).has("require") && (!created.includes(ast) || isExported("require", ast));
  if (isOwnAtTop) return NO_REQUIRES;
  const shadows = scopesBinding("require", ast).filter((scope) => !created.includes(scope));
  const isFree = (node: Node): boolean => !shadows.some((scope) => isWithin(node, scope));
  const isRequire = (node: Node): boolean =>
    isFree(node) &&
    (node.type !== "Identifier" ||
      node.name === "require" ||
      scopesOf(found.createdRequires, node.name).includes(scopeOf(node.name, node)));
  return {
    requires: requires
      .filter(({ callee }) => isRequire(callee))
      .map((each) => ({ ...each, isOptional: each.isOptional || found.tested.has("require") })),
    resolves: resolves.filter(({ owner }) => isRequire(owner)),
    createdRequires: found.createdRequires.filter((id) => id.name === "require" && isFree(id)),
  };
}
