// The call behind a failure. Libraries wrap a call's error in words of their own, such as "Connection error."

import { isRecord } from "./json.ts";
import type { RecordedCall } from "./record.ts";

const MESSAGE_CHARS = 1_000;
/** An answer's first members, read without its body, which may be megabytes. */
const REFUSED_FETCH = /^\{"value":\{"status":([45]\d\d),/;

function describe({ name, args, answer }: RecordedCall): { message: string; code: unknown } | undefined {
  if (answer?.text.startsWith('{"error":')) {
    const { message, code = null } = JSON.parse(answer.text).error;
    return { message, code: typeof code === "object" ? null : code };
  }
  const status = name === "platform.fetch" && REFUSED_FETCH.exec(answer?.text ?? "")?.[1];
  const [request] = status ? JSON.parse(args) : [];
  // A query often holds a token or someone's data.
  return isRecord(request)
    ? { message: `${request.method} ${String(request.url).split(/[?#]/)[0]} answered ${status}`, code: null }
    : undefined;
}

/** Adds `failed_call` to an error's JSON: the last call that failed, unless the error says the same already. */
export function withFailedCall(error: string, calls: RecordedCall[] = []): string {
  for (const call of calls.toReversed()) {
    const found = describe(call);
    if (!found) continue;
    if (error.includes(JSON.stringify(found.message).slice(1, -1))) return error;
    const shown = {
      name: call.name.replace(/^platform\./, ""),
      ...found,
      message: found.message.slice(0, MESSAGE_CHARS),
    };
    return `${error.slice(0, -1)},"failed_call":${JSON.stringify(shown)}}`;
  }
  return error;
}
