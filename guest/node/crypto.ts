import { feature, randomBytes as seededBytes } from "../core/bridge.ts";
import type * as WebCrypto from "../web/crypto.ts";
import type * as Cryptography from "../web/cryptography.ts";
import { viewBytes } from "../web/shared/bytes.ts";
import { native } from "../web/shared/native.ts";
import { CIPHERS, Cipheriv, Decipheriv } from "./crypto/ciphers.ts";
import { ECDH } from "./crypto/ecdh.ts";
import { Hash, Hmac, Sign, sign, Verify, verify } from "./crypto/hashes.ts";
import {
  generateKeyPairSync,
  generateKeySync,
  KeyObject,
  readPairKey,
  readPlainKey,
  readSecretKey,
} from "./crypto/keys.ts";
import { asBuffer, Buffer, readData } from "./shared/buffers.ts";
import { withCallback } from "./shared/callbacks.ts";
import { coded } from "./shared/errors.ts";
import { lazily } from "./shared/lazily.ts";

type Work = (...args: never[]) => unknown;

const { areEqual, jwkOf } = feature<typeof Cryptography>("cryptography");
const { crypto: webcrypto } = feature<typeof WebCrypto>("crypto");

const RANDOM_PIECE = 65_536;
const RANDOM_RANGE = 2 ** 48;

const outOfRange = (message: string): Error => coded(new RangeError(message), "ERR_OUT_OF_RANGE");
const making =
  <A extends unknown[], T>(kind: new (...args: A) => T) =>
  (...args: A): T =>
    new kind(...args);
const eitherWay =
  (work: Work) =>
  (...args: never[]): unknown =>
    (typeof args.at(-1) === "function" ? withCallback(work) : work)(...args);

function randomFillSync<T>(target: T, offset = 0, size?: number): T {
  const unit = (target as Uint8Array).BYTES_PER_ELEMENT ?? 1;
  const bytes = viewBytes(target, "buffer").subarray(offset * unit, size === undefined ? size : (offset + size) * unit);
  for (let at = 0; at < bytes.length; at += RANDOM_PIECE)
    bytes.set(seededBytes(Math.min(RANDOM_PIECE, bytes.length - at)), at);
  return target;
}

function randomInt(...bounds: number[]): number {
  const [least = 0, above = 0] = bounds.length > 1 ? bounds : [0, ...bounds];
  const range = above - least;
  if (![least, above].every(Number.isSafeInteger) || range <= 0 || range >= RANDOM_RANGE) {
    throw outOfRange('"min" and "max" must be whole numbers, with "max" greater by less than 2 ** 48.');
  }
  for (;;) {
    const drawn = asBuffer(seededBytes(6)).readUIntBE(0, 6);
    if (drawn < RANDOM_RANGE - (RANDOM_RANGE % range)) return least + (drawn % range);
  }
}

function timingSafeEqual(a: unknown, b: unknown): boolean {
  const [ours, theirs] = [viewBytes(a, "buf1"), viewBytes(b, "buf2")];
  if (ours.length === theirs.length) return areEqual(ours, theirs);
  throw coded(new RangeError("Input buffers must have the same byte length"), "ERR_CRYPTO_TIMING_SAFE_EQUAL_LENGTH");
}

const derivedFrom = (password: unknown): Uint8Array => readPlainKey(password, "used to derive a key");

const pbkdf2Sync = (password: unknown, salt: unknown, iterations: number, length: number, hash: string): Buffer =>
  asBuffer(native("hash.pbkdf2", hash, derivedFrom(password), readData(salt), iterations, length));

const hkdfSync = (hash: string, key: unknown, salt: unknown, info: unknown, length: number): ArrayBufferLike =>
  native("hash.hkdf", hash, derivedFrom(key), readData(salt), readData(info), length).buffer;

function scryptSync(password: unknown, salt: unknown, length: number, options: Record<string, number> = {}): Buffer {
  const costs = [
    options.N ?? options.cost ?? 16_384,
    options.r ?? options.blockSize ?? 8,
    options.p ?? options.parallelization ?? 1,
  ];
  return asBuffer(native("hash.scrypt", derivedFrom(password), readData(salt), length, ...costs));
}

const rsa =
  (operation: string, half: "public" | "private") =>
  (key: unknown, data: unknown): Buffer => {
    const { padding, oaepHash, oaepLabel, encoding } = Object(key);
    const jwk = jwkOf(readPairKey(key, half), "used to encrypt or decrypt");
    return asBuffer(
      native(
        "key.rsa",
        operation,
        jwk,
        padding,
        oaepHash,
        oaepLabel && readData(oaepLabel, encoding),
        readData(data, encoding),
      ),
    );
  };

function generateKeyPair(...args: unknown[]): void {
  const done = args.pop() as (error: unknown, ...keys: unknown[]) => void;
  withCallback(generateKeyPairSync)(...args, (error: unknown, pair: object = {}) =>
    done(error, ...Object.values(pair)),
  );
}
Reflect.set(generateKeyPair, Symbol.for("nodejs.util.promisify.custom"), async (kind: string, options?: object) =>
  generateKeyPairSync(kind, options),
);

const crypto = {
  Hash,
  Hmac,
  Sign,
  Verify,
  Cipheriv,
  Decipheriv,
  ECDH,
  KeyObject,
  createHash: making(Hash),
  createHmac: making(Hmac),
  createSign: making(Sign),
  createVerify: making(Verify),
  createCipheriv: making(Cipheriv),
  createDecipheriv: making(Decipheriv),
  createECDH: making(ECDH),
  createSecretKey: (key: unknown, encoding?: unknown) => new KeyObject(readSecretKey(key, encoding)),
  createPrivateKey: (key: unknown) => new KeyObject(readPairKey(key, "private")),
  createPublicKey: (key: unknown) => new KeyObject(readPairKey(key, "public")),
  hash: (hash: string, data: unknown, encoding = "hex") => new Hash(hash).update(data).digest(encoding),
  sign: eitherWay(sign),
  verify: eitherWay(verify),
  publicEncrypt: rsa("publicEncrypt", "public"),
  publicDecrypt: rsa("publicDecrypt", "public"),
  privateEncrypt: rsa("privateEncrypt", "private"),
  privateDecrypt: rsa("privateDecrypt", "private"),
  diffieHellman: (keys: Record<"privateKey" | "publicKey", unknown>): Buffer =>
    asBuffer(
      native(
        "key.agree",
        jwkOf(readPairKey(keys.privateKey, "private"), "used to agree on a key"),
        readPairKey(keys.publicKey, "public").jwk,
      ),
    ),
  generateKeyPairSync,
  generateKeyPair,
  generateKeySync,
  generateKey: withCallback(generateKeySync),
  pbkdf2Sync,
  pbkdf2: withCallback(pbkdf2Sync),
  hkdfSync,
  hkdf: withCallback(hkdfSync),
  scryptSync,
  scrypt: withCallback(scryptSync),
  randomBytes: eitherWay((size: number) => randomFillSync(Buffer.alloc(size))),
  randomFillSync,
  randomFill: withCallback(randomFillSync),
  randomInt: eitherWay(randomInt),
  randomUUID: (): string => webcrypto.randomUUID(),
  getRandomValues: <T>(array: T): T => webcrypto.getRandomValues(array),
  timingSafeEqual,
  getHashes: (): string[] => native("hash.list"),
  getCiphers: (): string[] => [...CIPHERS],
  getCurves: (): string[] => ["prime256v1", "secp256k1", "secp384r1", "secp521r1"],
  getFips: (): number => 0,
  webcrypto,
};

export default lazily(crypto, { subtle: ["subtle"] });
