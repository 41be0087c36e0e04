// What must be true at the end, whatever happened on the way.

import { isUnknown, joinPieces } from "../../core/record-pieces.ts";
import type { AnswerOf } from "../../sdk/index.ts";
import type { Execution } from "../caller.ts";

export type Kind = "pure" | "napping" | "charging" | "safe" | "retried" | "parking";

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
  tenant_id: string;
  status: string;
  input: string;
  value: string | null;
  error: string | null;
  metadata: string;
  finished_at: Date | null;
  /** Only for a failed one. */
  record: string | null;
  attempt: number;
  wakes: number;
}

/** A call that reached the backend. */
export interface Arrival {
  callId: string;
  /** Its binding is declared idempotent. */
  isSafe: boolean;
  atMs: number;
}

export interface Fault {
  name: string;
  atMs: number;
  untilMs: number;
}

export interface Evidence {
  /** What callers were told. */
  answers: Answer[];
  /** What Postgres holds, by id. */
  rows: Map<string, Row>;
  /** By execution. */
  arrivals: Map<string, Arrival[]>;
  history: Fault[];
  /** The executions that refused a signal, as having ended. */
  refusers: Set<string>;
  usage: number | undefined;
  auditVerdicts: AnswerOf<"GET", "/audit/verify">[];
}

const CALLS: Record<Kind, number> = { pure: 0, napping: 0, charging: 4, safe: 2, retried: 1, parking: 3 };
/** A call that was answered this long before a fault should have been stored by then. */
const STORED_MS = 2_000;

const metadataOf = (row: Row): Metadata => JSON.parse(row.metadata);
export const errorCodeOf = (row: Row): string | undefined => JSON.parse(row.error ?? "{}").code;

/** The `call_id` of each call that the execution shows as unknown. */
export const unknownCallsOf = ({ id, record }: Row): string[] =>
  (joinPieces(record).record?.calls ?? []).filter(isUnknown).map((call) => `${id}-${call.attempt}-${call.id}`);

/** The last part of a `call_id` is the call's place in the script, which is the same in each attempt. */
const placeOf = ({ callId }: Arrival): string | undefined => callId.split("-").at(-1);
const repeatsOf = (calls: Arrival[]): number => calls.length - new Set(calls.map(placeOf)).size;
const unsafeOf = (calls: Arrival[] = []): Arrival[] => calls.filter(({ isSafe }) => !isSafe);

function checkLost(row: Row, { arrivals, history }: Evidence): string[] {
  const unknown = unknownCallsOf(row);
  if (unknown.length === 0)
    return [`${row.id} (${metadataOf(row).kind}) was lost with no call in flight: ${row.error}`];
  const isDuringFault = ({ atMs }: Arrival): boolean =>
    history.some((fault) => atMs >= fault.atMs - STORED_MS && atMs <= fault.untilMs + STORED_MS);
  const arrived = (arrivals.get(row.id) ?? []).filter(({ callId }) => unknown.includes(callId));
  return arrived.every(isDuringFault) ? [] : [`${row.id} was lost over a call that had long been answered`];
}

/** For the executions that were lost, and have been retried since. `after` is what Postgres holds now. */
export function checkRetries({ rows, arrivals, refusers }: Evidence, after: Map<string, Row>): string[] {
  const wrong: string[] = [];
  for (const [id, before] of rows) {
    if (errorCodeOf(before) !== "worker_lost" || refusers.has(id)) continue;
    const row = after.get(id);
    if (row?.value !== String(Number(before.input) + 1))
      wrong.push(`${id} was retried, and is ${row?.status}: ${row?.error}`);
    const others = unsafeOf(arrivals.get(id)).filter(({ callId }) => !unknownCallsOf(before).includes(callId));
    if (metadataOf(before).kind !== "retried" && repeatsOf(others) > 0)
      wrong.push(`${id} repeated an answered call when it was retried`);
  }
  return wrong;
}

/** Gives a line for each thing that is wrong. */
export function checkInvariants(evidence: Evidence): string[] {
  const { answers, rows, arrivals, refusers, usage, auditVerdicts } = evidence;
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
    const [calls, code] = [arrivals.get(id) ?? [], errorCodeOf(row)];
    const repeats = repeatsOf(unsafeOf(calls));
    if (!row.finished_at) wrong.push(`${id} is still ${row.status}`);
    if (repeats > (kind === "retried" ? 2 : 0)) wrong.push(`${id} (${kind}) had a side effect ${repeats + 1} times`);
    if (row.status === "succeeded" && refusers.has(id)) wrong.push(`${id} refused a signal, and succeeded without it`);
    if (row.status === "succeeded" && calls.length - repeatsOf(calls) !== CALLS[kind])
      wrong.push(`${id} (${kind}) succeeded with other calls than its own`);
    if (kind !== "retried" && new Set(calls.map(({ callId }) => callId)).size !== calls.length - repeatsOf(calls))
      wrong.push(`${id} sent a call again under another call_id`);
    // A pause can outlast a run's deadline, or its connection to the backend.
    if (code && !["worker_lost", "timeout", "binding_error"].includes(code))
      wrong.push(`${id} (${kind}) failed with ${row.error}`);
    if (code === "worker_lost") wrong.push(...checkLost(row, evidence));
  }
  for (const id of arrivals.keys()) if (!rows.has(id)) wrong.push(`${id} had a side effect and is not in Postgres`);

  const inputs = [...rows.values()].filter((row) => metadataOf(row).once).map((row) => row.input);
  if (new Set(inputs).size < inputs.length) wrong.push("one idempotency key made two executions");
  if (usage !== rows.size) wrong.push(`usage counts ${usage} executions, and there are ${rows.size}`);
  for (const verdict of auditVerdicts)
    if (!verdict.ok) wrong.push(`an audit chain is broken: ${JSON.stringify(verdict.broken_at)}`);
  return wrong;
}
