import { isRecord } from "../../../core/json.ts";
import { FETCH } from "../../../core/limits.ts";
import { EgressError } from "../../egress/error.ts";
import { type HeaderList, type Hop, toHop } from "../../egress/hop.ts";
import { blobBody } from "../blobs/content.ts";
import { type CallContext, typeError } from "../operation.ts";
import { readChoice, readText } from "../services/options.ts";

export interface FetchRequest {
  /** With its placeholders still in it. */
  hop: Hop;
  redirect: "follow" | "manual" | "error";
  timeoutMs: number;
  /** bext has no bytes. */
  isTextOnly: boolean;
}

const isPair = (pair: unknown): boolean =>
  Array.isArray(pair) && pair.length === 2 && pair.every((part) => typeof part === "string");

function readHeaders(given: unknown): HeaderList {
  if (!Array.isArray(given) || !given.every(isPair)) throw typeError("fetch(): headers must be pairs of strings");
  if (given.length > FETCH.headers || given.flat().join("").length > FETCH.headerChars) {
    throw typeError(
      `fetch(): a request may have ${FETCH.headers} headers, of ${FETCH.headerChars} characters together`,
    );
  }
  // The answer must come in an encoding that we can undo, or nothing could be struck from it.
  return (given as HeaderList).filter(([name]) => name.toLowerCase() !== "accept-encoding");
}

function readBody({ text, base64, blob }: Record<string, unknown>, context: CallContext): Hop["body"] {
  if (blob !== undefined) return blobBody(blob, context);
  if (typeof base64 === "string") return Buffer.from(base64, "base64");
  return text === undefined || text === null ? undefined : readText("fetch", "the body", text);
}

/** From what the guest sent. It may throw a `CallError`. */
export function readRequest(given: unknown, context: CallContext): FetchRequest {
  const fields = isRecord(given) ? given : {};
  const url = readText("fetch", "the URL", fields.url);
  if (url.length > FETCH.urlChars)
    throw typeError(`fetch(): the URL is longer than the limit of ${FETCH.urlChars} characters`);
  const timeoutMs = fields.timeout_ms ?? FETCH.timeoutMs;
  if (typeof timeoutMs !== "number" || timeoutMs <= 0)
    throw typeError('fetch(): "timeout_ms" must be a number above 0');
  const method = readText("fetch", "the method", fields.method);
  try {
    return {
      hop: toHop({ url, method, headers: readHeaders(fields.headers), body: readBody(fields, context) }),
      redirect: readChoice("fetch", '"redirect"', fields.redirect, ["follow", "manual", "error"]),
      timeoutMs: Math.min(timeoutMs, FETCH.timeoutMs),
      isTextOnly: fields.as_text === true,
    };
  } catch (error) {
    throw error instanceof EgressError ? typeError(`fetch(): ${error.message}`) : error;
  }
}
