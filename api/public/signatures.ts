// How webhooks' senders sign them. Each is an HMAC with SHA-256, of the body and perhaps something before it.

import { createHmac, timingSafeEqual } from "node:crypto";
import type { SignatureScheme } from "../../db/schema/index.ts";

/** All three makers that sign a time allow five minutes. */
const TOLERANCE_SECONDS = 300;

type Header = (name: string) => string;

interface Claim {
  /** Any one may match, since a sender signs with two secrets while it changes over. */
  signatures: string[];
  encoding: "hex" | "base64";
  before?: string;
  seconds?: string;
}

const after = (prefix: string, parts: string[]): string[] =>
  parts.filter((part) => part.startsWith(prefix)).map((part) => part.slice(prefix.length));

const SCHEMES: Record<SignatureScheme, (header: Header) => Claim> = {
  "standard-webhooks"(header) {
    // Svix, which the standard comes from, sends the same under its own name.
    const field = (name: string): string => header(`webhook-${name}`) || header(`svix-${name}`);
    const [signatures, seconds] = [after("v1,", field("signature").split(" ")), field("timestamp")];
    return { signatures, encoding: "base64", before: `${field("id")}.${seconds}.`, seconds };
  },
  stripe(header) {
    const parts = header("stripe-signature").split(",");
    const [seconds = ""] = after("t=", parts);
    return { signatures: after("v1=", parts), encoding: "hex", before: `${seconds}.`, seconds };
  },
  github: (header) => ({ signatures: after("sha256=", [header("x-hub-signature-256")]), encoding: "hex" }),
  slack(header) {
    const seconds = header("x-slack-request-timestamp");
    return {
      signatures: after("v0=", [header("x-slack-signature")]),
      encoding: "hex",
      before: `v0:${seconds}:`,
      seconds,
    };
  },
  shopify: (header) => ({ signatures: [header("x-shopify-hmac-sha256")].filter(Boolean), encoding: "base64" }),
};

const encodedKeyOf = (secret: string): string => secret.replace(/^whsec_/, "");

/** Why this cannot be the sender's secret. It says nothing of its content. */
export function secretProblem(scheme: SignatureScheme, secret: string): string | undefined {
  if (secret !== secret.trim()) return "names a secret that starts or ends with white space or a byte-order mark";
  if (scheme !== "standard-webhooks" || /^[A-Za-z0-9+/]{8,}={0,2}$/.test(encodedKeyOf(secret))) return undefined;
  return 'names a secret that is not "whsec_" and then base64, as Standard Webhooks has them';
}

/** Gives what is wrong. With no body, only what can be told without it. */
export function signatureProblem(
  scheme: SignatureScheme,
  secret: string,
  header: Header,
  body: Buffer | undefined,
  nowMs: number = Date.now(),
): string | undefined {
  const { signatures, encoding, before = "", seconds } = SCHEMES[scheme](header);
  if (signatures.length === 0) return `The request has no ${scheme} signature.`;
  const isFresh =
    seconds === undefined || (/^\d+$/.test(seconds) && Math.abs(nowMs / 1_000 - Number(seconds)) <= TOLERANCE_SECONDS);
  if (!isFresh) return `The signature's time is missing, or more than ${TOLERANCE_SECONDS} s from now.`;
  if (!body) return undefined;
  const key = scheme === "standard-webhooks" ? Buffer.from(encodedKeyOf(secret), "base64") : secret;
  const expected = Buffer.from(createHmac("sha256", key).update(before, "latin1").update(body).digest(encoding));
  const matches = (given: Buffer): boolean => given.length === expected.length && timingSafeEqual(given, expected);
  return signatures.some((each) => matches(Buffer.from(each))) ? undefined : "The signature does not match.";
}

/** Slack sends this when its URL is set, and wants it back at once. */
export function slackChallengeIn(body: Buffer): string | undefined {
  if (body.length > 4_096 || !body.includes("url_verification")) return undefined;
  try {
    const { type, challenge } = JSON.parse(body.toString());
    return type === "url_verification" && typeof challenge === "string" ? challenge : undefined;
  } catch {
    return undefined;
  }
}
