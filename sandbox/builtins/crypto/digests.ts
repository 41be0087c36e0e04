// Hashes, and what is built on them alone.

import { createHash, createHmac, hkdfSync, pbkdf2Sync, scryptSync } from "node:crypto";
import { BUILTINS, MB } from "../../../core/limits.ts";
import { PLACEHOLDER_CHARS, PLACEHOLDER_START } from "../../../core/script/secret-placeholder.ts";
import { type Builtin, readBytes, readInteger, readPart, readText, tooLarge, withParts } from "../arguments.ts";
import { traceFinder } from "../placeholder-traces.ts";

// biome-ignore format: one list
const HASHES = [
  "md5", "ripemd160", "sha1", "sha224", "sha256", "sha384", "sha512", "sha512-224", "sha512-256", "sha3-224", "sha3-256",
  "sha3-384", "sha3-512", "blake2b512", "blake2s256",
];

const plain = (name: string): string => name.toLowerCase().replace(/^rsa-|withrsaencryption$|[-/]/g, "");
const BY_PLAIN_NAME = new Map(HASHES.map((name) => [plain(name), name]));

/** Takes Web Crypto's names, Node's and OpenSSL's. */
export function readHash(given: unknown): string {
  const name = String(given).slice(0, 100);
  const hash = BY_PLAIN_NAME.get(plain(name));
  if (hash) return hash;
  const message = `The hash "${name}" is not supported. Scripts have ${HASHES.join(", ")}.`;
  throw Object.assign(new Error(message), { code: "ERR_CRYPTO_INVALID_DIGEST" });
}

const readLength = (length: unknown): number => readInteger(length, "The length in bytes", 0, BUILTINS.derivedBytes);

const pbkdf2 = withParts(BUILTINS.derivedBytes, ([name, password, salt, count, length], run) => {
  const [hash, bytes] = [readHash(name), readLength(length)];
  const iterations = readInteger(count, "The number of iterations", 1, Number.MAX_SAFE_INTEGER);
  const rounds = iterations * Math.ceil(bytes / createHash(hash).digest().length);
  const limit = BUILTINS.pbkdf2Rounds / (hash === "sha1" || hash === "sha256" ? 1 : 4);
  if (rounds > limit) throw tooLarge("PBKDF2's work", limit, "iterations, counted for each block that it derives");
  run.spend((400 * rounds) / limit);
  return pbkdf2Sync(readPart(password, "The password"), readPart(salt, "The salt"), iterations, bytes, hash);
});

const scrypt = withParts(BUILTINS.derivedBytes, ([password, salt, length, ...costs], run) => {
  const [N, r, p] = ["N", "r", "p"].map((name, at) => readInteger(costs[at], name, 1, 2 ** 32)) as [
    number,
    number,
    number,
  ];
  // Each of the p blocks costs a pass of PBKDF2 too, however small N is.
  const work = Math.max(N, 64) * r * p;
  if (work > BUILTINS.scryptWork) throw tooLarge("scrypt's work", BUILTINS.scryptWork, "for N × r × p");
  run.spend((400 * work) / BUILTINS.scryptWork);
  const options = { N, r, p, maxmem: 129 * BUILTINS.scryptWork + MB };
  return scryptSync(readPart(password, "The password"), readPart(salt, "The salt"), readLength(length), options);
});

/** Where the first placeholder of a secret starts, and its text. */
const findPlaceholder: Builtin = (_, bytes) => {
  const data = readBytes(bytes, BUILTINS.digestBytes);
  const at = data.indexOf(PLACEHOLDER_START);
  return at < 0 ? null : [at, data.toString("latin1", at, at + PLACEHOLDER_CHARS)];
};

const holdsTrace: Builtin = ([placeholder], bytes) =>
  traceFinder([readText(placeholder, "A placeholder", PLACEHOLDER_CHARS)])(readBytes(bytes, BUILTINS.zlibBytes)) !==
  undefined;

export const digests: Record<string, Builtin> = {
  "hash.name": ([name]) => readHash(name),
  "hash.list": () => HASHES,
  "hash.digest": withParts(BUILTINS.digestBytes, ([hash, data]) =>
    createHash(readHash(hash)).update(readPart(data, "The data")).digest(),
  ),
  "hash.hmac": withParts(BUILTINS.digestBytes, ([hash, key, data]) =>
    createHmac(readHash(hash), readPart(key, "The key")).update(readPart(data, "The data")).digest(),
  ),
  "hash.hkdf": withParts(BUILTINS.derivedBytes, ([hash, key, salt, info, length]) => {
    const parts = [readPart(key, "The key"), readPart(salt, "The salt"), readPart(info, "The info")] as const;
    return new Uint8Array(hkdfSync(readHash(hash), ...parts, readLength(length)));
  }),
  "hash.pbkdf2": pbkdf2,
  "hash.scrypt": scrypt,
  "secret.find": findPlaceholder,
  "secret.trace": holdsTrace,
};
