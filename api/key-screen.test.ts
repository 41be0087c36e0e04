import { randomBytes } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { sha256 } from "../core/hash.ts";
import { client } from "../test/client.ts";
import { startProxy } from "../test/servers/proxy.ts";
import { newCluster } from "../test/service.ts";

const cluster = await newCluster({ SCRIPTYARD_ROLE: "api" });
const proxy = await startProxy(cluster.databaseUrl);
afterAll(() => cluster.close().then(proxy.close));

const unmarkedKey = () => `sy_${randomBytes(24).toString("hex")}`;

test("wrong and deleted keys are refused without a look-up, and old and new ones work", async () => {
  const first = await cluster.start();
  const admin = await first.newTenant();
  // More than a page of them, as an earlier release made them.
  const old = Array.from({ length: 4_500 }, unmarkedKey).sort((a, b) => sha256(a).localeCompare(sha256(b)));
  await cluster.sql(
    "insert into keys (id, tenant_id, name, role, hash, hint) select gen_random_uuid(), $1, 'old', 'admin', unnest($2::text[]), ''",
    [(await first.newTenant()).id, old.map((key) => sha256(key))],
  );
  const second = await cluster.start({ DATABASE_URL: proxy.url });
  const statusOf = async (key) => (await client(second.url, key).send("GET", "/scripts")).status;
  for (const index of [0, 1_999, 2_000, 4_499]) expect(await statusOf(old[index])).toBe(200);

  const { id, key } = await admin.post("/keys", { name: "brief", role: "admin" });
  const { token } = await client(first.url, key).post("/tokens", {});
  expect(await statusOf(key)).toBe(200);
  await admin.delete(`/keys/${id}`);
  for (const gone of [key, token]) expect(await statusOf(gone)).toBe(401);

  const prefixes = new Set((await cluster.sql("select left(hash, 6) as prefix from keys")).map(({ prefix }) => prefix));
  const wrong = Array.from({ length: 100 }, unmarkedKey).filter((each) => !prefixes.has(sha256(each).slice(0, 6)));
  // A look-up would now get a 503.
  proxy.cutsAfter = /from "keys"/;
  for (const each of [key, token, "sy_", "nonsense", ...wrong]) expect(await statusOf(each)).toBe(401);
  expect(await statusOf(admin.key)).toBe(503);
});
