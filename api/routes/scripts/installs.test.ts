import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { client } from "../../../test/client.ts";
import { openService, until } from "../../../test/service.ts";

const service = await openService();
const { operator } = service;
const KV = { capabilities: ["platform.kv"] };
const NET = { permissions: { allowed_urls: ["https://crm.example.com/*"] } };

let count = 0;
/** A new shared script. `release` deploys a version that returns its own number, unless it is given source. */
async function share(manifest, source) {
  const name = `sync-${++count}`;
  let versions = 0;
  const release = (manifest, more, source) =>
    operator
      .deploy(name, source ?? `export default () => ${versions + 1}`, { manifest, ...more })
      .finally(() => versions++);
  await release(manifest, {}, source);
  async function install(body = { approve: true }) {
    const tenant = await service.newTenant();
    await operator.put(`/tenants/${tenant.id}/installs/${name}`, body);
    return tenant;
  }
  const statusOf = async (tenant) =>
    (await operator.get(`/scripts/${name}/installs`)).data.find((row) => row.tenant === tenant.id);
  return { name, release, install, statusOf, run: (tenant) => tenant.run({ script: name }) };
}
const statusOf = async (answer) => (await answer).status;

test("a tenant finds it, installs it and approves it, and keeps its own state and config", async () => {
  const manifest = { ...KV, description: "Counts", config: { step: { type: "number", defaultValue: 1 } } };
  const source =
    "let runs = 0; export default async () => [++runs, await scriptyard.kv.increment('n', scriptyard.config.step)]";
  const { name, install, run } = await share(manifest, source);
  const [first, second] = [await service.newTenant(), await install({ approve: true, config: { step: 10 } })];
  const listed = async () => (await first.get("/shared-scripts")).data.find((row) => row.name === name);
  expect(await listed()).toMatchObject({
    description: "Counts",
    requests: [{ capability: "platform.kv" }],
    install: null,
  });

  expect(await first.put(`/installs/${name}`)).toMatchObject({
    status: "needs_approval",
    grants: [{ status: "pending" }],
  });
  expect((await first.execute({ script: name })).error.code).toBe("capability_denied");
  await first.approveAll(name);
  expect([await run(first), await run(second), await run(first)]).toEqual([
    [1, 1],
    [1, 10],
    [1, 2],
  ]);
  expect((await listed()).install).toMatchObject({ status: "current", version: 1 });
  expect((await first.get(`/scripts/${name}/versions/1`)).files["index.js"]).toBe(source);
  expect((await second.get(`/grants?script=${name}`)).data).toMatchObject([{ decided_by: "operator" }]);
  const { id } = await first.execute({ script: name });
  expect(await first.post(`/executions/${id}/replay`)).toMatchObject({ same: true });
});

test("tenants share no cached result, and no snapshot that holds their config", async () => {
  const manifest = { cache: { ttl_seconds: 60 }, config: { name: { type: "string", defaultValue: "none" } } };
  const source = "const { name } = scriptyard.config; export default () => [name, Math.random()]";
  const { install, run } = await share(manifest, source);
  const tenants = [await install({}), await install({}), await install({ config: { name: "third" } })];
  const values = await Promise.all(tenants.map(run));
  expect(values.map(([name]) => name)).toEqual(["none", "none", "third"]);
  expect(values[0]).not.toEqual(values[1]);
  expect(await Promise.all(tenants.map(run))).toEqual(values);
});

test("one release or rollback moves every tenant that is not pinned", async () => {
  const { name, release, install, run, statusOf } = await share();
  const [following, pinned] = [await install(), await install({ version: 1 })];
  await release();
  expect([await run(following), await run(pinned)]).toEqual([2, 1]);
  expect(await statusOf(pinned)).toMatchObject({ version: 1, status: "pinned", tenant_name: pinned.name });
  await pinned.put(`/installs/${name}`, { version: null });
  expect(await run(pinned)).toBe(2);
  await operator.post(`/scripts/${name}/rollback`);
  expect([await run(following), await run(pinned)]).toEqual([1, 1]);
});

