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
    for (const sql of input) all.push(await scriptyard.db.query("shop", sql).then(({ rows }) => rows[0] ?? null, (e) => e.code));
    return all`;
  const request = (input, more) => ({ code, input, capabilities: ["platform.db.shop"], ...more });

  beforeAll(async () => {
    pooler = await launchPgBouncer(await newDatabase(), { pool_mode: mode, default_pool_size: 1 });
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
  ])("nothing of %j reaches the next client, even one that is waiting", async (statements) => {
    const before = await asNextClient(STATE);
    let isRunning = true;
    const run = admin.run(request(statements)).finally(() => (isRunning = false));
    while (isRunning) expect(await asNextClient(STATE)).toEqual(before);
    await run;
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
    expect(JSON.stringify((await admin.execute(request(["set work_mem = '7MB'"]))).logs)).toContain("statement mode");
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
      ["begin", null],
      ["insert into t values (3)", null],
    ];
    expect(await admin.run(request(steps.map(([sql]) => sql)))).toEqual(steps.map(([, outcome]) => outcome));
    expect(await asNextClient("table t")).toEqual([{ n: 1 }]);
  }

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
