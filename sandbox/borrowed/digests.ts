import { createHash, createHmac } from "node:crypto";
import { BORROW } from "../../core/limits.ts";
import { type Borrowed, readBytes, readChoice } from "./arguments.ts";

const HASHES = { "SHA-1": "sha1", "SHA-256": "sha256", "SHA-384": "sha384", "SHA-512": "sha512" };

/** The bytes are the key, then the data. */
const hmac: Borrowed = ([hash, keyLength], bytes) => {
  const joined = readBytes(bytes, BORROW.digestBytes);
  if (typeof keyLength !== "number") throw new TypeError("The key's length must be a number.");
  return createHmac(readChoice(HASHES, hash), joined.subarray(0, keyLength))
    .update(joined.subarray(keyLength))
    .digest();
};

export const digests: Record<string, Borrowed> = {
  digest: ([hash], bytes) => createHash(readChoice(HASHES, hash)).update(readBytes(bytes, BORROW.digestBytes)).digest(),
  hmac,
};
