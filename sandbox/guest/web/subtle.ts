// The part of Web Crypto that scripts have: digests and HMAC.

import { borrow, feature, randomBytes } from "../bridge.ts";
import type * as Base64 from "./base64.ts";
import { joinBytes, viewBytes } from "./shared/bytes.ts";
import { defineInterface, domException, typeError } from "./shared/interface.ts";

type HmacOptions = { name: string; hash?: unknown; length?: number };
type Jwk = { kty?: string; k?: string; alg?: string; ext?: boolean; key_ops?: string[] };

/** Each hash with its block in bits, which is the length of a key made for it. */
const BLOCK_BITS: Record<string, number> = { "SHA-1": 512, "SHA-256": 512, "SHA-384": 1_024, "SHA-512": 1_024 };
const MAX_KEY_BITS = 8 * 65_536;
const KEY = Symbol();

const nameOf = (algorithm: unknown): string => `${(algorithm as HmacOptions | null)?.name ?? algorithm}`.toUpperCase();
const jwkAlgorithm = (hash: string): string => `HS${hash.slice(4)}`;

function unsupported(what: string): Error {
  const offered = "Scripts have digests and HMAC, with SHA-1, SHA-256, SHA-384 or SHA-512.";
  return domException(`${what} is not supported. ${offered}`, "NotSupportedError");
}

function readHash(algorithm: unknown): string {
  const name = nameOf(algorithm);
  if (!Object.hasOwn(BLOCK_BITS, name)) throw unsupported(name);
  return name;
}

function readHmac(algorithm: HmacOptions): string {
  if (nameOf(algorithm) !== "HMAC") throw unsupported(nameOf(algorithm));
  if (algorithm.hash === undefined) throw typeError("An HMAC key needs a hash.", "ERR_MISSING_OPTION");
  return readHash(algorithm.hash);
}

let secretOf: (key: CryptoKey) => { bytes: Uint8Array; hash: string; usages: string[] };

export class CryptoKey {
  readonly #bytes: Uint8Array;
  readonly #hash: string;
  readonly #extractable: boolean;
  readonly #usages: string[];

