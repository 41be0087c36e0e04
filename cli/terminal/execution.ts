import { parseJson, RawJson, rawMembers, writeJson } from "../../core/json.ts";
import { withCommands } from "./advice.ts";
import { indent, isJson, note, paint, prettyJson, print, type Style } from "./output.ts";
import { framed } from "./problems.ts";
import { clipped, shortTime, status } from "./table.ts";

export interface ShownError {
  code: string;
  name: string;
  message: string;
  stack: string | null;
  frame: string | null;
  data?: unknown;
  cause?: unknown;
  failed_call?: { message: string } | undefined;
}

export interface LogLine {
  level: string;
  message: string;
  attempt?: number | undefined;
}

interface WaitingFor {
  until: string | null;
  signals: string[];
  held?: boolean | undefined;
  approval?: string | undefined;
}

/** What the terminal shows of an execution, local or not. */
export interface ShownExecution {
  id: string;
  status: string;
  value?: unknown;
  error: ShownError | null;
  logs: LogLine[];
  logs_truncated: boolean;
  duration_ms: number | null;
  waiting_for?: WaitingFor | null;
}

const LEVEL_STYLES: Record<string, Style> = { warn: "yellow", error: "red" };
const DATA_CHARS = 2_000;

export function describeLogs(logs: LogLine[], isTruncated = false): string[] {
  const lines = logs.flatMap(({ level, message, attempt = 1 }, at) => [
    ...(attempt > (logs[at - 1]?.attempt ?? 1) ? [paint("dim", `Attempt ${attempt}`)] : []),
    `${paint(LEVEL_STYLES[level] ?? "dim", level.padEnd(5))} ${message.replaceAll("\n", "\n      ")}`,
  ]);
  return isTruncated ? [...lines, paint("dim", "The rest of the log was cut.")] : lines;
}

export function describeWait({ until, signals, held, approval }: WaitingFor): string {
  if (held) return "for its script to be enabled";
  if (approval) return "for the approval of a call";
  return [signals.length > 0 && `for ${signals.join(" or ")}`, until && `until ${shortTime(until)}`]
    .filter(Boolean)
    .join(" ");
}

export function describeError({
  code,
  name,
  message,
  stack,
  frame,
  data,
  cause,
  failed_call: call,
}: ShownError): string {
  const heading = `${name}: ${message}`;
  const frames = stack?.startsWith(heading) ? stack.slice(heading.length + 1) : stack;
  // A script's own words stay as they are.
  const words = code === "script_error" ? message : withCommands(message);
  return [
    `${paint("red", `${name}:`)} ${words} ${paint("dim", `(${code})`)}`,
    frame && `\n${indent(framed(frame))}\n`,
    frames && paint("dim", frames),
    data !== null && data !== undefined && `    data: ${clipped(writeJson(data), DATA_CHARS)}`,
    cause !== undefined && `    cause: ${clipped(writeJson(cause), DATA_CHARS)}`,
    call && `    last failed call: ${withCommands(call.message)}`,
  ]
    .filter(Boolean)
    .join("\n");
}

/**
 * Shows an execution's JSON. Only the value goes to standard output, so that it can be piped on.
 * False where it failed or was cancelled.
 */
export function showExecution(json: string, { hasId = true } = {}): boolean {
  const execution = parseJson(json) as ShownExecution;
  if (isJson()) print(prettyJson(new RawJson(json)));
  else {
    for (const line of describeLogs(execution.logs, execution.logs_truncated)) note(line);
    if (execution.error) note(describeError(execution.error));
    if (execution.status === "succeeded" || execution.value !== null)
      print(prettyJson(new RawJson(rawMembers(json).get("value") ?? "null")));
    const { id, waiting_for: wait, duration_ms: ms } = execution;
    const took = wait ? ` ${describeWait(wait)}` : ms === null ? "" : ` in ${Number(ms.toFixed(1))} ms`;
    note(status(execution.status) + paint("dim", `${took}${hasId ? `, as ${id}` : ""}`));
    if (hasId && execution.error?.code === "worker_lost")
      note(`To see what it did: scriptyard executions calls ${id}\nTo go on: scriptyard executions retry ${id}`);
    if (wait?.approval) note(`To see the call: scriptyard approvals get ${wait.approval}`);
    const [signal] = wait?.signals ?? [];
    if (signal)
      note(hasId ? `To send it: scriptyard signal ${id} ${signal}` : `To give it: --signals '{"${signal}": true}'`);
  }
  return execution.error === null;
}
