import { afterAll, describe, expect, onTestFinished, test } from "vitest";
import { client } from "../../test/client.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { newCluster, sharedService, until } from "../../test/service.ts";

const backend = await startBackend(({ binding, args }) => ({ value: [binding, ...args] }));
afterAll(backend.close);
const service = await sharedService();

async function withBank(tenant) {
  const params = [{ name: "cents", type: "number" }];
  const binding = (capability, async) => ({ description: "A call", capability, async, params });
  await tenant.put("/manifests/bank", {
    xript: "0.7",
    name: "bank",
    capabilities: { pay: { description: "Pay", approval: "each_call" }, look: { description: "Look" } },
    bindings: { pay: binding("pay", true), payNow: binding("pay", false), look: binding("look", true) },
  });
  await tenant.put("/manifests/bank/endpoint", { url: backend.url });
  return tenant;
}

const admin = await withBank(await service.newTenant());
const start = (code, more, caller = admin) =>
  caller.execute({ code, app: "bank", capabilities: ["pay", "look"], ...more });
const sent = (id) => backend.callsOf(id).map(({ binding, args }) => [binding, ...args]);

/** Its pending approvals, oldest first, once the run is parked with so many. */
const pendingOf = (id, count = 1, caller = admin) =>
  until(async () => {
    const { data } = await caller.get(`/approvals?status=pending&execution_id=${id}`);
    const { status } = await caller.get(`/executions/${id}`);
    return status === "waiting" && data.length === count && data.reverse();
  });

describe.each([
  ["an async binding", "await pay", "pay"],
  ["a blocking binding", "payNow", "payNow"],
])("a call of %s that needs approval", (_, call, binding) => {
  test("is sent once, as it was shown, and the run replays", async () => {
    const run = await start(`await look(1); const cents = Math.random(); [cents, ${call}(cents), await look(2)]`);
    const [approval] = await pendingOf(run.id);
    expect(run).toMatchObject({ status: "waiting", waiting_for: { approval: approval.id } });
    expect([approval.binding, sent(run.id)]).toEqual([binding, [["look", 1]]]);

    await admin.post(`/approvals/${approval.id}/approve`);
    const [cents] = approval.args;
    expect((await admin.finished(run.id)).value).toEqual([cents, [binding, cents], ["look", 2]]);
    expect(sent(run.id)).toEqual([
      ["look", 1],
      [binding, cents],
      ["look", 2],
    ]);
    expect((await admin.send("POST", `/approvals/${approval.id}/deny`)).status).toBe(409);
    expect(await admin.post(`/executions/${run.id}/replay`)).toMatchObject({ same: true });
    const { data } = await admin.get(`/audit?execution_id=${run.id}`);
    expect(data.map(({ action }) => action)).toEqual(
      expect.arrayContaining(["approval.requested", "approval.approved"]),
    );
  });

  test("throws in the script when it is denied, and the next such call asks again", async () => {
    const { id } = await start(`let why; try { ${call}(1) } catch (e) { why = [e.name, e.message] } [why, ${call}(1)]`);
    await admin.post(`/approvals/${(await pendingOf(id))[0].id}/deny`, { note: "Too much" });
    await admin.post(`/approvals/${(await pendingOf(id))[0].id}/approve`);
    const { value } = await admin.finished(id);
    expect(value).toEqual([
      ["CapabilityDeniedError", expect.stringContaining("Too much")],
      [binding, 1],
    ]);
    expect(sent(id)).toHaveLength(1);
  });
});

test("each argument is shown under its parameter's name, as the manifest was when the call was made", async () => {
  const tenant = await withBank(await service.newTenant());
  const { manifest } = await tenant.get("/manifests/bank");
  const params = [
    { name: "to", type: "string" },
    { name: "cents", type: "number", variadic: true },
  ];
  const split = { ...manifest.bindings.pay, params };
  await tenant.put("/manifests/bank", { ...manifest, xript: "0.10", bindings: { ...manifest.bindings, split } });
  const { id } = await start('await Promise.all([pay(1, "extra"), split("a", 2, 3)])', {}, tenant);
  await pendingOf(id, 2, tenant);
  await tenant.put("/manifests/bank", manifest);
  const shown = (await pendingOf(id, 2, tenant)).map(({ binding, params, args }) => [binding, { params, args }]);
  expect(Object.fromEntries(shown)).toEqual({
    pay: { params: ["cents", null], args: [1, "extra"] },
    split: { params: ["to", "cents", "cents"], args: ["a", 2, 3] },
  });
});

