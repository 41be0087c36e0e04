// Reads keys that a script wrote. OpenSSL would do unbounded work for some, so each is checked before it sees it.

import { createPrivateKey, createPublicKey, type JsonWebKey, type KeyObject, X509Certificate } from "node:crypto";
import { isRecord } from "../../../core/json.ts";
import { BUILTINS } from "../../../core/limits.ts";
import type { KeyFacts } from "../../protocol/guest.ts";
import { readText, tooLarge } from "../arguments.ts";

export const CURVES: Record<string, string> = {
  "P-256": "prime256v1",
  "P-384": "secp384r1",
  "P-521": "secp521r1",
  secp256k1: "secp256k1",
};

/** RSA, EC, X25519, X448, Ed25519 and Ed448. Reading a DSA or DH key takes a modular power of any size. */
const ALGORITHMS = ["2a864886f70d010101", "2a8648ce3d0201", "2b656e", "2b656f", "2b6570", "2b6571"];
const Der = { integer: 0x02, bits: 0x03, octets: 0x04, sequence: 0x30 } as const;
const NUMBERS = ["n", "e", "d", "p", "q", "dp", "dq", "qi", "x", "y"] as const;

const unsupported = (message: string): Error => Object.assign(new Error(message), { code: "ERR_OSSL_UNSUPPORTED" });
const unreadable = (): Error =>
  unsupported("The key cannot be read: it is no PKCS#1, PKCS#8, SEC1 or SPKI key, and no certificate.");

/** The first elements of a run of DER. */
function elementsOf(bytes: Buffer, most: number): { tag: number; content: Buffer }[] {
  const elements = [];
  for (let at = 0; at < bytes.length && elements.length < most; ) {
    const [tag = 0, first = 0] = bytes.subarray(at);
    const extra = first < 0x80 ? 0 : first - 0x80;
    if (first === 0x80 || extra > 2 || at + 2 + extra > bytes.length) throw unreadable();
    const start = at + 2 + extra;
    at = start + (extra === 0 ? first : bytes.readUIntBE(at + 2, extra));
    elements.push({ tag, content: bytes.subarray(start, at) });
  }
  return elements;
}

function checkAlgorithm(identifier: Buffer): void {
  if (ALGORITHMS.includes(elementsOf(identifier, 1)[0]?.content.toString("hex") ?? "")) return;
  throw unsupported("This kind of key is not supported. Scripts have RSA, EC, Ed25519, Ed448, X25519 and X448 keys.");
}

/** By its shape, whatever its label or its caller says. */
function parseDer(key: Buffer): KeyObject {
  const [outer] = elementsOf(key, 1);
  const [first, second, third] = outer?.tag === Der.sequence ? elementsOf(outer.content, 3) : [];
  if (!first || !second) throw unreadable();
  if (first.tag === Der.integer && second.tag === Der.sequence) {
    checkAlgorithm(second.content);
    return createPrivateKey({ key, format: "der", type: "pkcs8" });
  }
  if (first.tag === Der.integer && second.tag === Der.octets)
    return createPrivateKey({ key, format: "der", type: "sec1" });
  if (first.tag === Der.integer && second.tag === Der.integer) {
    // A DSA key of the old form starts alike, and has six numbers.
    if (third && elementsOf(outer?.content as Buffer, 9).length < 9) throw unreadable();
    return (third ? createPrivateKey : createPublicKey)({ key, format: "der", type: "pkcs1" });
  }
  if (first.tag === Der.sequence && second.tag === Der.bits) {
    checkAlgorithm(first.content);
    return createPublicKey({ key, format: "der", type: "spki" });
  }
  if (first.tag === Der.sequence && second.tag === Der.sequence) return new X509Certificate(key).publicKey;
  throw first.tag === Der.sequence && second.tag === Der.octets ? encrypted() : unreadable();
}

function encrypted(): Error {
  return unsupported(
    "A key with a passphrase is not supported, since it sets its own work. Store it decrypted, as a secret.",
  );
}

export function readDer(der: Buffer): JsonWebKey {
  if (der.length > BUILTINS.keyBytes) throw tooLarge("The key", BUILTINS.keyBytes, "bytes");
  return checkedJwk(parseDer(der).export({ format: "jwk" }));
}

/** Of a file with several blocks, the first private key, else the first public key or certificate. */
export function readPem(given: unknown): JsonWebKey {
  const blocks = readText(given, "The key", 2 * BUILTINS.keyBytes)
    .split("-----BEGIN ")
    .slice(1);
  const labelled = (label: RegExp): string | undefined => blocks.find((block) => label.test(block));
  const block = labelled(/^[A-Z ]{0,10}PRIVATE KEY-----/) ?? labelled(/^(?:(?:RSA )?PUBLIC KEY|CERTIFICATE)-----/);
  const body = block?.split("-----")[1];
  if (!body) throw unreadable();
  if (body.includes("ENCRYPTED")) throw encrypted();
  return readDer(Buffer.from(body, "base64"));
}

export const bitsOf = ({ n = "" }: JsonWebKey): number => 8 * Buffer.from(n, "base64url").length;

/** Only the members that make up the key, none of them longer than it needs to be. */
export function checkedJwk(given: unknown): JsonWebKey {
  if (!isRecord(given)) throw new TypeError("A JWK must be an object.");
  const jwk: JsonWebKey = { kty: readText(given.kty, "The JWK's kty", 16) };
  if (given.crv !== undefined) jwk.crv = readText(given.crv, "The JWK's crv", 16);
  for (const name of NUMBERS)
    if (given[name] !== undefined) jwk[name] = readText(given[name], `The JWK's ${name}`, BUILTINS.keyBytes);
  if (bitsOf(jwk) > BUILTINS.rsaBits + 8) throw tooLarge("The RSA key", BUILTINS.rsaBits, "bits");
  const longest = (name: string): number => (name === "e" ? 12 : (jwk.n?.length ?? 88) + 4);
  const long = NUMBERS.find((name) => (jwk[name]?.length ?? 0) > longest(name));
  if (long) throw new RangeError(`The key's "${long}" is too long for it.`);
  return jwk;
}

export function keyObjectOf(jwk: JsonWebKey): KeyObject {
  return (jwk.d === undefined ? createPublicKey : createPrivateKey)({ key: jwk, format: "jwk" });
}

export function factsOf(key: KeyObject): KeyFacts {
  const { modulusLength, publicExponent, namedCurve } = key.asymmetricKeyDetails ?? {};
  const details = modulusLength
    ? { modulusLength, publicExponent: `${publicExponent}` }
    : namedCurve
      ? { namedCurve }
      : {};
  return { jwk: key.export({ format: "jwk" }), kind: key.asymmetricKeyType ?? "", details };
}
