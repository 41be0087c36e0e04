// A body stays what it was given as until someone asks for another form: text needs no bytes, and neither a stream.

import { feature, loadedFeature } from "../../core/bridge.ts";
import type * as Blobs from "../blob.ts";
import type * as Encoding from "../encoding.ts";
import type * as Forms from "../form-data.ts";
import { isBufferSource, joinBytes, viewBytes } from "../shared/bytes.ts";
import { defineInterface } from "../shared/interface.ts";
import { type ByteStream, byteStream, readWhole, streamOf } from "../shared/stream-bytes.ts";
import type * as Streams from "../streams.ts";
import type { Headers } from "./headers.ts";

export type Whole = string | Uint8Array | null;

const encoding = (): typeof Encoding => feature("encoding");

/** How the host knows a body that it holds: by the `fetch` that brought it, or as a blob's content. */
export type HeldBody = { fetched: number; blob?: undefined } | { blob: { id: string; bytes: number } };

/** Bytes that are still to come, from the host or from an iterator of the script's. */
export class Arriving {
  /** `isGathered`: the caller is reading the whole body, rather than feeding a stream. */
  readonly next: (isGathered?: boolean) => Promise<Uint8Array | undefined>;
  readonly cancel: (reason: unknown) => void;
  readonly held: HeldBody | undefined;

  constructor(next: Arriving["next"], cancel: Arriving["cancel"], held?: HeldBody) {
    this.held = held;
    this.next = next;
    this.cancel = cancel;
  }
}

export type Content = Whole | Arriving | ByteStream;

/** Makes a body of this content as it is, with no copy and no content type. */
export class AsItIs {
  readonly content: Content;

  constructor(content: Content) {
    this.content = content;
  }
}

function isStream(value: unknown): value is ByteStream {
  const loaded = loadedFeature<typeof Streams>("streams");
  return loaded !== undefined && value instanceof loaded.ReadableStream;
}

export const isWhole = (content: Content): content is Whole =>
  content === null || typeof content === "string" || content instanceof Uint8Array;
// The polyfill tells nobody whether a stream has been read from, but by this field.
const isDisturbed = (stream: ByteStream): boolean => Reflect.get(stream, "_disturbed") === true;

/** What the host holds of the streams that `body` has given out. */
const heldOfStreams = new WeakMap<ByteStream, HeldBody>();

/** If none of this content has been read, the host may be able to move it without the script. */
export function heldBy(content: Content): HeldBody | undefined {
  if (isWhole(content)) return undefined;
  return content instanceof Arriving ? content.held : heldOfStreams.get(content);
}

/** For content that the host is to move. Nothing else may read it afterwards. */
export function giveUp(content: Content): void {
  if (isStream(content)) content.getReader();
}

function arrivingFrom(iterable: AsyncIterable<unknown>): Arriving {
  const iterator = iterable[Symbol.asyncIterator]();
  const next = async (): Promise<Uint8Array | undefined> => {
    const { done, value } = await iterator.next();
    if (done) return undefined;
    return typeof value === "string" ? encoding().encodeUtf8(value) : viewBytes(value, "chunk").slice();
  };
  return new Arriving(next, () => void iterator.return?.());
}

/** Also sets the content type that goes with the body, unless the headers have one. */
export function readContent(init: unknown, headers: Headers): Content {
  const typed = (type: string, content: Content): Content => {
    if (type && !headers.has("content-type")) headers.set("content-type", type);
    return content;
  };
  if (init === undefined || init === null) return null;
  if (init instanceof AsItIs) return init.content;
  if (isBufferSource(init)) return viewBytes(init, "body").slice();
  if (isStream(init)) {
    if (init.locked || isDisturbed(init)) throw new TypeError("Response body object should not be disturbed or locked");
    return init;
  }
  const object = Object(init);
  const [tag, blobs] = [object[Symbol.toStringTag], loadedFeature<typeof Blobs>("blob")];
  if (blobs && object instanceof blobs.Blob) return typed(object.type, blobs.bytesOf(object));
  // A package may bring a Blob of its own.
  if (tag === "Blob" || tag === "File") return typed(object.type, arrivingFrom(object.stream()));
  if (Symbol.asyncIterator in object) return arrivingFrom(object);
  if (tag === "FormData") {
    if (!(Symbol.iterator in object))
      throw new TypeError("This FormData is a package's own. Send its bytes, or use the global one.");
    const { bytes, type } = feature<typeof Forms>("form-data").writeMultipart(object);
    return typed(type, bytes);
  }
  const type = tag === "URLSearchParams" ? "application/x-www-form-urlencoded" : "text/plain";
  return typed(`${type};charset=UTF-8`, `${init}`.toWellFormed());
}

