// Standard Webhooks signatures, checked with WebCrypto.

import type { Execution } from "./client.ts";
import { bodyOf, headerOf, type IncomingRequest, joinBytes, VerificationError } from "./incoming.ts";
import { parseJson } from "./json.ts";
import type { Schemas } from "./types.ts";

export interface SignatureOptions {
  /** From `GET /signing-secret`. With a list, any of them will do. Undefined throws. */
  secret: string | readonly string[] | undefined;
  /** How far a request's time may be from this machine's. 300 by default. */
  toleranceSeconds?: number | undefined;
}

const HMAC = { name: "HMAC", hash: "SHA-256" };
/** The service sends two during a rotation. Each one that is tried costs a pass over the body. */
const SIGNATURES = 4;

const fromBase64 = (text: string): Uint8Array<ArrayBuffer> => Uint8Array.from(atob(text), (char) => char.charCodeAt(0));

function keyBytesOf(secret: unknown): Uint8Array<ArrayBuffer> {
  const base64 = /^whsec_((?:[A-Za-z0-9+/]{4}){8,}(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?)$/.exec(
    String(secret).trim(),
  );
  if (base64?.[1]) return fromBase64(base64[1]);
  throw new TypeError('"secret" must be the whole signing secret, from GET /signing-secret. It starts with "whsec_".');
}

function parseObject(body: Uint8Array): Record<string, unknown> {
  try {
    const value = parseJson(new TextDecoder().decode(body));
    if (typeof value === "object" && value !== null) return value as Record<string, unknown>;
  } catch {
    // Refused below.
  }
  throw new VerificationError("malformed", "The body is not a JSON object.");
}

/** Reads a request, and gives its JSON only if it is signed and recent. */
type Verifier = (request: IncomingRequest) => Promise<Record<string, unknown>>;

export function createVerifier({ secret, toleranceSeconds = 300 }: SignatureOptions): Verifier {
  const secrets = (Array.isArray(secret) && secret.length > 0 ? secret : [secret]).map(keyBytesOf);
  if (!(toleranceSeconds > 0)) throw new TypeError('"toleranceSeconds" must be a number above 0.');
  const keys = Promise.all(secrets.map((bytes) => crypto.subtle.importKey("raw", bytes, HMAC, false, ["verify"])));

  return async (request) => {
    const [id, timestamp = "", header] = ["id", "timestamp", "signature"].map((name) =>
      headerOf(request, `webhook-${name}`),
    );
    if (!id || !header || !/^\d+$/.test(timestamp)) {
      throw new VerificationError(
        "unsigned",
        "The request lacks a webhook-id, webhook-timestamp or webhook-signature.",
      );
    }
    if (Math.abs(Date.now() / 1_000 - Number(timestamp)) > toleranceSeconds) {
      throw new VerificationError(
        "expired",
        `The request's time is over ${toleranceSeconds} s from the backend's clock.`,
      );
    }
    const body = await bodyOf(request);
    const signed = joinBytes([new TextEncoder().encode(`${id}.${timestamp}.`), body]);
    const signatures = header.split(" ").filter((each) => /^v1,[A-Za-z0-9+/]{43}=$/.test(each));
    for (const signature of signatures.slice(0, SIGNATURES)) {
      for (const key of await keys) {
        if (await crypto.subtle.verify(HMAC, key, fromBase64(signature.slice(3)), signed)) return parseObject(body);
      }
    }
    throw new VerificationError("wrong_signature", "The signature does not match the backend's signing secret.");
  };
}

/**
 * The execution that a request to a `callback_url` carries, or a `VerificationError`.
 * A callback can come more than once: tell repeats by the execution's `id`.
 */
export async function verifyCallback<Value = unknown>(
  request: IncomingRequest,
  options: SignatureOptions,
): Promise<Execution<Value>> {
  const body = await createVerifier(options)(request);
  // The same secret signs calls to bindings.
  if (typeof body.id === "string" && typeof body.status === "string") return body as Execution<Value>;
  throw new VerificationError("malformed", "The body is signed, but is not an execution.");
}

/** What an alert's URL gets. `count` is how many of its kind the message stands for. */
export interface AlertMessage {
  type: Schemas["Alert"]["on"][number] | "alert.test";
  timestamp: string;
  data: { script: string | null; count: number; console_url?: string | null; [fact: string]: unknown };
}

/** The message that a request to an alert's `url` carries, or a `VerificationError`. Tell repeats by `webhook-id`. */
export async function verifyAlert(request: IncomingRequest, options: SignatureOptions): Promise<AlertMessage> {
  const body = await createVerifier(options)(request);
  if (typeof body.type === "string" && typeof body.timestamp === "string") return body as unknown as AlertMessage;
  throw new VerificationError("malformed", "The body is signed, but is not an alert's message.");
}
