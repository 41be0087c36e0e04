// Public-key operations. The guest holds each key as a JWK, and sends it with every call.

import {
  constants,
  createECDH,
  diffieHellman,
  ECDH,
  generateKeyPairSync,
  type JsonWebKey,
  type KeyExportOptions,
  privateDecrypt,
  privateEncrypt,
  publicDecrypt,
  publicEncrypt,
  type SigningOptions,
  sign,
  verify,
} from "node:crypto";
import { isRecord } from "../../../core/json.ts";
import { BUILTINS } from "../../../core/limits.ts";
import {
  type Builtin,
  type BuiltinContext,
  readChoice,
  readInteger,
  readPart,
  tooLarge,
  withParts,
} from "../arguments.ts";
import { readHash } from "./digests.ts";
import { bitsOf, CURVES, checkedJwk, factsOf, keyObjectOf, readDer, readPem } from "./key-formats.ts";
import { newRsaKey } from "./new-rsa-key.ts";

const RSA_OPERATIONS = { publicEncrypt, privateDecrypt, privateEncrypt, publicDecrypt };
const EDWARDS = { ed25519: "ed25519", ed448: "ed448", x25519: "x25519", x448: "x448" };

const costMs = (jwk: JsonWebKey): number => (jwk.d && jwk.n ? 2 * (bitsOf(jwk) / 2_048) ** 3 : 1);

function readKey(given: unknown, run: BuiltinContext) {
  const jwk = checkedJwk(given);
  run.spend(costMs(jwk));
  return keyObjectOf(jwk);
}

export function readSigningOptions(given: unknown, isEncrypting = false): SigningOptions {
  const { padding, saltLength, dsaEncoding } = isRecord(given) ? given : ({} as Record<string, unknown>);
  // With no padding, a signature would be the raw private operation.
  if (padding === constants.RSA_NO_PADDING && !isEncrypting) throw new RangeError("A signature needs padding.");
  return {
    ...(padding !== undefined && { padding: readInteger(padding, "The padding", 1, 6) }),
    ...(saltLength !== undefined && { saltLength: readInteger(saltLength, "The salt's length", -2, 1_024) }),
    ...(dsaEncoding === "ieee-p1363" && { dsaEncoding }),
  };
}

const recordedBytes = (run: BuiltinContext, compute: () => Buffer): Buffer =>
  Buffer.from(
    run.recorded(() => compute().toString("base64")),
    "base64",
  );

function fromPoint(crv: unknown, point: Buffer): JsonWebKey {
  const whole = ECDH.convertKey(point, readChoice(CURVES, crv), undefined, undefined, "uncompressed") as Buffer;
  const [x, y] = [whole.subarray(1, (whole.length + 1) / 2), whole.subarray((whole.length + 1) / 2)];
  return { kty: "EC", crv: crv as string, x: x.toString("base64url"), y: y.toString("base64url") };
}

function fromScalar(crv: unknown, scalar: Buffer): JsonWebKey {
  const pair = createECDH(readChoice(CURVES, crv));
  pair.setPrivateKey(scalar);
  return { ...fromPoint(crv, pair.getPublicKey()), d: scalar.toString("base64url") };
}

const importKey = withParts(2 * BUILTINS.keyBytes, ([format, data, curve], run) => {
  const readers: Record<string, () => JsonWebKey> = {
    pem: () => readPem(readPart(data, "The key").toString("latin1")),
    der: () => readDer(readPart(data, "The key")),
    jwk: () => checkedJwk(data),
    point: () => fromPoint(curve, readPart(data, "The key", 256)),
    scalar: () => fromScalar(curve, readPart(data, "The key", 66)),
  };
  run.spend(1);
  return factsOf(keyObjectOf(readChoice(readers, format)()));
});

const exportKey: Builtin = ([jwk, type, format]) => {
  const options = { type: String(type), format: format === "pem" ? format : "der" };
  return keyObjectOf(checkedJwk(jwk)).export(options as KeyExportOptions<"der">);
};

function newKey([kind, size, exponent]: unknown[], run: BuiltinContext): () => JsonWebKey {
  if (kind !== "rsa") {
    const options = kind === "ec" ? { namedCurve: readChoice(CURVES, size) } : undefined;
    const type = kind === "ec" ? kind : readChoice(EDWARDS, kind);
    run.spend(1);
    return () =>
      generateKeyPairSync(type as "ec", options as { namedCurve: string }).privateKey.export({ format: "jwk" });
  }
  if (Number(size) > BUILTINS.newRsaBits) throw tooLarge("A new RSA key", BUILTINS.newRsaBits, "bits");
  const bits = readInteger(size, "The modulus's length", 512, BUILTINS.newRsaBits);
  const e = readInteger(exponent, "The public exponent", 3, 2 ** 32 - 1);
  if (e % 2 === 0) throw new RangeError("The public exponent must be odd.");
  // The fuel is that of a usual search, so that it is the same for the same run.
  run.spend(100 * (bits / 2_048) ** 3);
  return () => newRsaKey(bits, BigInt(e), () => run.spend(0));
}

const generateKey: Builtin = (args, _, run) => {
  const make = newKey(args, run);
  return JSON.parse(run.recorded(() => JSON.stringify(factsOf(keyObjectOf(make())))));
};

const signData = withParts(BUILTINS.digestBytes, ([jwk, hash, given, data], run) => {
  const options = { key: readKey(jwk, run), ...readSigningOptions(given) };
  const work = (): Buffer => sign(hash ? readHash(hash) : null, readPart(data, "The data"), options);
  const isRandom = options.key.asymmetricKeyType === "ec" || options.padding === constants.RSA_PKCS1_PSS_PADDING;
  return isRandom ? recordedBytes(run, work) : work();
});

const verifyData = withParts(BUILTINS.digestBytes, ([jwk, hash, given, data, signature], run) => {
  const options = { key: readKey(jwk, run), ...readSigningOptions(given) };
  return verify(
    hash ? readHash(hash) : null,
    readPart(data, "The data"),
    options,
    readPart(signature, "The signature"),
  );
});

const rsa = withParts(BUILTINS.derivedBytes, ([operation, jwk, padding, hash, label, data], run) => {
  const options = {
    key: readKey(jwk, run),
    ...readSigningOptions({ padding: padding ?? undefined }, true),
    ...(hash ? { oaepHash: readHash(hash) } : {}),
    ...(label ? { oaepLabel: readPart(label, "The label") } : {}),
  };
  const work = (): Buffer => readChoice(RSA_OPERATIONS, operation)(options, readPart(data, "The data"));
  return operation === "publicEncrypt" ? recordedBytes(run, work) : work();
});

export const keyPairs: Record<string, Builtin> = {
  "key.import": importKey,
  "key.export": exportKey,
  "key.generate": generateKey,
  "key.sign": signData,
  "key.verify": verifyData,
  "key.rsa": rsa,
  "key.agree": ([own, other], _, run) =>
    diffieHellman({ privateKey: readKey(own, run), publicKey: readKey(other, run) }),
};
