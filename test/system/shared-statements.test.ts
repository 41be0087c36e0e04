import { afterAll, beforeAll, expect, it, onTestFinished } from "vitest";
import { deployGranted } from "../granted.ts";
import { describeWith, findProgram } from "../requirements.ts";
import { startBackend } from "../servers/backend.ts";
import { nap } from "../servers/effects.ts";
import { newCluster, until } from "../service.ts";

const KV = { capabilities: ["platform.kv"] };
const times = (count, make) => Promise.all(Array.from({ length: count }, (_, n) => make(n)));

describeWith(findProgram("redis-server"), "redis-server")("with a process of each role", () => {
  let cluster, tenant, callers;
  beforeAll(async () => {
    cluster = await newCluster({ redis: true });
    const services = await Promise.all(["all", "api"].map((role) => cluster.start({ SCRIPTYARD_ROLE: role })));
    tenant = await services[0].newTenant();
    callers = services.map(({ url }) => tenant.at(url));
  });
  afterAll(() => cluster.close());
  const auditOf = async (script) => (await tenant.get(`/audit?action=call.allowed&script=${script}`)).data;

  it.each([
    ["reads", 'metric("seen"); await kv.get("n"); Math.random()', {}],
    ["writes", 'metric("seen"); await kv.increment("n")', {}],
    ["takes long", `metric("seen"); await kv.get("n"); ${nap(300)} Math.random()`, {}],
    ["has a large input", 'metric("seen"); await kv.increment("n")', { input: "x".repeat(100_000) }],
    ["has a large result", 'metric("seen"); await kv.get("n"); Math.random() + "x".repeat(100_000)', {}],
    ["is queued", 'metric("seen"); await kv.increment("n")', { retry: { attempts: 2 } }],
  ])("repeats of a request that %s give one execution, and leave no other trace", async (key, code, more) => {
    const { name } = await deployGranted(tenant, code, KV);
    const send = (n) => callers[n % 2].execute({ script: name, ...more }, { "idempotency-key": key });
    const answers = [...(await times(8, send)), ...(await times(2, send))];
    expect(answers).toEqual(Array(10).fill({ ...answers[0], status: "succeeded" }));
    const ids = [answers[0].id];
    expect((await tenant.get(`/executions?script=${name}`)).data.map(({ id }) => id)).toEqual(ids);
    expect((await auditOf(name)).map((entry) => entry.execution_id)).toEqual(ids);
    expect((await tenant.get(`/scripts/${name}/metrics`)).data).toMatchObject([{ count: 1 }]);
    const others = callers.map((each) => each.send("POST", "/execute", { code: "1" }, { "idempotency-key": key }));
    expect((await Promise.all(others)).map(({ status }) => status)).toEqual([409, 409]);
  });

  it("more callers than a shortcut has places each get their own execution", async () => {
    const send = (input) =>
      callers[input % 2].execute({ code: "input", input }, { "idempotency-key": `crowd ${input}` });
    expect((await times(400, send)).map(({ value }) => value)).toEqual(await times(400, (n) => n));
  });

  it("the audit log has a call, and the reads before it, by the time that it goes out", async () => {
    // Calls to one origin share an entry.
    const backends = await times(2, () => startBackend(async () => ({ value: (await auditOf(name)).length })));
    for (const backend of backends) onTestFinished(() => backend.close());
    const code = `const count = async (url) => (await (await fetch(url)).json()).value;
      await kv.get("n"); [await count("${backends[0].url}/a"), await count("${backends[1].url}/b")]`;
    const { name, run } = await deployGranted(tenant, code, {
      ...KV,
      permissions: { allowed_urls: backends.map(({ url }) => `${url}/*`) },
    });
    expect([await run(), await run(null, { retry: { attempts: 2 } })]).toEqual([
      [2, 3],
      [5, 6],
    ]);
  });

  it("a read is in the audit log while its run goes on", async () => {
    const { name, execute } = await deployGranted(tenant, `await kv.get("n"); ${nap(90_000)}`, KV);
    const { id } = await execute(null, { async: true, limits: { timeout_ms: 100_000 } });
    await until(async () => (await auditOf(name)).length === 1);
    expect((await tenant.post(`/executions/${id}/cancel`)).status).toBe("cancelled");
    expect(await auditOf(name)).toHaveLength(1);
  });

  it("reads that go together each get their own script's value, whatever its size", async () => {
    const scripts = await times(2, () => deployGranted(tenant, "Promise.all(input.map((key) => kv.get(key)))", KV));
    const valuesOf = (at) => ({ small: at, empty: "", '{a,"b"}': [at], large: String(at).repeat(50_000) });
    for (const [at, { name }] of scripts.entries()) {
      for (const [key, value] of Object.entries(valuesOf(at)))
        await tenant.put(`/scripts/${name}/kv/${encodeURIComponent(key)}`, { value });
    }
    const keys = ["none", ...Object.keys(valuesOf(0)), "small"];
    const expected = await times(6, (n) => [null, ...Object.values(valuesOf(n % 2)), n % 2]);
    expect(await times(6, (n) => scripts[n % 2].run(keys))).toEqual(expected);
  });
});
