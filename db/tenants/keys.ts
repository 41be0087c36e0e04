import { randomBytes } from "node:crypto";
import { and, desc, eq } from "drizzle-orm";
import { sha256 } from "../../core/hash.ts";
import type { Role } from "../../core/roles.ts";
import type { Sql } from "../database.ts";
import { before, type Page } from "../page.ts";
import { keys } from "../schema/index.ts";

export type KeyRow = typeof keys.$inferSelect;

export const KEY_PREFIX = "sy_";

/** The key itself is given once. Being random, it needs no slow hash. */
export async function insertKey(
  sql: Sql,
  tenantId: string,
  name: string,
  role: Role,
): Promise<KeyRow & { key: string }> {
  const key = `${KEY_PREFIX}${randomBytes(24).toString("hex")}`;
  const values = { tenantId, name, role, hash: sha256(key), hint: key.slice(-4) };
  const [row] = await sql.orm.insert(keys).values(values).returning();
  return { ...(row as KeyRow), key };
}

/** With no tenant, since it is how a request's tenant is learnt. */
export async function findKeyByHash(sql: Sql, hash: string): Promise<KeyRow | undefined> {
  const [row] = await sql.orm.select().from(keys).where(eq(keys.hash, hash));
  return row;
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

export function countKeys(sql: Sql, tenantId: string, role?: Role): Promise<number> {
  return sql.orm.$count(keys, and(eq(keys.tenantId, tenantId), role && eq(keys.role, role)));
}

export async function deleteKey(sql: Sql, tenantId: string, id: string): Promise<KeyRow | undefined> {
  const [row] = await sql.orm
    .delete(keys)
    .where(and(eq(keys.tenantId, tenantId), eq(keys.id, id)))
    .returning();
  return row;
}
