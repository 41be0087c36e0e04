import { QUEUE } from "../../core/limits.ts";
import type { Sql } from "../database.ts";

export interface Idempotency {
  key: string;
  fingerprint: string;
}

export interface Earlier {
  fingerprint: string;
  executionIds: string[];
}

export async function findIdempotencyKey(sql: Sql, tenantId: string, key: string): Promise<Earlier | undefined> {
  const [earlier] = await sql.rows<Earlier>(
    `select fingerprint, execution_ids as "executionIds" from idempotency_keys
     where tenant_id = $1 and key = $2 and created_at > now() - $3 * interval '1 ms'`,
    [tenantId, key, QUEUE.idempotencyMs],
  );
  return earlier;
}

/** Takes the key for these executions, or gives the request that has it. It waits for one that is taking it now. */
export async function takeIdempotencyKey(
  sql: Sql,
  tenantId: string,
  { key, fingerprint }: Idempotency,
  executionIds: string[],
): Promise<Earlier | undefined> {
  const taken = await sql.rows(
    `insert into idempotency_keys (tenant_id, key, fingerprint, execution_ids) values ($1, $2, $3, $4)
     on conflict (tenant_id, key) do update set fingerprint = $3, execution_ids = $4, created_at = now()
       where idempotency_keys.created_at <= now() - $5 * interval '1 ms' returning 1`,
    [tenantId, key, fingerprint, executionIds, QUEUE.idempotencyMs],
  );
  return taken.length > 0 ? undefined : findIdempotencyKey(sql, tenantId, key);
}

export async function deleteOldIdempotencyKeys(sql: Sql, limit: number): Promise<number> {
  const gone = await sql.rows(
    `delete from idempotency_keys where ctid = any(array(select ctid from idempotency_keys
       where created_at < now() - $1 * interval '1 ms' limit $2 for update skip locked)) returning 1`,
    [QUEUE.idempotencyMs, limit],
  );
  return gone.length;
}
