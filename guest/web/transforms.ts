import { feature } from "../core/bridge.ts";
import type * as Encoding from "./encoding.ts";
import { isBufferSource, viewBytes } from "./shared/bytes.ts";
import { codecFor } from "./shared/codecs.ts";
import { defineInterface, typeError } from "./shared/interface.ts";
import type * as Streams from "./streams.ts";

const { TransformStream } = feature<typeof Streams>("streams");
const { encodeUtf8, TextDecoder } = feature<typeof Encoding>("encoding");

/** Passes on what `transform` and `flush` give, unless that is empty. */
class Pair<Out extends { length: number }> {
  readonly #stream: Streams.TransformStream<unknown, Out>;

  constructor(transform: (chunk: unknown) => Out | undefined, flush: () => Out) {
    const pass = (output: Out | undefined, controller: Streams.TransformStreamDefaultController<Out>): void => {
      if (output?.length) controller.enqueue(output);
    };
    this.#stream = new TransformStream({
      transform: (chunk, controller) => pass(transform(chunk), controller),
      flush: (controller) => pass(flush(), controller),
    });
  }

  get readable(): Streams.ReadableStream<Out> {
    return this.#stream.readable;
  }

  get writable(): Streams.WritableStream<unknown> {
    return this.#stream.writable;
  }
}

export class TextEncoderStream extends Pair<Uint8Array> {
  constructor() {
    // Half of a surrogate pair waits for its other half.
    let held = "";
    const encode = (chunk: unknown): Uint8Array => {
      const text = `${held}${chunk}`;
      held = /[\ud800-\udbff]/.test(text.slice(-1)) ? text.slice(-1) : "";
      return encodeUtf8(held ? text.slice(0, -1) : text);
    };
    super(encode, () => encodeUtf8(held));
  }

  get encoding(): string {
    return "utf-8";
  }
}

export class TextDecoderStream extends Pair<string> {
  readonly #decoder: Encoding.TextDecoder;

  constructor(label?: unknown, options?: { fatal?: unknown; ignoreBOM?: unknown }) {
    const decoder = new TextDecoder(label, options);
    super(
      (chunk) => decoder.decode(viewBytes(chunk, "chunk"), { stream: true }),
      () => decoder.decode(),
    );
    this.#decoder = decoder;
  }

  get encoding(): string {
    return this.#decoder.encoding;
  }

  get fatal(): boolean {
    return this.#decoder.fatal;
  }

  get ignoreBOM(): boolean {
    return this.#decoder.ignoreBOM;
  }
}

function converter(formats: Record<string, string>, format: unknown): ConstructorParameters<typeof Pair<Uint8Array>> {
  if (!Object.hasOwn(formats, `${format}`)) {
    throw typeError(`The format must be one of ${Object.keys(formats).join(", ")}.`, "ERR_INVALID_ARG_VALUE");
  }
  const codec = codecFor(formats[`${format}`] as string, {});
  const write = (chunk: unknown): Uint8Array => {
    if (typeof chunk !== "string" && !isBufferSource(chunk))
      throw typeError("A chunk must be bytes.", "ERR_INVALID_ARG_TYPE");
    return codec.write(typeof chunk === "string" ? encodeUtf8(chunk) : viewBytes(chunk, "chunk"), "none");
  };
  return [write, () => codec.write(new Uint8Array(0), "finish")];
}

export class CompressionStream extends Pair<Uint8Array> {
  constructor(format: unknown) {
    super(...converter({ gzip: "gzip", deflate: "deflate", "deflate-raw": "deflateRaw" }, format));
  }
}

export class DecompressionStream extends Pair<Uint8Array> {
  constructor(format: unknown) {
    super(...converter({ gzip: "gunzip", deflate: "inflate", "deflate-raw": "inflateRaw" }, format));
  }
}

for (const [name, kind] of Object.entries({
  TextEncoderStream,
  TextDecoderStream,
  CompressionStream,
  DecompressionStream,
})) {
  defineInterface(kind, name);
}
