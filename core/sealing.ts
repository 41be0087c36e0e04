import { createCipheriv, createDecipheriv, hkdfSync, randomBytes } from "node:crypto";

const VERSION = "v1";
const NONCE_BYTES = 12;
const TAG_BYTES = 16;

/** A sealed value that cannot be opened. GCM cannot tell a wrong key from a wrong place or a changed byte. */
export class UnsealError extends Error {}

/** A 256-bit key for one purpose. Stored data depends on the purpose's exact text. */
export function deriveKey(rootSecret: string, purpose: string): Buffer {
  return Buffer.from(hkdfSync("sha256", rootSecret, "scriptyard", purpose, 32));
}

/**
 * Encrypts `text`, as UTF-8, to `v1.<base64url of nonce, ciphertext and tag>`. `boundTo` names the value's place,
 * such as its tenant and name, so that a copy in another row does not open.
 */
export function seal(key: Buffer, text: string, boundTo: string): string {
  const nonce = randomBytes(NONCE_BYTES);
  const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(associatedData(boundTo));
  const bytes = Buffer.concat([nonce, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()]);
  return `${VERSION}.${bytes.toString("base64url")}`;
}

export function unseal(key: Buffer, sealed: string, boundTo: string): string {
  const bytes = Buffer.from(sealed.slice(VERSION.length + 1), "base64url");
  if (bytes.length < NONCE_BYTES + TAG_BYTES || sealed !== `${VERSION}.${bytes.toString("base64url")}`) {
    throw new UnsealError("A sealed value is damaged, or was written in a format that this release does not know.");
  }
  const decipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, NONCE_BYTES), { authTagLength: TAG_BYTES });
  decipher.setAAD(associatedData(boundTo)).setAuthTag(bytes.subarray(-TAG_BYTES));
  try {
    return Buffer.concat([decipher.update(bytes.subarray(NONCE_BYTES, -TAG_BYTES)), decipher.final()]).toString();
  } catch {
    throw new UnsealError("A sealed value does not open: SCRIPTYARD_SECRET_KEY has changed, or the value was altered.");
  }
}

function associatedData(boundTo: string): Buffer {
  return Buffer.from(`${VERSION}.${boundTo}`);
}
