// Signatures as the Standard Webhooks specification has them, so that a receiver can use any of its libraries.
import { createHmac, randomBytes } from "node:crypto";

const SECRET_PREFIX = "whsec_";

export type WebhookHeaders = Record<"webhook-id" | "webhook-timestamp" | "webhook-signature", string>;

export function newSigningSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString("base64");
}

export const isSigningSecret = (text: string): boolean => /^whsec_[A-Za-z0-9+/]{32,}={0,2}$/.test(text);

/** Signs with every secret, so that during a rotation a receiver may hold either. A retry keeps its `id`. */
export function signWebhook(secrets: string[], id: string, body: string, nowMs: number): WebhookHeaders {
  if (secrets.length === 0) throw new Error("A webhook needs at least one signing secret.");
  const timestamp = String(Math.floor(nowMs / 1000));
  const signatures = secrets.map(
    (secret) => `v1,${createHmac("sha256", keyOf(secret)).update(`${id}.${timestamp}.`).update(body).digest("base64")}`,
  );
  return { "webhook-id": id, "webhook-timestamp": timestamp, "webhook-signature": signatures.join(" ") };
}

function keyOf(secret: string): Buffer {
  // Buffer skips what is not base64, and would sign with whatever was left, an empty key included.
  if (!isSigningSecret(secret)) {
    throw new Error(`A signing secret is ${SECRET_PREFIX} and then 24 bytes or more in base64.`);
  }
  return Buffer.from(secret.slice(SECRET_PREFIX.length), "base64");
}
