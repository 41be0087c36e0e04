import { posix } from "node:path";
import type { ImportDeclaration, Node, Statement } from "@babel/types";
import MagicString, { Bundle } from "magic-string";
import { boundNames, isTypeOnly } from "../read/declarations.ts";
import { span } from "../read/parse.ts";
import { literalText } from "../read/survey.ts";
import { freshName, type Unit } from "../read/unit.ts";
import { captureCompletion } from "./completion.ts";
import {
  directiveFor,
  jsxPragma,
  loaderFor,
  mapOf,
  optionalIn,
  originalOf,
  type Rewritten,
  rewriteCommon,
  rewriteImportMeta,
} from "./module.ts";
import { lowerTopLevelTypeScript } from "./namespaces.ts";

/**
 * Joins plain scripts into one async function that returns the value of the last. `lead` is what comes before the
 * function: `export default `, for one. Each script has been parsed on its own, so none can close the function.
 * `editedImports` is a lone script's text, with its import declarations already edited.
 */
export function wrapPlain(units: Unit[], lead: string, editedImports?: MagicString): Rewritten {
  const value = freshName(units, "value");
  const bound = new Map<string, string>();
  const prologue = [directiveFor(units), `let ${value};`];
  const imports: MagicString[] = [];
  const bodies = units.map((unit, index) => {
    const code = new MagicString(unit.text);
    // Joined scripts have no one folder for their imports to start from.
    const rebase = (target: MagicString, node: Node) => units.length > 1 && rebaseSpecifier(target, node, unit);
    imports.push(hoistImports(editedImports ?? new MagicString(unit.text), unit, bound, `${value}${index}_`, rebase));
    for (const node of unit.dynamicImports) rebase(code, node.source);
    for (const call of unit.stringCalls)
      if (unit.requires.some(({ callee }) => callee === call.callee)) rebase(code, call.arguments[0] as Node);
    rewriteCommon(code, unit);
    prologue.push(rewriteImportMeta(code, unit, `${value}${index}`, true), classicGlobals(unit));
    for (const node of unit.ast.body.filter(isModuleSyntax)) code.overwrite(span(node).start, span(node).end, ";");
    if (unit.isTypeScript)
      lowerTopLevelTypeScript(
        code,
        unit.ast.body.filter((node) => !isModuleSyntax(node)),
      );
    if (index === units.length - 1) captureCompletion(code, [...unit.ast.directives, ...unit.ast.body], value);
    // The line break ends a trailing comment; the semicolon keeps the next script from continuing this one.
    return code.append("\n;");
  });

  // Our own text has lines to itself, so that no position in it maps to the author's.
  bodies[0]?.prepend(`${lead}(async function(){${prologue.join("")}\n`);
  const bundle = new Bundle();
  for (const parts of [imports, bodies]) {
    for (const [index, content] of parts.entries()) bundle.addSource({ filename: String(index), content });
  }
  bundle.append(`return ${value}})${jsxPragma(units)}`);
  return {
    text: bundle.toString(),
    loader: loaderFor(units),
    originals: units.map(originalOf),
    map: mapOf(bundle, units),
    optional: optionalIn(units),
  };
}

// A plain script's exports are `export {}` and types, so nothing is lost with them.
function isModuleSyntax(node: Statement): boolean {
  return /^(Import|Export)/.test(node.type);
}

/** The ways to the global object. A script with none of them cannot tell what is on it. */
const GLOBAL_OBJECT = /\b(?:globalThis|global|self|this|eval|Function)\b/;

/** What a classic script's declarations have to do with the global object, and a function's do not. */
function classicGlobals(unit: Unit): string {
  const { body } = unit.ast;
  const functions = body.filter((node) => node.type === "FunctionDeclaration").flatMap(boundNames);
  const variables = [...unit.variables].filter((name) => !functions.includes(name));
  // A variable and its property are one. A global that is there already stays, since the sandbox may rely on it.
  const shared = GLOBAL_OBJECT.test(unit.text) ? variables : [];
  const accessors = (name: string): string =>
    `{get:()=>${name},set:(${name}$)=>{${name}=${name}$},enumerable:true,configurable:true}`;
  return [
    // `var input = input || {}` must still see the global.
    variables.includes("input") ? "input=globalThis.input;" : "",
    ...shared.map(
      (name) => `"${name}"in globalThis||globalThis.Reflect.defineProperty(globalThis,"${name}",${accessors(name)});`,
    ),
    // A frozen global of the same name stays as it is.
    ...functions.map((name) => `try{globalThis.${name}=${name}}catch{}`),
  ].join("");
}

function fromRoot(specifier: string, unit: Unit): string {
  return /^\.\.?(\/|$)/.test(specifier) ? `./${posix.join(posix.dirname(unit.path), specifier)}` : specifier;
}

function rebaseSpecifier(code: MagicString, node: Node, unit: Unit): void {
  const specifier = literalText(node);
  if (specifier) code.update(span(node).start, span(node).end, JSON.stringify(fromRoot(specifier, unit)));
}

/** The file with only its imports left. `bound` has what earlier scripts imported, by local name. */
function hoistImports(
  code: MagicString,
  unit: Unit,
  bound: Map<string, string>,
  sparePrefix: string,
  rebase: (code: MagicString, node: Node) => void,
): MagicString {
  let kept = 0;
  for (const node of unit.ast.body) {
    const isImport = node.type === "ImportDeclaration" && !isTypeOnly(node);
    const isEmptyReExport = node.type === "ExportNamedDeclaration" && !isTypeOnly(node);
    if (!(isImport || isEmptyReExport) || !node.source) continue;
    rebase(code, node.source);
    if (isImport) renameRepeats(code, node, fromRoot(node.source.value, unit), bound, sparePrefix);
    code.remove(kept, span(node).start).appendLeft(span(node).end, ";");
    kept = span(node).end;
  }
  return code.remove(kept, unit.text.length);
}

// Two scripts that share a scope may both import the same thing under the same name.
function renameRepeats(
  code: MagicString,
  node: ImportDeclaration,
  from: string,
  bound: Map<string, string>,
  sparePrefix: string,
): void {
  for (const one of node.specifiers) {
    const { name } = one.local;
    const imported = one.type === "ImportSpecifier" && span(one.imported);
    const importedName = imported ? code.original.slice(imported.start, imported.end) : one.type;
    const meaning = `${importedName} ${from}`;
    if (bound.get(name) === meaning) {
      const { start, end } = span(imported ? one : one.local);
      code.update(start, end, `${imported ? `${importedName} as ` : ""}${sparePrefix}${name}`);
    }
    bound.set(name, meaning);
  }
}
