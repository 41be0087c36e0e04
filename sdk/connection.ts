import createClient, { type Client, defaultPathSerializer } from "openapi-fetch";
import type { paths } from "./api.generated.ts";
import { errorOf } from "./error.ts";
import { stringifyJson } from "./json.ts";
import { type Fetch, isJson, retrying } from "./transport.ts";
import type {
  AnswerOf,
  CallOptions,
  ItemOf,
  ListPath,
  Method,
  OptionsArgument,
  PathFor,
  RequestOptions,
} from "./types.ts";

export interface ScriptyardOptions {
  /** Where the service is, such as `http://127.0.0.1:8787`. It may come straight from the environment: undefined throws. */
  url: string | undefined;
  /** A key or a token. Likewise. */
  key: string | undefined;
  /** With the operator's key: the id or name of the tenant to act in, as a runner. */
  tenant?: string | undefined;
  fetch?: Fetch | undefined;
  /** How often a request that failed may be sent again, where that is safe. 2 by default. */
  retries?: number | undefined;
}

export interface Connection {
  /** The openapi-fetch client, which gives `{data, error, response}` and does not throw on a refusal. */
  api: Client<paths>;
  /** Any route. Gives the answer's body, or throws a `ScriptyardError`. */
  request<M extends Method, P extends PathFor<M>>(
    method: M,
    path: P,
    ...options: OptionsArgument<RequestOptions<M, P>>
  ): Promise<AnswerOf<M, P>>;
  /** Every item of a list. Pages are fetched as they are needed. */
  paginate<P extends ListPath>(
    path: P,
    ...options: OptionsArgument<RequestOptions<"GET", P>>
  ): AsyncGenerator<ItemOf<P>>;
}

interface AnyOptions extends CallOptions {
  params?: Record<string, unknown>;
  query?: Record<string, unknown>;
  body?: unknown;
}

type AnyRequest = (method: string, path: string, init: object) => Promise<{ error?: unknown; response: Response }>;

/** A URL resolves "." and "..", encoded or not, so such a name would reach another route. */
function fillPath(path: string, params: Record<string, unknown>): string {
  for (const [, name = ""] of path.matchAll(/\{(\w+)\}/g)) {
    const value = params[name] ?? "";
    if (value === "" || value === "." || value === "..")
      throw new TypeError(`${path} needs "${name}", which cannot be empty, "." or "..".`);
  }
  return defaultPathSerializer(path, params);
}

function baseUrlOf(url = ""): string {
  const parsed = URL.canParse(url) ? new URL(url) : undefined;
  if (!parsed || !/^https?:$/.test(parsed.protocol) || parsed.username || parsed.password)
    throw new TypeError('"url" must be an http or https URL with no password in it, such as http://127.0.0.1:8787.');
  return parsed.origin + parsed.pathname.replace(/\/+$/, "");
}

/** `fetch` sends each character of a header as one byte, and the service reads those bytes as UTF-8. */
const asUtf8 = (text: string): string => String.fromCharCode(...new TextEncoder().encode(text));

/** Checked here, since the error that `Headers` throws would quote the key. */
function headerValue(name: string, value: unknown, encode = (text: string): string => text): string {
  const text = typeof value === "string" ? encode(value.trim()) : "";
  if (!text) throw new TypeError(`"${name}" is missing.`);
  if (!/^[ -~\x80-\xff]+$/.test(text)) throw new TypeError(`"${name}" has a character that a header cannot carry.`);
  return text;
}

/** The caller's own headers, and those of its condition. */
export const headersOf = ({ headers, ifMatch, ifNoneMatch }: CallOptions): Record<string, string> => ({
  ...headers,
  ...(ifMatch !== undefined && { "if-match": headerValue("ifMatch", ifMatch) }),
  ...(ifNoneMatch !== undefined && { "if-none-match": ifNoneMatch }),
});

export function connect({ url, key, tenant, fetch: send, retries = 2 }: ScriptyardOptions): Connection {
  if (!Number.isInteger(retries) || retries < 0) throw new TypeError('"retries" must be a whole number, 0 or more.');
  const baseUrl = baseUrlOf(url);
  const api = createClient<paths>({
    baseUrl,
    headers: {
      authorization: `Bearer ${headerValue("key", key)}`,
      "scriptyard-tenant": tenant === undefined ? undefined : headerValue("tenant", tenant, asUtf8),
    },
    // A redirect would turn a POST into a GET, and drop the key on the way to https.
    redirect: "manual",
    fetch: retrying(send ?? ((request) => fetch(request)), baseUrl, retries),
    bodySerializer: (body) => stringifyJson(body),
    pathSerializer: fillPath,
  });

  async function request(method: Method, path: string, options: AnyOptions = {}): Promise<unknown> {
    const { params = {}, query, ifMatch, ifNoneMatch, ...rest } = options;
    const headers = headersOf(options);
    const init = { ...rest, headers, params: { path: params, query }, parseAs: "stream" };
    const { error, response } = await (api.request as AnyRequest)(method, path, init);
    if (!response.ok) throw errorOf(response, error);
    if (response.status === 204) return undefined;
    if (isJson(response)) return response.json();
    // Such as the page that a web server gives for every path.
    if (response.headers.get("content-type")?.startsWith("text/html")) throw errorOf(response, undefined);
    return response.text();
  }

  async function* paginate(path: string, options: AnyOptions = {}): AsyncGenerator<unknown> {
    for (let query = options.query; ; ) {
      const page = (await request("GET", path, { ...options, query })) as {
        data: unknown[];
        next_cursor: string | null;
      };
      yield* page.data;
      if (!page.next_cursor) return;
      query = { ...query, cursor: page.next_cursor };
    }
  }

  return { api, request, paginate } as Connection;
}
