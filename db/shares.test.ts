import { setImmediate as turn } from "node:timers/promises";
import { afterAll, expect, it, onTestFinished } from "vitest";
import { newDatabase } from "../test/service.ts";
import { Database } from "./database.ts";
import { ConnectionShares } from "./shares.ts";

/** Work that goes on until it is ended. `started` has the tenants in the order that they got a connection. */
function scene(connections) {
  const shares = new ConnectionShares(connections);
  const started = [];
  const endings = [];
  const ask = (tenantId, more) =>
    shares.during(
      { tenantId, kind: "requests", ...more },
      () => new Promise((end) => endings.push(end) && started.push(tenantId)),
    );
  onTestFinished(() => shares.failWaiting("over"));
  const flood = (tenantId) => Array.from({ length: 20 }, () => ask(tenantId).catch((error) => error));
  const endOldest = () => endings.shift()() ?? turn();
  return { shares, started, ask, flood, endOldest };
}

it("gives one tenant a third, and keeps some for those who hold none", async () => {
  const { started, ask, flood } = scene(12);
  for (const tenant of "abc") flood(tenant);
  void Promise.allSettled([ask("d"), ask("e"), ask("e", { kind: "lookups" })]);
  await turn();
  expect(started.join("")).toBe("aaaabbcde");
});

it("serves tenants in turn, however much each has waiting", async () => {
  const { started, flood, endOldest } = scene(2);
  for (const tenant of "abc") flood(tenant);
  for (let count = 0; count < 6; count++) await endOldest();
  expect(started.join("")).toBe("abcabca");
});

it("never starts work whose run has ended, and fails what waits when the database goes", async () => {
  const { shares, started, ask, flood, endOldest } = scene(2);
  const run = new AbortController();
  void ask("a");
  const dropped = ask("b", { signal: run.signal });
  const [lost] = flood("c");
  run.abort();
  await expect(dropped).rejects.toBe(run.signal.reason);
  shares.failWaiting("gone");
  expect(await lost).toBe("gone");
  await endOldest();
  void ask("d");
  expect(started).toEqual(["a", "d"]);
});

const database = new Database(await newDatabase(), { connections: 6 });
afterAll(() => database.close());

it("leaves connections for others, for the service and for look-ups, while one tenant's are all stuck", async () => {
  let end;
  const stuck = new Promise((resolve) => (end = resolve));
  const flood = Array.from({ length: 50 }, () => database.for("a", "requests").transaction(() => stuck));
  for (const sql of [database, database.for("b", "requests"), database.for("a", "lookups")])
    expect(await sql.rows("select 1 as one")).toEqual([{ one: 1 }]);
  end("done");
  expect(new Set(await Promise.all(flood))).toEqual(new Set(["done"]));
});
