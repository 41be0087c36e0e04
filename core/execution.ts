import type { FailureCode } from "./errors.ts";
import { newId, timeOfId } from "./ids.ts";
import { raw, writeJson } from "./json.ts";
import { KB, type RunLimits } from "./limits.ts";
import { NOBODY } from "./person.ts";
import { isoTime } from "./time.ts";
import { traceIdOf } from "./tracing.ts";

export const STATUSES = ["queued", "running", "waiting", "succeeded", "failed", "cancelled"] as const;
export type Status = (typeof STATUSES)[number];

/** What started an execution. */
export const TRIGGERS = [
  "request",
  "hook",
  "event",
  "fragment",
  "queue",
  "topic",
  "schedule",
  "http",
  "replay",
  "mcp",
  "draft",
] as const;

export type Trigger = (typeof TRIGGERS)[number];

/** Which of a script's handlers an execution is for. */
export type Target =
  | { kind: "hook"; name: string; phase?: string }
  | { kind: "event"; name: string }
  | { kind: "fragment"; name: string; lifecycle: string };

export interface Retry {
  attempts: number;
  backoffMs: number;
}

/** What was asked for. It is stored as JSON, so a field's name and meaning never change. */
export interface Spec {
  /** The role that vouches for `context`, and who had it. */
  caller: string;
  actor: string;
  /** Short inline code, or the hash of longer code in `sources`. */
  code?: string;
  source?: string;
  language?: "typescript";
  /** What `source` names is a [draft](../catalog/drafts.ts), and not code. */
  isDraft?: true;
  /** A script of the same name that was made later is another script. */
  scriptId?: string;
  /** Without one, whichever is released when the run starts. */
  version?: number;
  /** The version whose schema the input has been checked against. */
  checkedFor?: number;
  export?: string;
  /** The input is a list of arguments. */
  spread?: true;
  target?: Target;
  /** For `trigger: "topic"`, and for `"queue"` and `"schedule"` their names. */
  origin?: string;
  /** How many scripts triggered one another to get here. */
  depth?: number;
  limits?: Partial<RunLimits>;
  app?: string;
  capabilities?: string[];
  /** JSON text, by binding. */
  bindings?: [string, string][];
  /** JSON text. */
  context?: string;
  retry?: Retry;
  /** The input is a request to the script's URL. */
  http?: {
    mode: "wait" | "queue";
    /** Exactly one caller wants the answer, so a body that streams is sent as it is made. */
    streams?: true;
    /** The address that was called. It is encrypted, because it holds the URL's id. */
    sealedUrl?: string;
    sealedHeaders?: string;
    /** These stand in the request for the secrets that it held. */
    placeholders?: [name: string, placeholder: string][];
  };
  record?: false;
  /** Its result may be cached, so its tags are stored. */
  isForCache?: true;
}

export interface Idempotency {
  key: string;
  /** Of the request. */
  fingerprint: string;
}

/** A row of `executions`. Callers' JSON is held as text. */
export interface Execution {
  tenantId: string;
  id: string;
  trigger: Trigger;
  status: Status;
  script: string | null;
  version: number | null;
  hash: string | null;
  spec: Spec;
  input: string | null;
  metadata: string | null;
  /** JSON text of the `Person` who started it. */
  person: string | null;
  /** The [trace](./tracing.ts) that its spans belong to. */
  trace: string | null;
  callbackUrl: string | null;
  /** The queue message that it consumes, or the execution that it replays. */
  messageId: string | null;
  replayOf: string | null;
  /** Times that it was started, which also fences off a worker that lost it. */
  attempt: number;
  /** Of those, the ones that ended with their worker and did not count as a try. */
  losses: number;
  /** Of the rest, the ones that only went on from a park or a handover. */
  wakes: number;
  /** The workers that it has lost since it last got any further. */
  strikes: number;
  /** Whether it has had a side effect since its latest park. */
  hasEffects: boolean;
  /** JSON text of `LinkStates`, if it has waited for a link. */
  links: string | null;
  /** JSON text, from a park until the run is next claimed. */
  waitingFor: string | null;
  value: string | null;
  error: string | null;
  logs: string | null;
  logsTruncated: boolean;
  durationMs: number | null;
  cpuMs: number;
  fuel: number;
  memoryBytes: number;
  hostCalls: number;
  /** The [pieces](./record-pieces.ts) of its record. For a replay, how it compared. */
  record: string | null;
  /** No column. Set if `record` has only the pieces that are in the row itself: the size of the others. */
  unreadBytes?: number | null;
  finishedAt: Date | null;
  /** No column. The key is taken as the row is first written, and where another has it, the row is not written. */
  idempotency?: Idempotency | undefined;
}

/** What answers show of one. */
export type ExecutionView = Omit<
  Execution,
  | "spec"
  | "input"
  | "record"
  | "unreadBytes"
  | "callbackUrl"
  | "messageId"
  | "losses"
  | "strikes"
  | "hasEffects"
  | "links"
  | "idempotency"
