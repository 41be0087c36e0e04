// What is hashed or signed is gathered, and goes to the host in one piece.

import { feature } from "../../core/bridge.ts";
import type * as Cryptography from "../../web/cryptography.ts";
import { joinBytes } from "../../web/shared/bytes.ts";
import { native } from "../../web/shared/native.ts";
import { asBuffer, type Buffer, inEncoding, readData } from "../shared/buffers.ts";
import { coded } from "../shared/errors.ts";
import { LazyTransform } from "../shared/lazy-transform.ts";
import { readPairKey, readSecretKey } from "./keys.ts";

const cryptography = feature<typeof Cryptography>("cryptography");

class Gatherer extends LazyTransform {
  protected readonly _hash: string;
  protected _chunks: Uint8Array[] | undefined = [];

  constructor(hash: unknown) {
    super();
    this._hash = native("hash.name", hash);
  }

  update(data: unknown, encoding?: unknown): this {
    this._open().push(readData(data, encoding));
    return this;
  }

  protected _open(): Uint8Array[] {
    if (this._chunks) return this._chunks;
    throw coded(new Error("Digest already called"), "ERR_CRYPTO_HASH_FINALIZED");
  }

  protected _close(): Uint8Array {
    const data = joinBytes(this._open());
    this._chunks = undefined;
    return data;
  }

  protected _take(chunk: Uint8Array): undefined {
    this.update(chunk);
  }

  protected _finish(): unknown {
    return undefined;
  }
}

export class Hash extends Gatherer {
  /** A stream has made its digest by the time that it ends, and `digest` may still be asked for it. */
  #streamed: Uint8Array | undefined;

  digest(encoding?: unknown): Buffer | string {
    return inEncoding(this.#streamed ?? this._digestOf(this._close()), encoding);
  }

  copy(): Hash {
    return Object.assign(new Hash(this._hash), { _chunks: [...this._open()] });
  }

  protected _digestOf(data: Uint8Array): Uint8Array {
    return cryptography.digest(this._hash, data);
  }

  protected override _finish(): Uint8Array {
    this.#streamed = this.digest() as Buffer;
    return this.#streamed;
  }
}

export class Hmac extends Hash {
  readonly #key: Uint8Array;

  constructor(hash: unknown, key: unknown, options?: { encoding?: string }) {
    super(hash);
    this.#key = readSecretKey(key, options?.encoding);
  }

  protected override _digestOf(data: Uint8Array): Uint8Array {
    return cryptography.hmac(this._hash, this.#key, data) as Uint8Array;
  }
}

function optionsOf(key: unknown): Cryptography.SigningOptions {
  const { padding, saltLength, dsaEncoding } = Object(key);
  return { padding, saltLength, dsaEncoding };
}

export function sign(hash: string | null, data: unknown, key: unknown): Buffer {
  return asBuffer(cryptography.sign(readPairKey(key, "private"), hash, optionsOf(key), readData(data)) as Uint8Array);
}

export function verify(hash: string | null, data: unknown, key: unknown, signature: unknown): boolean {
  return cryptography.verify(readPairKey(key, "public"), hash, optionsOf(key), readData(data), readData(signature));
}

export class Sign extends Gatherer {
  sign(key: unknown, encoding?: unknown): Buffer | string {
    return inEncoding(sign(this._hash, this._close(), key), encoding);
  }
}

export class Verify extends Gatherer {
  verify(key: unknown, signature: unknown, encoding?: unknown): boolean {
    return verify(this._hash, this._close(), key, readData(signature, encoding, "signature"));
  }
}
