// Web Crypto, over Node's own ciphers and signatures.

import { feature } from "../core/bridge.ts";
import type * as Cryptography from "./cryptography.ts";
import { viewBytes } from "./shared/bytes.ts";
import { defineInterface, domException } from "./shared/interface.ts";
import { native } from "./shared/native.ts";
import { fromText, toText } from "./shared/text-bytes.ts";
import { type Algorithm, failingAs, readAlgorithm, readHash, required, requiredBytes } from "./subtle/algorithms.ts";
import { exportKey, generateKey, importKey, lengthOf, type Rights } from "./subtle/formats.ts";
import { CryptoKey, type KeyState, stateOf, usable } from "./subtle/key.ts";

export { CryptoKey, stateOf };

type PairKey = Cryptography.PairKey;
type Usages = Iterable<string>;

const { areEqual, digest, hmac, jwkOf, sign, verify } = feature<typeof Cryptography>("cryptography");

const Padding = { oaep: 4, pss: 6 } as const;
const NO_BYTES = new Uint8Array(0);

const rightsOf = (extractable: unknown, usages: Usages): Rights => ({
  extractable: Boolean(extractable),
  usages: [...new Set(usages)],
});
const optionalBytes = (how: Algorithm, name: string): Uint8Array =>
  how[name] === undefined ? NO_BYTES : requiredBytes(how, name);
const operation = (name: string, ...args: unknown[]): Uint8Array =>
  failingAs("OperationError", () => native(name, ...args));

function signingOf(
  how: Algorithm,
  { algorithm }: KeyState,
): [hash: string | null, options: Cryptography.SigningOptions] {
  if (how.name === "ECDSA") return [required(how, "hash"), { dsaEncoding: "ieee-p1363" }];
  const options =
    how.name === "RSA-PSS" ? { padding: Padding.pss, saltLength: Number(required(how, "saltLength")) } : {};
  return [algorithm.hash ?? null, options];
}

function crypt(isEncrypting: boolean, how: Algorithm, { algorithm, material }: KeyState, data: Uint8Array): Uint8Array {
  switch (how.name) {
    case "AES-CBC":
      return operation("aes.blocks", "cbc", isEncrypting, material, requiredBytes(how, "iv"), data, true);
    case "AES-CTR":
      return operation("aes.ctr", material, requiredBytes(how, "counter"), required(how, "length"), 0, data);
    case "AES-GCM": {
      const tagBytes = Number(how.tagLength ?? 128) / 8;
      return operation(
        "aes.gcm",
        isEncrypting,
        material,
        requiredBytes(how, "iv"),
        optionalBytes(how, "additionalData"),
        data,
        tagBytes,
      );
    }
    case "AES-KW":
      return operation("aes.wrap", isEncrypting, material, data);
    default: {
      const [name, jwk] = [
        isEncrypting ? "publicEncrypt" : "privateDecrypt",
        jwkOf(material as PairKey, "used to decrypt"),
      ];
      return operation("key.rsa", name, jwk, Padding.oaep, algorithm.hash, optionalBytes(how, "label"), data);
    }
  }
}

function agree(how: Algorithm, own: PairKey, bits: number | null): Uint8Array {
  const other = stateOf(required(how, "public"));
  const { jwk } = other.material as PairKey;
  if (other.type !== "public" || other.algorithm.name !== how.name || jwk.crv !== own.jwk.crv) {
    throw domException("The public key must be of the same algorithm and curve.", "InvalidAccessError");
  }
  const shared = operation("key.agree", jwkOf(own, "used to agree on a key"), jwk);
  if (bits === null) return shared;
  if (bits > 8 * shared.length) throw domException("derived bit length is too small", "OperationError");
  const cut = shared.slice(0, Math.ceil(bits / 8));
  if (bits % 8) cut[cut.length - 1] = (cut.at(-1) as number) & (0xff00 >> (bits % 8));
  return cut;
}

function derive(how: Algorithm, { material }: KeyState, bits: number | null): Uint8Array {
  if (!(material instanceof Uint8Array)) return agree(how, material, bits);
  if (bits === null || bits % 8 !== 0) throw domException("The length must be a multiple of 8.", "OperationError");
  const [hash, salt] = [required(how, "hash"), requiredBytes(how, "salt")];
  if (how.name === "HKDF") return operation("hash.hkdf", hash, material, salt, requiredBytes(how, "info"), bits / 8);
  return operation("hash.pbkdf2", hash, material, salt, required(how, "iterations"), bits / 8);
}