>;

export interface ExecutionError {
  code: FailureCode;
  name: string;
  message: string;
  stack?: string | null;
  file?: string | null;
  line?: number | null;
  column?: number | null;
  frame?: string | null;
  /** JSON text. */
  data?: string | null;
  cause?: string | null | undefined;
}

/** A spec, with the person that the new execution is to name, and the trace that it continues. */
export type Order = Spec & { person?: string | null; trace?: string | null | undefined };

export function newExecution(
  tenantId: string,
  trigger: Trigger,
  script: string | null,
  { person = null, trace = null, ...spec }: Order,
  input: string | null,
): Execution {
  // biome-ignore format: a blank row
  return {
    tenantId, id: newId(), trigger, status: "queued", script, version: spec.version ?? null, hash: null, spec, input,
    person, trace, metadata: null, callbackUrl: null, messageId: null, replayOf: null, attempt: 0, losses: 0, wakes: 0,
    strikes: 0, hasEffects: false, links: null, waitingFor: null, value: null, error: null, logs: null,
    logsTruncated: false, durationMs: null,
    cpuMs: 0, fuel: 0, memoryBytes: 0, hostCalls: 0, record: null, finishedAt: null, idempotency: undefined,
  };
}

export const idsOf = (rows: { id: string }[]): string[] => rows.map((row) => row.id);

/** The attempt's number as users count it: going on from a park or a handover is no new attempt. */
export const attemptOf = ({ attempt, wakes }: Pick<Execution, "attempt" | "wakes">): number => attempt - wakes;

/** What a claim does to a row, for one that skips the queue. */
export function begin(row: Execution): void {
  row.status = "running";
  row.attempt = 1;
}

/** Of a stored error, whose first member it always is. */
export function codeOf(error: string | null): FailureCode | undefined {
  return error === null ? undefined : (/^\{"code":"(\w+)"/.exec(error)?.[1] as FailureCode | undefined);
}

export function isFinal(status: Status): boolean {
  return status !== "queued" && status !== "running" && status !== "waiting";
}

export function writeError(error: ExecutionError): string {
  const { code, name, message, stack = null, file = null, line = null, column = null, frame = null, data } = error;
  return writeJson({
    code,
    name,
    message,
    stack,
    file,
    line,
    column,
    frame,
    data: raw(data ?? null),
    cause: error.cause ? raw(error.cause) : undefined,
  });
}

const quoted = (text: string | null): string => (text === null ? "null" : `"${text}"`);

/**
 * The execution as the API and callbacks show it. `more` is further members, each after a comma. Put together by hand,
 * since this is on every request's path and its large parts are JSON already; the names in it need no escaping.
 */
export function writeExecution(row: ExecutionView, more = ""): string {
  return (
    `{"id":"${row.id}","status":"${row.status}","value":${row.value},"error":${row.error},` +
    `"logs":${row.logs ?? "[]"},"logs_truncated":${row.logsTruncated},` +
    `"script":${quoted(row.script)},"version":${row.version},"hash":${quoted(row.hash)},` +
    `"duration_ms":${row.durationMs},"usage":{"cpu_ms":${row.cpuMs},"fuel":${row.fuel},` +
    `"memory_bytes":${row.memoryBytes},"host_calls":${row.hostCalls}},` +
    `"trigger":"${row.trigger}","attempts":${attemptOf(row)},"replay_of":${quoted(row.replayOf)},` +
    `"trace_id":${quoted(traceIdOf(row.trace))},` +
    `"waiting_for":${row.status === "waiting" ? row.waitingFor : null},` +
    `${(row.person ?? NOBODY).slice(1, -1)},"metadata":${row.metadata ?? "{}"},"created_at":"${isoTime(timeOfId(row.id))}",` +
    `"finished_at":${quoted(row.finishedAt && isoTime(row.finishedAt.getTime()))}${more}}`
  );
}

/** The name under which a script's handlers for a target are registered. */
export function handlerKey(target: Target): string {
  if (target.kind === "fragment") return `fragment:${target.lifecycle}:${target.name}`;
  return `${target.kind}:${target.name}${target.kind === "hook" && target.phase ? `:${target.phase}` : ""}`;
}

/** The size of the texts in a row. */
export function charsOf({ input, value, error, logs, record, spec }: Execution): number {
  let chars = (input?.length ?? 0) + (value?.length ?? 0) + (error?.length ?? 0) + (logs?.length ?? 0);
  if (spec.bindings) for (const [, answer] of spec.bindings) chars += answer.length;
  return chars + (record?.length ?? 0) + (spec.context?.length ?? 0);
}

/** A large row is written by a statement of its own tenant's, where it delays no other tenant. */
export const LARGE_CHARS = 64 * KB;

export const isLarge = (row: Execution): boolean => charsOf(row) > LARGE_CHARS;
