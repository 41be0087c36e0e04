import { feature } from "../../core/bridge.ts";
import { joinBytes } from "../../web/shared/bytes.ts";
import { native } from "../../web/shared/native.ts";
import { asBuffer, type Buffer, readData } from "../shared/buffers.ts";
import { coded } from "../shared/errors.ts";
import { LazyTransform } from "../shared/lazy-transform.ts";
import type * as Decoders from "../string_decoder.ts";
import { readPlainKey } from "./keys.ts";

const BLOCK = 16;
const NO_BYTES: Uint8Array = new Uint8Array(0);

const { StringDecoder } = feature<typeof Decoders>("node:string_decoder").default;

export const CIPHERS = [128, 192, 256].flatMap((bits) =>
  ["cbc", "ctr", "ecb", "gcm"].map((mode) => `aes-${bits}-${mode}`),
);

const invalidState = (what: string): Error =>
  coded(new Error(`Invalid state for operation ${what}`), "ERR_CRYPTO_INVALID_STATE");

class Aes extends LazyTransform {
  readonly #isEncrypting: boolean;
  readonly #mode: string;
  readonly #key: Uint8Array;
  readonly #tagBytes: number;
  /** For CBC, the last block of ciphertext. */
  #iv: Uint8Array;
  /** For CBC and ECB, what does not fill a block yet. For GCM, all of the input, which its tag is made from at the end. */
  #held: Uint8Array[] = [];
  readonly #additional: Uint8Array[] = [];
  #offset = 0;
  #isPadded = true;
  #isFinal = false;
  #tag: Uint8Array | undefined;
  #decoder: Record<"write" | "end", (bytes: Uint8Array) => string> | undefined;

  constructor(isEncrypting: boolean, given: unknown, key: unknown, iv: unknown, options?: { authTagLength?: number }) {
    super();
    const name = `${given}`.toLowerCase().replace(/^aes-?(\d+)$/, "aes-$1-cbc");
    if (!CIPHERS.includes(name)) {
      throw coded(
        new Error(`The cipher "${given}" is not available in scripts. They have ${CIPHERS.join(", ")}.`),
        "ERR_CRYPTO_UNKNOWN_CIPHER",
      );
    }
    this.#isEncrypting = isEncrypting;
    this.#mode = name.slice(-3);
    this.#key = readPlainKey(key, "a cipher's key");
    this.#iv = iv === null ? NO_BYTES : readData(iv, "utf8", "iv");
    this.#tagBytes = options?.authTagLength ?? BLOCK;
    const isGoodIv =
      this.#mode === "gcm" ? this.#iv.length > 0 : this.#iv.length === (this.#mode === "ecb" ? 0 : BLOCK);
    if (!isGoodIv) throw coded(new TypeError("Invalid initialization vector"), "ERR_CRYPTO_INVALID_IV");
    if (!name.includes(`-${8 * this.#key.length}-`))
      throw coded(new RangeError("Invalid key length"), "ERR_CRYPTO_INVALID_KEYLEN");
  }

  update(data: unknown, from?: unknown, to?: unknown): Buffer | string {
    return this.#output(this._take(readData(data, from)), to, "write");
  }

  final(to?: unknown): Buffer | string {
    return this.#output(this._finish(), to, "end");
  }

  setAutoPadding(isPadded: unknown = true): this {
    this.#isPadded = Boolean(isPadded);
    return this;
  }

  setAAD(data: unknown, options?: { encoding?: string }): this {
    if (this.#mode !== "gcm" || this.#offset > 0) throw invalidState("setAAD");
    this.#additional.push(readData(data, options?.encoding));
    return this;
  }

  getAuthTag(): Buffer {
    if (!this.#isEncrypting || !this.#tag) throw invalidState("getAuthTag");
    return readData(this.#tag);
  }

  setAuthTag(tag: unknown, encoding?: unknown): this {
    if (this.#mode !== "gcm" || this.#isEncrypting || this.#isFinal) throw invalidState("setAuthTag");
    const bytes = readData(tag, encoding, "buffer");
    if (this.#tagBytes !== BLOCK && bytes.length !== this.#tagBytes) {
      throw coded(new TypeError(`Invalid authentication tag length: ${bytes.length}`), "ERR_CRYPTO_INVALID_AUTH_TAG");
    }
    this.#tag = bytes;
    return this;
  }

  protected _take(chunk: Uint8Array): Uint8Array {
    if (this.#isFinal) throw invalidState("update");
    const offset = this.#offset;
    this.#offset += chunk.length;
    if (this.#mode === "ctr") return native("aes.ctr", this.#key, this.#iv, 128, offset, chunk);
    this.#held.push(readData(chunk));
    if (this.#mode === "gcm") return native("aes.gcmPiece", this.#key, this.#iv, offset, chunk);
    const input = joinBytes(this.#held);
    // The last block to decrypt holds the padding.
    const kept = input.length % BLOCK || (!this.#isEncrypting && this.#isPadded ? BLOCK : 0);
    const ready = input.subarray(0, Math.max(input.length - kept, 0));
    this.#held = [input.subarray(ready.length)];
    const output = this.#blocks(ready, false);
    if (ready.length > 0) this.#iv = readData((this.#isEncrypting ? output : ready).subarray(-BLOCK));
    return output;
  }

  protected _finish(): Uint8Array {
    if (this.#isFinal) throw invalidState("final");
    this.#isFinal = true;
    if (this.#mode === "ctr") return NO_BYTES;
    if (this.#mode !== "gcm") return this.#blocks(joinBytes(this.#held), this.#isPadded);
    const tag = this.#tag;
    if (!this.#isEncrypting && !tag) throw new Error("Unsupported state or unable to authenticate data");
    const input = joinBytes(tag ? [...this.#held, tag] : this.#held);
    const output = native(
      "aes.gcm",
      this.#isEncrypting,
      this.#key,
      this.#iv,
      joinBytes(this.#additional),
      input,
      tag?.length ?? this.#tagBytes,
    );
    this.#tag ??= output.slice(-this.#tagBytes);
    return NO_BYTES;
  }

  #blocks(data: Uint8Array, isPadded: boolean): Uint8Array {
    return native("aes.blocks", this.#mode, this.#isEncrypting, this.#key, this.#iv, data, isPadded);
  }

  #output(bytes: Uint8Array, encoding: unknown, method: "write" | "end"): Buffer | string {
    if (!encoding || encoding === "buffer") return asBuffer(bytes);
    this.#decoder ??= new StringDecoder(encoding);
    return this.#decoder?.[method](asBuffer(bytes)) ?? "";
  }
}

export class Cipheriv extends Aes {
  constructor(name: unknown, key: unknown, iv: unknown, options?: object) {
    super(true, name, key, iv, options);
  }
}

export class Decipheriv extends Aes {
  constructor(name: unknown, key: unknown, iv: unknown, options?: object) {
    super(false, name, key, iv, options);
  }
}
