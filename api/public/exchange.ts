// An HTTP request as a run's input, and its value as the answer. `scriptyard dev` serves a script by these too.

import { isUtf8 } from "node:buffer";
import type { IncomingMessage } from "node:http";
import { isCredentialHeader } from "../../core/credentials.ts";
import { isId } from "../../core/ids.ts";
import { isRecord } from "../../core/json.ts";
import { BLOBS } from "../../core/limits.ts";
import { RESPONSE_VALUE } from "../../core/script/response-value.ts";
import type { Content } from "../../db/services/blobs.ts";
import type { Reply } from "../route.ts";

/** The console shares this origin, so no page of a script's may count as being from it. */
export const ON_EVERY_ANSWER = { "content-security-policy": "sandbox", "x-content-type-options": "nosniff" };

// biome-ignore format: by reason
const NOT_THE_SCRIPTS = new Set([
  // The connection's, and our own.
  "connection", "content-length", "keep-alive", "proxy-authenticate", "proxy-connection", "te", "trailer",
  "transfer-encoding", "upgrade", "request-id", "scriptyard-execution-id", ...Object.keys(ON_EVERY_ANSWER),
  // A browser keeps these for the whole origin.
  "accept-ch", "alt-svc", "clear-site-data", "critical-ch", "expect-ct", "nel", "origin-agent-cluster",
  "public-key-pins", "report-to", "reporting-endpoints", "service-worker-allowed", "set-cookie", "set-cookie2",
  "set-login", "strict-transport-security", "use-as-dictionary",
]);
/** A proxy in front takes these as orders, such as to serve one of its own files. */
const FOR_PROXIES = /^x-(accel-|sendfile|lighttpd-send-file|litespeed-|reproxy-)/;
const NAME = /^[a-z\d!#$%&'*+.^_`|~-]+$/;
const VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
const HEADER_CHARS = 32_768;

export interface Place {
  origin: string;
  /** What lies between the origin and the script's own paths. */
  base: string;
  isHead: boolean;
  /** Gives a body that is not in the value: a blob's, or else the parts that the run is sending. */
  openStream?: ((blob: Content | undefined) => AsyncIterable<Uint8Array>) | undefined;
}

export const originOf = (host = ""): string =>
  /^[\w.:[\]-]{1,260}$/.test(host) && URL.canParse(`http://${host}`) ? `http://${host}` : "http://localhost";

/** With the values of a repeated header joined, as `Headers` has them. */
export function headersOf({ rawHeaders }: IncomingMessage): Map<string, string> {
  const headers = new Map<string, string>();
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const name = (rawHeaders[at] as string).toLowerCase();
    const [before, value] = [headers.get(name), rawHeaders[at + 1] as string];
    headers.set(name, before === undefined ? value : `${before}${name === "cookie" ? "; " : ", "}${value}`);
  }
  return headers;
}

/** Takes out those that must not be stored as they are. */
export function takeSecretHeaders(headers: Map<string, string>): [string, string][] {
  const taken = [...headers].filter(([name]) => isCredentialHeader(name));
  for (const [name] of taken) headers.delete(name);
  return taken;
}

/** `below` is the path and query under the base. */
export function inputOf(
  method: string,
  origin: string,
  below: string,
  headers: Map<string, string>,
  bytes: Buffer,
): string {
  const { href } = new URL(`${origin}${below.startsWith("/") ? "" : "/"}${below}`);
  const head = JSON.stringify({ method, url: href, headers: Object.fromEntries(headers) }).slice(0, -1);
  if (bytes.length === 0) return `${head}}`;
  const text = isUtf8(bytes) && !bytes.includes(0) ? JSON.stringify(bytes.toString()) : undefined;
  // Control characters take six times their size as JSON.
  const isText = text !== undefined && text.length < 1.5 * bytes.length + 64;
  return isText ? `${head},"body":${text}}` : `${head},"body_base64":"${bytes.toString("base64")}"}`;
}

/** The script takes its base for the root, so a redirect to one of its own paths has to get the base back. */
function relocated(location: string, { origin, base }: Place): string {
  const start = location.startsWith(`${origin}/`) ? origin : "";
  const path = location.slice(start.length);
  return /^\/(?![/\\])/.test(path) && !path.startsWith(base) ? start + base + path : location;
}

/** Gives nothing if one of them could not be sent. */
function headersFor(given: Record<string, unknown>, isText: boolean, place: Place): Record<string, string> | undefined {
  const headers: Record<string, string> = {};
  let chars = 0;
  for (const [name, each] of Object.entries(given)) {
    if (NOT_THE_SCRIPTS.has(name) || FOR_PROXIES.test(name)) continue;
    if (typeof each !== "string" || !NAME.test(name) || !VALUE.test(each)) return undefined;
    // Compressed bytes are never text.
    if (name === "content-encoding" && isText) continue;
    headers[name] = name === "location" ? relocated(each, place) : each;
    chars += name.length + each.length;
  }
  return chars > HEADER_CHARS ? undefined : headers;
}

const isContent = ({ id, bytes }: Content): boolean =>
  typeof id === "string" && isId(id) && Number.isInteger(bytes) && bytes >= 0 && bytes <= BLOBS.bytes;

/** `value` is JSON text. Gives nothing where it claims to be a response and could not be sent as one. */
export function replyOf(value: string, place: Place): Reply | undefined {
  if (!RESPONSE_VALUE.test(value)) return { status: 200, body: value, headers: {} };
  const { status, headers: given, body: text, body_base64: encoded, streamed, blob } = JSON.parse(value);
  const body = typeof encoded === "string" ? Buffer.from(encoded, "base64") : text;
  const headers =
    status >= 200 && status <= 599 && isRecord(given) && headersFor(given, typeof body === "string", place);
  if (!headers) return undefined;
  if (place.openStream && (blob ? isContent(blob) : streamed)) {
    // The second keeps nginx from holding the parts back.
    Object.assign(headers, blob ? { "content-length": String(blob.bytes) } : { "x-accel-buffering": "no" });
    return { status, headers, body: place.openStream(blob || undefined), type: "application/octet-stream" };
  }
  if (typeof body !== "string" && !encoded) return undefined;
  // With no body to measure, only the script knows how long a GET's would be.
  const isUnmeasured = place.isHead && body.length === 0;
  if (isUnmeasured && /^\d{1,15}$/.test(String(given["content-length"])))
    headers["content-length"] = String(given["content-length"]);
  const isEmpty = status === 204 || status === 304 || isUnmeasured;
  // Node writes the head together with a text body, as UTF-8. Beside bytes it writes Latin-1, as HTTP asks.
  const sent = Object.values(headers).some((each) => /[\x80-\xff]/.test(each)) ? Buffer.from(body) : body;
  return { status, headers, body: isEmpty ? null : sent, type: body.length > 0 ? "application/octet-stream" : null };
}

/** Where callers reach the service: its public URL, or else the address that this request came to. */
export const baseUrlOf = ({ publicUrl }: { publicUrl: string | undefined }, host: string | undefined): string =>
  publicUrl ?? originOf(host);
