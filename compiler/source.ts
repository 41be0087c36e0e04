import { formatPath, type Problem } from "../core/errors.ts";
import type { ScriptFiles } from "../core/files.ts";
import type { Program } from "../core/program.ts";

export interface Source {
  files: ScriptFiles;
  /** Run in this order. By default the only source file, else `index` or `src/index`. */
  entries?: string[];
  /** By specifier, each one bundled ES module. */
  libraries?: Record<string, string>;
}

export type Compiled = Compilation | Rejection;

export interface Compilation {
  ok: true;
  program: Program;
  exports: string[];
  /** The specifiers of the libraries that went into the program. */
  libraries: string[];
  /** Bare specifiers that it has done without: a library of such a name would have been taken. */
  missing: string[];
  warnings: Problem[];
}

export interface Rejection {
  ok: false;
  code: "syntax_error" | "import_denied";
  errors: Problem[];
  /** Bare specifiers that were looked for and were not among the libraries: the first 100, in order. */
  missing: string[];
}

/** Ends a compilation from deep inside it. `compile` hands the rejection back as a value. */
export class CompileError extends Error {
  readonly rejection: Rejection;

  constructor(errors: Problem[], code: Rejection["code"] = "syntax_error", missing: string[] = []) {
    super(errors[0]?.message);
    this.rejection = { ok: false, code, errors, missing };
  }
}

/** Line and column count from 1, the column in UTF-16 units. */
export function problemIn(file: string, message: string, line = 1, column = 1): Problem {
  return { path: formatPath(["files", file]), message, file, line, column };
}

/** A rejection that no one file is to blame for. */
export function sourceError(message: string, path = "files"): CompileError {
  return new CompileError([{ path, message }]);
}

/** The first line of a file that holds a whole compiled program. */
export const BUNDLE_MARK = "// scriptyard bundle\n";
