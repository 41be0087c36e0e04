import { BUILTINS } from "../../core/limits.ts";
import { callBuiltin } from "../core/bridge.ts";
import { joinBytes, viewBytes } from "./shared/bytes.ts";
import { defineInterface, typeError } from "./shared/interface.ts";

const NO_BYTES: Uint8Array = new Uint8Array(0);

export function encodeUtf8(text: string): Uint8Array {
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < text.length; ) {
    let end = at + BUILTINS.chunk;
    // A surrogate pair stays in one piece.
    if ((text.codePointAt(end - 1) ?? 0) > 0xffff) end--;
    pieces.push(callBuiltin("text.encode", [text.slice(at, end)]) as Uint8Array);
    at = end;
  }
  return joinBytes(pieces);
}

export class TextEncoder {
  get encoding(): string {
    return "utf-8";
  }

  encode(input: unknown = ""): Uint8Array {
    return encodeUtf8(`${input}`);
  }

  encodeInto(source: string, destination: Uint8Array): { read: number; written: number } {
    if (typeof source !== "string" || !(destination instanceof Uint8Array)) {
      throw typeError("encodeInto takes a string and a Uint8Array.", "ERR_INVALID_ARG_TYPE");
    }
    // Each unit takes a byte at least, and one more shows whether the last is half of a pair.
    const bytes = encodeUtf8(source.slice(0, destination.length + 1));
    let written = Math.min(bytes.length, destination.length);
    while (((bytes[written] ?? 0) & 0xc0) === 0x80) written--;
    const fitting = bytes.subarray(0, written);
    destination.set(fitting);
    const isWhole = written === bytes.length;
    return {
      read: isWhole ? source.length : new TextDecoder("utf-8", { ignoreBOM: true }).decode(fitting).length,
      written,
    };
  }
}

export class TextDecoder {
  readonly #encoding: string;
  readonly #fatal: boolean;
  readonly #ignoreBOM: boolean;
  /** The start of a character that the stream has yet to finish. */
  #held = NO_BYTES;
  #hasBegun = false;

  constructor(label: unknown = "utf-8", options?: { fatal?: unknown; ignoreBOM?: unknown }) {
    this.#encoding = label === "utf-8" ? label : (callBuiltin("text.encoding", [`${label}`]) as string);
    this.#fatal = Boolean(options?.fatal);
    this.#ignoreBOM = Boolean(options?.ignoreBOM);
  }

  get encoding(): string {
    return this.#encoding;
  }

  get fatal(): boolean {
    return this.#fatal;
  }

  get ignoreBOM(): boolean {
    return this.#ignoreBOM;
  }

  decode(input: unknown = NO_BYTES, options?: { stream?: unknown }): string {
    const bytes = viewBytes(input, "input");
    const isStream = Boolean(options?.stream);
    const hadBegun = this.#hasBegun;
    let held = this.#held;
    // An error starts the stream anew.
    this.#held = NO_BYTES;
    this.#hasBegun = false;
    const texts: string[] = [];
    for (let at = 0; at === 0 || at < bytes.length; at += BUILTINS.chunk) {
      const next = bytes.subarray(at, at + BUILTINS.chunk);
      const piece = held.length > 0 ? joinBytes([held, next]) : next;
      const isLast = !isStream && at + BUILTINS.chunk >= bytes.length;
      const [text, unfinished] = callBuiltin("text.decode", [this.#encoding, this.#fatal, isLast], piece) as [
        string,
        number,
      ];
      texts.push(text);
      held = unfinished > 0 ? piece.slice(-unfinished) : NO_BYTES;
    }
    const text = texts.join("");
    this.#held = held;
    this.#hasBegun = isStream && (hadBegun || text !== "");
    const hasMark = !hadBegun && !this.#ignoreBOM && text[0] === "\ufeff" && this.#encoding.startsWith("utf-");
    return hasMark ? text.slice(1) : text;
  }
}

defineInterface(TextEncoder, "TextEncoder", ["encoding"]);
defineInterface(TextDecoder, "TextDecoder", ["encoding", "fatal", "ignoreBOM"]);
