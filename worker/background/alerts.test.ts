import { expect, it, onTestFinished } from "vitest";
import { verifyAlert } from "../../sdk/index.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { openService, until } from "../../test/service.ts";

const service = await openService();
await service.cluster.start({ SCRIPTYARD_ROLE: "worker", SCRIPTYARD_PUBLIC_URL: service.url });
const FLAKY = "export default (error) => { if (error) throw new Error(error); }";

/** A new tenant with one alert. `heard(count)` gives its messages, once there are so many. */
async function listen(settings, answer = () => ({})) {
  const [admin, backend] = await Promise.all([service.newTenant(), startBackend(answer)]);
  onTestFinished(backend.close);
  await admin.put("/alerts/ops", { url: `${backend.url}/private`, ...settings });
  await admin.deploy("job", FLAKY);
  const heard = (count) => until(() => backend.requests.length >= count && backend.requests.map(({ call }) => call));
  const isCounted = async () =>
    (await service.sql("select from alert_events where tenant_id = $1", [admin.id])).length === 0;
  async function endQuiet() {
    await until(isCounted);
    await service.sql("update alert_tallies set quiet_until = now() where tenant_id = $1", [admin.id]);
  }
  return { admin, backend, heard, endQuiet, fail: (input = "no") => admin.execute({ script: "job", input }) };
}

it("tells of the first failure at once, signed, and of the rest as one with their count", async () => {
  const { admin, backend, heard, endQuiet, fail } = await listen({ on: ["execution.failed"] });
  const first = await fail('a "quoted" \0 text,"stack":');
  const [message] = await heard(1);
  const { code, name, message: words } = first.error;
  const data = { script: "job", execution_id: first.id, error: { code, name, message: words }, count: 1 };
  expect(message).toMatchObject({ type: "execution.failed", timestamp: expect.any(String), data });
  expect(await verifyAlert(backend.requests[0], await admin.get("/signing-secret"))).toEqual(message);

  await admin.post("/execute/batch", { script: "job", inputs: Array(500).fill("no") });
  await Promise.all([
    fail(),
    fail(),
    admin.post(`/executions/${first.id}/replay`),
    admin.post("/scripts/job/versions/1/compare"),
  ]);
  await endQuiet();
  expect((await heard(2)).map((each) => each.data.count)).toEqual([1, 502]);
  await admin.execute({ code: "for (;;);", limits: { fuel: 10_000 } });
  expect((await heard(3)).slice(2)).toMatchObject([{ data: { script: null, error: { code: "fuel_limit" } } }]);
});

it("counts a million failures in two messages", async () => {
  const { admin, heard, endQuiet } = await listen({ on: ["execution.failed"] });
  const raise =
    "select raise_alert($1, 'execution.failed', 'job', 'timeout', 100, '{}') from generate_series(1, 10000)";
  await service.sql(raise, [admin.id]);
  await endQuiet();
  expect((await heard(2)).map((each) => each.data.count)).toEqual([1, 999_999]);
});

it("tells when a script succeeds after failing, for the scripts that it lists", async () => {
  const { admin, heard, fail } = await listen({ on: ["execution.recovered"], scripts: ["job"] });
  await admin.deploy("other", FLAKY);
  for (const input of ["no", ""]) await admin.execute({ script: "other", input });
  await fail("");
  await fail();
  const { id } = await fail("");
  expect(await heard(1)).toMatchObject([{ type: "execution.recovered", data: { script: "job", execution_id: id } }]);
});

it("tells of each other thing that it may listen for", async () => {
  const on = [
    "schedule.skipped",
    "message.dead",
    "callback.abandoned",
    "canary.withdrawn",
    "grant.requested",
    "grant.expiring",
  ];
  const gone = (_, response, { url }) => (url === "/gone" ? void response.writeHead(410).end() : {});
  const { admin, backend, fail } = await listen({ on }, gone);
  await admin.put("/queues/jobs", { consumer: "job", max_attempts: 1 });
  await admin.post("/queues/jobs/push", { body: "no" });
  await admin.execute({ script: "job", callback_url: `${backend.url}/gone` });
  const { grants } = await admin.deploy("off", "1", { manifest: { capabilities: ["platform.kv"] } });
  await admin.post(`/grants/${grants[0].id}/approve`, { expires_at: new Date(Date.now() + 3_600_000) });
  await admin.patch("/scripts/off", { disabled: true });
  await admin.put("/schedules/tick", { script: "off", cron: "* * * * * *" });
  await admin.deploy("job", `${FLAKY};`, { release: false });
  await admin.put("/scripts/job/release", {
    version: 1,
    canary: { version: 2, percent: 99, max_failure_rate: 0, min_runs: 1 },
  });
  await until(async () => (await fail()).version === 2);

  const told = () => backend.requests.filter(({ url }) => url !== "/gone").map(({ call }) => [call.type, call.data]);
  await until(() => told().length >= on.length);
  await admin.delete("/schedules/tick");
  expect(told()).toHaveLength(on.length);
  expect(Object.fromEntries(told())).toMatchObject({
    "schedule.skipped": { script: "off", schedule: "tick", reason: "The script is disabled." },
    "message.dead": { script: "job", queue: "jobs", failure: "script_error" },
    "callback.abandoned": { script: "job", reason: expect.stringContaining("410") },
    "canary.withdrawn": { script: "job", version: 2 },
    "grant.requested": { script: "off", capability: "platform.kv" },
    "grant.expiring": { script: "off", grant_id: grants[0].id },
  });
});

