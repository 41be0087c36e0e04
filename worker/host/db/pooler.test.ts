import pg from "pg";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { describeWith, findProgram } from "../../../test/requirements.ts";
import { launchPgBouncer } from "../../../test/servers/pgbouncer.ts";
import { newCluster, newDatabase, until } from "../../../test/service.ts";

describeWith(findProgram("pgbouncer"), "pgbouncer")("a database behind a pooler", () => {
  describe.each(["transaction", "statement"])("in %s mode", behindPooler);
});

function behindPooler(mode) {
  let pooler, cluster, admin, url;

  async function asNextClient(sql) {
    const client = new pg.Client(url);
    await client.connect();
    return (await client.query(sql).finally(() => client.end())).rows;
  }

  const code = `const all = [];
    for (const sql of input) if (sql === "PARK") await scriptyard.sleep(1100);
      else all.push(await scriptyard.db.query("shop", sql).then(({ rows }) => rows[0] ?? null, (e) => e.code));
    return all`;
  const request = (input, more) => ({ code, input, capabilities: ["platform.db.shop"], ...more });

  beforeAll(async () => {
    pooler = await launchPgBouncer(
      await newDatabase(),
      { pool_mode: mode, default_pool_size: 1 },
      "set lock_timeout = 4321",
    );
    ({ url } = pooler);
    await asNextClient("create table t (n int unique deferrable initially deferred)");
    cluster = await newCluster();
    admin = await (await cluster.start()).newTenant();
    await admin.put("/databases/shop", { url });
  });

  afterAll(async () => {
    await cluster?.close();
    await pooler?.stop();
  });

  const STATE = `select current_user::text as who, nullif(current_setting('app.note', true), '') note, to_regclass('mine') is not null has_table,
    (select json_object_agg(name, setting) from pg_settings where name !~ '^(application_name$|plpgsql[.])') settings`;

  test.each([
    [["select 1"]],
    [["set search_path = left_behind", "set role pg_monitor"]],
    [["select set_config('app.note', 'a', false)", "select 1/0", "create temp table mine ()"]],
    [["do $$ begin set work_mem = '7MB'; end $$", "begin", "insert into t values (1), (1)", "commit"]],
    [["begin", "set work_mem = '7MB'", "commit", "begin nonsense"]],
    [["set work_mem = '7MB'", "begin", "PARK", "rollback"]],
  ])("nothing of %j reaches the next client, even one that is waiting", async (statements) => {
    const before = await asNextClient(STATE);
    let isRunning = true;
    const run = admin
      .execute(request(statements))
      .then(({ id }) => admin.finished(id))
      .finally(() => (isRunning = false));
    while (isRunning) expect(await asNextClient(STATE)).toEqual(before);
    expect((await run).error).toBeNull();
    expect(await asNextClient(STATE)).toEqual(before);
  });

  if (mode === "statement")
    test("single statements work, a read cannot write, and a transaction is refused", singleStatements);
  else test("statements mean what they do on a connection of the run's own", ownSession);

  async function singleStatements() {
    await asNextClient("delete from t");
    const steps = [
      ["insert into t values (1) returning n", { n: 1 }],
      ["insert into t values (1)", "E_ALREADY_EXISTS"],
      ["vacuum t", null],
      [`select length('${"x".repeat(500_000)}') n, array[time '09:00'] opens`, { n: 500_000, opens: ["09:00:00"] }],
      ["show statement_timeout", { statement_timeout: "30s" }],
      ["begin", "E_INVALID_ARG"],
      ["select count(*)::int n from t", { n: 1 }],
    ];
    expect(await admin.run(request(steps.map(([sql]) => sql)))).toEqual(steps.map(([, outcome]) => outcome));
    const reads = ["table t", "with w as (insert into t values (2) returning n) table w", "select 1/0", "table t"];
    expect(await admin.run(request(reads, { capabilities: ["read:platform.db.shop"] }))).toEqual([
      { n: 1 },
      "E_PERMISSION_DENIED",
      "E_INVALID_DATA",
      { n: 1 },
    ]);
    const lasting = [
      "set work_mem = '7MB'",
      "select set_config('app.note', 'a', false)",
      "do $$ begin set work_mem = '7MB'; end $$",
      "select pg_try_advisory_lock(1)",
      "create temp table mine ()",
      "select 1 into temp mine",
      "prepare one as select 1",
    ];
    expect(await admin.run(request(lasting))).toEqual(lasting.map(() => "E_NOT_SUPPORTED"));
    const passing = ["select 'set_config(1)' temp, set_config('app.note', 'a', true) note", "show lock_timeout"];
    expect(await admin.run(request(passing))).toEqual([
      { temp: "set_config(1)", note: "a" },
      { lock_timeout: "4321ms" },
    ]);
  }

  async function ownSession() {
    const steps = [
      ["set app.note = 'a'", null],
      ["insert into t values (1)", null],
      ["insert into t values (1)", "E_ALREADY_EXISTS"],
      ["vacuum t", null],
      ["begin isolation level serializable", null],
      ["insert into t values (2)", null],
      ["savepoint s", null],
      ["select 1/0", "E_INVALID_DATA"],
      ["rollback to s", null],
      ["show transaction_isolation", { transaction_isolation: "serializable" }],
      ["rollback", null],
      [`select length('${"x".repeat(500_000)}') n, array[time '09:00'] opens`, { n: 500_000, opens: ["09:00:00"] }],
      ["select current_setting('app.note') note", { note: "a" }],
    ];
    expect(await admin.run(request(steps.map(([sql]) => sql)))).toEqual(steps.map(([, outcome]) => outcome));
    expect((await admin.execute(request(["begin", "insert into t values (3)"]))).status).toBe("failed");
    expect(await asNextClient("table t")).toEqual([{ n: 1 }]);
  }

  test("a statement is described before it runs, and a session's settings come back after a park", async () => {
    const code = `const q = (...args) => scriptyard.db.query("shop", ...args).then(({ rows }) => rows[0], (e) => e.code);
      await q("set app.note = 'a'"); await scriptyard.sleep(1100);
      return [await q("select $1::jsonb list", [[]]), await q("insert into t values (9) returning n, n"),
        await q("select count(*), nullif(current_setting('app.note', true), '') note from t where n = 9")]`;
    const { id } = await admin.execute(request(null, { code }));
    const note = mode === "statement" ? null : "a";
    expect((await admin.finished(id)).value).toEqual([{ list: [] }, { n_1: 9, n_2: 9 }, { count: 1, note }]);
  });

  test("a statement ends on the server with its run", async () => {
    const sleepers = () => cluster.sql("select from pg_stat_activity where query = 'select pg_sleep(601)'");
    const input = ["set statement_timeout = 0", "set client_connection_check_interval = 0", "select pg_sleep(601)"];
    const { id } = await admin.execute(request(input, { async: true, limits: { timeout_ms: 60_000 } }));
    await until(async () => (await sleepers()).length === 1);
    await admin.post(`/executions/${id}/cancel`);
    await until(async () => (await sleepers()).length === 0);
    expect(await asNextClient("select 1 n")).toEqual([{ n: 1 }]);
  });
}
