import type { Program } from "@babel/types";
import type { TraceMap } from "@jridgewell/trace-mapping";
import { exportedNames, valueNames } from "./declarations.ts";
import { cleanText, type Files } from "./files.ts";
import { readForeignMap } from "./foreign-map.ts";
import { errorAt, isTypeScript, parseFile, span } from "./parse.ts";
import { type Survey, survey } from "./survey.ts";

/** A file or a library, as positions refer to it. */
export interface Original {
  /** A file's path, or a library's specifier. */
  path: string;
  text: string;
  isLibrary: boolean;
  /** The source map that it came with, if it was bundled elsewhere. */
  foreignMap: TraceMap | null;
}

/** A parsed file or library. */
export interface Unit extends Original, Survey {
  ast: Program;
  isTypeScript: boolean;
  exports: string[];
  /** Its JSX calls a function of the author's choice, and needs no runtime to be imported. */
  hasOwnJsxFactory: boolean;
}

export function readUnit(files: Files, path: string): Unit {
  return parseUnit(path, files.get(path) ?? "", files);
}

export function readLibrary(specifier: string, text: string): Unit {
  return parseUnit(specifier, text, null);
}

function parseUnit(path: string, given: string, files: Files | null): Unit {
  const text = cleanText(given);
  try {
    const typed = files !== null && isTypeScript(path);
    const file = parseFile(path, text, typed);
    const comments = (file.comments ?? []).map((comment) => comment.value);
    const found = survey(file.program);
    return {
      ...found,
      path,
      text,
      isLibrary: files === null,
      foreignMap: files && readForeignMap(files, path, comments),
      ast: file.program,
      isTypeScript: typed,
      exports: exportedNames(file.program.body),
      hasOwnJsxFactory: found.hasJsx && hasOwnJsxFactory(file.program, comments),
    };
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    throw errorAt({ path, text }, 0, "The source is nested too deeply. Flatten it, or pass deep data as a string.");
  }
}

function hasOwnJsxFactory(ast: Program, comments: string[]): boolean {
  const says = (pragma: RegExp) => comments.some((comment) => pragma.test(comment));
  if (says(/@jsxRuntime\s+automatic|@jsxImportSource\s/)) return false;
  if (says(/@jsx\s/)) return true;
  if (says(/@jsxRuntime\s+classic/)) return valueNames(ast.body).has("React");
  const own = ast.body.filter((node) => node.type !== "ImportDeclaration" || node.source.value !== "react");
  return valueNames(own).has("React");
}

const COMMON_JS_ADVICE: Record<string, string> = {
  module: "Scripts are ES modules, not CommonJS. Write `export default …` in place of `module.exports = …`.",
  exports: "Scripts are ES modules, not CommonJS. Write `export const name = …` in place of `exports.name = …`.",
  require:
    'Scripts are ES modules, not CommonJS. Write `import name from "…"` in place of `require("…")`, and `export` what is to be called.',
};

/** Refuses what could only fail when run. A file that is imported may assign to `module.exports`, as UMD files do. */
export function checkModuleSystem(unit: Unit, isEntry: boolean): void {
  if (unit.topLevelReturn && unit.exports.length > 0) {
    const message = "A file with exports cannot `return` at its top level. Return from an exported function.";
    throw errorAt(unit, span(unit.topLevelReturn).start, message);
  }
  const declared = valueNames(unit.commonJs.size > 0 ? unit.ast.body : []);
  const adapts = ["module", "exports", "require"].some((name) => unit.tested.has(name));
  for (const [name, node] of unit.commonJs) {
    if (adapts || declared.has(name) || (name !== "require" && !isEntry)) continue;
    throw errorAt(unit, span(node).start, COMMON_JS_ADVICE[name] ?? name);
  }
}

/** A name for generated code that none of these files uses. */
export function freshName(units: Original[], stem: string): string {
  let name = `$${stem}`;
  // The suffix doubles, so that a file full of near misses cannot make this quadratic.
  for (let suffix = "_"; units.some((unit) => unit.text.includes(name)); suffix += suffix) name += suffix;
  return name;
}
