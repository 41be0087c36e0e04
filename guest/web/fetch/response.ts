import { defineInterface } from "../shared/interface.ts";
import { AsItIs, Body, type Content, readContent, share } from "./body.ts";
import { copyHeaders, Headers, sealedHeaders } from "./headers.ts";
import { readUrl } from "./request.ts";

interface ResponseInit {
  status?: unknown;
  statusText?: unknown;
  headers?: unknown;
}

interface Head {
  type: string;
  url: string;
  redirected: boolean;
  status: number;
  statusText: string;
  headers: Headers;
}

export const BODILESS_STATUSES = [101, 103, 204, 205, 304];
const REDIRECT_STATUSES = [301, 302, 303, 307, 308];

/** A response with a head that the constructor would not take. */
export let makeResponse: (content: Content, head: Partial<Head>) => Response;

export class Response extends Body {
  readonly #head: Head;

  static {
    makeResponse = (content, head) => {
      const response = new Response(new AsItIs(content));
      Object.assign(response.#head, head);
      return response;
    };
  }

  static json(value: unknown, init?: ResponseInit): Response {
    const text = JSON.stringify(value);
    if (text === undefined) throw new TypeError("Value is not JSON serializable");
    const response = new Response(new AsItIs(text), init);
    if (!response.headers.has("content-type")) response.headers.set("content-type", "application/json");
    return response;
  }

  static redirect(url: unknown, status = 302): Response {
    const headers = sealedHeaders([["location", readUrl(url)]]);
    if (!REDIRECT_STATUSES.includes(status)) throw new RangeError(`Invalid status code ${status}`);
    return makeResponse(null, { status, headers });
  }

  static error(): Response {
    return makeResponse(null, { type: "error", status: 0, headers: sealedHeaders([]) });
  }

  constructor(body?: unknown, init?: ResponseInit | null) {
    const status = Math.trunc(Number(init?.status ?? 200));
    if (!(status >= 200 && status <= 599)) throw new RangeError("A response's status must be from 200 to 599.");
    const statusText = `${init?.statusText ?? ""}`;
    if (/[^\t -~\x80-\xff]/.test(statusText)) throw new TypeError("Invalid statusText");
    const headers = new Headers(init?.headers);
    const content = readContent(body, headers);
    if (content !== null && BODILESS_STATUSES.includes(status)) {
      throw new TypeError(`A response with the status ${status} cannot have a body.`);
    }
    super(content);
    this.#head = { type: "default", url: "", redirected: false, status, statusText, headers };
  }

  get type(): string {
    return this.#head.type;
  }

  get url(): string {
    return this.#head.url;
  }

  get redirected(): boolean {
    return this.#head.redirected;
  }

  get status(): number {
    return this.#head.status;
  }

  get ok(): boolean {
    return this.#head.status >= 200 && this.#head.status <= 299;
  }

  get statusText(): string {
    return this.#head.statusText;
  }

  get headers(): Headers {
    return this.#head.headers;
  }

  clone(): Response {
    return makeResponse(share(this), { ...this.#head, headers: copyHeaders(this.#head.headers) });
  }
}

defineInterface(Response, "Response", [
  "status",
  "statusText",
  "headers",
  "bodyUsed",
  "ok",
  "redirected",
  "type",
  "url",
]);
