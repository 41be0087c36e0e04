// What `crypto.subtle` and `node:crypto` share. A key that is a secret's placeholder never signs as its own text: the
// host signs with the secret, or the call throws.

import type { KeyFacts } from "../../sandbox/protocol/guest.ts";
import { call, callBuiltin, callNow, feature, loadedFeature } from "../core/bridge.ts";
import type * as Secrets from "../scriptyard/secrets.ts";
import { native } from "./shared/native.ts";
import { fromText, toText } from "./shared/text-bytes.ts";

/** With `secret`, it is that secret's private key, of which the JWK has only the public part. */
export interface PairKey extends KeyFacts {
  secret?: string;
}

export interface SigningOptions {
  padding?: number | undefined;
  saltLength?: number | undefined;
  dsaEncoding?: string | undefined;
}

const secretNames = (): Map<string, string> | undefined => loadedFeature<typeof Secrets>("secrets")?.secretNames;
const secrets = (): typeof Secrets => feature("secrets");

function findSecret(bytes: Uint8Array): { name: string | undefined; at: number; isLast: boolean } | undefined {
  const found = bytes.includes(0x5f) ? (callBuiltin("secret.find", [], bytes) as [number, string] | null) : null;
  if (!found) return undefined;
  const [at, placeholder] = found;
  return { name: secretNames()?.get(placeholder), at, isLast: at + placeholder.length === bytes.length };
}

const secretMisused = (name: string | undefined, use: string): TypeError => secrets().secretMisused(name, use);

const PIECE_CHARS = 12;

/** A key that was cut from a placeholder, or is one in capitals or UTF-16, would be no secret at all. */
function refusePieces(key: Uint8Array): void {
  const names = secretNames();
  if (!names?.size) return;
  const text = toText(key, "latin1").replaceAll("\0", "").toLowerCase();
  for (const [placeholder, name] of names) {
    for (let at = 0; at + PIECE_CHARS <= placeholder.length; at++)
      if (text.includes(placeholder.slice(at, at + PIECE_CHARS)))
        throw secretMisused(name, "cut or rewritten into a key");
  }
}

/** For a key that no secret can be. */
export function plainKey(bytes: Uint8Array, use: string): Uint8Array {
  const found = findSecret(bytes);
  if (found) throw secretMisused(found.name, use);
  refusePieces(bytes);
  return bytes;
}

export const digest = (hash: string, data: Uint8Array): Uint8Array => native("hash.digest", hash, data);

/** Where the host has to sign, an asynchronous caller gets a promise, so that its thread is free meanwhile. */
function signAtHost(
  name: string,
  request: object,
  data: Uint8Array,
  isAsync: boolean,
): Uint8Array | Promise<Uint8Array> {
  secrets().notePassedOn(name);
  const args = [name, { ...request, data: toText(data, "base64") }];
  const read = (signature: unknown): Uint8Array => fromText(signature as string, "base64");
  return isAsync ? call("platform.key.sign", args).then(read) : read(callNow("platform.key.sign", args));
}

export function hmac(
  hash: string,
  key: Uint8Array,
  data: Uint8Array,
  isAsync = false,
): Uint8Array | Promise<Uint8Array> {
  const found = findSecret(key);
  if (!found) refusePieces(key);
  if (!found) return native("hash.hmac", hash, key, data);
  if (!found.name || !found.isLast) throw secretMisused(found.name, "the start or the middle of a key");
  return signAtHost(found.name, { hash, prefix: toText(key.subarray(0, found.at), "base64") }, data, isAsync);
}

export function importPairKey(format: string, data: Uint8Array | object, curve?: string): PairKey {
  const found = data instanceof Uint8Array ? findSecret(data) : undefined;
  if (!found) return native<PairKey>("key.import", format, data, curve);
  if (!found.name || found.at > 0 || !found.isLast) throw secretMisused(found.name, "a part of a private key");
  return { ...(callNow("platform.key.describe", [found.name]) as KeyFacts), secret: found.name };
}

export const isPrivate = (key: PairKey): boolean => key.secret !== undefined || key.jwk.d !== undefined;

export function publicPart({ jwk: { d, p, q, dp, dq, qi, ...jwk }, kind, details }: PairKey): PairKey {
  return { jwk, kind, details };
}

/** For anything but a signature. */
export function jwkOf(key: PairKey, use: string): KeyFacts["jwk"] {
  if (key.secret) throw secretMisused(key.secret, use);
  return key.jwk;
}

export function sign(
  key: PairKey,
  hash: string | null,
  options: SigningOptions,
  data: Uint8Array,
  isAsync = false,
): Uint8Array | Promise<Uint8Array> {
  if (key.secret) return signAtHost(key.secret, { hash, options }, data, isAsync);
  return native("key.sign", key.jwk, hash, options, data);
}

export function verify(
  key: PairKey,
  hash: string | null,
  options: SigningOptions,
  data: Uint8Array,
  signature: Uint8Array,
): boolean {
  return native("key.verify", publicPart(key).jwk, hash, options, data, signature);
}

/** Every byte is compared, so that neither time nor fuel tells how many were right. */
export function areEqual(expected: Uint8Array, given: Uint8Array): boolean {
  return expected.reduce((sum, byte, at) => sum | (byte ^ (given[at] ?? 0)), expected.length ^ given.length) === 0;
}
