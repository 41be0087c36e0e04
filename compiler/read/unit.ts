import type { Program } from "@babel/types";
import type { TraceMap } from "@jridgewell/trace-mapping";
import { exportedNames, valueNames } from "./declarations.ts";
import { cleanText, type Files } from "./files.ts";
import { readForeignMap } from "./foreign-map.ts";
import { errorAt, isTypeScript, parseFile, span } from "./parse.ts";
import { freeRequires, NO_REQUIRES } from "./requires.ts";
import { type Survey, survey } from "./survey.ts";
import type { TsConfig } from "./tsconfig.ts";

/** A file or a library, as positions refer to it. */
export interface Original {
  /** A file's path, or a library's specifier. */
  path: string;
  text: string;
  isLibrary: boolean;
  /** The source map that it came with, if it was bundled elsewhere. */
  foreignMap: TraceMap | null;
  hasUsing?: boolean | undefined;
}

/** A parsed file or library. */
export interface Unit extends Original, Survey {
  hasUsing: boolean;
  ast: Program;
  isTypeScript: boolean;
  exports: string[];
  /** Its JSX calls a function of the author's choice, and needs no runtime to be imported. */
  hasOwnJsxFactory: boolean;
}

export function readUnit(files: Files, path: string, { options }: TsConfig): Unit {
  const unit = parseUnit(path, files.get(path) ?? "", files);
  unit.hasOwnJsxFactory ||=
    unit.hasJsx && options.jsxFactory !== undefined && !/@jsx(Runtime|ImportSource)\b/.test(unit.text);
  return unit;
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
      ...(files ? freeRequires(found, file.program) : NO_REQUIRES),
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

export function checkReturn(unit: Unit): void {
  if (!unit.topLevelReturn || unit.exports.length === 0) return;
  const message = "A file with exports cannot `return` at its top level. Return from an exported function.";
  throw errorAt(unit, span(unit.topLevelReturn).start, message);
}

/** An entry that tests for `module` can do without it, and is a plain script. */
export function isCommonJs({ commonJs, tested, exports, ast }: Unit): boolean {
  if (commonJs.size === 0 || exports.length > 0 || tested.has("module") || tested.has("exports")) return false;
  const declared = valueNames(ast.body);
  return [...commonJs].some((name) => !declared.has(name));
}

/** A name for generated code that none of these files uses. */
export function freshName(units: Original[], stem: string): string {
  let name = `$${stem}`;
  // The suffix doubles, so that a file full of near misses cannot make this quadratic.
  for (let suffix = "_"; units.some((unit) => unit.text.includes(name)); suffix += suffix) name += suffix;
  return name;
}
