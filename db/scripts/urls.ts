import { createHmac, randomBytes } from "node:crypto";
import { and, eq, getTableColumns } from "drizzle-orm";
import type { Sql } from "../database.ts";
import { scripts, scriptUrls } from "../schema/index.ts";
import type { Keyring } from "../tenants/installation.ts";
import type { ScriptRow } from "./scripts.ts";

export type UrlRow = typeof scriptUrls.$inferSelect;
export type NamedUrl = UrlRow & { script: string };

const isOf = ({ tenantId, id }: ScriptRow) => and(eq(scriptUrls.tenantId, tenantId), eq(scriptUrls.scriptId, id));

const MARK_DIGITS = 8;

/** A token ends in a mark that only we can make, so that a made-up one needs no look-up. Its row makes it valid. */
function marked(keyring: Keyring, start: string): string {
  return start + createHmac("sha256", keyring.keyMarks).update(start).digest("hex").slice(0, MARK_DIGITS);
}

export const isMarked = (keyring: Keyring, token: string): boolean =>
  marked(keyring, token.slice(0, -MARK_DIGITS)) === token;

export const newUrlToken = (keyring: Keyring): string => marked(keyring, randomBytes(16).toString("hex"));

export async function findUrl(sql: Sql, script: ScriptRow): Promise<UrlRow | undefined> {
  return (await sql.orm.select().from(scriptUrls).where(isOf(script)))[0];
}

/** Of any tenant. */
export async function findUrlByToken(sql: Sql, token: string): Promise<NamedUrl | undefined> {
  const [row] = await sql.orm
    .select({ ...getTableColumns(scriptUrls), script: scripts.name })
    .from(scriptUrls)
    .innerJoin(scripts, eq(scripts.id, scriptUrls.scriptId))
    .where(eq(scriptUrls.token, token));
  return row;
}

export async function putUrl(sql: Sql, fields: Omit<UrlRow, "updatedAt">): Promise<UrlRow> {
  const set = { ...fields, updatedAt: new Date() };
  const stored = sql.orm.insert(scriptUrls).values(set).onConflictDoUpdate({ target: scriptUrls.scriptId, set });
  return (await stored.returning())[0] as UrlRow;
}

export async function deleteUrl(sql: Sql, script: ScriptRow): Promise<void> {
  await sql.orm.delete(scriptUrls).where(isOf(script));
}
