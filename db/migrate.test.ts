import pg from "pg";
import { expect, it, onTestFinished } from "vitest";
import { newDatabase, query, until } from "../test/service.ts";
import { Database } from "./database.ts";
import { migrate, readMigrations, worksWith } from "./migrate.ts";

/** These came before processes could be replaced one at a time. */
const OFFLINE = 19;

/** Each of these keeps a table locked while it reads or writes all of it. */
const LONG_LOCKS = [
  /^CREATE (UNIQUE )?INDEX (?!CONCURRENTLY)/,
  /^ALTER TABLE .*\b(TYPE|SET NOT NULL|SET (UN)?LOGGED|PRIMARY KEY|UNIQUE|GENERATED)\b/s,
  /^ALTER TABLE .*\b(FOREIGN KEY|CHECK)\b(?!.*NOT VALID)/s,
  /^(UPDATE|DELETE|CLUSTER|VACUUM|REINDEX)\b/,
];

function longLocksIn(statements) {
  const bare = statements.map((statement) => statement.replace(/^--.*$/gm, "").trim());
  const made = bare.flatMap((statement) => /^CREATE TABLE "?(\w+)/.exec(statement)?.[1] ?? []);
  const isOnNewTable = (statement) => made.includes(/(?:^ALTER TABLE|\bON) "?(\w+)/.exec(statement)?.[1]);
  return bare.filter((statement) => LONG_LOCKS.some((pattern) => pattern.test(statement)) && !isOnNewTable(statement));
}

it("each new migration runs beside the release before it, and locks no table for long", () => {
  const migrations = readMigrations();
  expect(longLocksIn(migrations[OFFLINE - 1].sql)).toEqual(Array(2).fill(expect.stringContaining("_by_tags")));
  for (const migration of migrations.slice(OFFLINE))
    expect([worksWith(migration), longLocksIn(migration.sql)]).toEqual([expect.any(Number), []]);
});

it("a migration that waits for a busy table lets other queries pass, and is applied once the table is free", async () => {
  const url = await newDatabase({ isMigrated: true });
  const [database, busy] = [new Database(url, { connections: 2, timeoutMs: 0 }), new pg.Client(url)];
  onTestFinished(() => Promise.all([database.close(), busy.end()]));
  await busy.connect();
  await busy.query("begin; select from executions");
  const migrating = migrate(database, [
    ...readMigrations(),
    { hash: "", sql: ["ALTER TABLE executions ADD later text"] },
  ]);
  await until(
    async () =>
      (await query(url, "select from pg_locks where not granted and relation = 'executions'::regclass")).length,
  );
  // This queues behind the migration. It would wait for ever if the migration did.
  expect(await query(url, "select from executions")).toEqual([]);
  await busy.query("commit");
  await migrating;
  expect(await query(url, "select later from executions")).toEqual([]);
});
