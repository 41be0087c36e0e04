import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { launchPgBouncer } from "../../test/servers/pgbouncer.ts";
import { startProxy } from "../../test/servers/proxy.ts";
import { newDatabase, query, until } from "../../test/service.ts";
import { Database } from "../database.ts";

const WAIT = "select pg_advisory_xact_lock(1)";

/** A database in which `WAIT` waits for ever. */
async function blockedDatabase() {
  const url = await newDatabase();
  const holder = new pg.Client(url);
  await holder.connect();
  onTestFinished(() => holder.end());
  await holder.query("select pg_advisory_lock(1)");
  const waiting = "select from pg_stat_activity where datname = current_database() and wait_event = 'advisory'";
  return { url, untilWaiting: (count) => until(async () => (await holder.query(waiting)).rowCount === count) };
}

function open(url, timeoutMs) {
  const database = new Database(url, { connections: 1, timeoutMs });
  onTestFinished(() => database.close());
  return database;
}

async function expectGivingUpToCancel(reach) {
  const { url, untilWaiting } = await blockedDatabase();
  const front = await reach(url);
  const [hasty, patient] = [open(front, 1_000), open(front, 0)];
  // With no timeout on the server, only a cancel can end them.
  const statements = [
    () => hasty.rows(`set local statement_timeout = 0; ${WAIT}`),
    () => hasty.transaction((sql) => sql.rows("set local statement_timeout = 0").then(() => sql.rows(WAIT))),
    () => Promise.all([patient.rows(WAIT), untilWaiting(1).then(() => patient.disconnect())]),
  ];
  for (const statement of statements) {
    await expect(statement()).rejects.toMatchObject({ code: "unavailable" });
    await untilWaiting(0);
  }
  for (const database of [hasty, patient]) expect(await database.rows("select 1 n")).toEqual([{ n: 1 }]);
}

test("a statement that is given up ends on the server", () => expectGivingUpToCancel((url) => url));

test("it ends there even where no cancel gets through", async () => {
  const { url, untilWaiting } = await blockedDatabase();
  const proxy = await startProxy(url);
  onTestFinished(() => proxy.close());
  const outcome = open(proxy.url, 2_000)
    .rows(WAIT)
    .catch(({ code }) => code);
  await untilWaiting(1);
  proxy.refuse();
  expect(await outcome).toBe("unavailable");
  await untilWaiting(0);
});

test("the URL's options hold, a shorter timeout included", async () => {
  const url = `${await newDatabase()}&options=-c%20statement_timeout%3D5s%20-c%20work_mem%3D7MB`;
  const settings = "select current_setting('statement_timeout') timeout, current_setting('work_mem') memory";
  expect(await open(url).rows(settings)).toEqual([{ timeout: "5s", memory: "7MB" }]);
});

describeWith(findProgram("pgbouncer"), "pgbouncer")("behind a pooler in transaction mode", () => {
  async function pooled(url) {
    const pooler = await launchPgBouncer(url, { pool_mode: "transaction", default_pool_size: 1 });
    onTestFinished(() => pooler.stop());
    return pooler.url;
  }

  test("a statement that is given up ends on the server", () => expectGivingUpToCancel(pooled));

  test("none of our settings reaches the next client", async () => {
    const url = await pooled(await newDatabase());
    const settings = () => query(url, "select name, setting from pg_settings where name <> 'application_name'");
    const before = await settings();
    await open(url).transaction((sql) => sql.rows("select 1"));
    expect(await settings()).toEqual(before);
  });
});
