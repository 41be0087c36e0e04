import { isBuiltin } from "node:module";
import type MagicString from "magic-string";
import { boundNames } from "../read/declarations.ts";
import { span } from "../read/parse.ts";
import { isWithin, scopesBinding } from "../read/scopes.ts";
import { literalText } from "../read/survey.ts";
import { freshName, type Unit } from "../read/unit.ts";

/**
 * When esbuild bundles a CommonJS package with `--external:react`, it leaves calls to a stand-in for `require`
 * that can only throw. They become imports, so that react-dom can share the stored `react`.
 */
export function linkRequires(code: MagicString, unit: Unit): void {
  const mark = unit.text.indexOf("Dynamic require of ");
  const standIn = unit.ast.body
    .flatMap((node) => (node.type === "VariableDeclaration" ? node.declarations : []))
    .find((node) => span(node).start < mark && mark < span(node).end);
  const [name] = boundNames(standIn?.id);
  if (!name) return;

  const prefix = freshName([unit], "required");
  const rebinders = scopesBinding(name, unit.ast);
  const variables = new Map<string, string>();
  for (const call of unit.stringCalls) {
    const specifier = literalText(call.arguments[0]) ?? "";
    if (call.callee.type !== "Identifier" || call.callee.name !== name) continue;
    // The stand-in passes those of Node's on to the global `require`.
    if (isBuiltin(specifier) || !/^[@a-z][\w./-]*$/.test(specifier)) continue;
    // A minifier gives the stand-in's short name to inner variables too.
    if (rebinders.some((scope) => isWithin(call, scope))) continue;
    const variable = variables.get(specifier) ?? `${prefix}${variables.size}`;
    variables.set(specifier, variable);
    code.update(span(call).start, span(call).end, ` ${variable}()`);
  }
  for (const [specifier, variable] of variables) {
    // What `require` would have given: the one default export that stands for a CommonJS package, else all of them.
    const value = `Object.keys(${variable}_).every((key) => key === "default" || key in Object(${variable}_.default))`;
    code.append(`\nimport * as ${variable}_ from ${JSON.stringify(specifier)};`);
    code.append(`function ${variable}() { return ${value} ? ${variable}_.default : ${variable}_; }`);
  }
}
