import { once } from "node:events";
import { createServer } from "node:net";
import { afterAll, expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { newDatabase, openService, until } from "../../../test/service.ts";

const shopUrl = await newDatabase();
const { host: postgres, password } = new URL(shopUrl);

/** A server on loopback that answers each thing that it is sent with the next of `replies`. */
async function pretender(...replies) {
  const received = [];
  const server = createServer((socket) => {
    socket.on("error", () => {});
    socket.on("data", (bytes) => {
      const reply = replies[received.push(bytes.toString("latin1")) - 1];
      if (reply) socket.write(Buffer.from(reply, "latin1"));
      else socket.destroy();
    });
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  afterAll(() => server.close());
  return { received, host: `127.0.0.1:${server.address().port}` };
}
const curious = await pretender("R\0\0\0\x08\0\0\0\x03");
const garbled = await pretender("R\0\0\0\x08\0\0\0\x63");
const unlisted = await pretender();

const service = await openService({
  SCRIPTYARD_EGRESS_ALLOW: [postgres, curious.host, garbled.host].join(),
  PGPASSWORD: "the-servers-own",
  PGOPTIONS: "-c work_mem=4321kB",
});
const admin = await service.newTenant();
await admin.put("/databases/shop", { url: shopUrl });

const deploy = (source, capability = "platform.db.shop") =>
  deployGranted(admin, `const q = (sql, params) => db.query("shop", sql, params); ${source}`, {
    capabilities: [capability],
  });
const run = async (source, capability) => (await deploy(source, capability)).run();
const each = await deploy(
  "const all = []; for (const sql of input) all.push(await q(sql).catch((error) => error.code)); return all",
);
await each.run(["create table items (id int primary key, name text)", "create sequence numbers"]);

async function failureAt(url) {
  await admin.put("/databases/other", { url });
  return admin.run({
    code: `scriptyard.db.query("other", "select 1").catch((e) => [e.code, e.message])`,
    capabilities: ["platform.db.other"],
  });
}

test("parameters stay data, and the answer has rows, columns and changes", async () => {
  const name = "'); drop table items; --";
  const source = `return [await q("insert into items values ($1, $2), (2, null)", [1, ${JSON.stringify(name)}]),
    await q("select * from items where id = any($1) order by id", [[1, 2]]), await failure(() => q("insert into items values (1)"))]`;
  expect(await run(source)).toMatchObject([
    { rows: [], columns: [], changes: 2 },
    {
      rows: [
        { id: 1, name },
        { id: 2, name: null },
      ],
      columns: ["id", "name"],
      changes: 0,
    },
    { name: "BindingError", code: "E_ALREADY_EXISTS", data: { sqlstate: "23505", constraint: "items_pkey" } },
  ]);
});

test("no value loses anything on its way", async () => {
  const source = `await q("set time zone 'UTC'");
    const { rows: [row] } = await q(\`select $1::int8 big, count(*) n, 1.10 exact, 'NaN'::float8 nan, $2::jsonb doc, $3::bytea bytes,
      $4::timestamptz at, '2024-02-29'::date as day, '{{1,null}}'::int[] grid, true yes\`, [2n ** 60n, { a: [1] }, Uint8Array.of(0, 255), new Date(1500)]);
    return { ...row, big: row.big === 2n ** 60n }`;
  expect(await run(source)).toEqual({
    big: true,
    n: 1,
    exact: "1.10",
    nan: "NaN",
    doc: { a: [1] },
    bytes: "\\x00ff",
    at: "1970-01-01T00:00:01.5Z",
    day: "2024-02-29",
    grid: [[1, null]],
    yes: true,
  });
});

test("a read grant reads, and no statement or run of statements writes with it", async () => {
  await each.run([
    "create table kept (n int)",
    "create function loosen() returns text language sql as $$ select set_config('default_transaction_read_only', 'off', false) $$",
    "create function sneak() returns int language plpgsql as $$ begin perform set_config('transaction_read_only', null, true); insert into kept values (1); return 1; end $$",
  ]);
  const attempts = [
    "insert into kept values (1)",
    "select 1; commit; insert into kept values (1)",
    "set transaction read write",
    "commit",
    "/* /* */ select */ do $$ begin insert into kept values (1); end $$",
    "-- a\rinsert into kept values (1)",
    "select set_config('transaction_read_only', 'off', false)",
    "with a as (insert into kept values (1)) select 1",
    "explain analyze insert into kept values (1)",
    "select 1 into made",
    "select nextval('numbers')",
  ];
  const reader = await deploy(
    `await q("select loosen()"); await failure(() => q("select sneak()"));
     const failures = await Promise.all(input.map((sql) => failure(() => q(sql))));
     return [failures, (await q("-- all\\n (SELECT count(*) from kept)")).rows]`,
    "read:platform.db.shop",
  );
  const [failures, rows] = await reader.run(attempts);
  expect(failures).not.toContain("no failure");
  expect(failures[0].name).toBe("CapabilityDeniedError");
  expect(rows).toEqual([{ count: 0 }]);
});

test("a run has one connection, and the next run gets nothing of it", async () => {
  const first = await each.run(["set app.note = 'a'", "create temp table mine ()", "show app.note"]);
  expect(first[2].rows).toEqual([{ "app.note": "a" }]);
  await each.execute(["begin", "insert into items values (7)"]);
  const next = await each.run(["show app.note", "table mine", "select from items where id = 7"]);
  expect(next).toMatchObject(["E_INVALID_ARG", "E_NOT_FOUND", { rows: [] }]);
});

test("rows and bytes are cut off as they come, and a lost transaction is not carried on", async () => {
  const endless = "select generate_series(1, 1e12::int8)";
  const results = await each.run([
    endless,
    "select repeat('x', 20000000)",
    "select repeat('x', 1000) from generate_series(1, 9000)",
    "begin",
    endless,
    "insert into items values (8)",
    "rollback",
    "select generate_series(1, 10000)",
    "copy items from stdin",
  ]);
  expect(results.map((result) => result.rows?.length ?? result)).toEqual([
    "E_OUT_OF_RANGE",
    "E_OUT_OF_RANGE",
    "E_OUT_OF_RANGE",
    0,
    "E_OUT_OF_RANGE",
    "E_INVALID_STATE",
    0,
    10_000,
    "E_NOT_SUPPORTED",
  ]);
});

test("a statement ends with its run", async () => {
  const sleepers = () =>
    service.sql("select from pg_stat_activity where query = 'select pg_sleep(600)' and state = 'active'");
  const { id } = await each.execute(
    ["set statement_timeout = 0", "set client_connection_check_interval = 0", "select pg_sleep(600)"],
    {
      async: true,
      limits: { timeout_ms: 60_000 },
    },
  );
  await until(async () => (await sleepers()).length === 1);
  await admin.post(`/executions/${id}/cancel`);
  await until(async () => (await sleepers()).length === 0);
  expect((await admin.finished(id)).status).toBe("cancelled");
});

test("more runs than connections all get their turn", async () => {
  const inputs = Array(24).fill([
    "select pg_sleep(0.05)",
    "select count(*) from pg_stat_activity where datname = current_database() and state = 'active'",
  ]);
  const { data } = await admin.post("/execute/batch", { script: each.name, inputs, limits: { timeout_ms: 30_000 } });
  expect(Math.max(...data.map(({ value }) => value[1].rows[0].count))).toBeLessThanOrEqual(16);
});

test("the service's own database is refused, however it is spelt", async () => {
  const url = service.cluster.databaseUrl;
  expect((await admin.send("PUT", "/databases/own", { url })).body.error.message).toContain("own database");
  expect(await failureAt(url.replace("127.0.0.1", "[::ffff:127.0.0.1]"))).toEqual([
    "E_PERMISSION_DENIED",
    expect.stringContaining("own database"),
  ]);
});

test("a private address that the operator has not allowed is never connected to, or named", async () => {
  const [code, message] = await failureAt(`postgres://me@${unlisted.host}/a`);
  expect([code, message.includes("127."), unlisted.received]).toEqual(["E_PERMISSION_DENIED", false, []]);
});

test("nothing of the server's environment is sent", async () => {
  await failureAt(`postgres://me@${curious.host}/a?sslmode=disable`);
  expect(curious.received[1]).toBe("p\0\0\0\x05\0");
  expect(curious.received[0]).not.toContain("work_mem");
});

test("a server that talks nonsense, or has no TLS where it is required, fails only the query", async () => {
  expect((await failureAt(`postgres://me@${garbled.host}/a?sslmode=disable`))[0]).toBe("E_IO");
  expect(await failureAt(shopUrl.replace(/(\?.*)?$/, "?sslmode=require"))).toEqual([
    "E_IO",
    expect.stringContaining("SSL"),
  ]);
});

test.each([
  ["mysql://me@127.0.0.1/a", "must be like"],
  ["postgres:///a", "one host"],
  ["postgres://me@%2Fno-such-folder/a", "socket"],
  ["postgres://me@127.0.0.1/a?host=/no-such-folder", '"host"'],
  ["postgres://me@127.0.0.1/a?sslrootcert=/no-such-file", '"sslrootcert"'],
  ["postgres://127.0.0.1/a", "a user"],
  ["postgres://me@127.0.0.1/a%00options", "escape"],
])("the URL %s is refused", async (url, cause) => {
  expect((await admin.send("PUT", "/databases/bad", { url })).body.error.message).toContain(cause);
});

test("a URL is neither read back nor stored in the clear, and a database is its tenant's alone", async () => {
  const seen = [
    await admin.get("/databases"),
    await admin.get("/databases/shop"),
    await admin.get("/audit"),
    await service.sql("table databases"),
  ];
  expect(JSON.stringify(seen)).not.toMatch(new RegExp(`postgres:|${password}@`));
  const stranger = await deployGranted(
    await service.newTenant(),
    `return failure(() => db.query("shop", "select 1"))`,
    { capabilities: ["platform.db.shop"] },
  );
  expect((await stranger.run()).code).toBe("E_NOT_FOUND");
  await admin.delete("/databases/shop");
  expect(await each.run(["select 1"])).toEqual(["E_NOT_FOUND"]);
});
