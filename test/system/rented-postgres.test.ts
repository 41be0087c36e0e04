import { randomUUID } from "node:crypto";
import pg from "pg";
import { expect, onTestFinished, test } from "vitest";
import { describeWith, findProgram } from "../requirements.ts";
import { launchPgBouncer } from "../servers/pgbouncer.ts";
import { newCluster, until } from "../service.ts";

async function setUp() {
  const cluster = await newCluster({ isMigrated: false });
  onTestFinished(() => cluster.close());
  const role = `role_${randomUUID().slice(0, 8)}`;
  await cluster.sql(`create role ${role} login password 'secret'`);
  const urlWith = (searchPath, user) => {
    const url = new URL(cluster.databaseUrl);
    if (user) Object.assign(url, { username: user, password: "secret" });
    return searchPath ? `${url}&options=${encodeURIComponent(`-c search_path=${searchPath}`)}` : url.href;
  };
  const schemas = async () =>
    (await cluster.sql("select distinct schemaname from pg_stat_user_tables order by 1")).map((row) => row.schemaname);
  return { cluster, role, urlWith, schemas };
}

async function expectToWork(service) {
  const tenant = await service.newTenant();
  await tenant.deploy("count", "export default () => scriptyard.kv.increment('n')", {
    manifest: { capabilities: ["platform.kv"] },
  });
  await tenant.approveAll("count");
  expect((await tenant.finished((await tenant.execute({ script: "count", async: true })).id)).value).toBe(1);
  expect((await tenant.get("/readyz")).checks.queue).toBe(true);
  return tenant;
}

test("two installations keep to their schemas of one database, with roles that can create no other", async () => {
  const { cluster, role, urlWith, schemas } = await setUp();
  await cluster.sql(`create schema "Yard" authorization ${role}; create schema ${role} authorization ${role}`);
  const [named, usual] = await Promise.all(
    ['"Yard"', ""].map((path) => cluster.start({ DATABASE_URL: urlWith(path, role) })),
  );
  const [tenant] = await Promise.all([named, usual].map(expectToWork));
  expect(await schemas()).toEqual(["Yard", role]);
  expect((await tenant.at(usual.url).send("GET", "/scripts")).status).toBe(401);
});

test.each([
  [["public", "scriptyard_queue"], "create schema scriptyard_queue authorization ROLE"],
  [["public"], ""],
])("a role that owns %j needs no CREATE on the database", async (owned, more) => {
  const { cluster, role, urlWith, schemas } = await setUp();
  await cluster.sql(`alter schema public owner to ${role}; ${more.replace("ROLE", role)}`);
  await expectToWork(await cluster.start({ DATABASE_URL: urlWith("", role) }));
  expect(await schemas()).toEqual(owned);
});

test("a search_path with no schema stops the start", async () => {
  const { cluster, urlWith, schemas } = await setUp();
  await expect(cluster.start({ DATABASE_URL: urlWith("absent") })).rejects.toThrow(/names no schema that exists/);
  expect(await schemas()).toEqual([]);
});

test("the service starts under a backup's locks, and finds its tables further down the search_path", async () => {
  const { cluster, urlWith, schemas } = await setUp();
  const first = await cluster.start();
  const tenant = await first.newTenant();
  await first.stop();
  await cluster.sql("create schema earlier");

  const backup = new pg.Client(cluster.databaseUrl);
  await backup.connect();
  onTestFinished(() => backup.end());
  const { rows } = await backup.query("select string_agg(relid::regclass::text, ', ') tables from pg_stat_user_tables");
  await backup.query(`begin isolation level repeatable read; lock ${rows[0].tables} in access share mode`);

  const second = await cluster.start({ DATABASE_URL: urlWith("earlier,public") });
  await expectToWork(second);
  expect(await tenant.at(second.url).run({ code: "1" })).toBe(1);
  expect(await schemas()).toEqual(["public", "scriptyard_queue"]);
});

describeWith(findProgram("pgbouncer"), "pgbouncer")("behind PgBouncer in session mode, with no Redis", () => {
  test.each([
    ["refuses", {}],
    ["ignores", { ignore_startup_parameters: "options" }],
  ])("the queue works where the pooler %s start-up options", async (_, settings) => {
    const cluster = await newCluster();
    const pooler = await launchPgBouncer(cluster.databaseUrl, {
      pool_mode: "session",
      default_pool_size: 22,
      ...settings,
    });
    onTestFinished(() => Promise.all([cluster.close(), pooler.stop()]));
    const service = await cluster.start({ DATABASE_URL: pooler.url });
    await expectToWork(service);
    // Executions are also found without the queue, so only this shows that a ticket was served.
    await until(async () => (await cluster.sql("select from scriptyard_queue.event where event = 'completed'")).length);
    expect(service.output).not.toContain("in trouble");
  });
});