function opened(algorithm: unknown, key: unknown, usage: string): [Algorithm, KeyState] {
  const how = readAlgorithm(algorithm, usage);
  return [how, usable(key, how, usage)];
}

export class SubtleCrypto {
  async digest(algorithm: unknown, data: unknown): Promise<ArrayBufferLike> {
    return digest(readHash(algorithm), viewBytes(data, "data")).buffer;
  }

  async generateKey(algorithm: unknown, extractable: unknown, usages: Usages): Promise<unknown> {
    return generateKey(readAlgorithm(algorithm), rightsOf(extractable, usages));
  }

  async importKey(
    format: string,
    data: unknown,
    algorithm: unknown,
    extractable: unknown,
    usages: Usages,
  ): Promise<CryptoKey> {
    return importKey(format, data, readAlgorithm(algorithm), rightsOf(extractable, usages));
  }

  async exportKey(format: string, key: unknown): Promise<object> {
    const exported = exportKey(format, stateOf(key));
    return exported instanceof Uint8Array ? exported.buffer : exported;
  }

  async sign(algorithm: unknown, key: unknown, data: unknown): Promise<ArrayBufferLike> {
    const [how, state] = opened(algorithm, key, "sign");
    const [{ material }, bytes, [hash, options]] = [state, viewBytes(data, "data"), signingOf(how, state)];
    if (material instanceof Uint8Array) return (await hmac(hash as string, material, bytes, true)).buffer;
    return (await failingAs("OperationError", () => sign(material, hash, options, bytes, true))).buffer;
  }

  async verify(algorithm: unknown, key: unknown, signature: unknown, data: unknown): Promise<boolean> {
    const [how, state] = opened(algorithm, key, "verify");
    const [{ material }, bytes, [hash, options]] = [state, viewBytes(data, "data"), signingOf(how, state)];
    const given = viewBytes(signature, "signature").slice();
    if (material instanceof Uint8Array) return areEqual(await hmac(hash as string, material, bytes, true), given);
    try {
      return verify(material, hash, options, bytes, given);
    } catch (error) {
      // Node throws for a signature of the wrong length.
      if (error instanceof RangeError) throw error;
      return false;
    }
  }

  async encrypt(algorithm: unknown, key: unknown, data: unknown): Promise<ArrayBufferLike> {
    return crypt(true, ...opened(algorithm, key, "encrypt"), viewBytes(data, "data")).buffer;
  }

  async decrypt(algorithm: unknown, key: unknown, data: unknown): Promise<ArrayBufferLike> {
    return crypt(false, ...opened(algorithm, key, "decrypt"), viewBytes(data, "data")).buffer;
  }

  async deriveBits(algorithm: unknown, key: unknown, length: number | null = null): Promise<ArrayBufferLike> {
    return derive(...opened(algorithm, key, "deriveBits"), length === null ? null : Number(length)).buffer;
  }

  async deriveKey(
    algorithm: unknown,
    key: unknown,
    derived: unknown,
    extractable: unknown,
    usages: Usages,
  ): Promise<CryptoKey> {
    const wanted = readAlgorithm(derived);
    const bytes = derive(...opened(algorithm, key, "deriveKey"), lengthOf(wanted));
    return importKey("raw", bytes, wanted, rightsOf(extractable, usages));
  }

  async wrapKey(format: string, key: unknown, wrapping: unknown, algorithm: unknown): Promise<ArrayBufferLike> {
    const [how, state] = opened(algorithm, wrapping, "wrapKey");
    const exported = exportKey(format, stateOf(key));
    if (exported instanceof Uint8Array) return crypt(true, how, state, exported).buffer;
    // AES-KW takes whole blocks of eight.
    const text = JSON.stringify(exported);
    return crypt(
      true,
      how,
      state,
      fromText(how.name === "AES-KW" ? text.padEnd(8 * Math.ceil(text.length / 8)) : text, "utf8"),
    ).buffer;
  }

  async unwrapKey(
    format: string,
    wrapped: unknown,
    unwrapping: unknown,
    algorithm: unknown,
    unwrapped: unknown,
    extractable: unknown,
    usages: Usages,
  ): Promise<CryptoKey> {
    const bytes = crypt(false, ...opened(algorithm, unwrapping, "unwrapKey"), viewBytes(wrapped, "wrappedKey"));
    const data = format === "jwk" ? failingAs("DataError", () => JSON.parse(toText(bytes, "utf8"))) : bytes;
    return importKey(format, data, readAlgorithm(unwrapped), rightsOf(extractable, usages));
  }
}

defineInterface(SubtleCrypto, "SubtleCrypto");

export const subtle = new SubtleCrypto();
