import { createHmac, randomBytes } from "node:crypto";
import { and, desc, eq, gt } from "drizzle-orm";
import { sha256 } from "../../core/hash.ts";
import type { Role } from "../../core/roles.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { keys } from "../schema/index.ts";
import type { Keyring } from "./installation.ts";

export type KeyRow = typeof keys.$inferSelect;

export const KEY_PREFIX = "sy_";

const MARK_DIGITS = 8;

/** The mark only spares a look-up. What makes a key valid is its row. */
export function marked(keyring: Keyring, start: string): string {
  return start + createHmac("sha256", keyring.keyMarks).update(start).digest("hex").slice(0, MARK_DIGITS);
}

export const isMarked = (keyring: Keyring, key: string): boolean => marked(keyring, key.slice(0, -MARK_DIGITS)) === key;

/** The key itself is given once. Being random, it needs no slow hash. */
export async function insertKey(
  sql: Sql,
  keyring: Keyring,
  tenantId: string,
  name: string,
  role: Role,
): Promise<KeyRow & { key: string }> {
  const key = marked(keyring, `${KEY_PREFIX}${randomBytes(20).toString("hex")}`);
  const values = { tenantId, name, role, hash: sha256(key), hint: key.slice(-4) };
  const [row] = await sql.orm.insert(keys).values(values).returning();
  return { ...(row as KeyRow), key };
}

/** With no tenant, since it is how a request's tenant is learnt. */
export async function findKeyByHash(sql: Sql, hash: string): Promise<KeyRow | undefined> {
  const [row] = await sql.orm.select().from(keys).where(eq(keys.hash, hash));
  return row;
}

/** A page of all tenants' hashes, in order. */
export async function hashesAfter(sql: Sql, after: string, limit: number): Promise<string[]> {
  const rows = await sql.orm
    .select({ hash: keys.hash })
    .from(keys)
    .where(gt(keys.hash, after))
    .orderBy(keys.hash)
    .limit(limit);
  return rows.map(({ hash }) => hash);
}

export async function findKey(sql: Sql, tenantId: string, id: string): Promise<KeyRow | undefined> {
  const [row] = await sql.orm
    .select()
    .from(keys)
    .where(and(eq(keys.tenantId, tenantId), eq(keys.id, id)));
  return row;
}

export function listKeys(sql: Sql, tenantId: string, page: Page): Promise<KeyRow[]> {
  const listed = and(eq(keys.tenantId, tenantId), before(keys.id, page));
  return sql.orm
    .select()
    .from(keys)
    .where(listed)
    .orderBy(desc(keys.id))
    .limit(page.limit + 1);
}

export function countKeys(sql: Sql, tenantId: string): Promise<number> {
  return sql.orm.$count(keys, eq(keys.tenantId, tenantId));
}

export async function deleteKey(sql: Sql, tenantId: string, id: string): Promise<KeyRow | undefined> {
  const [row] = await sql.orm
    .delete(keys)
    .where(and(eq(keys.tenantId, tenantId), eq(keys.id, id)))
    .returning();
  return row;
}