test("calls that are made together are decided one by one", async () => {
  const { id } = await start("(await Promise.allSettled([pay(1), pay(2)])).map(({ status }) => status)");
  const approvals = await pendingOf(id, 2);
  const of = (cents) => approvals.find(({ args }) => args[0] === cents).id;
  await admin.post(`/approvals/${of(2)}/approve`);
  await until(() => sent(id).length === 1);
  await admin.post(`/approvals/${of(1)}/deny`);
  expect((await admin.finished(id)).value).toEqual(["rejected", "fulfilled"]);
  expect(sent(id)).toEqual([["pay", 2]]);
});

test("no signal answers it, and it leaves the inbox when its run is cancelled", async () => {
  const { id } = await start("await pay(1)");
  const [approval] = await pendingOf(id);
  for (const name of ["approval", "approved"])
    await admin.send("POST", `/executions/${id}/signals/${name}`, { data: true });
  expect(await pendingOf(id)).toMatchObject([{ id: approval.id }]);
  await admin.post(`/executions/${id}/cancel`);
  await admin.finished(id);
  expect(await admin.get(`/approvals/${approval.id}`)).toMatchObject({ status: "withdrawn" });
  expect((await admin.send("POST", `/approvals/${approval.id}/approve`)).status).toBe(409);
  expect(sent(id)).toEqual([]);
});

test("silence denies it", async () => {
  const { id } = await start("await pay(1)");
  await pendingOf(id);
  await service.sql("update approvals set expires_at = now() where execution_id = $1", [id]);
  await service.sql("update executions set due_at = now() where id = $1", [id]);
  const { error } = await admin.finished(id);
  expect(error).toMatchObject({ code: "capability_denied", message: expect.stringContaining("7 days") });
  expect(sent(id)).toEqual([]);
});

test("the person who started the run cannot decide", async () => {
  const as = async (id) => client(admin.url, (await admin.post("/tokens", { role: "admin", subject: { id } })).token);
  const [first, second] = [await as("first"), await as("second")];
  const token = (await admin.post("/tokens", { app: "bank", capabilities: ["pay"], subject: { id: "first" } })).token;
  const { id } = await client(admin.url, token).execute({ code: "await pay(1)" });
  const [approval] = await pendingOf(id);
  expect(approval.subject.id).toBe("first");
  expect((await first.send("POST", `/approvals/${approval.id}/approve`)).status).toBe(403);
  expect(await second.post(`/approvals/${approval.id}/approve`)).toMatchObject({
    decider: { subject: { id: "second" } },
  });
});

test("a grant can ask for it, and a call whose grant was revoked meanwhile is not sent", async () => {
  const manifest = { xript: "0.7", name: "looker", version: "1.0.0", capabilities: ["look"] };
  const files = { "index.js": "export default () => look(1)", "mod-manifest.json": JSON.stringify(manifest) };
  const { grants } = await admin.deploy("looker", files, { app: "bank" });
  await admin.post(`/grants/${grants[0].id}/approve`, { each_call: true });
  const { id } = await admin.execute({ script: "looker" });
  const [approval] = await pendingOf(id);
  await admin.post(`/grants/${grants[0].id}/revoke`);
  await admin.post(`/approvals/${approval.id}/approve`);
  expect((await admin.finished(id)).error.code).toBe("capability_denied");
  expect(sent(id)).toEqual([]);
});

test("a retry asks again", async () => {
  const code = "await pay(1); if (scriptyard.execution.attempt === 1) throw new Error('once')";
  const { id } = await start(code, { retry: { attempts: 2, backoff_ms: 0 } });
  await admin.post(`/approvals/${(await pendingOf(id))[0].id}/approve`);
  const [again] = await pendingOf(id);
  expect(sent(id)).toHaveLength(1);
  await admin.post(`/approvals/${again.id}/approve`);
  expect((await admin.finished(id)).status).toBe("succeeded");
});

test("it outlives the process that asked", async () => {
  const cluster = await newCluster();
  onTestFinished(() => cluster.close());
  const first = await cluster.start();
  const tenant = await withBank(await first.newTenant());
  const { id } = await start("payNow(7)", {}, tenant);
  await first.stop("SIGKILL");
  const later = tenant.at((await cluster.start()).url);
  await later.post(`/approvals/${(await pendingOf(id, 1, later))[0].id}/approve`);
  expect((await later.finished(id)).value).toEqual(["payNow", 7]);
  expect(sent(id)).toHaveLength(1);
});
