import { readMigrationFiles } from "drizzle-orm/migrator";
import { StartupError } from "../core/errors.ts";
import { packagePath } from "../core/paths.ts";
import { type Database, lock } from "./database.ts";

/** Applies what is missing, all or nothing. Processes that start together take turns. */
export async function migrate(database: Database): Promise<void> {
  const migrations = readMigrationFiles({ migrationsFolder: packagePath("db", "migrations") });
  await database.transaction(async (sql) => {
    await lock(sql, "migrate");
    const [{ encoding } = { encoding: "" }] = await sql.rows<{ encoding: string }>(
      "select current_setting('server_encoding') as encoding",
    );
    if (encoding !== "UTF8") throw new StartupError(`The database's encoding is ${encoding}. Create it with UTF8.`);
    await sql.rows(`create table if not exists scriptyard_migrations (
      number integer primary key, hash text not null, applied_at timestamptz not null default now())`);
    const applied = await sql.rows("select number from scriptyard_migrations");
    if (applied.length > migrations.length) {
      throw new StartupError("The database was migrated by a later Scriptyard. Run that version, or restore a backup.");
    }
    for (const [number, migration] of migrations.entries()) {
      if (number < applied.length) continue;
      for (const statement of migration.sql) await sql.rows(statement);
      await sql.rows("insert into scriptyard_migrations (number, hash) values ($1, $2)", [number, migration.hash]);
    }
  });
}
