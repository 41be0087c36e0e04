import { setTimeout as sleep } from "node:timers/promises";
import { type MigrationMeta, readMigrationFiles } from "drizzle-orm/migrator";
import pg from "pg";
import { StartupError } from "../core/errors.ts";
import { packagePath } from "../core/paths.ts";
import { normaliseManifests } from "./data-steps/0011-normalised-manifests.ts";
import type { Database, Sql } from "./database.ts";

/**
 * Changes to stored data that SQL cannot make, by the number of the migration that they follow. A released step is
 * never edited, like the migration itself, so it must not import code whose behaviour may change.
 */
const DATA_STEPS: Record<number, (sql: Sql) => Promise<void>> = { 11: normaliseManifests };

const LEDGER_SCHEMA = `select nspname from pg_class c join pg_namespace n on n.oid = relnamespace
  where c.oid = to_regclass('scriptyard_migrations')`;

/** A migration's first line may say so. Releases that have at least that migration then keep running beside it. */
const WORKS_WITH = /^-- Works with releases since (\d+)\./;
const CONCURRENT = /\bINDEX CONCURRENTLY\b/i;

/** Every query on a table waits behind a migration that waits for that table. So it gives way soon, and tries again. */
const LOCKS = { waitMs: 250, pauseMs: 1_000, patienceMs: 600_000 };
const TURN_MS = 100;

export const readMigrations = (): MigrationMeta[] =>
  readMigrationFiles({ migrationsFolder: packagePath("db", "migrations") });

export function worksWith({ sql: [first = ""] }: MigrationMeta): number | null {
  const number = WORKS_WITH.exec(first)?.[1];
  return number === undefined ? null : Number(number);
}

/** SQL for whether a release with this many migrations meets a later one that it cannot work with. */
export const isOutdated = (count: string): string =>
  `exists (select from scriptyard_migrations where coalesce(works_with, number) >= ${count})`;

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

/** Gives how many migrations have been applied. */
async function openLedger(sql: Sql, known: number): Promise<number> {
  if ((await sql.rows(LEDGER_SCHEMA)).length === 0) {
    await sql.rows(`create table scriptyard_migrations (
      number integer primary key, hash text not null, applied_at timestamptz not null default now())`);
  }
  const hasColumn =
    "select from pg_attribute where attrelid = 'scriptyard_migrations'::regclass and attname = 'works_with'";
  if ((await sql.rows(hasColumn)).length === 0)
    await sql.rows("alter table scriptyard_migrations add works_with integer");
  if ((await sql.rows(`select where ${isOutdated("$1")}`, [known])).length > 0)
    throw new StartupError("The database was migrated by a later Scriptyard. Run that version, or restore a backup.");
  return (await sql.rows("select number from scriptyard_migrations")).length;
}

/** Applies the next migrations in the transaction `sql`. Gives whether none is left. */
async function advance(database: Database, sql: Sql, migrations: MigrationMeta[]): Promise<boolean> {
  // A process that waited inside Postgres would hold a snapshot, for which a concurrent index build waits in turn.
  const myTurn = "select where pg_try_advisory_xact_lock(hashtextextended('migrate', 0))";
  while ((await sql.rows(myTurn)).length === 0) await sleep(TURN_MS);
  const [{ encoding } = { encoding: "" }] = await sql.rows<{ encoding: string }>(
    "select current_setting('server_encoding') as encoding",
  );
  if (encoding !== "UTF8") throw new StartupError(`The database's encoding is ${encoding}. Create it with UTF8.`);
  const home = pg.escapeIdentifier(await findHomeSchema(sql));
  await sql.rows(
    `set local search_path = ${home}; set local statement_timeout = 0; set local lock_timeout = ${LOCKS.waitMs}`,
  );

  for (let number = await openLedger(sql, migrations.length); number < migrations.length; number++) {
    const migration = migrations[number] as MigrationMeta;
    // Such an index is built outside any transaction, while this one keeps other processes waiting.
    const isConcurrent = migration.sql.some((statement) => CONCURRENT.test(statement));
    if (isConcurrent) await sql.rows("set local idle_in_transaction_session_timeout = 0");
    // drizzle-kit writes the schema into foreign keys.
    for (const statement of migration.sql)
      await (isConcurrent ? database : sql).rows(statement.replaceAll('"public".', () => `${home}.`));
    await DATA_STEPS[number]?.(sql);
    const entry = [number, migration.hash, worksWith(migration)];
    await sql.rows("insert into scriptyard_migrations (number, hash, works_with) values ($1, $2, $3)", entry);
    // One that runs beside other processes has a transaction to itself, so that its locks end with it.
    if (migrations.slice(number, number + 2).some((each) => worksWith(each) !== null))
      return number + 1 === migrations.length;
  }
  return true;
}

const isLockFailure = (error: unknown): boolean =>
  ["55P03", "40P01"].includes(((error as Error).cause as { code?: string } | undefined)?.code ?? "");

/** Applies what is missing. Processes that start together take turns. `database` needs two connections. */
export async function migrate(database: Database, migrations = readMigrations()): Promise<void> {
  const untilMs = Date.now() + LOCKS.patienceMs;
  for (let isDone = false; !isDone; ) {
    try {
      isDone = await database.transaction((sql) => advance(database, sql, migrations));
    } catch (error) {
      if (!isLockFailure(error) || Date.now() > untilMs) throw error;
      await sleep(LOCKS.pauseMs);
    }
  }
}
