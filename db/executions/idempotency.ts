import type { Idempotency } from "../../core/execution.ts";
import { QUEUE } from "../../core/limits.ts";
import type { Sql } from "../database.ts";

export interface Earlier {
  fingerprint: string;
  executionIds: string[];
  /** For a webhook's delivery: its run has failed, so a repeat may take the key. */
  isFree: boolean;
}

export async function findIdempotencyKey(sql: Sql, tenantId: string, key: string): Promise<Earlier | undefined> {
  const [earlier] = await sql.rows<Earlier>(
    `select fingerprint, execution_ids as "executionIds",
       fingerprint = 'url' and not is_delivered(tenant_id, execution_ids[1]) as "isFree" from idempotency_keys
     where tenant_id = $1 and key = $2 and created_at > now() - $3 * interval '1 ms'`,
    [tenantId, key, QUEUE.idempotencyMs],
  );
  return earlier;
}

/** As `take_keys` reads it. */
export const claimOf = (tenantId: string, { key, fingerprint }: Idempotency, ids: string[]): object => ({
  tenant_id: tenantId,
  key,
  fingerprint,
  ids,
});

/** False where another request has it. It waits for one that is taking it now. */
export async function takeIdempotencyKey(sql: Sql, claim: object): Promise<boolean> {
  const values = [JSON.stringify([claim]), QUEUE.idempotencyMs];
  const [row] = await sql.rows<{ isTaken: boolean }>('select take_keys($1, $2) is null as "isTaken"', values);
  return row?.isTaken === true;
}

export async function deleteOldIdempotencyKeys(sql: Sql, limit: number): Promise<number> {
  const gone = await sql.rows(
    `delete from idempotency_keys where ctid = any(array(select ctid from idempotency_keys
       where created_at < now() - $1 * interval '1 ms' limit $2 for update skip locked)) returning 1`,
    [QUEUE.idempotencyMs, limit],
  );
  return gone.length;
}
