// Every message between the worker and a sandbox process. What the process sends is limited in size, so that it also
// fits the columns that it is stored in.

import type { FailureCode } from "../../core/errors.ts";
import { KB, MB, RECORD, RUN, type RunLimits } from "../../core/limits.ts";
import type { MessageSchema } from "./channel.ts";
// biome-ignore format: one row of names
import { anyNumber, bytes, flag, json, list, number, oneOf, orAbsent, orNull, record, text, tuple, whole } from "./codec.ts";
import { LOG_LEVELS } from "./guest.ts";
import type { EarlierSegments, Failure, HostCall, LogEntry, Output, Source, Wake } from "./messages.ts";
import type { End, Figures, Pause, Start, Usage } from "./runner.ts";

type RunId = number;
type ProgramId = number;

export interface ToSandbox {
  ping: [];
  define: [ProgramId, code: string, Omit<Source, "code">];
  forget: ProgramId;
  start: [RunId, ProgramId, Omit<Start, "source" | "isDedicated" | "crashes">];
  wake: [RunId, Wake[]];
  stop: RunId;
  withdraw: RunId;
}

export interface FromSandbox {
  /**
   * The first message, sent before any script has run. It says why there is no system-call filter, if there is none.
   */
  ready: string | null;
  pong: Figures;
  /**
   * One call of the output that follows. Calls go separately, since together they may exceed the limit of a message.
   */
  call: [RunId, HostCall];
  paused: [RunId, Pause];
  ended: [RunId, Omit<End, "crashes">];
  /** Only the kind of error is sent, since its message could quote a tenant's data. */
  threadFailed: string;
}

const id = whole(Number.MAX_SAFE_INTEGER);
const anyText = orNull(text());
const wakes = list(tuple<Wake>(anyNumber, anyText));

export const TO_SANDBOX: MessageSchema<ToSandbox> = {
  ping: tuple(),
  define: tuple(id, text(), json()),
  forget: id,
  start: tuple<ToSandbox["start"]>(
    id,
    id,
    record({
      tenantId: text(),
      limits: record<RunLimits>({
        timeout_ms: anyNumber,
        memory_mb: anyNumber,
        fuel: orNull(anyNumber),
        max_stack_depth: anyNumber,
        host_calls: anyNumber,
      }),
      config: anyText,
      origin: orNull(anyNumber),
      replayed: orNull(json()),
      invocation: anyText,
      input: anyText,
      history: orNull(
        record<EarlierSegments>({
          record: text(),
          heap: orNull(bytes()),
          allowedMs: anyNumber,
          aheadMs: anyNumber,
          wakes,
        }),
      ),
    }),
  ),
  wake: tuple(id, wakes),
  stop: id,
  withdraw: id,
};

/** The failures that the sandbox may report. Only the worker may give the other codes, such as a denial. */
// biome-ignore format: one row of names
const CODES: FailureCode[] = [
  "script_error", "syntax_error", "timeout", "memory_limit", "fuel_limit", "host_call_limit", "result_too_large",
  "result_not_serializable", "cancelled", "worker_lost", "diverged",
];

/** Just enough readings to show the worker that the record is full. */
export const MOST_READINGS = RUN.recordBytes / 8 + 2;
const MAX_BUILTIN_RESULTS = RUN.recordBytes / 64 + 1;

const moment = number(0, 1e14);
const words = text(2 * RUN.errorTextChars);
const result = orNull(text(RUN.resultBytes));

// Ids may be any number. The guest chooses them, and a script must not be able to get its process ended that way.
const call = record<HostCall>({ id: anyNumber, name: text(1_000), args: text(RUN.callBytes + 1) });

const output = record<Output>({
  logs: list(
    record<LogEntry>({ level: oneOf(LOG_LEVELS), message: text(RUN.logBytes), at_ms: moment }),
    RUN.logBytes / 40,
  ),
  calls: list(call, 0),
  timers: list(tuple<Output["timers"][number]>(anyNumber, orNull(number(0, 2 ** 31)), moment), 3 * RUN.pendingTimers),
  clock: list(moment, MOST_READINGS),
  borrowed: list(tuple(text(16), text(RUN.recordBytes)), MAX_BUILTIN_RESULTS),
});

const usage = record<Usage>({
  startedMs: moment,
  endedMs: orNull(moment),
  fuel: whole(1e15),
  cpuMs: number(0, 1e9),
  hostCalls: whole(1e7),
  logBytes: whole(1e15),
  seed: orNull(text(64)),
  hasReadConfig: flag,
});

const failure = record<Failure>({
  code: oneOf(CODES),
  name: words,
  message: words,
  stack: words,
  data: result,
  cause: orAbsent(result),
  callId: orAbsent(anyNumber),
  loading: orAbsent(words),
});

const size = whole(1e15);

export const FROM_SANDBOX: MessageSchema<FromSandbox> = {
  ready: orNull(text(KB)),
  pong: record<Figures>({ threads: size, heldThreads: size, savedBytes: size, snapshotBytes: size }),
  call: tuple(id, call),
  paused: tuple(id, record<Pause>({ output: orNull(output), call: orNull(call), usage, origin: moment })),
  ended: tuple(
    id,
    record<FromSandbox["ended"][1]>({
      value: result,
      failure: orNull(failure),
      output: orNull(output),
      usage: orNull(usage),
      origin: orNull(moment),
      memoryBytes: whole(2_047 * MB),
      impurity: orNull(text(64)),
      savedHeap: orAbsent(bytes(RECORD.heapBytes)),
    }),
  ),
  threadFailed: text(64),
};
