// Signs a request as each sender of webhooks does.

import { createHmac } from "node:crypto";

const hmac = (key, text, encoding) => createHmac("sha256", key).update(text).digest(encoding);

const SIGNERS = {
  "standard-webhooks"(secret, body, seconds) {
    const key = Buffer.from(secret.replace("whsec_", ""), "base64");
    const signature = `v1,${hmac(key, `message-1.${seconds}.${body}`, "base64")}`;
    return { "webhook-id": "message-1", "webhook-timestamp": seconds, "webhook-signature": signature };
  },
  stripe: (secret, body, seconds) => ({
    "stripe-signature": `t=${seconds},v1=${hmac(secret, `${seconds}.${body}`, "hex")}`,
  }),
  github: (secret, body) => ({ "x-hub-signature-256": `sha256=${hmac(secret, body, "hex")}` }),
  slack: (secret, body, seconds) => ({
    "x-slack-request-timestamp": seconds,
    "x-slack-signature": `v0=${hmac(secret, `v0:${seconds}:${body}`, "hex")}`,
  }),
  shopify: (secret, body) => ({ "x-shopify-hmac-sha256": hmac(secret, body, "base64") }),
};

export const SCHEMES = Object.keys(SIGNERS);

export const signedHeaders = ({ scheme, secret }, body) =>
  SIGNERS[scheme](secret, body, String(Math.floor(Date.now() / 1_000)));
