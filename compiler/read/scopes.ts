import type { Node } from "@babel/types";
import { boundNames } from "./declarations.ts";
import { span } from "./parse.ts";

export const isWithin = (node: Node, scope: Node): boolean =>
  span(scope).start < span(node).start && span(node).end <= span(scope).end;

/** The functions and blocks, below the top level, that declare a name anew. */
export function scopesBinding(name: string, program: Node): Node[] {
  const scopes: Node[] = [];
  const visit = (node: Node, block: Node, fn: Node): void => {
    const binds = (pattern: Node | null | undefined) => boundNames(pattern).includes(name);
    if (node.type === "VariableDeclaration" && binds(node)) scopes.push(node.kind === "var" ? fn : block);
    if (/^(Function|Class)Declaration$/.test(node.type) && binds(node)) scopes.push(block);
    if (node.type === "FunctionExpression" && binds(node.id)) scopes.push(node);
    if ("params" in node && node.params.some(binds)) scopes.push(node);
    if (node.type === "CatchClause" && binds(node.param)) scopes.push(node);
    const innerBlock = /^(Block|Switch|For\w*)Statement$/.test(node.type) ? node : block;
    for (const child of Object.values(node).flat()) {
      if (typeof child?.type === "string") visit(child, innerBlock, "params" in node ? node : fn);
    }
  };
  visit(program, program, program);
  return scopes.filter((scope) => scope !== program);
}
