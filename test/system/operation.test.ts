import { afterAll, describe, expect, it, onTestFinished } from "vitest";
import { firstIdAt } from "../../core/ids.ts";
import { client } from "../client.ts";
import { nap, startEffects } from "../servers/effects.ts";
import { newCluster, openService, until } from "../service.ts";

const service = await openService();
const effects = await startEffects();
afterAll(() => effects.close());

describe("retry", () => {
  it("runs a failure again under the same id, side effects and all, and counts it once", async () => {
    const tenant = await effects.install(await service.newTenant());
    const code = "const id = await charge(); if (!/-3-\\d+$/.test(id)) throw new Error('not yet'); 'third time'";
    const enough = await tenant.execute({ code, app: "effects", retry: { attempts: 5, backoff_ms: 10 } });
    expect(enough).toMatchObject({
      status: "succeeded",
      value: "third time",
      error: null,
      attempts: 3,
      usage: { host_calls: 3 },
    });
    const tooFew = await tenant.execute({ code, app: "effects", retry: { attempts: 2, backoff_ms: 0 } });
    expect(tooFew).toMatchObject({ status: "failed", error: { message: "not yet" }, attempts: 2 });
    expect([effects.count(enough.id), effects.count(tooFew.id)]).toEqual([3, 2]);
    expect((await tenant.get("/usage")).data).toMatchObject([{ executions: 2, failed: 1, host_calls: 5 }]);
  });

  it("leaves alone a failure that would only come again, and can be cancelled while it waits", async () => {
    const tenant = await service.newTenant();
    const retry = { attempts: 3, backoff_ms: 60_000 };
    expect((await tenant.execute({ code: "for (;;) {}", limits: { fuel: 1_000 }, retry })).attempts).toBe(1);
    const { id } = await tenant.execute({ code: "throw 1", retry, async: true });
    await until(async () => (await tenant.get(`/executions/${id}`)).error);
    expect(await tenant.post(`/executions/${id}/cancel`)).toMatchObject({ status: "cancelled", attempts: 1 });
  });
});

describe("what an operator sees", () => {
  it("metrics, with the operator's key only", async () => {
    const tenant = await service.newTenant();
    await tenant.execute({ code: "for (;;) {}", limits: { timeout_ms: 20 } });
    const metrics = await service.operator.get("/metrics");
    expect(metrics).toMatch(/^scriptyard_executions_total\{status="failed",code="timeout"\} 1$/m);
    for (const name of [
      "queue_depth",
      "queue_oldest_age_seconds",
      "sandbox_threads",
      "cache_bytes",
      "execution_duration_seconds_count",
    ]) {
      expect(metrics).toMatch(new RegExp(`^scriptyard_${name}\\S* \\d`, "m"));
    }
    expect((await tenant.send("GET", "/metrics")).status).toBe(403);
  });

  it("JSON logs with request and execution ids, and no key or payload", async () => {
    const tenant = await service.newTenant();
    const code = "console.log('private-log'); throw new Error(input)";
    const { body, headers } = await tenant.send("POST", "/execute", { code, input: "private-input" });
    const later = await tenant.execute({ code, input: "private-input", async: true });
    await tenant.send("POST", "/execute", '{"private-syntax');
    await client(service.url, "private-wrong-key").send("GET", "/keys?cursor=private-query");
    await until(
      () =>
        service.output.includes('"status":401') &&
        service.output.includes(`"execution_id":"${later.id}","status":"failed"`),
    );

    const lines = service.output
      .split("\n")
      // The last may not have arrived whole.
      .slice(0, -1)
      .filter((line) => line.startsWith("{"))
      .map((line) => JSON.parse(line));
    const logged = { request_id: headers.get("request-id"), execution_id: body.id, tenant_id: tenant.id, status: 200 };
    expect(lines).toContainEqual(expect.objectContaining(logged));
    expect(service.output).not.toMatch(new RegExp(`private-|${tenant.key}|${service.operator.key}`));
  });

  it("the log's last lines, when the process stops just after them", async () => {
    const own = await newCluster();
    onTestFinished(() => own.close());
    const brief = await own.start();
    const tenant = await brief.newTenant();
    const executions = await Promise.all(Array.from({ length: 50 }, () => tenant.execute({ code: "1" })));
    await brief.stop("SIGTERM");
    await until(() => brief.child.stdout.readableEnded);
    for (const { id } of executions) expect(brief.output.split(id)).toHaveLength(2);
  });
});

