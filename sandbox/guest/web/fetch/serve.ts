// A script that takes a Request and gives a Response, called with JSON and answered as JSON.

import { feature } from "../../bridge.ts";
import type * as Process from "../../node/process.ts";
import type * as Base64 from "../base64.ts";
import type * as Encoding from "../encoding.ts";
import { take, type Whole, whenWhole } from "./body.ts";
import { Request } from "./request.ts";
import { Response } from "./response.ts";

export interface Handler {
  fetch(request: Request, env: unknown, context: unknown): unknown;
}

const FIELDS = ["method", "url", "headers", "body", "body_base64"];
const SHAPE = 'The input of a fetch handler is {"method", "url", "headers", "body"}';

function requestOf(input: unknown): Request {
  if (typeof (input ?? {}) !== "object" || Array.isArray(input)) throw new TypeError(`${SHAPE}.`);
  const { method, url = "http://localhost/", headers, body, body_base64 } = (input ?? {}) as Record<string, unknown>;
  const stray = Object.keys(input ?? {}).find((name) => !FIELDS.includes(name));
  if (stray !== undefined) throw new TypeError(`${SHAPE}, and has no "${stray}".`);
  if (typeof (body ?? "") !== "string") throw new TypeError(`${SHAPE}, whose "body" is text.`);
  // As bytes, a body gets no content type that its sender did not give.
  const bytes =
    typeof body_base64 === "string"
      ? feature<typeof Base64>("base64").fromBase64(body_base64)
      : feature<typeof Encoding>("encoding").encodeUtf8((body ?? "") as string);
  const absolute = typeof url === "string" && url.startsWith("/") ? `http://localhost${url}` : url;
  return new Request(absolute, { method, headers: headers ?? undefined, body: bytes.length > 0 ? bytes : null });
}

function bodyOf(whole: Whole): object {
  if (!(whole instanceof Uint8Array)) return { body: whole ?? "" };
  try {
    return {
      body: new (feature<typeof Encoding>("encoding").TextDecoder)("utf-8", { fatal: true, ignoreBOM: true }).decode(
        whole,
      ),
    };
  } catch {
    return { body_base64: feature<typeof Base64>("base64").toBase64(whole) };
  }
}

export async function answerOf(response: Response): Promise<object> {
  const { headers } = response;
  return { status: response.status, headers, ...(await whenWhole(take(response), bodyOf)) };
}

export async function serve(handler: Handler, input: unknown): Promise<unknown> {
  const later: unknown[] = [];
  const context = {
    waitUntil: (promise: unknown): void => void later.push(promise),
    passThroughOnException(): void {},
    props: {},
  };
  const answer = await handler.fetch(requestOf(input), feature<typeof Process>("node:process").env, context);
  const value = answer instanceof Response ? await answerOf(answer) : answer;
  // What fails here is logged, as any unhandled rejection is, and the answer stands.
  for (const promise of later) await Promise.resolve(promise).catch((error) => void Promise.reject(error));
  return value;
}
