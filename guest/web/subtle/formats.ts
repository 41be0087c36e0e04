// Keys coming in, going out and being made.

import { feature, randomBytes } from "../../core/bridge.ts";
import type * as Cryptography from "../cryptography.ts";
import { joinBytes, viewBytes } from "../shared/bytes.ts";
import { domException } from "../shared/interface.ts";
import { native } from "../shared/native.ts";
import { fromText, toText } from "../shared/text-bytes.ts";
import {
  type Algorithm,
  BLOCK_BITS,
  curveOf,
  failingAs,
  kindOf,
  required,
  requiredBytes,
  unsupported,
  usagesOf,
} from "./algorithms.ts";
import { type CryptoKey, type KeyState, type KeyType, makeKey } from "./key.ts";

type PairKey = Cryptography.PairKey;
type Jwk = { kty?: string; k?: string; alg?: string; use?: string; ext?: boolean; key_ops?: string[] };
export type Rights = Pick<KeyState, "extractable" | "usages">;

const { importPairKey, isPrivate, jwkOf, plainKey, publicPart } = feature<typeof Cryptography>("cryptography");

const MAX_KEY_BITS = 8 * 65_536;
const dataError = (message: string): Error => domException(message, "DataError");

function jwkAlgorithm({ name, hash = "", length }: Algorithm): string | undefined {
  const bits = hash.slice("SHA-".length);
  if (name.startsWith("AES-")) return `A${length}${name.slice("AES-".length)}`;
  if (name === "RSA-OAEP") return bits === "1" ? name : `${name}-${bits}`;
  const prefix = { HMAC: "HS", "RSASSA-PKCS1-v1_5": "RS", "RSA-PSS": "PS" }[name];
  return prefix && prefix + bits;
}

function checkJwk(jwk: Jwk, algorithm: Algorithm, { extractable, usages }: Rights): void {
  const alg = jwkAlgorithm(algorithm);
  const use = usagesOf(algorithm.name, "secret").includes("sign") ? "sig" : "enc";
  if (alg && (jwk.alg ?? alg) !== alg) throw dataError(`The JWK's "alg" is not ${alg}.`);
  if (usages.length > 0 && (jwk.use ?? use) !== use) throw dataError(`The JWK's "use" is not "${use}".`);
  if (jwk.ext === false && extractable) throw dataError("The JWK may not be made extractable.");
  if (!usages.every((usage) => jwk.key_ops?.includes(usage) ?? true))
    throw dataError(`The JWK's "key_ops" lack a usage.`);
}

/** In bits, for a key that is to be made or derived. Null where any will do. */
export function lengthOf(algorithm: Algorithm): number | null {
  if (algorithm.name.startsWith("AES-")) {
    const bits = Number(required(algorithm, "length"));
    if ([128, 192, 256].includes(bits)) return bits;
    throw domException("An AES key's length must be 128, 192 or 256.", "OperationError");
  }
  if (algorithm.name !== "HMAC") return null;
  const bits = Number(algorithm.length ?? BLOCK_BITS[required<string>(algorithm, "hash")]);
  if (bits > 0 && bits <= MAX_KEY_BITS && bits % 8 === 0) return bits;
  throw domException(`A key's length must be a multiple of 8, from 8 to ${MAX_KEY_BITS}.`, "OperationError");
}

function describeSecret(given: Algorithm, bytes: Uint8Array): Algorithm {
  const [{ name }, length] = [given, 8 * bytes.length];
  if (name === "HMAC") {
    const hash = required<string>(given, "hash");
    if (length === 0) throw dataError("Zero-length key is not supported");
    if ((given.length ?? length) !== length) throw dataError("Invalid key length");
    return { name, hash, length };
  }
  plainKey(bytes, `a key for ${name}`);
  if (!name.startsWith("AES-")) return { name };
  if (![128, 192, 256].includes(length)) throw dataError("Invalid key length");
  return { name, length };
}

function describePair(given: Algorithm, { kind, jwk, details }: PairKey): Algorithm {
  const { name } = given;
  if (kind !== kindOf(name)) throw dataError(`The key is not one for ${name}.`);
  if (kind === "ec" && jwk.crv !== curveOf(given)) throw dataError("Named curve mismatch");
  if (kind !== "rsa") return kind === "ec" ? { name, namedCurve: jwk.crv } : { name };
  const publicExponent = fromText(jwk.e ?? "", "base64url");
  return { name, modulusLength: details.modulusLength, publicExponent, hash: required<string>(given, "hash") };
}

