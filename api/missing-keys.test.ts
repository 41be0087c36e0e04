import { randomBytes } from "node:crypto";
import { afterAll, expect, test } from "vitest";
import { sha256 } from "../core/hash.ts";
import { client } from "../test/client.ts";
import { startProxy } from "../test/servers/proxy.ts";
import { newCluster } from "../test/service.ts";

const cluster = await newCluster({ SCRIPTYARD_ROLE: "api" });
const proxy = await startProxy(cluster.databaseUrl);
afterAll(() => cluster.close().then(proxy.close));

const randomKey = () => `sy_${randomBytes(24).toString("hex")}`;

test("any stored key works, and a wrong or deleted one is looked up only once", async () => {
  const first = await cluster.start();
  const admin = await first.newTenant();
  const second = await cluster.start({ DATABASE_URL: proxy.url });
  const statusOf = async (key) => (await client(second.url, key).send("GET", "/scripts")).status;
  const [stored, wrong] = [randomKey(), randomKey()];
  expect(await statusOf(wrong)).toBe(401);
  await cluster.sql(
    "insert into keys (id, tenant_id, name, role, hash, hint) values (gen_random_uuid(), $1, 'stored', 'admin', $2, '')",
    [admin.id, sha256(stored)],
  );
  expect(await statusOf(stored)).toBe(200);

  const { id, key } = await admin.post("/keys", { name: "brief", role: "admin" });
  const { token } = await client(first.url, key).post("/tokens", {});
  expect(await statusOf(key)).toBe(200);
  await admin.delete(`/keys/${id}`);
  for (const gone of [key, token]) expect(await statusOf(gone)).toBe(401);

  // A look-up would now get a 503.
  proxy.cutsAfter = /from "keys"/;
  for (const each of [key, token, wrong, "nonsense"]) expect(await statusOf(each)).toBe(401);
  expect(await statusOf(admin.key)).toBe(503);
});
