import { readMigrationFiles } from "drizzle-orm/migrator";
import pg from "pg";
import { StartupError } from "../core/errors.ts";
import { packagePath } from "../core/paths.ts";
import { normaliseManifests } from "./data-steps/0011-normalised-manifests.ts";
import { type Database, lock, type Sql } from "./database.ts";

/**
 * Changes to stored data that SQL cannot make, by the number of the migration that they follow. A released step is
 * never edited, like the migration itself, so it must not import code whose behaviour may change.
 */
const DATA_STEPS: Record<number, (sql: Sql) => Promise<void>> = { 11: normaliseManifests };

const LEDGER_SCHEMA = `select nspname from pg_class c join pg_namespace n on n.oid = relnamespace
  where c.oid = to_regclass('scriptyard_migrations')`;

/** The schema on the search path that has our tables, or else the one in which they would be made. */
export async function findHomeSchema(sql: Pick<Sql, "rows">): Promise<string> {
  const [row] = await sql.rows<{ name: string | null }>(
    `select coalesce((${LEDGER_SCHEMA}), current_schema()) as name`,
  );
  if (row?.name) return row.name;
  throw new StartupError(
    "The search_path of DATABASE_URL names no schema that exists and that its role may use. Create one for that role.",
  );
}

/** Applies what is missing, all or nothing. Processes that start together take turns. */
export async function migrate(database: Database): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder: packagePath("db", "migrations") });
  await database.transaction(async (sql) => {
    await lock(sql, "migrate");
    const [{ encoding } = { encoding: "" }] = await sql.rows<{ encoding: string }>(
      "select current_setting('server_encoding') as encoding",
    );
    if (encoding !== "UTF8") throw new StartupError(`The database's encoding is ${encoding}. Create it with UTF8.`);
    const home = pg.escapeIdentifier(await findHomeSchema(sql));
    await sql.rows(`set local search_path = ${home}; set local statement_timeout = 0`);
    if ((await sql.rows(LEDGER_SCHEMA)).length === 0) {
      await sql.rows(`create table scriptyard_migrations (
        number integer primary key, hash text not null, applied_at timestamptz not null default now())`);
    }
    const applied = await sql.rows("select number from scriptyard_migrations");
    if (applied.length > migrations.length) {
      throw new StartupError("The database was migrated by a later Scriptyard. Run that version, or restore a backup.");
    }
    for (const [number, migration] of migrations.entries()) {
      if (number < applied.length) continue;
      // drizzle-kit writes the schema into foreign keys.
      for (const statement of migration.sql) await sql.rows(statement.replaceAll('"public".', () => `${home}.`));
      await DATA_STEPS[number]?.(sql);
      await sql.rows("insert into scriptyard_migrations (number, hash) values ($1, $2)", [number, migration.hash]);
    }
  });
}