it("makes no mention or link of an error's text in Slack's format", async () => {
  const { heard, fail } = await listen({ on: ["execution.failed"], format: "slack" });
  await fail("``` <!channel> <@U1> @here #general <https://a.example|click> www.b.example 10.0.0.1 & more");
  const [message] = await heard(1);
  expect(Object.keys(message)).toEqual(["text"]);
  expect(message.text).toMatch(/^job: failed with script_error\n```Error: ''' &lt;!channel&gt;.*&amp; more```\n/);
  const [, own, link] = /^(.*)\n<(.*)>$/s.exec(message.text);
  expect(link).toMatch(`${service.url}/console/executions/`);
  expect(own).not.toMatch(/[<>]|[@#]\w|:\/\/|\w\.example|10\.0\.0/);
});

it("retries under one id, shows its last attempt, and keeps its URL out of the audit log", async () => {
  let tries = 0;
  const { admin, backend, heard } = await listen({ on: ["message.dead"] }, (_, response) =>
    ++tries > 1 ? {} : void response.writeHead(500).end(),
  );
  const { id } = await admin.post("/alerts/ops/test");
  expect(await heard(2)).toMatchObject([{ type: "alert.test" }, { type: "alert.test" }]);
  expect(backend.requests.map(({ headers }) => headers["webhook-id"])).toEqual([id, id]);
  await until(async () => (await admin.get("/alerts/ops")).last_attempt.status_code === 200);
  await admin.delete("/alerts/ops");
  const { data } = await admin.get("/audit");
  expect(data.map(({ action }) => action).filter((action) => action.startsWith("alert."))).toHaveLength(3);
  expect(JSON.stringify(data)).not.toContain("/private");
});

it("a schedule calls its export, retries it, has it called back, and shows how it ended", async () => {
  const { admin, backend, heard } = await listen({ on: ["message.dead"] });
  await admin.deploy("job", 'export const nightly = () => { throw new Error("no") }');
  const settings = { export: "nightly", retry: { attempts: 2, backoff_ms: 0 }, callback_url: `${backend.url}/done` };
  await admin.put("/schedules/s", { script: "job", cron: "@yearly", ...settings });
  await service.sql("update schedules set next_at = now() where tenant_id = $1", [admin.id]);
  const [{ id, attempts, error }] = await heard(1);
  expect([attempts, error.message]).toEqual([2, "no"]);
  expect(await admin.get("/schedules/s")).toMatchObject({ ...settings, last_execution: { id, status: "failed" } });
});

it("tells of the failures before a recovery with it, and of the next one at once", async () => {
  const { heard, fail } = await listen({ on: ["execution.failed", "execution.recovered"] });
  for (const input of ["no", "no", "no", ""]) await fail(input);
  await heard(3);
  await fail();
  const told = (await heard(4)).map(({ type, data }) => `${type} ${data.count}`);
  expect(told.sort()).toEqual([
    "execution.failed 1",
    "execution.failed 1",
    "execution.failed 2",
    "execution.recovered 1",
  ]);
});

it("is not held up by the tenant's callbacks to a backend that hangs", async () => {
  const { admin, backend, fail } = await listen({ on: ["execution.failed"] }, (_, __, { url }) =>
    url === "/hangs" ? undefined : {},
  );
  await admin.post("/execute/batch", { code: "1", inputs: Array(200).fill(1), callback_url: `${backend.url}/hangs` });
  await until(() => backend.requests.length >= 16);
  await fail();
  await until(() => backend.requests.some(({ url }) => url === "/private"));
  expect(backend.requests.length).toBeLessThan(100);
  await service.operator.delete(`/tenants/${admin.id}`);
});

it("says no recovery of a script that is failing again, and links each message to its run", async () => {
  const { heard, endQuiet, fail } = await listen({ on: ["execution.failed", "execution.recovered"] });
  for (const [count, input] of ["no", "", "no"].entries()) {
    await fail(input);
    await heard(count + 1);
  }
  await fail("");
  const { id } = await fail();
  await endQuiet();
  const messages = await heard(4);
  expect(messages.map(({ type }) => type.slice(10))).toEqual(["failed", "recovered", "failed", "failed"]);
  expect(messages[3].data.console_url).toBe(`${service.url}/console/executions/${id}`);
});

it("waits as long as a receiver asks", async () => {
  const answer = (_, response) => void response.writeHead(429, { "retry-after": "7200" }).end();
  const { admin, fail } = await listen({ on: ["execution.failed"] }, answer);
  await fail();
  const due =
    "select due_at > now() + interval '119 minutes' as is_late from callbacks where tenant_id = $1 and failures = 1";
  expect(await until(async () => (await service.sql(due, [admin.id]))[0])).toEqual({ is_late: true });
});
