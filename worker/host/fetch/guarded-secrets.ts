// A run's secrets as `fetch` needs them: with fresh tokens for connections, and with what strikes them from answers.

import { TokenError } from "../../../catalog/oauth/token-request.ts";
import { SECRETS } from "../../../core/limits.ts";
import { isShort } from "../../../core/short-secrets.ts";
import type { SecretRow } from "../../../db/services/sealed.ts";
import type { Hop } from "../../egress/hop.ts";
import type { CallContext } from "../operation.ts";
import { grantedSecrets, type Secret } from "../services/secrets.ts";
import { failed } from "./failure.ts";
import { Redactor, type Sought } from "./redaction.ts";
import type { FetchRequest } from "./request.ts";
import { holdsPlaceholder } from "./substitution.ts";

export interface Guarded {
  secrets: Secret[];
  /** For the secrets that are long enough to be struck from any answer. */
  redactor: Redactor;
}

export async function guardedOf(context: CallContext): Promise<Guarded> {
  const secrets = await context.stateOf(grantedSecrets);
  if (secrets.reduce((sum, { value }) => sum + value.length, 0) > SECRETS.scriptChars) {
    throw failed(
      `The script's secrets are longer than the limit of ${SECRETS.scriptChars} characters together.`,
      "E_OUT_OF_RANGE",
    );
  }
  return { secrets, redactor: new Redactor(secrets.filter(({ value }) => !isShort(value))) };
}

/** A short secret is looked for only where it can have been sent: by this request, or by any other to the same host. */
export function redactorFor({ secrets, redactor }: Guarded, url: URL, sent: Sought[]): Redactor {
  const unsent = secrets.filter(
    (secret) => isShort(secret.value) && secret.isForHostOf(url) && !sent.some(({ name }) => name === secret.name),
  );
  return sent.length + unsent.length > 0 ? new Redactor([...sent, ...unsent], redactor) : redactor;
}

/** Gets fresh tokens for the connections that the request uses. Gives whether any has changed. */
export async function refreshTokens(
  { hop }: FetchRequest,
  context: CallContext,
  refused?: Map<Secret, unknown>,
): Promise<boolean> {
  const guarded = await context.stateOf(guardedOf);
  let hasChanged = false;
  for (const secret of connectionsIn(hop, guarded)) {
    const [row, { connections }] = [secret.connection as SecretRow, context];
    const sent = refused?.get(secret);
    try {
      secret.connection = await connections.fresh(row, sent === secret.value);
    } catch (error) {
      if (!(error instanceof TokenError)) throw error;
      throw failed(`The connection "${secret.name}" cannot be used. ${error.message}`, "E_INVALID_STATE");
    }
    const value = connections.tokenOf(secret.connection);
    hasChanged ||= value !== sent;
    if (value === secret.value) continue;
    secret.value = value;
    if (!isShort(value)) guarded.redactor = new Redactor([{ ...secret }], guarded.redactor);
  }
  return hasChanged;
}

export const connectionsIn = ({ url, headers }: Hop, { secrets }: Guarded): Secret[] =>
  secrets.filter(
    (each) => each.connection && each.isFor(url) && headers.some((header) => holdsPlaceholder(header, each)),
  );
