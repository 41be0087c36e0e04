import type { FailureCode } from "../../core/errors.ts";
import { isNestedDeeper, isRecord, rawMembers } from "../../core/json.ts";
import { MB, REQUEST, RUN, type RunLimits } from "../../core/limits.ts";
import { Ending } from "./guest.ts";
import type { Failure } from "./messages.ts";

export function failure(code: FailureCode, message: string, name = "Error"): Failure {
  return { code, name, message, stack: "", data: null };
}

const LIMIT_MESSAGES = {
  timeout: (limits: RunLimits) => `The run took longer than its timeout_ms of ${limits.timeout_ms}.`,
  memory_limit: (limits: RunLimits) => `The run needed more than its memory_mb of ${limits.memory_mb}.`,
  fuel_limit: (limits: RunLimits) => `The run used up its fuel of ${limits.fuel}.`,
  host_call_limit: (limits: RunLimits) => `The run made more than its host_calls of ${limits.host_calls}.`,
  result_too_large: () => `The result is larger than the limit of ${RUN.resultBytes / MB} MB as JSON.`,
};

export const LIMIT_ERROR = "ExecutionLimitError";

export function limitFailure(code: keyof typeof LIMIT_MESSAGES, limits: RunLimits): Failure {
  return failure(code, LIMIT_MESSAGES[code](limits), LIMIT_ERROR);
}

export const CANCELLED = failure("cancelled", "The execution was cancelled.", "AbortError");

const TOO_DEEP = `The result is nested deeper than the limit of ${REQUEST.jsonDepth} levels.`;

function parse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** What is wrong with a result, if anything. It goes into answers as it is, so it must be whole JSON. */
export function checkResult(text: string, limits: RunLimits): Failure | null {
  if (Buffer.byteLength(text) > RUN.resultBytes) return limitFailure("result_too_large", limits);
  if (isNestedDeeper(text, REQUEST.jsonDepth)) return failure("result_not_serializable", TOO_DEEP);
  return parse(text) === undefined ? failure("result_not_serializable", "The result is not valid JSON.") : null;
}

/** Reads the guest's account of what was thrown. The guest chooses the words, never the code. */
export function readThrown(ending: unknown, text: string): Failure {
  const thrown = parse(text);
  if (!isRecord(thrown)) return failure("script_error", "The script threw a value that could not be read.");
  const field = (name: string): string =>
    typeof thrown[name] === "string" ? thrown[name].slice(0, RUN.errorTextChars) : "";
  const members = rawMembers(text);
  const json = (name: string): string | null => {
    const value = thrown[name] === null ? undefined : members.get(name);
    return value && Buffer.byteLength(value) <= RUN.resultBytes && !isNestedDeeper(value, REQUEST.jsonDepth)
      ? value
      : null;
  };
  const read: Failure = {
    code: ending === Ending.syntaxError ? "syntax_error" : "script_error",
    name: field("name"),
    message: field("message"),
    stack: field("stack"),
    data: json("data"),
    cause: json("cause"),
    ...(typeof thrown.callId === "number" && { callId: thrown.callId }),
  };
  if (ending !== Ending.notSerializable) return read;
  const message =
    read.message === "stack overflow" ? TOO_DEEP : `The result cannot be written as JSON: ${read.message}`;
  return { ...read, code: "result_not_serializable", message };
}

/** Describes an exception that the WebAssembly itself threw, such as a stack overflow. */
export function describeTrap(error: unknown): Failure {
  const { name, message } = error as Error;
  if (name === "RangeError" && message.includes("call stack")) return failure("script_error", "stack overflow", name);
  return failure("script_error", `The script broke the engine that ran it: ${message}`);
}
