import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const VERSION = "v1";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;
const DAMAGED = "A sealed value is damaged, or was written in a format that this release does not know.";

/** A sealed value that cannot be opened. GCM cannot tell a wrong key from a wrong place or a changed byte. */
export class UnsealError extends Error {}

/** A 256-bit key for one purpose. Stored data depends on the purpose's exact text. */
export function deriveKey(rootSecret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync("sha256", rootSecret, "scriptyard", purpose, 32));
}

/**
 * Encrypts these parts to a nonce, the ciphertext and a tag. `boundTo` names the value's place, such as its tenant and
 * name, so that a copy in another row does not open.
 */
export function sealBytes(key: Buffer, parts: Uint8Array[], boundTo: string): Buffer {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(associatedData(boundTo));
  return Buffer.concat([nonce, ...parts.map((part) => cipher.update(part)), cipher.final(), cipher.getAuthTag()]);
}

export function unsealBytes(key: Buffer, bytes: Buffer, boundTo: string): Buffer {
  if (bytes.length < NONCE_BYTES + TAG_BYTES) throw new UnsealError(DAMAGED);
  const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
  decipher.setAAD(associatedData(boundTo)).setAuthTag(bytes.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]);
  } catch {
    throw new UnsealError("A sealed value does not open: SCRIPTYARD_SECRET_KEY has changed, or the value was altered.");
  }
}

/** Encrypts `text`, as UTF-8, to `v1.<base64url of nonce, ciphertext and tag>`. */
export const seal = (key: Buffer, text: string, boundTo: string): string =>
  `${VERSION}.${sealBytes(key, [Buffer.from(text)], boundTo).toString("base64url")}`;

export function unseal(key: Buffer, sealed: string, boundTo: string): string {
  const bytes = Buffer.from(sealed.slice(VERSION.length + 1), "base64url");
  if (sealed !== `${VERSION}.${bytes.toString("base64url")}`) throw new UnsealError(DAMAGED);
  return unsealBytes(key, bytes, boundTo).toString();
}

function associatedData(boundTo: string): Buffer {
  return Buffer.from(`${VERSION}.${boundTo}`);
}
