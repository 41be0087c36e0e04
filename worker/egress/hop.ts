import { EgressError } from "./error.ts";

export type HeaderList = [string, string][];

/** A body that is read as it is sent. A redirect may open it again. */
export interface StreamedBody {
  length: number;
  open(): AsyncIterable<Uint8Array>;
}

export const isStreamed = (body: Hop["body"]): body is StreamedBody => typeof body === "object" && "open" in body;

/** One request on the wire: the first, or one that a redirect asks for. Header names are in lower case. */
export interface Hop {
  url: URL;
  method: string;
  headers: HeaderList;
  body?: string | Uint8Array | StreamedBody | undefined;
}

/** A request as a caller may write it. */
export interface HopInit {
  url: string | URL;
  method: string;
  headers: HeaderList | Record<string, string>;
  body?: string | Uint8Array | StreamedBody | undefined;
}

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const HEADER_VALUE = /^[\t\x20-\x7e\x80-\xff]*$/;
// Connections are shared between runs, so their framing is ours alone. Host would also pick the TLS name,
// and reach another site behind an allowed one's address.
const CONNECTION_HEADERS = new Set([
  "connection",
  "content-length",
  "expect",
  "host",
  "keep-alive",
  "proxy-connection",
  "te",
  "trailer",
  "transfer-encoding",
  "upgrade",
]);

/** Checks and normalises a request as Fetch does. */
export function toHop(init: HopInit): Hop {
  const method = /^(delete|get|head|options|post|put)$/i.test(init.method) ? init.method.toUpperCase() : init.method;
  if (!TOKEN.test(method) || /^(connect|trace|track)$/i.test(method)) throw invalid("its method is not allowed");
  if (init.body?.length && (method === "GET" || method === "HEAD")) throw invalid(`a ${method} cannot have a body`);
  return { url: toUrl(init.url), method, headers: toHeaderList(init.headers), body: init.body };
}

export function headerValues(headers: HeaderList, name: string): string[] {
  return headers.filter(([found]) => found === name).map(([, value]) => value);
}

function toUrl(given: string | URL): URL {
  let url: URL;
  try {
    url = new URL(given);
  } catch {
    throw invalid("its URL does not parse");
  }
  if (url.protocol !== "http:" && url.protocol !== "https:") throw invalid("its URL must be http or https");
  if (url.username || url.password) throw invalid("its URL holds credentials, which belong in an Authorization header");
  url.hash = "";
  return url;
}

function toHeaderList(given: HopInit["headers"]): HeaderList {
  const headers: HeaderList = [];
  for (const [name, value] of Array.isArray(given) ? given : Object.entries(given)) {
    if (!TOKEN.test(name)) throw invalid("a header's name is malformed");
    if (!HEADER_VALUE.test(value)) throw invalid(`its ${name} header holds a character that HTTP does not allow`);
    if (!CONNECTION_HEADERS.has(name.toLowerCase())) headers.push([name.toLowerCase(), value]);
  }
  return headers;
}

function invalid(reason: string): EgressError {
  return new EgressError("invalid", `The request is invalid: ${reason}.`);
}
