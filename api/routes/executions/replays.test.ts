import { describe, expect, test } from "vitest";
import { sharedService, until } from "../../../test/service.ts";
import { newShop, openShopBackend, refusalOf, SHOP } from "../../../test/shop.ts";

const service = await sharedService();
const backend = await openShopBackend();
const admin = await newShop(service, backend);
const replay = (id, body, caller = admin) => caller.post(`/executions/${id}/replay`, body);
const draft = (name, source, manifest) => admin.deploy(name, source, { app: "shop", manifest, release: false });

describe("a replay", () => {
  test("is marked in lists and usage, is audited, and never shows the seed", async () => {
    const tenant = await newShop(service, backend);
    const { id, value } = await tenant.execute({
      app: "shop",
      code: "orders.get(crypto.randomUUID())",
      capabilities: ["orders"],
    });
    const answer = await replay(id, {}, tenant);
    expect(answer).toMatchObject({ same: true, diff: [], execution: { value, trigger: "replay", replay_of: id } });
    expect((await tenant.get("/executions?trigger=replay")).data).toHaveLength(1);
    expect((await tenant.get("/usage")).data.map((row) => row.replay).sort()).toEqual([false, true]);
    expect((await tenant.get(`/audit?execution_id=${id}`)).data.map(({ action }) => action)).toEqual([
      "execution.replayed",
      "call.allowed",
    ]);
    expect((await tenant.get(`/audit?execution_id=${answer.execution.id}`)).data).toEqual([]);
    const calls = await tenant.get(`/executions/${id}/calls`);
    expect(calls).toMatchObject({ complete: true, data: [{ name: "orders.get", args: [value], answer: { value } }] });
    const [{ seed }] = await service.sql(
      `select substring(record_of(tenant_id, id, record) from '"seed":"([^"]+)') as seed from executions where id = $1`,
      [id],
    );
    expect(JSON.stringify([answer, calls, await tenant.get(`/executions/${id}`)])).not.toContain(seed.slice(0, 20));
  });

  test("goes by the config, the grants and the app's revision of its time", async () => {
    const tenant = await newShop(service, backend);
    const manifest = { capabilities: ["orders"], config: { tag: { type: "string" } } };
    const { grants } = await tenant.install(
      "s",
      "export default () => [orders.get(scriptyard.config.tag), typeof echo]",
      manifest,
    );
    await tenant.put("/scripts/s/config", { tag: "then" });
    const { id } = await tenant.execute({ script: "s" });
    await tenant.put("/scripts/s/config", { tag: "now" });
    await tenant.post(`/grants/${grants[0].id}/revoke`);
    await tenant.put("/manifests/shop", { ...SHOP, bindings: {} });
    expect(await replay(id, {}, tenant)).toMatchObject({ same: true, execution: { value: ["then", "function"] } });
  });

  test.each([
    ["ran out of fuel", { code: "for (let n = 0; ; n++) if (n % 1e3 === 0) console.log(n)", limits: { fuel: 2e5 } }],
    ["ran out of calls", { code: "while (1) console.log(await later(1))", limits: { host_calls: 2 } }],
    ["was given its answers", { code: "echo(1)", bindings: { echo: 2 } }],
    ["left a call unanswered", { code: "await Promise.race([later(1, -1), echo(1)])" }],
  ])("of a run that %s is the same", async (_, body) => {
    const { id, error } = await admin.execute({ app: "shop", ...body });
    expect(await replay(id)).toMatchObject({ same: true, execution: { error } });
  });

  test("of a record that another engine made is the same", async () => {
    const { id, value } = await admin.execute({ code: "[Math.random(), Date.now()]" });
    const [{ record }] = await service.sql(
      `update executions set record = replace(record, '"engine":"', '"engine":"old') where id = $1 returning record`,
      [id],
    );
    expect(JSON.parse(record).engine).toMatch(/^old/);
    expect(await replay(id)).toMatchObject({ same: true, execution: { value } });
  });

  test("shows the difference where the stored result is not today's", async () => {
    const { id } = await admin.execute({ code: "({ sum: 1 + 1, kept: true })" });
    await service.sql(`update executions set value = '{"sum":3,"kept":true}' where id = $1`, [id]);
    expect(await replay(id)).toMatchObject({
      same: false,
      changes: [{ path: "value.sum", before: 3, after: 2 }],
      diverged_at: null,
    });
  });

  test("of a hook's run is the same", async () => {
    await admin.install("hooked", "hooks.checkout((n) => n * Math.random())");
    const { results } = await admin.post("/manifests/shop/hooks/checkout", { args: [2] });
    expect((await replay(results[0].execution_id)).same).toBe(true);
  });
});