describe("a tenant stays on its version", () => {
  test("until it has approved what is new, which it is asked for even while it is idle", async () => {
    const { name, release, install, run, statusOf } = await share(KV);
    const tenant = await install();
    await release(KV);
    expect(await run(tenant)).toBe(2);
    await release({ ...KV, ...NET });
    const pending = "select from grants where tenant_id = $1 and status = 'pending'";
    await until(async () => (await service.sql(pending, [tenant.id])).length === 1);
    expect(await run(tenant)).toBe(2);
    expect(await statusOf(tenant)).toMatchObject({ version: 2, offered_version: 3, status: "needs_approval" });
    await tenant.approveAll(name);
    expect(await run(tenant)).toBe(3);
  });

  test("until it has set the config that is now required", async () => {
    const { name, release, install, run, statusOf } = await share();
    const tenant = await install();
    await release({ config: { region: { type: "string", required: true } } });
    expect([await run(tenant), (await statusOf(tenant)).status]).toEqual([1, "needs_config"]);
    await tenant.put(`/scripts/${name}/config`, { region: "eu" });
    expect(await run(tenant)).toBe(2);
  });

  test("and a rollback takes the request out of its inbox", async () => {
    const { name, release, install } = await share();
    const tenant = await install();
    await release(NET);
    expect((await tenant.get("/grants?status=pending")).data).toHaveLength(1);
    await operator.post(`/scripts/${name}/rollback`);
    expect((await tenant.get("/grants?status=pending")).data).toEqual([]);
  });

  test("but not for a grant that it has been doing without", async () => {
    const { release, install, run } = await share(NET);
    const tenant = await install({});
    await release(NET);
    expect(await run(tenant)).toBe(2);
  });
});

test("a tenant can neither replace its code, nor see or run a version that it was not offered", async () => {
  const { name, release, install } = await share();
  const tenant = await install();
  await release({}, { release: false });
  const files = { "index.js": "export default () => 'mine'" };
  expect(await statusOf(tenant.send("POST", `/scripts/${name}/versions`, { files }))).toBe(409);
  expect(await statusOf(tenant.send("PUT", `/scripts/${name}/release`, { version: 1 }))).toBe(409);
  expect(await statusOf(tenant.send("DELETE", `/scripts/${name}`))).toBe(409);
  expect(await statusOf(tenant.send("GET", `/scripts/${name}/versions/2`))).toBe(404);
  expect(await statusOf(tenant.send("POST", "/execute", { script: name, version: 2 }))).toBe(404);
  expect(await statusOf(tenant.send("PUT", `/installs/${name}`, { version: 2 }))).toBe(422);
  expect(await statusOf(tenant.send("PUT", `/installs/${name}`, { approve: true }))).toBe(422);
  expect((await tenant.get(`/scripts/${name}/versions`)).data).toMatchObject([{ version: 1 }]);
});

test("a clash, a deletion and an uninstall each have a clear outcome", async () => {
  const { name, install } = await share(KV);
  const [owner, tenant] = [await service.newTenant(), await install()];
  await owner.deploy(name, "export default () => 'own'");
  expect(await statusOf(owner.send("PUT", `/installs/${name}`))).toBe(409);
  expect(await statusOf(owner.send("DELETE", `/installs/${name}`))).toBe(404);
  expect((await operator.send("DELETE", `/scripts/${name}`)).text).toContain("still installed by 1");
  await tenant.delete(`/installs/${name}`);
  expect((await tenant.get("/audit?action=script.uninstalled")).data).toHaveLength(1);
  await operator.delete(`/scripts/${name}`);
  expect(await owner.run({ script: name })).toBe("own");
});

test("it handles the hooks of a shared app", async () => {
  await operator.put("/manifests/store", { xript: "0.7", name: "store", hooks: { sold: { description: "A sale" } } });
  const name = "on-sale";
  await operator.deploy(name, "export default () => {}");
  const tenant = await service.newTenant();
  await tenant.put(`/installs/${name}`);
  await operator.deploy(name, "hooks.sold(() => 'heard')", { app: "store" });
  expect((await tenant.post("/manifests/store/hooks/sold", {})).results).toMatchObject([
    { script: name, value: "heard" },
  ]);
});

test("a canary picks tenants, and is withdrawn by their failures together", async () => {
  const { name, release, install } = await share();
  const tenants = await Promise.all(Array.from({ length: 24 }, () => install()));
  await release({}, { release: false }, "export default () => { throw new Error('no') }");
  const versions = () => Promise.all(tenants.map(async (tenant) => (await tenant.execute({ script: name })).version));
  await operator.put(`/scripts/${name}/release`, { canary: { version: 2, percent: 50 } });
  const drawn = await versions();
  expect(new Set(drawn)).toEqual(new Set([1, 2]));
  expect(await versions()).toEqual(drawn);
  await operator.put(`/scripts/${name}/release`, { canary: { max_failure_rate: 0.5, min_runs: 2 } });
  await until(async () => (await versions()).every((version) => version === 1));
});

