import { feature } from "../../core/bridge.ts";
import type * as Abort from "../abort.ts";
import { defineInterface } from "../shared/interface.ts";
import type * as Urls from "../url.ts";
import { AsItIs, Body, hasContent, readContent, share, take, type Whole } from "./body.ts";
import { Headers, TOKEN } from "./headers.ts";

export interface RequestInit {
  method?: unknown;
  headers?: unknown;
  body?: unknown;
  redirect?: unknown;
  signal?: Abort.AbortSignal | null;
}

const abortFeature = (): typeof Abort => feature("abort");

export function readUrl(input: unknown): string {
  const url = feature<typeof Urls>("url").URL.parse(input);
  if (!url) throw new TypeError(`Failed to parse URL from ${input}`);
  if (Reflect.get(url, "username") || Reflect.get(url, "password")) {
    throw new TypeError("A request's URL cannot include credentials. Send an Authorization header.");
  }
  return url.href;
}

function readMethod(given: unknown): string {
  const method = `${given}`;
  if (!TOKEN.test(method)) throw new TypeError(`'${method}' is not a valid HTTP method.`);
  if (/^(connect|trace|track)$/i.test(method)) throw new TypeError(`'${method}' HTTP method is unsupported.`);
  return /^(delete|get|head|options|post|put)$/i.test(method) ? method.toUpperCase() : method;
}

/** The signal that the request was given, if any. Reading `signal` would make one. */
export let givenSignal: (request: Request) => Abort.AbortSignal | undefined;

/** Given in place of options: the input is then an `Arrived`, which needs none of the constructor's checks. */
export const AS_ARRIVED: RequestInit = {};

export interface Arrived {
  url: string;
  method: string;
  headers: Headers;
  content: Whole;
}

export class Request extends Body {
  readonly #url: string;
  readonly #method: string;
  readonly #headers: Headers;
  readonly #redirect: string;
  #signal: Abort.AbortSignal | undefined;

  static {
    givenSignal = (request) => request.#signal;
  }

  constructor(input: unknown, options?: RequestInit | null) {
    if (options === AS_ARRIVED) {
      const { url, method, headers, content } = input as Arrived;
      super(content);
      this.#url = url;
      this.#method = method;
      this.#headers = headers;
      this.#redirect = "manual";
      return;
    }
    const init = options ?? {};
    const base = input instanceof Request ? input : undefined;
    const url = base?.url ?? readUrl(input);
    const method = readMethod(init.method ?? base?.method ?? "GET");
    const redirect = `${init.redirect ?? base?.redirect ?? "follow"}`;
    if (!["follow", "manual", "error"].includes(redirect))
      throw new TypeError('redirect is "follow", "manual" or "error".');
    if (init.signal && !(init.signal instanceof abortFeature().AbortSignal)) {
      throw new TypeError("A request's signal must be an AbortSignal.");
    }
    const headers = new Headers(init.headers === undefined ? base?.headers : init.headers);
    if (((init.body ?? null) !== null || (base && hasContent(base))) && (method === "GET" || method === "HEAD")) {
      throw new TypeError("Request with GET/HEAD method cannot have body.");
    }
    super(readContent(init.body, headers) ?? (base ? take(base) : null));
    this.#url = url;
    this.#method = method;
    this.#headers = headers;
    this.#redirect = redirect;
    this.#signal = init.signal === undefined && base ? base.#signal : (init.signal ?? undefined);
  }

  get url(): string {
    return this.#url;
  }

  get method(): string {
    return this.#method;
  }

  get headers(): Headers {
    return this.#headers;
  }

  get redirect(): string {
    return this.#redirect;
  }

  get duplex(): string {
    return "half";
  }

  get signal(): Abort.AbortSignal {
    this.#signal ??= new (abortFeature().AbortController)().signal;
    return this.#signal;
  }

  clone(): Request {
    const content = share(this);
    return new Request(this, { body: content === null ? null : new AsItIs(content) });
  }
}

defineInterface(Request, "Request", ["method", "url", "headers", "redirect", "bodyUsed"]);
