// A request to the backend, in the forms that web frameworks hand it over.

/** Above the largest that the service sends: 5 MB of arguments, or of result with its logs. */
const BODY_BYTES = 16 * 1024 * 1024;

/**
 * A Fetch `Request`, a request of `node:http` or Express, or headers with the body exactly as it was received.
 * Described by its shape, so that the SDK needs no types of Node's.
 */
export interface IncomingRequest {
  headers: { get(name: string): string | null } | Record<string, string | string[] | undefined>;
  body?: unknown;
  rawBody?: unknown;
  readableEnded?: boolean;
  bodyUsed?: boolean;
}

export type VerificationCode = "unsigned" | "expired" | "wrong_signature" | "too_large" | "body_consumed" | "malformed";

/** A request that cannot be trusted to come from Scriptyard. */
export class VerificationError extends Error {
  override readonly name = "VerificationError";
  readonly code: VerificationCode;

  constructor(code: VerificationCode, message: string) {
    super(message);
    this.code = code;
  }
}

export function headerOf({ headers }: IncomingRequest, name: string): string | undefined {
  if (typeof headers.get === "function") return headers.get(name) ?? undefined;
  const value = Object.entries(headers).find(([key]) => key.toLowerCase() === name)?.[1];
  return Array.isArray(value) ? value.join(" ") : value;
}

export function joinBytes(chunks: Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let at = 0;
  for (const chunk of chunks) {
    whole.set(chunk, at);
    at += chunk.length;
  }
  return whole;
}

const isStream = (value: unknown): value is AsyncIterable<Uint8Array | string> =>
  typeof value === "object" && value !== null && Symbol.asyncIterator in value;

function chunksOf(request: IncomingRequest): AsyncIterable<Uint8Array | string> | (Uint8Array | string)[] {
  const body = request.rawBody ?? request.body;
  if (typeof body === "string" || body instanceof Uint8Array) return [body];
  if (body instanceof ArrayBuffer) return [new Uint8Array(body)];
  if (isStream(body) && !request.bodyUsed) return body;
  if (isStream(request) && !request.readableEnded) return request;
  if (body === null) return [];
  throw new VerificationError(
    "body_consumed",
    "The body was parsed before its signature could be checked. Mount this route before any JSON parser, such as express.json().",
  );
}

export async function bodyOf(request: IncomingRequest): Promise<Uint8Array> {
  const tooLarge = (): Error => new VerificationError("too_large", "The body is larger than the limit of 16 MB.");
  if (Number(headerOf(request, "content-length")) > BODY_BYTES) throw tooLarge();
  const chunks: Uint8Array[] = [];
  let length = 0;
  try {
    for await (const chunk of chunksOf(request)) {
      const bytes = typeof chunk === "string" ? new TextEncoder().encode(chunk) : chunk;
      length += bytes.length;
      if (length > BODY_BYTES) throw tooLarge();
      chunks.push(bytes);
    }
  } catch (error) {
    // A sender that hangs up is not a fault of the backend's.
    throw error instanceof VerificationError ? error : new VerificationError("malformed", "The body was cut short.");
  }
  return joinBytes(chunks);
}