async function gather(content: Arriving | ByteStream): Promise<Uint8Array> {
  if (!(content instanceof Arriving)) return readWhole(content);
  const chunks: Uint8Array[] = [];
  for (let chunk = await content.next(true); chunk; chunk = await content.next(true)) chunks.push(chunk);
  return joinBytes(chunks);
}

/** With no wait where it is whole already. */
export function whenWhole<T>(content: Content, use: (whole: Whole) => T): T | Promise<T> {
  return isWhole(content) ? use(content) : gather(content).then(use);
}

/** Uses a body up, chunk by chunk, with no web stream. */
export const chunksOf = (body: Body): Arriving => chunksOfContent(take(body));

export function chunksOfContent(content: Content): Arriving {
  if (content instanceof Arriving) return content;
  if (!isWhole(content)) return arrivingFrom(content);
  const chunks = [bytesOf(content)];
  return new Arriving(
    async () => chunks.pop(),
    () => {},
  );
}

function textOf(content: Whole): string {
  if (content instanceof Uint8Array) return new (encoding().TextDecoder)().decode(content);
  return content?.[0] === "\ufeff" ? content.slice(1) : (content ?? "");
}

// A copy, since clones share their content.
const bytesOf = (content: Whole): Uint8Array =>
  content instanceof Uint8Array ? content.slice() : encoding().encodeUtf8(content ?? "");

/** The content of a body that is still unread. `take` uses it up, and `share` leaves the body a copy. */
export let take: (body: Body) => Content;
export let share: (body: Body) => Content;
export let hasContent: (body: Body) => boolean;

export abstract class Body {
  abstract readonly headers: Headers;
  #content: Content;
  #isUsed = false;

  static {
    const unread = (body: Body): Content => {
      const isLocked = isStream(body.#content) && body.#content.locked;
      if (body.bodyUsed || isLocked) throw new TypeError("Body is unusable: Body has already been read");
      return body.#content;
    };
    hasContent = (body) => body.#content !== null;
    take = (body) => {
      const content = unread(body);
      body.#isUsed = content !== null;
      return content;
    };
    share = (body) => {
      if (isWhole(unread(body))) return body.#content;
      const [kept, given] = (body.body as ByteStream).tee();
      body.#content = kept;
      return given;
    };
  }

  constructor(content: Content) {
    this.#content = content;
  }

  get body(): ByteStream | null {
    const content = this.#content;
    if (content === null || isStream(content)) return content;
    const source = this.#isUsed ? "" : content;
    const stream = source instanceof Arriving ? byteStream(source.next, source.cancel) : streamOf(bytesOf(source));
    if (this.#isUsed) stream.getReader();
    if (source instanceof Arriving && source.held) heldOfStreams.set(stream, source.held);
    this.#content = stream;
    return stream;
  }

  get bodyUsed(): boolean {
    return this.#isUsed || (isStream(this.#content) && isDisturbed(this.#content));
  }

  async text(): Promise<string> {
    return whenWhole(take(this), textOf);
  }

  async json(): Promise<unknown> {
    return whenWhole(take(this), (whole) => JSON.parse(textOf(whole)));
  }

  async bytes(): Promise<Uint8Array> {
    return whenWhole(take(this), bytesOf);
  }

  async arrayBuffer(): Promise<ArrayBufferLike> {
    return whenWhole(take(this), (whole) => bytesOf(whole).buffer);
  }

  async blob(): Promise<Blobs.Blob> {
    const type = this.headers.get("content-type")?.replace(/\s*;\s*/g, ";");
    return whenWhole(take(this), (whole) => new (feature<typeof Blobs>("blob").Blob)([whole ?? ""], { type }));
  }

  async formData(): Promise<Forms.FormData> {
    const type = this.headers.get("content-type") ?? "";
    return whenWhole(take(this), (whole) => feature<typeof Forms>("form-data").readForm(bytesOf(whole), type));
  }
}

defineInterface(Body, "Body");
