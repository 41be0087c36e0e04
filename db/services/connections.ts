import { and, eq, isNull, lt, or, sql as q } from "drizzle-orm";
import type { Sql } from "../database.ts";
import { secrets } from "../schema/index.ts";
import type { SecretRow } from "./sealed.ts";

/** Each sealing of a value gives other text, so this fails once the connection has been refreshed or made again. */
const isAsRead = ({ tenantId, id, sealedValue }: SecretRow) =>
  and(eq(secrets.tenantId, tenantId), eq(secrets.id, id), eq(secrets.sealedValue, sealedValue));

/** Whether the caller is now the only one who may refresh it. */
export async function claimRefresh(sql: Sql, row: SecretRow, forMs: number): Promise<boolean> {
  const isFree = or(isNull(secrets.refreshingUntil), lt(secrets.refreshingUntil, q`now()`));
  const claimed = await sql.orm
    .update(secrets)
    .set({ refreshingUntil: q`now() + ${forMs} * interval '1 ms'` })
    .where(and(isAsRead(row), eq(secrets.status, "connected"), isFree))
    .returning({ id: secrets.id });
  return claimed.length > 0;
}

/** Ends the claim. Gives false, and changes nothing, if the connection has been made again meanwhile. */
export async function endRefresh(sql: Sql, row: SecretRow, changes: Partial<SecretRow>): Promise<boolean> {
  const update = sql.orm.update(secrets).set({ ...changes, refreshingUntil: null });
  return (await update.where(isAsRead(row)).returning({ id: secrets.id })).length > 0;
}

/** Gives the connection that waits for this consent, once only. */
export async function takeConsent(sql: Sql, tenantId: string, stateHash: string): Promise<SecretRow | undefined> {
  const isWaiting = and(eq(secrets.tenantId, tenantId), eq(secrets.stateHash, stateHash));
  return (await sql.orm.update(secrets).set({ stateHash: null }).where(isWaiting).returning())[0];
}

export async function noteProblem(sql: Sql, row: SecretRow, problem: string): Promise<void> {
  await sql.orm.update(secrets).set({ problem }).where(isAsRead(row));
}

export function countConnectionsTo(sql: Sql, providerId: string): Promise<number> {
  return sql.orm.$count(secrets, eq(secrets.providerId, providerId));
}
