import pg from "pg";
import { DATABASES, KB, MB } from "../../../core/limits.ts";
import { NO_TLS, NOT_BOUND } from "../../../db/connection/negotiation.ts";
import { EgressError } from "../../egress/error.ts";
import { bindingError, CallError } from "../operation.ts";

/** By the start of the SQLSTATE. The first that fits counts. */
const CODES: [RegExp, string][] = [
  [/^(28|42501|25006)/, "E_PERMISSION_DENIED"],
  [/^57014/, "E_TIMEOUT"],
  [/^(23505|42P07)/, "E_ALREADY_EXISTS"],
  [/^(42P01|3D)/, "E_NOT_FOUND"],
  [/^2[23]/, "E_INVALID_DATA"],
  [/^(42|08P01)/, "E_INVALID_ARG"],
  [/^(25|40)/, "E_INVALID_STATE"],
];

/** Node's and OpenSSL's codes for a certificate that does not pass. */
const BAD_CERTIFICATE = /CERT|^UNABLE_TO_|^INVALID_(CA|PURPOSE)$|^PATH_LENGTH_EXCEEDED$/;

export const queryError = (reason: string, code: string, data?: unknown): CallError =>
  bindingError("db.query", reason, code, data);

export const tooManyBytes = (): CallError =>
  queryError(`the result is larger than the limit of ${DATABASES.resultBytes / MB} MB. Select less`, "E_OUT_OF_RANGE");

export const runEnded = (): CallError => queryError("the run has ended", "E_ABORT");

/** For a failure that came too late to be sure of stopping the statement. */
export const asUncertain = ({ error, failure }: CallError): CallError =>
  new CallError(
    { ...error, message: `${error.message}. Any write of this statement may have been committed` },
    failure,
  );

/** For a failure that has ended the script's transaction. */
export const asRollback = ({ error, failure }: CallError): CallError =>
  new CallError({ ...error, data: { ...(error.data as object), rolledBack: true } }, failure);

/** Never in Node's or the guard's own words, which quote the host from a URL that nobody may read back. */
export function explain(error: unknown): CallError {
  if (error instanceof CallError) return error;
  if (error instanceof pg.DatabaseError) {
    const [message = "", sqlstate = "", detail, hint, constraint] = [
      error.message,
      error.code,
      error.detail,
      error.hint,
      error.constraint,
    ].map((text) => text?.slice(0, KB));
    const code = CODES.find(([pattern]) => pattern.test(sqlstate))?.[1] ?? "E_IO";
    return queryError(message, code, { sqlstate, detail, hint, constraint });
  }
  if (error instanceof EgressError) {
    if (error.kind !== "refused") return queryError("the name of the database's host did not resolve", "E_IO");
    const reason =
      "the database's address is not public, and was refused. The operator can allow it in SCRIPTYARD_EGRESS_ALLOW";
    return queryError(reason, "E_PERMISSION_DENIED");
  }
  const { code, message = "" } = error as NodeJS.ErrnoException;
  if (BAD_CERTIFICATE.test(code ?? "")) {
    const advice = `It must be valid for the URL's host, and an admin can give a private authority as the database's "ca"`;
    return queryError(`the database's TLS certificate was not accepted (${code}). ${advice}`, "E_IO");
  }
  if (message === NO_TLS) {
    const advice = "To connect in clear text, register its URL with sslmode=disable";
    return queryError(`the database does not support TLS (SSL), which this connection requires. ${advice}`, "E_IO");
  }
  const cause =
    code ?? (message === NOT_BOUND || message.startsWith("SASL") ? message.slice(0, 200) : "it was cut off");
  return queryError(`the connection to the database failed (${cause})`, "E_IO");
}
