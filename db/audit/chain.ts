// Each entry carries a keyed hash of itself from the start. Sealing chains those hashes, off the path of any request.

import { and, eq, sql as expression, gt, isNull, lte } from "drizzle-orm";
import { lock, type Sql, type SqlPool } from "../database.ts";
import { auditHeads, auditLog } from "../schema/index.ts";
import { keyedHash, macOf } from "./entries.ts";

const BATCH = 1_000;

export interface Head {
  position: number;
  chain: string;
  signature: string;
}

export interface Verdict {
  entries: number;
  head: Head;
  broken?: { position: number; id: string | null; reason: string };
}

const link = (key: Buffer, previous: string, position: number, mac: string): string =>
  keyedHash(key, ["link", previous, position, mac]);

function headOf(key: Buffer, tenantId: string, position: number, chain: string): Head {
  return { position, chain, signature: keyedHash(key, ["head", tenantId, position, chain]) };
}

export function isSigned(key: Buffer, tenantId: string, head: Head): boolean {
  return headOf(key, tenantId, head.position, head.chain).signature === head.signature;
}

async function readHead(sql: Sql, key: Buffer, tenantId: string): Promise<Head> {
  const [row] = await sql.orm.select().from(auditHeads).where(eq(auditHeads.tenantId, tenantId));
  return row ? { position: row.position, chain: row.chain, signature: row.signature } : headOf(key, tenantId, 0, "");
}

/** An entry that claims a place outside the chain. In one statement, so that a sealing under way makes none. */
async function findStray(sql: Sql, tenantId: string): Promise<{ id: string } | undefined> {
  const [stray] = await sql.rows<{ id: string }>(
    `(select id from audit_log where tenant_id = $1 and position < 1 order by position limit 1) union all
     (select id from audit_log where tenant_id = $1
        and position > coalesce((select position from audit_heads where tenant_id = $1), 0) order by position limit 1)`,
    [tenantId],
  );
  return stray;
}

export async function tenantsToSeal(sql: Sql): Promise<string[]> {
  const rows = await sql.rows<{ id: string }>("select distinct tenant_id as id from audit_log where position is null");
  return rows.map((row) => row.id);
}

/** Seals one batch. True where more may be waiting. */
export function sealAudit(database: SqlPool, key: Buffer, tenantId: string): Promise<boolean> {
  return database.transaction(async (sql) => {
    await lock(sql, `audit ${tenantId}`);
    const head = await readHead(sql, key, tenantId);
    // Building on a forged head would sign it, and a stray entry may hold the next place.
    if (!isSigned(key, tenantId, head) || (await findStray(sql, tenantId))) return false;
    const unsealed = and(eq(auditLog.tenantId, tenantId), isNull(auditLog.position));
    const { id, mac } = auditLog;
    const rows = await sql.orm.select({ id, mac }).from(auditLog).where(unsealed).orderBy(id).limit(BATCH);
    if (rows.length === 0) return false;

    let { position, chain } = head;
    const sealed = rows.map((row) => {
      chain = link(key, chain, ++position, row.mac);
      return { id: row.id, position, chain };
    });
    const [{ bytes } = { bytes: 0 }] = await sql.rows<{ bytes: number }>(
      `with sealed as (
         update audit_log a set position = r.position, chain = r.chain
         from json_to_recordset($2) as r (id uuid, position int8, chain text) where a.tenant_id = $1 and a.id = r.id
         returning octet_length(concat(actor, person, action, script, details, mac, a.chain)) as bytes)
       select coalesce(sum(bytes), 0)::float8 as bytes from sealed`,
      [tenantId, JSON.stringify(sealed)],
    );
    const next = headOf(key, tenantId, position, chain);
    await sql.orm
      .insert(auditHeads)
      .values({ tenantId, ...next, bytes })
      .onConflictDoUpdate({
        target: auditHeads.tenantId,
        set: { ...next, bytes: expression`${auditHeads.bytes} + ${bytes}` },
      });
    return rows.length === BATCH;
  });
}

/** Walks the whole chain. `kept` is an earlier head, which it must still pass through. */
export async function verifyAudit(sql: Sql, key: Buffer, tenantId: string, kept?: Head): Promise<Verdict> {
  const head = await readHead(sql, key, tenantId);
  let [position, chain] = [0, ""];
  const broken = (reason: string, id: string | null = null): Verdict => ({
    entries: position,
    head,
    broken: { position: position + 1, id, reason },
  });
  if (!isSigned(key, tenantId, head)) return broken("The chain's head was altered.");

  while (position < head.position) {
    const next = and(
      eq(auditLog.tenantId, tenantId),
      gt(auditLog.position, position),
      lte(auditLog.position, head.position),
    );
    const rows = await sql.orm.select().from(auditLog).where(next).orderBy(auditLog.position).limit(BATCH);
    if (rows.length === 0) return broken("Entries were removed from the end.");
    for (const row of rows) {
      if (row.position !== position + 1) return broken("The entry before this one was removed.", row.id);
      const expected = link(key, chain, position + 1, macOf(key, row));
      if (row.chain !== expected) return broken("The entry was altered.", row.id);
      if (row.position === kept?.position && kept.chain !== expected) return broken("The log was rewritten.", row.id);
      [position, chain] = [position + 1, expected];
    }
  }
  if (chain !== head.chain) return broken("The log was rewritten.");
  const stray = await findStray(sql, tenantId);
  if (stray) return broken("The entry was put in from outside the chain.", stray.id);
  if (kept && kept.position > position) return broken("Entries were removed from the end, since the given head.");
  return { entries: position, head };
}