function importSecret(format: string, data: unknown, given: Algorithm, rights: Rights): CryptoKey {
  const isForDeriving = usagesOf(given.name, "secret").includes("deriveBits");
  const formats = isForDeriving ? ["raw"] : ["raw", "jwk"];
  if (!formats.includes(format)) throw unsupported(`The format ${format}`, formats);
  if (isForDeriving && rights.extractable) throw domException(`${given.name} keys are not extractable`, "SyntaxError");
  const jwk = format === "jwk" ? (Object(data) as Jwk) : undefined;
  if (jwk && (jwk.kty !== "oct" || !/^[\w+/-]*=*$/.test(jwk.k ?? " "))) throw dataError("The JWK is not a secret key.");
  if (jwk) plainKey(fromText(jwk.k as string, "latin1"), "a JWK");
  const material = jwk ? fromText(jwk.k as string, "base64url") : viewBytes(data, "keyData").slice();
  const algorithm = describeSecret(given, material);
  if (jwk) checkJwk(jwk, algorithm, rights);
  return makeKey({ type: "secret", algorithm, material, ...rights });
}

function readPair(format: string, data: unknown, given: Algorithm): () => PairKey {
  const kind = kindOf(given.name);
  const formats = ["jwk", "spki", "pkcs8", ...(kind === "rsa" ? [] : ["raw"])];
  if (!formats.includes(format)) throw unsupported(`The format ${format}`, formats);
  if (format === "jwk") return () => importPairKey("jwk", { ...(data as object) });
  const bytes = viewBytes(data, "keyData");
  if (format !== "raw") return () => importPairKey("der", bytes);
  if (kind === "ec") return () => importPairKey("point", bytes, curveOf(given));
  return () => importPairKey("jwk", { kty: "OKP", crv: given.name, x: toText(bytes, "base64url") });
}

export function importKey(format: string, data: unknown, given: Algorithm, rights: Rights): CryptoKey {
  if (!kindOf(given.name)) return importSecret(format, data, given, rights);
  const material = failingAs("DataError", readPair(format, data, given));
  const type = isPrivate(material) ? "private" : "public";
  if (format !== "jwk" && (format === "pkcs8") !== (type === "private"))
    throw dataError(`The key is not in the format ${format}.`);
  const algorithm = describePair(given, material);
  const key = makeKey({ type, algorithm, material, ...rights });
  if (format === "jwk") checkJwk(data as Jwk, algorithm, rights);
  return key;
}

export function exportKey(
  format: string,
  { type, algorithm, extractable, usages, material }: KeyState,
): Uint8Array | Jwk {
  if (!extractable) throw domException("key is not extractable", "InvalidAccessError");
  const alg = jwkAlgorithm(algorithm);
  const about = { key_ops: [...usages], ext: true };
  if (material instanceof Uint8Array) {
    if (format === "raw") return material.slice();
    if (format === "jwk") return { ...about, kty: "oct", k: toText(material, "base64url"), ...(alg && { alg }) };
  } else {
    const jwk = jwkOf(material, "exported");
    if (format === "jwk") return { ...about, ...jwk, ...(alg && { alg }) };
    if (format === (type === "private" ? "pkcs8" : "spki")) return native("key.export", jwk, format, "der");
    if (format === "raw" && type === "public" && jwk.x) {
      const x = fromText(jwk.x, "base64url");
      return jwk.y ? joinBytes([Uint8Array.of(4), x, fromText(jwk.y, "base64url")]) : x;
    }
  }
  const isKnown = ["raw", "spki", "pkcs8"].includes(format) && type !== "secret";
  throw domException(
    `A ${type} ${algorithm.name} key cannot be exported as ${format}.`,
    isKnown ? "InvalidAccessError" : "NotSupportedError",
  );
}

export function generateKey(
  given: Algorithm,
  rights: Rights,
): CryptoKey | Record<"publicKey" | "privateKey", CryptoKey> {
  const kind = kindOf(given.name);
  if (!kind) {
    const bits = lengthOf(given);
    if (bits === null) throw unsupported(`Making a key for ${given.name}`, ["importKey"]);
    return importSecret("raw", randomBytes(bits / 8), given, rights);
  }
  const exponent =
    kind === "rsa" ? requiredBytes(given, "publicExponent").reduce((sum, byte) => 256 * sum + byte, 0) : 0;
  const size = kind === "rsa" ? Number(required(given, "modulusLength")) : kind === "ec" ? curveOf(given) : 0;
  const pair = failingAs("OperationError", () => native<PairKey>("key.generate", kind, size, exponent));
  const algorithm = describePair(given, pair);
  // A usage that is neither's goes to the private key, which refuses it.
  const half = (type: KeyType, material: PairKey, extractable: boolean): CryptoKey => {
    const usages = rights.usages.filter(
      (usage) => usagesOf(given.name, "public").includes(usage) === (type === "public"),
    );
    return makeKey({ type, algorithm, material, extractable, usages });
  };
  return { publicKey: half("public", publicPart(pair), true), privateKey: half("private", pair, rights.extractable) };
}
