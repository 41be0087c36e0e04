// Puts an execution in the form that a model reads: short, and with what to do next.

import type { CallToolResult } from "@modelcontextprotocol/server";
import { parseJson, rawMembers } from "../../core/json.ts";
import { MCP } from "../../core/limits.ts";

interface Failure {
  code: string;
  name: string;
  message: string;
  line: number | null;
  frame: string | null;
}

interface LogLine {
  level: string;
  message: string;
}

const LESS = "Do less in one call: ask the bindings for fewer items, or split the work over several calls.";
const ADVICE: Record<string, string> = {
  capability_denied: "You may not do that. Tell the user, and do not try to get round it.",
  binding_error: "The app has refused or failed the call. Check its arguments before you send it again.",
  worker_lost: "A call may or may not have taken effect. Find out which before you repeat it.",
  timeout: LESS,
  memory_limit: LESS,
  fuel_limit: LESS,
  host_call_limit: LESS,
  result_too_large: LESS,
  import_denied: "Import nothing: what you may call is global.",
};
const FIX = "Correct it, and call the tool again.";

const cut = (text: string, chars: number): string =>
  text.length <= chars ? text : `${text.slice(0, chars).toWellFormed()}… [cut: ${chars} of ${text.length} characters]`;

/** The latest lines, which say how far the code came. */
function cutLogs(lines: LogLine[], wasTruncated: boolean): LogLine[] {
  const kept: LogLine[] = [];
  let room: number = MCP.logChars;
  for (const { level, message } of lines.toReversed()) {
    if (room <= 0) break;
    kept.unshift({ level, message: cut(message, room) });
    room -= message.length + level.length;
  }
  const note = (message: string): LogLine => ({ level: "warn", message });
  if (kept.length < lines.length) kept.unshift(note(`[cut: ${lines.length - kept.length} earlier lines]`));
  if (wasTruncated) kept.push(note("[cut: the run logged more than is kept]"));
  return kept;
}

function describeFailure({ code, name, message, line, frame }: Failure, hasCalled: boolean): string[] {
  return [
    `${name}: ${message}${line === null ? "" : ` (line ${line})`}`,
    ...(frame ? [frame] : []),
    ADVICE[code] ?? FIX,
    ...(hasCalled ? ["The calls that it made before it failed are not undone."] : []),
  ];
}

function describeWait(id: string, waitingFor: { approval?: string | null } | null): string {
  const state = waitingFor?.approval
    ? "One of its calls waits for a person's approval, and has not been sent. Tell the user."
    : "It has not ended yet.";
  return `${state} Do not run it again: call the tool \`result\` with {"id":"${id}","wait":30} to get its outcome.`;
}

/** A client may read JSON's numbers as doubles, so a larger integer is given as its digits. */
const plainOf = (json: string): unknown =>
  /\d{16}/.test(json)
    ? JSON.parse(JSON.stringify(parseJson(json), (_, each) => (typeof each === "bigint" ? String(each) : each)))
    : JSON.parse(json);

export const textResult = (text: string): CallToolResult => ({ content: [{ type: "text", text }] });

/** `execution` is the API's JSON for one. */
export function resultOf(execution: string): CallToolResult {
  const members = rawMembers(execution);
  const read = (name: string) => JSON.parse(members.get(name) ?? "null");
  const [id, status, failure] = [read("id"), read("status"), read("error") as Failure | null];
  const json = members.get("value") ?? "null";
  const isCut = json.length > MCP.valueChars;
  const value = isCut ? cut(json, MCP.valueChars) : plainOf(json);
  const logs = cutLogs(read("logs"), read("logs_truncated"));
  const error = failure && {
    code: failure.code,
    name: cut(failure.name, MCP.logChars),
    message: cut(failure.message, MCP.logChars),
    line: failure.line,
    frame: failure.frame && cut(failure.frame, MCP.logChars),
  };

  const lines = error ? describeFailure(error, read("usage").host_calls > 0) : [];
  if (status === "succeeded") lines.push(cut(json, MCP.valueChars));
  else if (status === "cancelled") lines.push("Someone has cancelled it.");
  else if (!error) lines.push(describeWait(id, read("waiting_for")));
  if (isCut) lines.push("The value is cut. Filter or sum it up in the code, and return only what you need.");
  if (logs.length > 0) lines.push("Logs:", ...logs.map(({ level, message }) => `[${level}] ${message}`));
  return {
    ...textResult(lines.join("\n")),
    structuredContent: { id, status, value, error, logs },
    isError: status === "failed" || status === "cancelled",
  };
}
