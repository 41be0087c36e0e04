/**
 * - `refused`: the guard does not allow the address, and nothing was sent to it.
 * - `unreachable`: no name, no connection, no TLS, or the connection broke.
 * - `invalid`: the request cannot be sent, or the answer makes no sense.
 */
export type EgressErrorKind = "refused" | "unreachable" | "timeout" | "too_large" | "aborted" | "invalid";

/** Why an outgoing call failed. The message names a host at most: paths, headers and bodies can hold secrets. */
export class EgressError extends Error {
  override readonly name = "EgressError";
  readonly kind: EgressErrorKind;

  constructor(kind: EgressErrorKind, message: string) {
    super(message);
    this.kind = kind;
  }
}
