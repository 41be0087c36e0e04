// Who did what: in the things that people make, in the tenant's audit log, and in the operator's.

import { describe, expect, test } from "vitest";
import { client } from "../../../test/client.ts";
import { sharedService } from "../../../test/service.ts";
import { newShop, openShopBackend, refusalOf } from "../../../test/shop.ts";

const service = await sharedService();
const backend = await openShopBackend();
const admin = await newShop(service, backend);
const tokenOf = async (maker, body) => client(service.url, (await maker.post("/tokens", body)).token);

describe("a person whose key has been deleted", async () => {
  const subject = { id: 'ada "1" é', name: "Ada", email: "ada@example.com" };
  const person = { subject, key_name: "portal" };
  const key = await admin.post("/keys", { name: "portal", role: "admin" });
  const portal = client(service.url, key.key);
  const ada = await tokenOf(portal, { role: "admin", subject });
  const bo = await tokenOf(portal, { role: "admin", subject: { id: "bo" } });
  const me = await ada.get("/me");
  const source = 'hooks.checkout(() => 1); export default () => orders.get("1");';
  const { grants } = await ada.deploy("hers", source, { app: "shop", manifest: { capabilities: ["orders"] } });
  await bo.post(`/grants/${grants[0].id}/approve`);
  await admin.put("/schedules/yearly", { script: "hers", cron: "0 0 1 1 *" });
  const run = await ada.execute({ script: "hers" });
  const runIds = [
    run.id,
    (await ada.execute({ script: "hers", async: true })).id,
    (await ada.post("/execute/batch", { code: "1", inputs: [1] })).data[0].id,
    (await ada.post("/manifests/shop/hooks/checkout")).results[0].execution_id,
    (await ada.post(`/executions/${run.id}/replay`)).execution.id,
    (await ada.post("/schedules/yearly/run")).execution_id,
  ];
  await Promise.all(runIds.map(admin.finished));
  const keysRun = await portal.execute({ code: "1" });
  await admin.delete(`/keys/${key.id}`);
  const ofAda = `subject=${encodeURIComponent(subject.id)}`;

  test("is still named on versions and grants", async () => {
    expect(me).toMatchObject(person);
    expect(await admin.get("/scripts/hers/versions/1")).toMatchObject(person);
    expect((await admin.get("/scripts/hers/versions")).data).toMatchObject([person]);
    const decider = { subject: { id: "bo" }, key_name: "portal" };
    expect(await admin.get(`/grants/${grants[0].id}`)).toMatchObject({ ...person, decider });
  });

  test("is still named on executions, which can be listed by subject", async () => {
    expect(run).toMatchObject(person);
    for (const id of runIds) expect(await admin.get(`/executions/${id}`)).toMatchObject(person);
    const { data } = await admin.get(`/executions?${ofAda}`);
    expect(data).toMatchObject(runIds.toReversed().map((id) => ({ id, ...person })));
    expect((await admin.get("/executions?subject=bo")).data).toEqual([]);
    expect(await admin.get(`/executions/${keysRun.id}`)).toMatchObject({ subject: null, key_name: "portal" });
  });

  test("is still named in the audit log and its export, and the chain holds", async () => {
    expect(await admin.get("/audit/verify")).toMatchObject({ ok: true });
    const { data } = await admin.get(`/audit?${ofAda}`);
    for (const entry of data) expect(entry).toMatchObject(person);
    const actions = data.map(({ action }) => action);
    expect(actions).toEqual(expect.arrayContaining(["script.deployed", "grant.requested", "call.allowed"]));
    const lines = (await admin.get(`/audit/export?${ofAda}`)).trim().split("\n");
    expect(lines.map((line) => JSON.parse(line))).toEqual(data.toReversed());
    expect((await admin.get("/audit?subject=bo")).data).toMatchObject([{ action: "grant.approved" }]);
  });

  test.each([
    ["grant", ["grant.approved", "grant.requested"]],
    ["grant.", ["grant.approved", "grant.requested"]],
    ["grant.*", ["grant.approved", "grant.requested"]],
    ["gra*", ["grant.approved", "grant.requested"]],
    ["grant.re*", ["grant.requested"]],
    ["grant.approved", ["grant.approved"]],
    ["gr%25", []],
  ])("has acts that action=%s finds by their start", async (action, found) => {
    expect((await admin.get(`/audit?action=${action}`)).data.map((entry) => entry.action)).toEqual(found);
  });
});

test("a subject is refused unless it has an id, and only storable text", async () => {
  for (const subject of ["ada", {}, { id: "" }, { id: 7 }, { id: "a\0" }, { id: "x".repeat(257) }, { id: "a", x: 1 }]) {
    const refusal = await refusalOf(admin.send("POST", "/tokens", { subject }));
    expect(refusal).toMatchObject({ status: 422, message: expect.stringMatching(/subject/) });
  }
});

test("the operator's log has changes to a tenant's limits, and the keys made and deleted for it", async () => {
  const tenant = await service.newTenant();
  const limits = { timeout_ms: 1_234 };
  await service.operator.patch(`/tenants/${tenant.id}`, { limits });
  const { id, key } = await service.operator.post(`/tenants/${tenant.name}/keys`, { name: "recovery" });
  await service.operator.delete(`/tenants/${tenant.id}/keys/${id}`);
  const { data } = await service.operator.get("/audit?limit=100");
  expect(JSON.stringify(data)).not.toContain(key);
  expect(data.filter(({ details }) => [details.id, details.tenant].includes(tenant.id))).toMatchObject([
    { action: "key.deleted", actor: "operator", details: { id } },
    { action: "key.created", actor: "operator", details: { id, name: "recovery", role: "admin" } },
    { action: "tenant.updated", actor: "operator", details: { limits } },
    { action: "tenant.created" },
  ]);
  expect(await service.operator.get("/audit/verify")).toMatchObject({ ok: true });
});

test("reading the signing secret is audited", async () => {
  const { secret } = await (await tokenOf(admin, { role: "admin", subject: { id: "cy" } })).get("/signing-secret");
  const { data } = await admin.get("/audit?action=signing_secret");
  expect(data).toMatchObject([{ action: "signing_secret.read", subject: { id: "cy" } }]);
  expect(JSON.stringify(data)).not.toContain(secret);
});

test("the last admin key is deleted only with force, even when two go at once", async () => {
  const tenant = await service.newTenant();
  await tenant.as("developer");
  const second = await tenant.as("admin");
  const own = async (caller) => `/keys/${(await caller.get("/me")).actor.slice("key:".length)}`;
  const callers = [tenant, second];
  const paths = await Promise.all(callers.map(own));
  const answers = await Promise.all(callers.map((caller, index) => caller.send("DELETE", paths[index])));
  expect(answers.map(({ status }) => status).sort()).toEqual([204, 409]);
  const last = answers.findIndex(({ status }) => status === 409);
  expect(answers[last].body.error.message).toMatch(/last admin key.*force=true/);
  await callers[last].delete(`${paths[last]}?force=true`);
  expect((await callers[last].send("GET", "/me")).status).toBe(401);
});
