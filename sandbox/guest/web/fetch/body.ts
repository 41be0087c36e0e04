// A body is always whole in memory: text stays text until someone asks for its bytes.

import { feature } from "../../bridge.ts";
import type * as Encoding from "../encoding.ts";
import { isBufferSource, viewBytes } from "../shared/bytes.ts";
import { defineInterface } from "../shared/interface.ts";
import type { Headers } from "./headers.ts";

export type Content = string | Uint8Array | null;

const encoding = (): typeof Encoding => feature("encoding");

function refuseStream(): never {
  throw new TypeError("Scripts have no streams. Read a body whole, with text(), json(), bytes() or arrayBuffer().");
}

/** What `body` gives in place of a stream. It can be cancelled, or become the body of another request or response. */
class BodyHandle {
  readonly #take: () => Content;

  static take(handle: BodyHandle): Content {
    return handle.#take();
  }

  constructor(take: () => Content) {
    this.#take = take;
  }

  async cancel(): Promise<void> {
    this.#take();
  }
}

for (const name of ["getReader", "pipeTo", "pipeThrough", "tee", "values", Symbol.asyncIterator]) {
  Object.defineProperty(BodyHandle.prototype, name, { value: refuseStream });
}

/** Also sets the content type that goes with the body, unless the headers have one. */
export function readContent(init: unknown, headers: Headers): Content {
  if (init === undefined || init === null) return null;
  if (init instanceof BodyHandle) return BodyHandle.take(init);
  if (isBufferSource(init)) return viewBytes(init, "body").slice();
  const object = Object(init);
  const tag = object[Symbol.toStringTag];
  if (Symbol.asyncIterator in object || "getReader" in object || /^(Blob|File|FormData)$/.test(tag)) {
    throw new TypeError("Scripts have no streams, Blob or FormData. A body is text, bytes or URLSearchParams.");
  }
  const type = tag === "URLSearchParams" ? "application/x-www-form-urlencoded" : "text/plain";
  if (!headers.has("content-type")) headers.set("content-type", `${type};charset=UTF-8`);
  return `${init}`.toWellFormed();
}

/** The content of a body that is still unread. `take` also uses it up. */
export let peek: (body: Body) => Content;
export let take: (body: Body) => Content;

function textOf(content: Content): string {
  if (content instanceof Uint8Array) return new (encoding().TextDecoder)().decode(content);
  return content?.[0] === "\ufeff" ? content.slice(1) : (content ?? "");
}

// A copy, since clones share their content.
const bytesOf = (content: Content): Uint8Array =>
  content instanceof Uint8Array ? content.slice() : encoding().encodeUtf8(content ?? "");

export class Body {
  readonly #content: Content;
  #isUsed = false;
  #handle: BodyHandle | undefined;

  static {
    peek = (body) => {
      if (body.#isUsed) throw new TypeError("Body is unusable: Body has already been read");
      return body.#content;
    };
    take = (body) => {
      const content = peek(body);
      body.#isUsed = content !== null;
      return content;
    };
  }

  constructor(content: Content) {
    this.#content = content;
  }

  get body(): object | null {
    if (this.#content === null) return null;
    this.#handle ??= new BodyHandle(() => take(this));
    return this.#handle;
  }

  get bodyUsed(): boolean {
    return this.#isUsed;
  }

  async text(): Promise<string> {
    return textOf(take(this));
  }

  async json(): Promise<unknown> {
    return JSON.parse(textOf(take(this)));
  }

  async bytes(): Promise<Uint8Array> {
    return bytesOf(take(this));
  }

  async arrayBuffer(): Promise<ArrayBufferLike> {
    return bytesOf(take(this)).buffer;
  }

  async blob(): Promise<never> {
    throw new TypeError("Scripts have no Blob. Use bytes() or arrayBuffer().");
  }

  async formData(): Promise<never> {
    throw new TypeError("Scripts have no FormData. Use new URLSearchParams(await body.text()).");
  }
}

defineInterface(Body, "Body");

/** A body that gives this content as it is, with no copy and no content type. */
export function handleOf(content: Content): object {
  return new BodyHandle(() => content);
}
