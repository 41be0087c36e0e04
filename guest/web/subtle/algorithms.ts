import { viewBytes } from "../shared/bytes.ts";
import { domException, typeError } from "../shared/interface.ts";

/** As the script gave it, but for the name and the hash, which are spelt as the standard does. */
export interface Algorithm {
  name: string;
  hash?: string;
  [parameter: string]: unknown;
}

/** Each hash with its block in bits, which is the length of an HMAC key made for it. */
export const BLOCK_BITS: Record<string, number> = { "SHA-1": 512, "SHA-256": 512, "SHA-384": 1_024, "SHA-512": 1_024 };

const SIGNING = ["sign", "verify"];
const ENCRYPTING = ["encrypt", "decrypt", "wrapKey", "unwrapKey"];
const DERIVING = ["deriveKey", "deriveBits"];
const PUBLIC_USAGES = ["verify", "encrypt", "wrapKey"];

/** Each with what its keys are for and, for a pair, Node's name for their kind. */
const ALGORITHMS: Record<string, [usages: string[], kind?: string]> = {
  HMAC: [SIGNING],
  "AES-CBC": [ENCRYPTING],
  "AES-CTR": [ENCRYPTING],
  "AES-GCM": [ENCRYPTING],
  "AES-KW": [["wrapKey", "unwrapKey"]],
  HKDF: [DERIVING],
  PBKDF2: [DERIVING],
  "RSASSA-PKCS1-v1_5": [SIGNING, "rsa"],
  "RSA-PSS": [SIGNING, "rsa"],
  "RSA-OAEP": [ENCRYPTING, "rsa"],
  ECDSA: [SIGNING, "ec"],
  ECDH: [DERIVING, "ec"],
  Ed25519: [SIGNING, "ed25519"],
  X25519: [DERIVING, "x25519"],
};

export const kindOf = (name: string): string | undefined => ALGORITHMS[name]?.[1];

export function usagesOf(name: string, type: string): string[] {
  const all = ALGORITHMS[name]?.[0] ?? [];
  return type === "secret" ? all : all.filter((usage) => PUBLIC_USAGES.includes(usage) === (type === "public"));
}

export function unsupported(what: string, offered: string[]): Error {
  return domException(`${what} is not supported. Use ${offered.join(", ")}.`, "NotSupportedError");
}

function spelt(given: unknown, names: string[]): string {
  const text = `${(given as Algorithm | null)?.name ?? given}`;
  const name = names.find((each) => each.toUpperCase() === text.toUpperCase());
  if (!name) throw unsupported(text, names);
  return name;
}

export const readHash = (given: unknown): string => spelt(given, Object.keys(BLOCK_BITS));

/** With `usage`, only an algorithm that can do that. */
export function readAlgorithm(given: unknown, usage?: string): Algorithm {
  const names = Object.keys(ALGORITHMS).filter((name) => !usage || usagesOf(name, "secret").includes(usage));
  const { hash, ...rest } = (typeof given === "object" ? { ...given } : {}) as Record<string, unknown>;
  return { ...rest, name: spelt(given, names), ...(hash !== undefined && { hash: readHash(hash) }) };
}

export function required<T>(algorithm: Algorithm, parameter: string): T {
  if (algorithm[parameter] !== undefined) return algorithm[parameter] as T;
  throw typeError(`${algorithm.name} needs "${parameter}".`, "ERR_MISSING_OPTION");
}

export const requiredBytes = (algorithm: Algorithm, name: string): Uint8Array =>
  viewBytes(required(algorithm, name), name);

export function curveOf(algorithm: Algorithm): string {
  const [curve, curves] = [required<string>(algorithm, "namedCurve"), ["P-256", "P-384", "P-521"]];
  if (!curves.includes(curve)) throw unsupported(`The curve ${curve}`, curves);
  return curve;
}

/** Gives what Node's own function throws the name that Web Crypto has for it. The script's own faults pass. */
export function failingAs<T>(name: "OperationError" | "DataError", work: () => T): T {
  try {
    return work();
  } catch (error) {
    const { message, code } = error as Error & { code?: unknown };
    throw typeof code === "number" || `${code}`.startsWith("E_") ? error : domException(message, name);
  }
}
