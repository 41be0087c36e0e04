import { type Problem, placeOf } from "../../core/errors.ts";
import type { Failure } from "../failure.ts";
import { withCommands } from "./advice.ts";
import { indent, isJson, note, paint, prettyJson, print, warn } from "./output.ts";

export function framed(frame: string): string {
  return frame
    .split("\n")
    .map((row) => (row.startsWith(">") ? row : paint(/^ +\|\s*\^$/.test(row) ? "red" : "dim", row)))
    .join("\n");
}

export function describeProblem(problem: Problem): string {
  const { message, frame } = problem;
  const place = placeOf(problem);
  return `${place ? `${paint("cyan", place)}: ` : ""}${withCommands(message)}${frame ? `\n\n${framed(frame)}\n` : ""}`;
}

export function showWarnings(warnings: Problem[]): void {
  for (const warning of warnings) warn(describeProblem(warning));
}

export function describeFailure({ message, details = [] }: Failure): string {
  return [withCommands(message), ...details.map((problem) => indent(describeProblem(problem)))].join("\n");
}

/** With --json, it has the shape of the service's refusals. */
export function showFailure(failure: Failure): void {
  const { code, message, details } = failure;
  if (isJson()) print(prettyJson({ error: { code, message, details } }));
  else note(`${paint("red", "error:")} ${describeFailure(failure)}`);
}
