import { describe, expect, test } from "vitest";
import { client } from "../test/client.ts";
import { OPERATIONS } from "../test/contract.ts";
import { call, pathOf } from "../test/operations.ts";
import { sharedService } from "../test/service.ts";
import { newShop, openShopBackend } from "../test/shop.ts";

const service = await sharedService();
const backend = await openShopBackend();
const admin = await newShop(service, backend);
const tokenOf = async (body) => client(service.url, (await admin.post("/tokens", body)).token);
const [ada, bo, visitor] = await Promise.all(
  [{ context: { user: 1, team: 2 } }, { context: { user: 2 } }, {}].map(tokenOf),
);
const statusOf = async (caller, id) => (await caller.send("GET", `/executions/${id}`)).status;

describe("a runner's token", () => {
  test("reads, awaits, signals and cancels only executions with its own context", async () => {
    await admin.deploy("waits", 'await scriptyard.waitFor("go")');
    const headers = { "idempotency-key": "order-1" };
    const { id } = await ada.execute({ script: "waits" }, headers);
    for (const stranger of [bo, visitor]) {
      const answers = [
        await stranger.send("GET", `/executions/${id}`),
        await stranger.send("GET", `/executions/${id}?wait=30`),
        await stranger.send("POST", `/executions/${id}/signals/go`, { data: "forged" }),
        await stranger.send("POST", `/executions/${id}/cancel`),
        await stranger.send("POST", "/execute", { script: "waits" }, headers),
      ];
      expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 404, 409]);
    }
    await ada.post(`/executions/${id}/signals/go`, { data: "hers" });
    expect((await ada.finished(id)).value).toBe("hers");
  });

  test("goes by the context's value, whoever started the run", async () => {
    const callers = [ada, bo, visitor, await admin.as("runner"), await tokenOf({ role: "developer", context: 3 })];
    const statuses = ({ id }) => Promise.all(callers.map((caller) => statusOf(caller, id)));
    const hers = await admin.execute('{"code": "1", "context": { "team": 2, "user": 1 }}');
    expect(await statuses(hers)).toEqual([200, 404, 404, 200, 200]);
    expect(await statuses(await admin.execute({ code: "1" }))).toEqual([404, 404, 200, 200, 200]);
    const { execution: replay } = await admin.post(`/executions/${hers.id}/replay`);
    expect(await statuses(replay)).toEqual([404, 404, 404, 200, 200]);
  });

  test("is led by a cache hit to no other caller's execution or metadata", async () => {
    await admin.deploy("cached", "Math.random()", { manifest: { cache: { ttl_seconds: 600 } } });
    const first = await visitor.execute({ script: "cached", metadata: { email: "first@example.com" } });
    expect((await bo.execute({ script: "cached" })).cached).toBe(false);
    for (const other of [await tokenOf({}), await tokenOf({ scripts: ["cached"] })]) {
      const hit = await other.execute({ script: "cached" });
      expect([hit.cached, hit.value, hit.metadata]).toEqual([true, first.value, {}]);
      expect(await statusOf(other, hit.id)).toBe(404);
    }
    expect((await visitor.get(`/executions/${first.id}`)).metadata).toEqual(first.metadata);
  });
});

