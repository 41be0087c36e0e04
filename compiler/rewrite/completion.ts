import type { Directive, Node, Statement } from "@babel/types";
import type MagicString from "magic-string";
import { span } from "../read/parse.ts";

type Step = Statement | Directive;

const LOOP = /^(For|ForIn|ForOf|While|DoWhile)Statement$/;

function children(node: Node): Step[] {
  switch (node.type) {
    case "BlockStatement":
      return node.body;
    case "IfStatement":
      return node.alternate ? [node.consequent, node.alternate] : [node.consequent];
    case "SwitchStatement":
      return node.cases.flatMap((one) => one.consequent);
    case "TryStatement":
      return [node.block, node.handler?.body, node.finalizer].filter((block) => !!block);
    case "LabeledStatement":
    case "WithStatement":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "WhileStatement":
    case "DoWhileStatement":
      return [node.body];
    default:
      return [];
  }
}

/**
 * Rewrites a script's statements so that `variable` ends up with the value that `eval` would give.
 * It works backwards and leaves alone whatever a later statement would overwrite, so hot loops stay as written.
 */
export function captureCompletion(code: MagicString, steps: Step[], variable: string): void {
  const reset = `${variable}=void 0;`;
  const jumpsOf = new Map<Node, Set<string>>();

  /** The jumps that leave a statement: `break`, `continue`, or `:label`. */
  function jumps(node: Step): Set<string> {
    if (node.type === "BreakStatement" || node.type === "ContinueStatement") {
      return new Set([node.label ? `:${node.label.name}` : node.type === "BreakStatement" ? "break" : "continue"]);
    }
    let found = jumpsOf.get(node);
    if (found) return found;
    found = new Set(children(node).flatMap((child) => [...jumps(child)]));
    if (node.type === "LabeledStatement") found.delete(`:${node.label.name}`);
    if (node.type === "SwitchStatement" || LOOP.test(node.type)) found.delete("break");
    if (LOOP.test(node.type)) found.delete("continue");
    jumpsOf.set(node, found);
    return found;
  }

  // Inner statements are rewritten first, so each wrapping goes outside of those before it.
  function surround(start: number, end: number, before: string, after: string): void {
    code.prependRight(start, before).appendLeft(end, after);
  }

  // `needed`: the value after the statement may be the script's. The answer says the same of the value before it.
  function visitAll(list: Step[], needed: boolean): boolean {
    let live = needed;
    for (let index = list.length - 1; index >= 0; index--) {
      const step = list[index] as Step;
      if (live || (list !== steps && jumps(step).size > 0)) live = visit(step, live);
    }
    return live;
  }

  function visit(outer: Step, needed: boolean): boolean {
    // A loop must stay right behind its labels, for `continue label`.
    let node = outer;
    while (node.type === "LabeledStatement") node = node.body;
    const { start, end } = span(node);
    if (node.type === "BreakStatement" || node.type === "ContinueStatement") return true;
    if (node.type === "BlockStatement") return visitAll(node.body, needed);
    if (node.type === "ExpressionStatement" || node.type === "Directive") {
      const closed = code.original[end - 1] === ";";
      surround(start, closed ? end - 1 : end, ` ${variable}=(`, closed ? ")" : ");");
      return false;
    }
    if (node.type === "TryStatement") {
      visit(node.block, needed);
      if (node.handler && visit(node.handler.body, needed)) code.appendLeft(span(node.handler.body).start + 1, reset);
      // What `finally` computes counts only if it jumps out.
      if (node.finalizer && jumps(node.finalizer).size > 0) {
        visit(node.finalizer, false);
        const block = span(node.finalizer);
        surround(block.start, block.end, `{let ${variable}$=${variable};${reset}`, `${variable}=${variable}$}`);
      }
    } else if (node.type === "SwitchStatement") {
      // Any case can be the first to run, and what follows a `break` does not overwrite what came before it.
      visitAll(children(node), needed);
    } else if (children(node).length > 0) {
      for (const child of children(node)) visitAll([child], needed || LOOP.test(node.type));
    } else {
      // Declarations have no value; after `return` and `throw`, none matters.
      return needed && node.type !== "ReturnStatement" && node.type !== "ThrowStatement";
    }
    // These statements give `undefined` when their bodies give nothing.
    surround(span(outer).start, end, `{${reset}`, "}");
    return false;
  }

  visitAll(steps, true);
}
