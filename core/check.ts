// A check has a worker run a little of a tenant's code for the api, which has no sandbox. It leaves no execution behind.

import type { ExecutionError } from "./execution.ts";
import type { RunLimits } from "./limits.ts";
import type { Program } from "./program.ts";

export type Check =
  /** Loads a version that is being deployed. Its value is the `Findings`. */
  | { kind: "inspect"; inspection: Inspection; app: string | undefined; limits: Partial<RunLimits> }
  /** Puts config values, which are JSON text, through a version's transforms. */
  | { kind: "transform"; script: string; version: number; values: string };

/** The value is JSON text. */
export type CheckAnswer = { value: string } | { error: ExecutionError };

export interface Inspection {
  program: Program;
  /** The script's manifest, as JSON text. */
  manifest: string;
  /** The names that its `process.env` may come to have. */
  env: { config: string[]; secrets: string[] };
  asksForEval: boolean;
}

/** If the top level used something that differs between runs, `impurity` names it. */
export interface Findings {
  exports: string[];
  handlers: string[];
  impurity: string | null;
}