describe("against another version", async () => {
  const asking = { capabilities: ["read:orders"] };
  await admin.install(
    "price",
    "export default () => ({ total: echo(10), lines: [echo(1), orders.get('a')], at: Date.now() })",
    asking,
  );
  const { id } = await admin.execute({ script: "price" });
  const against = async (source, manifest) => replay(id, { version: (await draft("price", source, manifest)).version });

  test("calls are matched by name and arguments, and the diff has the paths", async () => {
    const answer = await against(
      "export default () => ({ lines: [2 * echo(1), orders.get('a')], total: echo(10), at: Date.now(), tax: 0 })",
      asking,
    );
    expect(answer).toMatchObject({
      same: false,
      diff: ["value.lines[0]", "value.tax"],
      changes: [{ before: 1, after: 2 }, { after: 0 }],
    });
  });

  test("a call that was never recorded stops it, caught or not", async () => {
    const before = backend.requests.length;
    const answer = await against("export default () => { try { echo(11) } catch {} }");
    expect(answer).toMatchObject({ same: false, diverged_at: { name: "echo", args: "[11]" } });
    expect(backend.requests).toHaveLength(before);
  });

  test("it gets no answer that its own grants would deny", async () => {
    const { execution } = await against("export default () => orders.get('a')", { capabilities: ["orders"] });
    expect(execution.error.code).toBe("capability_denied");
  });

  test("a timer is not waited for", async () => {
    const { execution } = await against(
      "export default () => new Promise((done) => setTimeout(done, 3_600_000, 'woke'))",
    );
    expect(execution.value).toBe("woke");
  });
});

describe("a run says why it cannot be replayed where", () => {
  const whyNot = async (id, caller = admin) => {
    const { status, message } = await refusalOf(caller.send("POST", `/executions/${id}/replay`));
    expect(status).toBe(409);
    return message;
  };

  test.each([
    ["it timed out", { code: "while (1);", limits: { timeout_ms: 20 } }, /timed out/],
    ["its record was cut", { code: "for (const _ of 'ab') echo('x'.repeat(7e5))", bindings: { echo: 1 } }, /cut/],
  ])("%s", async (_, body, reason) =>
    expect(await whyNot((await admin.execute({ app: "shop", ...body })).id)).toMatch(reason),
  );

  test("the request or the tenant keeps no records, and then its input is not stored either", async () => {
    const tenant = await service.newTenant();
    const body = {
      code: "typeof input + typeof f()",
      input: "private",
      context: "private",
      bindings: { f: "private" },
    };
    const runs = [
      await tenant.execute({ ...body, record: false }),
      await tenant.execute({ ...body, record: false, async: true }),
    ];
    await tenant.patch("/settings", { record: false });
    for (const { id } of [...runs, await tenant.execute({ ...body, record: true })]) {
      expect(await tenant.finished(id)).toMatchObject({ value: "stringstring", input: null });
      expect(await whyNot(id, tenant)).toMatch(/"record" was off/);
      expect(JSON.stringify(await service.sql("select * from executions where id = $1", [id]))).not.toContain(
        "private",
      );
    }
  });
});

