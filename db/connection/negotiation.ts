// Tries the permitted ways of connecting in turn. The driver has no second try, and cannot insist on channel binding.

import pg from "pg";
import type { Way } from "./tls.ts";

export const NO_TLS = "The server does not support SSL connections";
export const NOT_BOUND = "channel_binding is required, and the server did not use it";

/** Connects in one way. It must give its client to `prepare` before that client connects. */
type Attempt<T> = (way: Way, prepare: (client: pg.Client) => void) => Promise<T>;

/** Hangs up before the driver can hand a password to a server that has proved nothing. */
function demandBinding(client: pg.Client & { saslSession?: { mechanism: string } | null }): void {
  const wire = client.connection;
  let isBound = false;
  const refuse = (): void => {
    wire.stream.destroy();
    wire.emit("error", new Error(NOT_BOUND));
  };
  // The driver's own listener comes next, and fails the connection if the proof is wrong.
  wire.on("authenticationSASLFinal", () => (isBound = client.saslSession?.mechanism === "SCRAM-SHA-256-PLUS"));
  wire.on("authenticationSASL", ({ mechanisms }) => mechanisms.includes("SCRAM-SHA-256-PLUS") || refuse());
  wire.on("authenticationCleartextPassword", refuse).on("authenticationMD5Password", refuse);
  for (const name of ["authenticationOk", "readyForQuery"]) wire.on(name, () => isBound || refuse());
}

/** Another way may get past the server's rules. It must not get past a wrong password or a rejected certificate. */
function mayTryAnother(error: NodeJS.ErrnoException, { tls }: Way, hasBegunTls: boolean): boolean {
  if (error instanceof pg.DatabaseError) return error.code === "28000" || /\b(SSL|TLS)\b/.test(error.message);
  const isHandshakeFailure = hasBegunTls && error.code !== undefined;
  return error.message === NO_TLS || (isHandshakeFailure && tls && !tls.rejectUnauthorized);
}

export async function connectInTurn<T>(ways: Way[], attempt: Attempt<T>): Promise<T> {
  const errors: Error[] = [];
  for (const way of ways) {
    let hasBegunTls = false;
    const prepare = (client: pg.Client): void => {
      Object.assign(client, { enableChannelBinding: way.tls !== false && way.channelBinding !== "disable" });
      client.connection.once("sslconnect", () => (hasBegunTls = true));
      if (way.channelBinding === "require") demandBinding(client);
    };
    try {
      return await attempt(way, prepare);
    } catch (error) {
      errors.push(error as Error);
      if (!mayTryAnother(error as Error, way, hasBegunTls)) break;
    }
  }
  const [first = errors[0], second] = errors.filter(({ message }) => message !== NO_TLS);
  if (first && second && first.message !== second.message) first.message += `; then: ${second.message}`;
  throw first;
}
