// The `buffer` package, with Node's own code for text: that is far quicker, and knows base64url.

import packaged, { Buffer } from "buffer/index.js";
import { loadedFeature } from "../core/bridge.ts";
import type * as Secrets from "../scriptyard/secrets.ts";
import { viewBytes } from "../web/shared/bytes.ts";
import { typeError } from "../web/shared/interface.ts";
import { type ByteEncoding, fromText, toText } from "../web/shared/text-bytes.ts";
import { lazily } from "./shared/lazily.ts";

export { Buffer };

// biome-ignore format: one table
const ENCODINGS = new Map<string, ByteEncoding>(Object.entries({
  utf8: "utf8", "utf-8": "utf8", utf16le: "utf16le", "utf-16le": "utf16le", ucs2: "utf16le", "ucs-2": "utf16le",
  latin1: "latin1", binary: "latin1", ascii: "ascii", hex: "hex", base64: "base64", base64url: "base64url",
} as const));
const MAX_LENGTH = 2 ** 31 - 1;

function readEncoding(given: unknown): ByteEncoding {
  const encoding = ENCODINGS.get(`${given || "utf8"}`.toLowerCase());
  if (!encoding) throw typeError(`Unknown encoding: ${given}`, "ERR_UNKNOWN_ENCODING");
  return encoding;
}

function encode(text: string, encoding: ByteEncoding): Uint8Array {
  const secrets = /^(hex|base64)/.test(encoding) ? loadedFeature<typeof Secrets>("secrets") : undefined;
  for (const [placeholder, name] of secrets?.secretNames ?? []) {
    // Its start is often cut off first, as "whsec_" would be.
    if (text.includes(placeholder.slice(-32))) throw secrets?.secretMisused(name, `decoded as ${encoding}`);
  }
  return fromText(text, encoding);
}

// Packages take this for the mark of a polyfill that lacks Node's own methods, and some then refuse to load.
Reflect.deleteProperty(Buffer, "TYPED_ARRAY_SUPPORT");

const { from, byteLength } = Buffer;

Object.assign(Buffer, {
  isEncoding: (encoding: unknown): boolean => typeof encoding === "string" && ENCODINGS.has(encoding.toLowerCase()),
  from(value: unknown, second?: unknown, third?: unknown): Buffer {
    if (typeof value === "string")
      return Object.setPrototypeOf(encode(value, readEncoding(typeof second === "string" && second)), Buffer.prototype);
    return Reflect.apply(from, Buffer, [value, second, third]);
  },
  byteLength(value: unknown, given?: unknown): number {
    if (typeof value !== "string") return byteLength(value as string);
    const encoding = ENCODINGS.get(`${given}`.toLowerCase()) ?? "utf8";
    if (encoding.startsWith("base64")) return (value.replace(/==?$/, "").length * 3) >>> 2;
    return encoding === "utf8" ? fromText(value, encoding).length : byteLength(value, encoding);
  },
});

function write(target: Uint8Array, text: string, encoding: ByteEncoding, offset = 0, length = target.length): number {
  if (!(offset >= 0 && offset <= target.length)) {
    throw Object.assign(new RangeError('The value of "offset" is out of range.'), { code: "ERR_OUT_OF_RANGE" });
  }
  const bytes = encode(text, encoding);
  let written = Math.min(bytes.length, length, target.length - offset);
  // No part of a character.
  if (encoding === "utf8") while (((bytes[written] ?? 0) & 0xc0) === 0x80) written--;
  if (encoding === "utf16le") written -= written % 2;
  target.set(bytes.subarray(0, written), offset);
  return written;
}

function read(bytes: Uint8Array, encoding: ByteEncoding, start = 0, end = bytes.length): string {
  return toText(viewBytes(bytes, "buffer").subarray(Math.max(start, 0), Math.max(end, 0)), encoding);
}

const methods = Buffer.prototype as unknown as Record<string, unknown>;

methods.toString = methods.toLocaleString = function (
  this: Uint8Array,
  encoding?: unknown,
  start?: number,
  end?: number,
) {
  return read(this, readEncoding(encoding), start, end);
};

methods.write = function (this: Uint8Array, text: unknown, ...rest: unknown[]): number {
  if (typeof text !== "string") throw typeError("argument must be a string", "ERR_INVALID_ARG_TYPE");
  const [offset, length] = rest.map((each) => (typeof each === "number" ? each : undefined));
  return write(this, text, readEncoding(rest.find((each) => typeof each === "string")), offset, length);
};

for (const name of ["utf8", "ucs2", "latin1", "ascii", "hex", "base64", "base64url"]) {
  methods[`${name}Slice`] = function (this: Uint8Array, start?: number, end?: number): string {
    return read(this, readEncoding(name), start, end);
  };
  methods[`${name}Write`] = function (this: Uint8Array, text: string, offset?: number, length?: number): number {
    return write(this, text, readEncoding(name), offset, length);
  };
}

// The package has only the spelling with "UInt" for these.
for (const name of ["readBigUInt64BE", "readBigUInt64LE", "writeBigUInt64BE", "writeBigUInt64LE"]) {
  methods[name.replace("UInt", "Uint")] = methods[name];
}

function isUtf8(input: unknown): boolean {
  const bytes = viewBytes(input, "input");
  return Buffer.compare(fromText(toText(bytes, "utf8"), "utf8") as Buffer, bytes as Buffer) === 0;
}

export default lazily(
  {
    ...packaged,
    constants: { MAX_LENGTH, MAX_STRING_LENGTH: 2 ** 30 - 1 },
    kStringMaxLength: 2 ** 30 - 1,
    isUtf8,
    isAscii: (input: unknown): boolean => viewBytes(input, "input").every((byte) => byte < 0x80),
  },
  { blob: ["Blob", "File"], base64: ["atob", "btoa"] },
);
