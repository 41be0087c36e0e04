import { feature } from "../core/bridge.ts";
import type * as Encoding from "./encoding.ts";
import { isBufferSource, joinBytes, viewBytes } from "./shared/bytes.ts";
import { defineInterface, requireArguments, typeError } from "./shared/interface.ts";
import { type ByteStream, streamOf } from "./shared/stream-bytes.ts";

const { encodeUtf8, TextDecoder } = feature<typeof Encoding>("encoding");

interface Options {
  type?: unknown;
  lastModified?: unknown;
}

/** Its own memory, which must not be changed. */
export let bytesOf: (blob: Blob) => Uint8Array;

function readPart(part: unknown): Uint8Array {
  if (part instanceof Blob) return bytesOf(part);
  return isBufferSource(part) ? viewBytes(part, "part").slice() : encodeUtf8(`${part}`);
}

export class Blob {
  readonly #bytes: Uint8Array;
  readonly #type: string;

  static {
    bytesOf = (blob) => blob.#bytes;
  }

  constructor(parts: unknown = [], options?: Options | null) {
    if (typeof parts !== "object" || parts === null || !(Symbol.iterator in parts)) {
      throw typeError('The "sources" argument must be a sequence.', "ERR_INVALID_ARG_TYPE");
    }
    this.#bytes = joinBytes(Array.from(parts as Iterable<unknown>, readPart));
    const type = `${options?.type ?? ""}`;
    this.#type = /[^ -~]/.test(type) ? "" : type.toLowerCase();
  }

  get size(): number {
    return this.#bytes.length;
  }

  get type(): string {
    return this.#type;
  }

  slice(start?: number, end?: number, type?: unknown): Blob {
    return new Blob([this.#bytes.subarray(start, end)], { type });
  }

  async text(): Promise<string> {
    return new TextDecoder().decode(this.#bytes);
  }

  async bytes(): Promise<Uint8Array> {
    return this.#bytes.slice();
  }

  async arrayBuffer(): Promise<ArrayBufferLike> {
    return this.#bytes.slice().buffer;
  }

  stream(): ByteStream {
    return streamOf(this.#bytes);
  }
}

export class File extends Blob {
  readonly #name: string;
  readonly #lastModified: number;

  constructor(...args: [parts: unknown, name: unknown, options?: Options | null]) {
    requireArguments(args, "fileBits", "fileName");
    const [parts, name, options] = args;
    super(parts, options);
    this.#name = `${name}`.toWellFormed();
    this.#lastModified =
      options?.lastModified === undefined ? Date.now() : Math.trunc(Number(options.lastModified)) || 0;
  }

  get name(): string {
    return this.#name;
  }

  get lastModified(): number {
    return this.#lastModified;
  }
}

defineInterface(Blob, "Blob", ["size", "type"]);
defineInterface(File, "File", ["size", "type", "name", "lastModified"]);
