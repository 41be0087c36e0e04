import { locate } from "../../compiler/maps/locate.ts";
import { largestPackages } from "../../compiler/maps/package-sizes.ts";
import type { Rejection } from "../../compiler/source.ts";
import { ApiError, type Problem, refuseWith } from "../../core/errors.ts";
import type { ExecutionError } from "../../core/execution.ts";
import { writeJson } from "../../core/json.ts";
import type { Program } from "../../core/program.ts";
import type { Failure, LogEntry } from "../../sandbox/protocol/messages.ts";

/** Thrown when the script cannot run because of the tenant's own code, config or grants. */
export class CannotRun extends Error {
  readonly error: ExecutionError;

  constructor(error: ExecutionError) {
    super(error.message);
    this.error = error;
  }
}

/** Maps a failure's positions from the compiled program to the author's own source. */
export function locatedError(
  program: Program,
  { code, name, message, stack, data, cause, loading }: Failure,
  isFramed = true,
): ExecutionError {
  if (!stack) return { code, name, message: message + loadingHint(program, loading), data, cause };
  const located = locate(program, stack, isFramed);
  const told = message + strictnessHint(program, message, located.frame);
  return { code, name, message: told, data, cause, ...located, stack: `${name}: ${told}\n${located.stack}`.trimEnd() };
}

function loadingHint(program: Program, loading: string | undefined): string {
  if (loading) return ` It was loading the package ${JSON.stringify(loading)}.`;
  return loading === undefined ? "" : ` Its code was still being compiled.${largestPackages(program)}`;
}

/** An author who wrote no `export` may not know that the code has become a module. */
function strictnessHint({ format }: Program, message: string, frame: string | null): string {
  const name = /^'([\w$]+)' is not defined$/.exec(message)?.[1];
  if (!name || format !== "plain-module") return "";
  const isAssigned = new RegExp(`(?<![\\w$.])${name.replaceAll("$", "\\$")}\\s*(?:=[^=>]|in\\b|of\\b)`).test(
    frame ?? "",
  );
  return isAssigned ? `. A script with an import runs in strict mode: declare it, as in "let ${name}".` : "";
}

export function compileError({ code, errors: [first] }: Rejection): ExecutionError {
  const { message = "The source does not compile.", file = null, line = null, column = null } = first ?? {};
  return { code, name: code === "import_denied" ? "ImportDeniedError" : "SyntaxError", message, file, line, column };
}

/** For an input or a config that the version's manifest refuses. */
export function schemaMismatch(what: string, version: number | null, problems: Problem[]): ExecutionError {
  const message = `The ${what} does not fit ${version === null ? "the draft" : `version ${version}`}: ${refuseWith("invalid_request", problems).message}`;
  return { code: "script_error", name: "TypeError", message, data: writeJson(problems) };
}

const FRAMES = /(?:\n *at [^\n]*\bprogram:\d+(?::\d+)?\)?)+/g;

/** Stacks in log messages point at the author's files too. */
export function locatedLogs(program: Program, logs: LogEntry[]): LogEntry[] {
  return logs.map((entry) => {
    if (!entry.message.includes("    at ")) return entry;
    const message = entry.message.replace(FRAMES, (frames) => `\n${locate(program, frames, false).stack}`.trimEnd());
    return { ...entry, message };
  });
}

/** The error that an execution fails with, if what was thrown is the tenant's own problem and not a fault of the service. */
export function errorOf(thrown: unknown): ExecutionError | undefined {
  if (thrown instanceof CannotRun) return thrown.error;
  const isGone = thrown instanceof ApiError && (thrown.code === "not_found" || thrown.code === "conflict");
  return isGone ? { code: "script_error", name: "Error", message: thrown.message } : undefined;
}
