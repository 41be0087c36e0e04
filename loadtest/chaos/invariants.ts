// What must be true at the end, whatever happened on the way.

import type { AnswerOf } from "../../sdk/index.ts";
import type { Execution } from "../caller.ts";

export type Kind = "pure" | "napping" | "charging" | "retried" | "parking";

export interface Metadata {
  kind: Kind;
  /** Not empty where the request had an idempotency key. */
  once: string;
}

export interface Answer {
  id: string;
  status: number;
  execution: Execution;
  kind: Kind;
  input: number;
}

/** Of the table `executions`. Its JSON is text. */
export interface Row {
  id: string;
  status: string;
  input: string;
  value: string | null;
  error: string | null;
  metadata: string;
  finished_at: Date | null;
  has_effects: boolean;
  attempt: number;
  losses: number;
  wakes: number;
}

export interface Evidence {
  /** What callers were told. */
  answers: Answer[];
  /** What Postgres holds, by id. */
  rows: Map<string, Row>;
  /** By execution, which of its calls reached the backend, each as often as it did. */
  charges: Map<string, string[]>;
  /** The executions that refused a signal, as having ended. */
  refusers: Set<string>;
  usage: number | undefined;
  auditVerdicts: AnswerOf<"GET", "/audit/verify">[];
}

const CHARGES: Record<Kind, number> = { pure: 0, napping: 0, charging: 1, retried: 1, parking: 3 };

const metadataOf = (row: Row): Metadata => JSON.parse(row.metadata);
export const errorCodeOf = (row: Row): string | undefined => JSON.parse(row.error ?? "{}").code;

/** Gives a line for each thing that is wrong. */
export function checkInvariants({ answers, rows, charges, refusers, usage, auditVerdicts }: Evidence): string[] {
  const wrong: string[] = [];
  for (const { id, status, execution, kind, input } of answers) {
    const row = rows.get(id);
    if (!row) wrong.push(`${id} got a ${status} and is not in Postgres`);
    else if (
      status === 200 &&
      (row.status !== execution.status ||
        row.value !== (execution.status === "succeeded" ? JSON.stringify(execution.value) : null))
    ) {
      wrong.push(`${id} was answered as ${execution.status} and is stored as ${row.status}`);
    } else if (row.status === "succeeded" && row.value !== String(input + 1))
      wrong.push(`${id} (${kind}) has the wrong value ${row.value}`);
  }

  for (const [id, row] of rows) {
    const { kind } = metadataOf(row);
    const [calls, code] = [charges.get(id) ?? [], errorCodeOf(row)];
    const count = calls.length;
    const repeats = count - new Set(calls).size;
    if (!row.finished_at) wrong.push(`${id} is still ${row.status}`);
    if (repeats > (kind === "retried" ? 2 : 0)) wrong.push(`${id} (${kind}) had a side effect ${repeats + 1} times`);
    if (row.status === "succeeded" && refusers.has(id)) wrong.push(`${id} refused a signal, and succeeded without it`);
    if (count > 0 && kind === "charging" && !row.has_effects)
      wrong.push(`${id} had a side effect that is not on record`);
    if (row.status === "succeeded" && count < CHARGES[kind]) wrong.push(`${id} succeeded without its call`);
    // A pause can outlast a run's deadline, or its connection to the backend.
    if (code && !["worker_lost", "timeout", "binding_error"].includes(code))
      wrong.push(`${id} (${kind}) failed with ${row.error}`);
    if (code === "worker_lost" && !row.has_effects && row.losses < 2)
      wrong.push(`${id} had no side effect and was not run again`);
  }
  for (const id of charges.keys()) if (!rows.has(id)) wrong.push(`${id} had a side effect and is not in Postgres`);

  const inputs = [...rows.values()].filter((row) => metadataOf(row).once).map((row) => row.input);
  if (new Set(inputs).size < inputs.length) wrong.push("one idempotency key made two executions");
  if (usage !== rows.size) wrong.push(`usage counts ${usage} executions, and there are ${rows.size}`);
  for (const verdict of auditVerdicts)
    if (!verdict.ok) wrong.push(`an audit chain is broken: ${JSON.stringify(verdict.broken_at)}`);
  return wrong;
}