describe("a runner's token with a subject", async () => {
  const [cy, di] = await Promise.all(["cy", "di"].map((id) => tokenOf({ subject: { id } })));

  test("reaches that person's executions with any token, and nobody else does", async () => {
    await admin.deploy("parks", 'await scriptyard.waitFor("go")');
    const headers = { "idempotency-key": "order-2" };
    const { id } = await cy.execute({ script: "parks" }, headers);
    for (const stranger of [di, ada, visitor]) {
      const answers = [
        await stranger.send("GET", `/executions/${id}?wait=30`),
        await stranger.send("GET", `/executions/${id}/callback`),
        await stranger.send("POST", `/executions/${id}/signals/go`),
        await stranger.send("POST", `/executions/${id}/cancel`),
        await stranger.send("POST", "/execute", { script: "parks" }, headers),
        await stranger.send("GET", "/executions?subject=cy"),
        await stranger.send("GET", `/executions/${id}/calls`),
        await stranger.send("POST", `/executions/${id}/replay`),
      ];
      expect(answers.map(({ status }) => status)).toEqual([404, 404, 404, 404, 409, 403, 403, 403]);
    }
    const later = await tokenOf({ subject: { id: "cy", name: "Cy" } });
    await later.post(`/executions/${id}/signals/go`, { data: "mine" });
    expect((await later.finished(id)).value).toBe("mine");
    expect(await statusOf(cy, (await admin.execute({ code: "1" })).id)).toBe(404);
  });

  test("needs both to match, if it also has a context", async () => {
    const both = (id, team) => tokenOf({ subject: { id }, context: { team } });
    const { id } = await (await both("cy", 1)).execute({ code: "1" });
    const callers = [
      await both("cy", 1),
      await both("cy", 2),
      await both("di", 1),
      cy,
      await tokenOf({ context: { team: 1 } }),
    ];
    expect(await Promise.all(callers.map((caller) => statusOf(caller, id)))).toEqual([200, 404, 404, 200, 200]);
  });

  test("learns nothing from a cache hit of who caused the run", async () => {
    await admin.deploy("remembered", "Math.random()", { manifest: { cache: { ttl_seconds: 600 } } });
    const first = await cy.execute({ script: "remembered" });
    for (const [other, subject] of [
      [di, { id: "di" }],
      [visitor, null],
    ]) {
      const hit = await other.execute({ script: "remembered" });
      expect(hit).toMatchObject({ cached: true, value: first.value, subject });
      expect(hit.id).not.toBe(first.id);
    }
    expect(await cy.execute({ script: "remembered" })).toMatchObject({ id: first.id, subject: { id: "cy" } });
  });

  test("cannot answer its own run's approval with a signal", async () => {
    const { id: grant } = (await admin.install("refunds", 'orders.get("1")', { capabilities: ["orders"] })).grants[0];
    await admin.post(`/grants/${grant}/approve`, { each_call: true });
    const { id, waiting_for } = await cy.execute({ script: "refunds" });
    for (const name of ["approval", waiting_for.approval, `approval:${waiting_for.approval}`])
      await cy.send("POST", `/executions/${id}/signals/${name}`, { data: { approved: true } });
    await admin.post(`/approvals/${waiting_for.approval}/deny`);
    expect((await cy.finished(id)).error.name).toBe("CapabilityDeniedError");
    expect(backend.callsOf(id)).toEqual([]);
  });
});

describe("an error's frame", async () => {
  const SOURCE = `const fail = () => { /* PRIVATE */ throw new Error("no") };
    hooks.checkout(() => ({ error: { frame: "its own data" } })); hooks.checkout(fail); hooks.checkout(fail);
    events.on("order.paid", fail); hooks.fragment.update("card", fail);
    export default fail;`;
  const fills = { side: [{ id: "card", format: "text/html", inline: true, source: "<p></p>" }] };
  await admin.install("margin", SOURCE, { fills });

  async function answersTo(caller) {
    const headers = { "idempotency-key": `${Math.random()}` };
    const run = await caller.execute({ script: "margin" }, headers);
    const hook = await caller.post("/manifests/shop/hooks/checkout");
    expect(hook.results[0].value).toEqual({ error: { frame: "its own data" } });
    const answers = [
      run,
      await caller.execute({ script: "margin" }, headers),
      await caller.get(`/executions/${run.id}`),
      await caller.post(`/executions/${run.id}/cancel`),
      await caller.post("/execute/batch", { script: "margin", inputs: [1] }),
      hook,
      await caller.get(`/executions/${hook.results[0].execution_id}`),
      await caller.post("/manifests/shop/events/order.paid"),
      await caller.post("/manifests/shop/slots/side/render"),
      await caller.post("/scripts/margin/fragments/card/update"),
    ];
    return answers.map((answer) => JSON.stringify(answer));
  }

  test.each([{ scripts: ["margin"] }, { scripts: ["margin"], role: "developer" }, {}])(
    "is in no answer to the token %j",
    async (terms) => {
      for (const answer of await answersTo(await tokenOf(terms))) {
        expect(answer).toContain('"message":"no"');
        expect(answer).not.toContain("PRIVATE");
      }
    },
  );

  test("is shown to a developer's token, and for a token's own inline code", async () => {
    for (const answer of await answersTo(await tokenOf({ role: "developer" }))) expect(answer).toContain("PRIVATE");
    expect((await visitor.execute({ code: "null.own" })).error.frame).toContain("null.own");
  });
});

describe("a token for embedding", () => {
  test("only opens an execution, if it is a runner's", async () => {
    const holder = await tokenOf({ embed: true });
    const { id } = await admin.execute({ code: "null.inline" });
    expect((await holder.get(`/executions/${id}`)).error.frame).toBe(null);
    const admitted = [];
    for (const operation of OPERATIONS.filter((each) => each["x-role"] !== "anyone")) {
      const { status } = await call(holder, operation, pathOf(operation, new Proxy({}, { get: () => id })));
      if (status !== 403) admitted.push(operation.operationId);
    }
    expect(admitted.sort()).toEqual(["getCaller", "getExecution"]);
  });
});
