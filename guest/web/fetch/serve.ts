// A script that takes a Request and gives a Response, called with JSON and answered as JSON.

import { RESPONSE_VALUE } from "../../../core/script/response-value.ts";
import { ANSWER_EARLY, type Invocation } from "../../../sandbox/protocol/guest.ts";
import { call, encode, feature } from "../../core/bridge.ts";
import type * as Secrets from "../../scriptyard/secrets.ts";
import type * as Base64 from "../base64.ts";
import type * as Encoding from "../encoding.ts";
import { chunksOfContent, heldBy, isWhole, take, type Whole, whenWhole } from "./body.ts";
import { fieldsOf, openHeaders, type Pair } from "./headers.ts";
import { type Part, pack, packCompactly, textIn } from "./parts.ts";
import { type Arrived, AS_ARRIVED, Request } from "./request.ts";
import { Response } from "./response.ts";
import { streamAnswer } from "./streamed-answer.ts";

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

const asBody = ({ text = "", base64 }: Part): object =>
  base64 === undefined ? { body: text } : { body_base64: base64 };

const bodyOf = (whole: Whole): object => asBody(pack(whole instanceof Uint8Array ? (textIn(whole) ?? whole) : whole));

const compactBodyOf = (whole: Whole): object =>
  asBody(whole instanceof Uint8Array ? packCompactly(whole) : pack(whole));

export async function answerOf(response: Response): Promise<object> {
  const { headers } = response;
  return { status: response.status, headers, ...(await whenWhole(take(response), bodyOf)) };
}

const contextOf = (later: Promise<unknown>[]): object => ({
  waitUntil(work: unknown): void {
    const promise = Promise.resolve(work);
    // Its failure is not to end the run before the answer has gone out.
    promise.catch(() => {});
    later.push(promise);
  },
  passThroughOnException(): void {},
  props: {},
});

const environment = (): unknown => feature<{ env: unknown }>("node:process").env;

/** All of the work gets to end. The first failure then fails the run, though an answer that has gone out stands. */
async function finish(later: Promise<unknown>[]): Promise<void> {
  const errors: unknown[] = [];
  for (const promise of later) await promise.catch((error) => errors.push(error));
  if (errors.length > 0) throw errors[0];
}

export async function serve(handler: Handler, input: unknown): Promise<unknown> {
  const later: Promise<unknown>[] = [];
  const answer = await handler.fetch(requestOf(input), environment(), contextOf(later));
  const value = answer instanceof Response ? await answerOf(answer) : answer;
  await finish(later);
  return value;
}

type UrlInvocation = Extract<Invocation, { kind: "http" }>;

interface UrlInput extends Pick<Arrived, "url" | "method"> {
  headers: Record<string, string>;
  sealed?: Pair[];
  /** By name, the secrets that the request held. It now holds these placeholders instead. */
  placeholders?: Pair[];
  body?: string;
  body_base64?: string;
}

function arrivedAs({ url, method, headers, sealed, placeholders, body, body_base64: encoded }: UrlInput): Request {
  for (const [name, placeholder] of placeholders ?? [])
    feature<typeof Secrets>("secrets").secretNames.set(placeholder, name);
  const pairs = Object.entries(headers);
  const sent = encoded === undefined ? body : feature<typeof Base64>("base64").fromBase64(encoded);
  const content = method === "GET" || method === "HEAD" ? null : (sent ?? null);
  const arrived: Arrived = { url, method, headers: openHeaders(sealed ? pairs.concat(sealed) : pairs), content };
  return new Request(arrived, AS_ARRIVED);
}

/** A value that is no `Response` stays as it is, unless it would be taken for one. */
function resultOf(answer: unknown): unknown {
  if (!(answer instanceof Response)) {
    const body = typeof answer === "object" ? encode(answer) : "";
    return RESPONSE_VALUE.test(body) ? { status: 200, headers: { "content-type": "application/json" }, body } : answer;
  }
  const [status, headers] = [answer.status, fieldsOf(answer.headers)];
  return whenWhole(take(answer), (whole) => ({ status, headers, ...compactBodyOf(whole) }));
}

/** `hasGone` is set if the caller has had the answer already. */
async function streamedResultOf(answer: Response, isHead: boolean): Promise<{ value: unknown; hasGone?: true }> {
  const head = { status: answer.status, headers: fieldsOf(answer.headers) };
  const content = take(answer);
  if (isWhole(content)) return { value: { ...head, ...compactBodyOf(content) } };
  // The api reads a blob by itself.
  const blob = heldBy(content)?.blob;
  if (blob) return { value: { ...head, blob } };
  const chunks = chunksOfContent(content);
  if (isHead) {
    chunks.cancel(undefined);
    return { value: { ...head, body: "" } };
  }
  const whole = await streamAnswer({ ...head, streamed: true }, chunks);
  return { value: { ...head, ...(whole ? compactBodyOf(whole) : { streamed: true }) }, hasGone: true };
}

/** With `isAwaited`, the answer goes out before what was passed to `waitUntil` has ended. */
export async function serveUrl(
  handler: unknown,
  input: unknown,
  { isAwaited, streams }: UrlInvocation,
): Promise<unknown> {
  const { fetch } = Object(handler) as Partial<Handler>;
  const callee = typeof fetch === "function" ? fetch : handler;
  if (typeof callee !== "function")
    throw new TypeError("A script with a URL must export { fetch(request) }, or a function, as its default.");
  const later: Promise<unknown>[] = [];
  const answer = await callee.call(handler, arrivedAs(input as UrlInput), environment(), contextOf(later));
  const { value, hasGone } =
    streams && answer instanceof Response
      ? await streamedResultOf(answer, (input as UrlInput).method === "HEAD")
      : { value: await resultOf(answer) };
  if (later.length === 0) return value;
  // A refusal, as of an answer that is too large, comes again when the run ends with it.
  if (isAwaited && !hasGone) await call(ANSWER_EARLY, [value ?? null]).catch(() => {});
  await finish(later);
  return value;
}