describe("comparing", () => {
  test("counts each outcome over the latest real runs, with samples, fuel and unused capabilities", async () => {
    await admin.install("fee", "export default (n) => orders.get(String(n)) * 2", { capabilities: ["read:orders"] });
    const { data } = await admin.post("/execute/batch", {
      script: "fee",
      inputs: Array.from({ length: 45 }, (_, n) => n),
    });
    const source =
      "export default (n) => { if (n === 40) throw Error('no'); return orders.get(String(n === 41 ? 0 : n)) * (n > 41 ? 3 : 2) }";
    await draft("fee", source, { capabilities: ["read:orders", "ui"] });
    for (let round = 0; round < 2; round++) {
      const report = await admin.post("/scripts/fee/versions/2/compare", { last: 40 });
      expect(report).toMatchObject({
        total: 40,
        same: 35,
        different: 3,
        failed: 1,
        diverged: 1,
        skipped: 0,
        unused_capabilities: ["ui"],
      });
      expect(report.samples.map(({ execution_id }) => execution_id).sort()).toEqual(data.slice(40).map(({ id }) => id));
      expect(report.fuel.before).toBe(
        data.slice(5).reduce((sum, { usage }, n) => sum + (n === 35 || n === 36 ? 0 : usage.fuel), 0),
      );
    }
  });

  test("sees a changed default in the config, and keeps a value that was set", async () => {
    const config = (defaultValue) => ({
      config: { off: { type: "number", defaultValue }, set: { type: "number", defaultValue } },
    });
    const source = "export default () => scriptyard.config";
    await admin.install("sale", source, config(10));
    await admin.put("/scripts/sale/config", { set: 10 });
    await admin.execute({ script: "sale" });
    await draft("sale", source, config(15));
    expect((await admin.post("/scripts/sale/versions/2/compare")).samples).toMatchObject([{ diff: ["value.off"] }]);
  });

  test("counts as failed a run whose input the version would refuse", async () => {
    await admin.install("loose", "export default () => 1");
    await admin.post("/execute/batch", { script: "loose", inputs: [1, "one"] });
    await draft("loose", "export default () => 1", { input: { type: "number" } });
    expect(await admin.post("/scripts/loose/versions/2/compare")).toMatchObject({ same: 1, failed: 1 });
  });
});

describe("a canary", () => {
  const runs = async (script, count) =>
    (await admin.post("/execute/batch", { script, inputs: Array(count).fill(0) })).data;
  const trial = async (name, source, canary) => {
    await admin.install(name, "export default () => 'old'");
    await draft(name, source);
    await admin.put(`/scripts/${name}/release`, { version: 1, canary: { version: 2, ...canary } });
  };

  test("gets its share of the runs, has figures, and is promoted or rolled back in one call", async () => {
    await trial("share", "export default () => 'new'", { percent: 25 });
    const share = (await runs("share", 200)).filter(({ value }) => value === "new").length;
    // More than six standard deviations either way.
    expect(Math.abs(share - 50)).toBeLessThan(40);
    expect((await admin.get("/scripts/share")).canary.figures).toMatchObject([
      { version: 1, executions: 200 - share },
      { version: 2, executions: share },
    ]);
    expect(await admin.post("/scripts/share/rollback")).toMatchObject({ version: 1, canary: null });
    expect((await admin.send("POST", "/scripts/share/promote")).status).toBe(409);
    const again = await admin.put("/scripts/share/release", { canary: { version: 2, percent: 0 } });
    expect(again.canary.figures).toMatchObject([{ executions: 0 }, { executions: 0 }]);
    expect(await admin.post("/scripts/share/promote")).toMatchObject({ version: 2, canary: null });
    expect(await admin.run({ script: "share" })).toBe("new");
  });

  test("is withdrawn once it has had its least number of runs and fails too often", async () => {
    await trial("shaky", "export default () => { throw 1 }", { percent: 100, max_failure_rate: 0.5, min_runs: 5 });
    await runs("shaky", 5);
    await until(async () => (await admin.get("/scripts/shaky")).canary === null);
    expect((await admin.get("/audit?action=canary.withdrawn")).data).toMatchObject([
      { actor: "system", script: "shaky", details: { version: 2, executions: 5, failed: 5 } },
    ]);
    await until(async () => (await admin.execute({ script: "shaky" })).value === "old");
  });
});