  static {
    secretOf = (key) => {
      if (!(key instanceof CryptoKey))
        throw typeError('The "key" argument must be a CryptoKey.', "ERR_INVALID_ARG_TYPE");
      return { bytes: key.#bytes, hash: key.#hash, usages: [...key.#usages] };
    };
  }

  constructor(key: symbol, bytes: Uint8Array, hash: string, extractable: unknown, usages: Iterable<string>) {
    if (key !== KEY) throw typeError("Illegal constructor", "ERR_ILLEGAL_CONSTRUCTOR");
    this.#bytes = bytes;
    this.#hash = hash;
    this.#extractable = Boolean(extractable);
    this.#usages = [...new Set(usages)];
    if (this.#usages.length === 0 || this.#usages.some((usage) => usage !== "sign" && usage !== "verify")) {
      throw domException('The usages of an HMAC key are "sign", "verify" or both.', "SyntaxError");
    }
  }

  get type(): string {
    return "secret";
  }

  get extractable(): boolean {
    return this.#extractable;
  }

  get algorithm(): object {
    return { name: "HMAC", hash: { name: this.#hash }, length: 8 * this.#bytes.length };
  }

  get usages(): string[] {
    return [...this.#usages];
  }
}

function readJwk(jwk: Jwk, hash: string, extractable: unknown, usages: string[]): Uint8Array {
  const fits =
    jwk?.kty === "oct" &&
    /^[\w+/-]*=*$/.test(jwk.k ?? " ") &&
    (jwk.alg === undefined || jwk.alg === jwkAlgorithm(hash)) &&
    (jwk.ext !== false || !extractable) &&
    usages.every((usage) => jwk.key_ops?.includes(usage) ?? true);
  if (!fits) throw domException("The JWK is not an HMAC key for this hash and these usages.", "DataError");
  return feature<typeof Base64>("base64").fromBase64(jwk.k as string);
}

function hmac(usage: string, algorithm: unknown, key: CryptoKey, data: unknown): Uint8Array {
  if (nameOf(algorithm) !== "HMAC") throw unsupported(nameOf(algorithm));
  const { bytes, hash, usages } = secretOf(key);
  if (!usages.includes(usage)) throw domException(`Unable to use this key to ${usage}`, "InvalidAccessError");
  return borrow("hmac", [hash, bytes.length], joinBytes([bytes, viewBytes(data, "data")])) as Uint8Array;
}

class SubtleCrypto {
  async digest(algorithm: unknown, data: unknown): Promise<ArrayBufferLike> {
    return (borrow("digest", [readHash(algorithm)], viewBytes(data, "data")) as Uint8Array).buffer;
  }

  async generateKey(algorithm: HmacOptions, extractable: unknown, usages: Iterable<string>): Promise<CryptoKey> {
    const hash = readHmac(algorithm);
    const bits = Number(algorithm.length ?? BLOCK_BITS[hash]);
    if (!(bits > 0 && bits <= MAX_KEY_BITS && bits % 8 === 0)) {
      throw domException(`A key's length must be a multiple of 8, from 8 to ${MAX_KEY_BITS}.`, "OperationError");
    }
    return new CryptoKey(KEY, randomBytes(bits / 8), hash, extractable, usages);
  }

  async importKey(
    format: string,
    data: unknown,
    algorithm: HmacOptions,
    extractable: unknown,
    usages: Iterable<string>,
  ): Promise<CryptoKey> {
    const hash = readHmac(algorithm);
    if (format !== "raw" && format !== "jwk") throw unsupported(`The format ${format}`);
    const wanted = [...usages];
    const bytes =
      format === "raw" ? viewBytes(data, "keyData").slice() : readJwk(data as Jwk, hash, extractable, wanted);
    if (bytes.length === 0) throw domException("Zero-length key is not supported", "DataError");
    if (algorithm.length !== undefined && algorithm.length !== 8 * bytes.length) {
      throw domException("Invalid key length", "DataError");
    }
    return new CryptoKey(KEY, bytes, hash, extractable, wanted);
  }

  async exportKey(format: string, key: CryptoKey): Promise<ArrayBufferLike | Jwk> {
    const { bytes, hash, usages } = secretOf(key);
    if (!key.extractable) throw domException("key is not extractable", "InvalidAccessError");
    if (format === "raw") return bytes.slice().buffer;
    if (format !== "jwk") throw unsupported(`The format ${format}`);
    const digits = feature<typeof Base64>("base64").toBase64(bytes);
    const k = digits.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
    return { key_ops: usages, ext: true, kty: "oct", k, alg: jwkAlgorithm(hash) };
  }

  async sign(algorithm: unknown, key: CryptoKey, data: unknown): Promise<ArrayBufferLike> {
    return hmac("sign", algorithm, key, data).buffer;
  }

  async verify(algorithm: unknown, key: CryptoKey, signature: unknown, data: unknown): Promise<boolean> {
    const [expected, given] = [hmac("verify", algorithm, key, data), viewBytes(signature, "signature")];
    // Every byte is compared, so that neither time nor fuel tells how many were right.
    return expected.reduce((sum, byte, at) => sum | (byte ^ (given[at] ?? 0)), expected.length ^ given.length) === 0;
  }
}

for (const name of ["encrypt", "decrypt", "deriveBits", "deriveKey", "wrapKey", "unwrapKey"]) {
  const value = (): Promise<never> => Promise.reject(unsupported(`crypto.subtle.${name}`));
  Object.defineProperty(SubtleCrypto.prototype, name, { value, writable: true, configurable: true });
}
defineInterface(CryptoKey, "CryptoKey", ["type", "extractable", "algorithm", "usages"]);
defineInterface(SubtleCrypto, "SubtleCrypto");

export const subtle = new SubtleCrypto();
