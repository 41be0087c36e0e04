import { EgressError } from "./error.ts";
import { type HeaderList, type Hop, headerValues } from "./hop.ts";

const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const BODY_HEADERS = new Set(["content-encoding", "content-language", "content-location", "content-type"]);
const CREDENTIAL_HEADERS = new Set(["authorization", "cookie", "proxy-authorization"]);

export function isRedirect(status: number, headers: HeaderList): boolean {
  return REDIRECT_STATUSES.has(status) && headers.some(([name]) => name === "location");
}

/** The request that a redirect asks for, by the Fetch standard's "HTTP-redirect fetch". */
export function followRedirect(from: Hop, status: number, answerHeaders: HeaderList): Hop {
  const url = locationOf(from.url, answerHeaders);
  const becomesGet =
    status === 303 ? from.method !== "GET" && from.method !== "HEAD" : status <= 302 && from.method === "POST";
  const leavesOrigin = url.origin !== from.url.origin;
  const headers = from.headers.filter(
    ([name]) => !(becomesGet && BODY_HEADERS.has(name)) && !(leavesOrigin && CREDENTIAL_HEADERS.has(name)),
  );
  return becomesGet ? { url, method: "GET", headers } : { url, method: from.method, headers, body: from.body };
}

function locationOf(base: URL, headers: HeaderList): URL {
  const [location = "", ...others] = new Set(headerValues(headers, "location"));
  // Headers are read a byte to a character, and servers do send raw UTF-8 here.
  const escaped = location.replace(/[\x80-\xff]/g, (byte) => `%${byte.charCodeAt(0).toString(16).toUpperCase()}`);
  const url = others.length === 0 && URL.canParse(escaped, base.href) ? new URL(escaped, base) : undefined;
  if (!url || !/^https?:$/.test(url.protocol) || url.username || url.password) {
    throw new EgressError(
      "invalid",
      `The redirect from ${base.host} is invalid: it must name one http or https URL, without credentials.`,
    );
  }
  url.hash = "";
  return url;
}