test("a comparison draws runs from all tenants, and shows none of their data", async () => {
  const { name, release, install } = await share({}, "export default (input) => ({ [input]: input })");
  const tenants = [await install(), await install()];
  for (const tenant of [...tenants, tenants[1], tenants[1]]) await tenant.run({ script: name, input: "private" });
  await release({}, { release: false }, "export default (input) => ({ [input]: input + 1 })");
  const report = await operator.post(`/scripts/${name}/versions/2/compare`, { last: 2 });
  expect(report).toMatchObject({ total: 2, different: 2 });
  expect(new Set(report.samples.map(({ tenant }) => tenant))).toEqual(new Set(tenants.map(({ id }) => id)));
  expect(JSON.stringify(report)).not.toContain("private");
});

test("the operator reads every tenant's usage and failures, and exports the usage", async () => {
  const { name, install } = await share({}, "export default (input) => input.length");
  const tenants = [await install(), await install()];
  await operator.patch(`/tenants/${tenants[0].id}`, { name: '=1+1,"é"' });
  for (const tenant of tenants) for (const input of ["a", null]) await tenant.execute({ script: name, input });
  const ids = tenants.map(({ id }) => id);
  const first = await operator.get(`/usage?script=${name}&limit=1`);
  const second = await operator.get(`/usage?script=${name}&limit=1&cursor=${first.next_cursor}`);
  expect([...first.data, ...second.data]).toMatchObject(ids.map((tenant) => ({ tenant, executions: 2, failed: 1 })));
  const { data: failures } = await operator.get(`/failures?script=${name}`);
  expect(failures.map(({ tenant }) => tenant).sort()).toEqual(ids);

  const rowsOf = async (caller) =>
    Papa.parse(await caller.get(`/usage/export?script=${name}`), { header: true, skipEmptyLines: true }).data;
  expect(await rowsOf(operator)).toMatchObject([{ tenant_name: `'=1+1,"é"`, executions: "2" }, { tenant: ids[1] }]);
  expect(await rowsOf(tenants[1])).toMatchObject([{ tenant: ids[1] }]);
});

test("a suspended tenant starts no work, and goes on from where it was", async () => {
  const tenant = await service.newTenant();
  await tenant.deploy("work", "export default () => 1", { manifest: { capabilities: ["platform.http"] } });
  await tenant.approveAll("work");
  const { url } = await tenant.put("/scripts/work/url");
  await tenant.put("/queues/jobs", {});
  await tenant.post("/queues/jobs/push", { body: 1 });
  await tenant.put("/schedules/daily", { script: "work", cron: "0 0 1 1 *" });
  const parked = await tenant.execute({ code: "await scriptyard.waitFor('go')" });
  const failed = await tenant.execute({ code: "null.a" });
  await operator.patch(`/tenants/${tenant.id}`, { suspended: true });
  await tenant.put("/queues/jobs", { consumer: "work" });

  for (const [path, body] of [
    ["/execute", { code: "1" }],
    ["/queues/jobs/push", { body: 1 }],
    ["/schedules/daily/run"],
    [`/executions/${failed.id}/retry`],
  ])
    expect([path, await statusOf(tenant.send("POST", path, body))]).toEqual([path, 403]);
  expect(await statusOf(fetch(url))).toBe(403);
  expect(
    await statusOf(
      client(service.url, operator.key, { "scriptyard-tenant": tenant.id }).send("POST", "/execute", { code: "1" }),
    ),
  ).toBe(403);
  await service.sql("update executions set due_at = now() where id = $1", [parked.id]);
  await until(async () => (await tenant.get(`/executions/${parked.id}`)).waiting_for?.held);
  expect((await tenant.get("/queues/jobs/messages")).data).toMatchObject([{ status: "waiting", attempts: 0 }]);

  await operator.patch(`/tenants/${tenant.id}`, { suspended: false });
  await until(async () => (await tenant.get("/queues/jobs/messages")).data.length === 0);
  await tenant.post(`/executions/${parked.id}/signals/go`, { data: 7 });
  expect((await tenant.finished(parked.id)).value).toBe(7);
});
