// Flags that several commands share.

import type { RunLimits } from "../../core/limits.ts";
import { durationMs, type Flag, offering, timeAgo, wholeNumber } from "../command.ts";
import { misuse } from "../failure.ts";

export const INPUT_FLAGS: Flag[] = [
  ["-i, --input <json>", "The input: JSON, @FILE, or - for standard input"],
  ["--input-file <file>", "A file with the input"],
];

export const CALL_FLAGS: Flag[] = [
  ...INPUT_FLAGS,
  ["--args <json>", "A list of arguments, in place of the input"],
  ["--export <name>", "The export to call"],
  ["--bindings <json>", "Answers to bindings, by name: JSON or @FILE"],
  ["--timeout <duration>", "The most time that it may take, such as 500ms or 30s", durationMs],
  ["--memory <mb>", "The most memory that it may take", wholeNumber],
];

export interface CallFlags {
  input?: string;
  inputFile?: string;
  args?: string;
  export?: string;
  bindings?: string;
  timeout?: number;
  memory?: number;
  capability?: string[];
}

export function limitsOf({ timeout, memory }: CallFlags): Partial<RunLimits> {
  return { ...(timeout && { timeout_ms: timeout }), ...(memory && { memory_mb: memory }) };
}

export const SCRIPT_FILTER: Flag = ["--script <name>", "Only this script's"];
export const SUBJECT_FILTER: Flag = ["--subject <id>", "Only this person's"];
export const NOTE: Flag = ["--note <text>", "Why, for the audit log"];
export const OPERATOR: Flag = ["--operator", "Beside a local service, act as its operator: for every tenant"];
export const OUTPUT: Flag = ["-o, --output <file>", "Write to this file"];
export const PERIOD_FLAGS: Flag[] = [
  ["--since <time>", "From this time on: a span such as 2h, or a date", timeAgo],
  ["--until <time>", "Before this time. A date is its start, in UTC", timeAgo],
];

export interface PeriodFlags {
  since?: string;
  until?: string;
}

export function periodOf({ since, until }: PeriodFlags): Record<keyof PeriodFlags, string | undefined> {
  if (since && until && since >= until) {
    throw misuse("--until must be later than --since, since the period ends before it. For one day, give the next.");
  }
  return { since, until };
}

export const RETRY_FLAGS: Flag[] = [
  ["--attempts <count>", "Try a run that fails so often in all", wholeNumber],
  ["--backoff <duration>", "The wait between two attempts (default: 1s)", durationMs],
];

export interface RetryFlags {
  attempts?: number;
  backoff?: number;
}

type RetryChange = { attempts?: number; backoff_ms?: number } | null | undefined;

/** A single attempt is no retry. */
export function retryOf({ attempts, backoff }: RetryFlags): RetryChange {
  if (attempts === 1) return null;
  return attempts || backoff ? { attempts, backoff_ms: backoff } : undefined;
}

export const KEEPS_THE_REST = "What is not given stays as it was.";

export interface ResetFlags {
  reset?: string[];
}

/** `settings` are the API's names for them, which `--json` shows. */
export function resetFlag(...settings: string[]): Flag {
  function parse(text: string, previous: string[] = []): string[] {
    if (settings.includes(text)) return [...previous, text];
    throw misuse(`It must be one of ${settings.join(", ")}.`);
  }
  const description = `Put a setting back to its default (repeatable): ${settings.join(", ")}`;
  return ["--reset <setting>", description, offering(settings, parse)];
}

/** The service keeps a setting that is left out, and resets one that is null. */
export function withResets<Changes extends Record<string, unknown>>(
  { reset = [] }: ResetFlags,
  changes: Changes,
): Changes {
  const both = reset.find((name) => changes[name] !== undefined);
  if (both) throw misuse(`Either give ${both} a value or reset it, not both.`);
  return { ...changes, ...Object.fromEntries(reset.map((name) => [name, null])) };
}

/** An empty flag, as in `--callback-url ''`, resets its setting. */
export const nullIfEmpty = (text: string | undefined): string | null | undefined => (text === "" ? null : text);
