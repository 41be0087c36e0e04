import { feature, randomBytes } from "../../core/bridge.ts";
import type * as Cryptography from "../../web/cryptography.ts";
import { native } from "../../web/shared/native.ts";
import { notSupported } from "../../web/shared/unavailable.ts";
import type * as Subtle from "../../web/subtle.ts";
import { asBuffer, Buffer, readData } from "../shared/buffers.ts";
import { coded, wrongType } from "../shared/errors.ts";

type PairKey = Cryptography.PairKey;
type Material = Uint8Array | PairKey;
type Encoding = { type?: string; format?: string; cipher?: unknown };

const { areEqual, importPairKey, isPrivate, jwkOf, plainKey, publicPart } =
  feature<typeof Cryptography>("cryptography");

const CURVES: Record<string, string> = { prime256v1: "P-256", secp384r1: "P-384", secp521r1: "P-521" };
export const curveNamed = (name: string): string => CURVES[name] ?? name;

let materialOf: (key: KeyObject) => Material;

export class KeyObject {
  readonly #material: Material;

  static {
    materialOf = (key) => key.#material;
  }

  static from(key: unknown): KeyObject {
    return new KeyObject(feature<typeof Subtle>("subtle").stateOf(key).material);
  }

  constructor(material: Material) {
    this.#material = material;
  }

  get #pair(): PairKey | undefined {
    return this.#material instanceof Uint8Array ? undefined : this.#material;
  }

  get type(): string {
    return !this.#pair ? "secret" : isPrivate(this.#pair) ? "private" : "public";
  }

  get symmetricKeySize(): number | undefined {
    return this.#material instanceof Uint8Array ? this.#material.length : undefined;
  }

  get asymmetricKeyType(): string | undefined {
    return this.#pair?.kind;
  }

  get asymmetricKeyDetails(): object | undefined {
    const details = this.#pair?.details;
    return details && { ...details, ...(details.publicExponent && { publicExponent: BigInt(details.publicExponent) }) };
  }

  get [Symbol.toStringTag](): string {
    return "KeyObject";
  }

  export({ type, format, cipher }: Encoding = {}): unknown {
    const material = this.#material;
    if (material instanceof Uint8Array) {
      return format === "jwk" ? { kty: "oct", k: asBuffer(material).toString("base64url") } : readData(material);
    }
    if (cipher) throw notSupported("A key with a passphrase");
    const jwk = jwkOf(material, "exported");
    if (format === "jwk") return { ...jwk };
    const exported = native<Uint8Array | string>("key.export", jwk, type, format);
    return typeof exported === "string" ? exported : asBuffer(exported);
  }

  equals(other: KeyObject): boolean {
    const bytesOf = (material: Material): Uint8Array =>
      material instanceof Uint8Array ? material : Buffer.from(JSON.stringify(material));
    return areEqual(bytesOf(this.#material), bytesOf(other.#material));
  }
}

// `instanceof` would load all of Web Crypto.
const isCryptoKey = (value: unknown): boolean => Reflect.get(Object(value), Symbol.toStringTag) === "CryptoKey";
const heldBy = (key: unknown): Material | undefined =>
  key instanceof KeyObject ? materialOf(key) : isCryptoKey(key) ? materialOf(KeyObject.from(key)) : undefined;

const wrongKind = (expected: string): Error =>
  coded(new TypeError(`Invalid key object type, expected ${expected}.`), "ERR_CRYPTO_INVALID_KEY_OBJECT_TYPE");

export function readSecretKey(key: unknown, encoding?: unknown): Uint8Array {
  const material = heldBy(key) ?? readData(key, encoding, "key");
  if (material instanceof Uint8Array) return material;
  throw wrongKind("secret");
}

export const readPlainKey = (key: unknown, use: string): Uint8Array => plainKey(readSecretKey(key), use);

/** Takes what Node does: a key object, PEM, or `{key, format, …}`. */
export function readPairKey(given: unknown, wanted: "private" | "public"): PairKey {
  if (given === undefined || given === null) throw wrongType("key", "a key");
  const isOptions = typeof given === "object" && "key" in given;
  const {
    key,
    format = "pem",
    encoding,
  } = (isOptions ? given : { key: given }) as Encoding & { key: unknown; encoding?: string };
  const material =
    heldBy(key) ?? importPairKey(format, format === "jwk" ? { ...(key as object) } : readData(key, encoding, "key"));
  if (material instanceof Uint8Array || (wanted === "private" && !isPrivate(material))) throw wrongKind(wanted);
  return wanted === "public" ? publicPart(material) : material;
}

interface PairOptions {
  modulusLength?: number;
  publicExponent?: number;
  namedCurve?: string;
  publicKeyEncoding?: Encoding;
  privateKeyEncoding?: Encoding;
}

export function generateKeyPairSync(
  kind: string,
  options: PairOptions = {},
): Record<"publicKey" | "privateKey", unknown> {
  if (!["rsa", "ec", "ed25519", "ed448", "x25519", "x448"].includes(kind))
    throw notSupported(`A key pair of the type "${kind}"`);
  const size = kind === "ec" ? curveNamed(`${options.namedCurve}`) : options.modulusLength;
  const pair = native<PairKey>("key.generate", kind, size, options.publicExponent ?? 65_537);
  const encoded = (key: PairKey, encoding: Encoding | undefined): unknown =>
    encoding ? new KeyObject(key).export(encoding) : new KeyObject(key);
  return {
    publicKey: encoded(publicPart(pair), options.publicKeyEncoding),
    privateKey: encoded(pair, options.privateKeyEncoding),
  };
}

export function generateKeySync(_: string, { length }: { length: number }): KeyObject {
  if (!(length >= 8 && length <= 8 * 65_536))
    throw coded(new RangeError("A key's length is from 8 to 524288 bits."), "ERR_OUT_OF_RANGE");
  return new KeyObject(randomBytes(length >> 3));
}
