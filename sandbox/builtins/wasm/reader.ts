import { WASM } from "../../../core/limits.ts";
import type { ValueType } from "../../protocol/wasm.ts";

/** The guest throws these again as `WebAssembly.CompileError`. */
export const invalid = (why: string): Error =>
  Object.assign(new Error(`The WebAssembly module is not valid: ${why}.`), { code: "ERR_WASM_INVALID" });

export const overLimit = (what: string, limit: number): Error =>
  Object.assign(new Error(`The WebAssembly module is too large: the limit is ${limit} ${what}.`), {
    code: "ERR_WASM_INVALID",
  });

export const Proposal = {
  simd: "SIMD",
  threads: "threads (shared memory and atomics)",
  exceptions: "exception handling",
  tailCalls: "tail calls",
  gc: "garbage collection or typed function references",
  memory64: "64-bit memory",
  memories: "multiple memories",
} as const;

export function unsupported(proposal: string): Error {
  const message = `The WebAssembly module uses ${proposal}, which scripts do not have. Use a build of it without that feature.`;
  return Object.assign(new Error(message), { code: "ERR_NOT_SUPPORTED" });
}

const VALUE_TYPES: Record<number, ValueType> = { 127: "i", 126: "l", 125: "f", 124: "d", 112: "r", 111: "e" };

export const isReference = (type: string): boolean => type === "r" || type === "e";

/** The item at an index that the module has given. */
export function itemOf<T>(list: readonly T[], index: number, what: string): T {
  const item = list[index];
  if (item === undefined) throw invalid(`there is no ${what} ${index}`);
  return item;
}

/** Reads the values of WebAssembly's binary format, and never past `end`. */
export class Reader {
  readonly bytes: Buffer;
  at: number;
  readonly end: number;

  constructor(bytes: Buffer, start = 0, end = bytes.length) {
    this.bytes = bytes;
    this.at = start;
    this.end = end;
  }

  get isDone(): boolean {
    return this.at === this.end;
  }

  peek(): number {
    if (this.at >= this.end) throw invalid("it ends too early");
    return this.bytes[this.at] as number;
  }

  byte(): number {
    const byte = this.peek();
    this.at++;
    return byte;
  }

  /** Gives where the skipped bytes start. */
  skip(length: number): number {
    if (length > this.end - this.at) throw invalid("it ends too early");
    this.at += length;
    return this.at - length;
  }

  /** A reader for a part that is preceded by its length. */
  part(): Reader {
    const start = this.skip(this.u32());
    return new Reader(this.bytes, start, this.at);
  }

  u32(): number {
    const value = this.#integer(false);
    if (value >= 2 ** 32) throw invalid("an integer is too large");
    return value;
  }

  i32(): number {
    const value = this.#integer(true);
    if (value !== (value | 0)) throw invalid("an integer is too large");
    return value;
  }

  i64(): bigint {
    let value = 0n;
    for (let bits = 7; bits <= 70; bits += 7) {
      const byte = this.byte();
      value |= BigInt(byte & 0x7f) << BigInt(bits - 7);
      if (byte & 0x80) continue;
      value = BigInt.asIntN(bits, value);
      if (value === BigInt.asIntN(64, value)) return value;
      break;
    }
    throw invalid("an integer is too large");
  }

  float(type: "f" | "d"): number {
    return type === "f" ? this.bytes.readFloatLE(this.skip(4)) : this.bytes.readDoubleLE(this.skip(8));
  }

  valueType(): ValueType {
    const byte = this.byte();
    const type = VALUE_TYPES[byte];
    if (type) return type;
    if (byte === 0x7b) throw unsupported(Proposal.simd);
    if (byte === 0x69 || byte === 0x74) throw unsupported(Proposal.exceptions);
    throw byte >= 0x63 && byte <= 0x73 ? unsupported(Proposal.gc) : invalid(`there is no value type ${byte}`);
  }

  referenceType(): ValueType {
    const type = this.valueType();
    if (!isReference(type)) throw invalid("a number's type stands where a reference's must");
    return type;
  }

  name(): string {
    const { at, end } = this.part();
    if (end - at > WASM.nameBytes) throw overLimit("bytes in a name", WASM.nameBytes);
    const name = this.bytes.toString("utf8", at, end);
    if (!Buffer.from(name).equals(this.bytes.subarray(at, end))) throw invalid("a name is not UTF-8");
    return name;
  }

  #integer(isSigned: boolean): number {
    let value = 0;
    for (let scale = 1; scale <= 2 ** 28; scale *= 128) {
      const byte = this.byte();
      value += (byte & 0x7f) * scale;
      if (byte < 0x80) return isSigned && byte & 0x40 ? value - 128 * scale : value;
    }
    throw invalid("an integer is too long");
  }
}