describe("removal", () => {
  it("retention takes old executions, and leaves usage and the audit chain whole", async () => {
    const [tenant, patient] = [await service.newTenant(), await service.newTenant()];
    const kept = await tenant.execute({ code: "1" });
    const twoDaysAgo = firstIdAt(Date.now() - 2 * 86_400_000).slice(0, 24);
    await service.sql(
      `insert into executions (tenant_id, id, trigger, status, spec, finished_at)
       select tenant, ($2 || lpad(n::text, 12, '0'))::uuid, 'request', 'succeeded', '{}', now()
       from unnest($1::uuid[]) tenant, generate_series(1, 2500) n`,
      [[tenant.id, patient.id], twoDaysAgo],
    );
    await service.operator.patch(`/tenants/${tenant.id}`, { limits: { retention_days: 1 } });
    // A worker sweeps as it starts, and then once a minute.
    const worker = await service.cluster.start({ SCRIPTYARD_ROLE: "worker" });
    await until(async () => (await tenant.get("/executions")).data.length === 1);
    // Neither is looked at again until its oldest execution is due.
    const dueInDays = async ({ id }) =>
      (
        await service.sql(
          "select extract(epoch from due_at - now()) / 86400 as days from retention where tenant = $1",
          [id],
        )
      )[0].days;
    await until(async () => Math.round(await dueInDays(tenant)) === 1 && (await dueInDays(patient)) > 27);
    await worker.stop("SIGTERM");
    expect((await tenant.get("/usage")).storage.execution_bytes).toBeLessThan(200);
    expect((await tenant.get("/executions")).data[0].id).toBe(kept.id);
    expect((await patient.get("/executions")).data).toHaveLength(50);
    expect((await tenant.get("/usage")).data[0].executions).toBe(2_501);
    expect((await tenant.get("/audit/verify")).ok).toBe(true);
  });

  it("deleting a tenant removes all of its data, and stops its runs", async () => {
    const tenant = await effects.install(await service.newTenant());
    await tenant.deploy("kept", "export default () => charge()", {
      app: "effects",
      manifest: { capabilities: ["platform.kv"] },
    });
    await tenant.put("/libraries/tiny", { version: "1", source: "export default 1" });
    await tenant.execute({ script: "kept" }, { "idempotency-key": "once" });
    await tenant.execute({ code: `${" ".repeat(5_000)}1` });
    const { id } = await tenant.execute({
      code: `for (;;) { ${nap(20)} await charge() }`,
      app: "effects",
      async: true,
      limits: { timeout_ms: 100_000, host_calls: 10_000 },
    });
    await until(() => effects.count(id) > 0);
    await tenant.get("/audit/verify");

    await service.operator.delete(`/tenants/${tenant.id}`);
    expect((await tenant.send("GET", "/keys")).status).toBe(401);
    await until(async () => (await service.operator.get("/metrics")).includes("\nscriptyard_worker_executions 0"));
    const tables = await service.sql(
      "select table_name from information_schema.columns where column_name = 'tenant_id'",
    );
    expect(tables.length).toBeGreaterThan(10);
    for (const { table_name } of tables) {
      expect(await service.sql(`select '${table_name}' from ${table_name} where tenant_id = $1`, [tenant.id])).toEqual(
        [],
      );
    }
    expect(
      await service.sql(
        "select from manifest_revisions r where not exists (select from manifests where id = manifest_id)",
      ),
    ).toEqual([]);
    expect((await service.operator.post("/tenants", { name: tenant.name })).name).toBe(tenant.name);
  });
});
