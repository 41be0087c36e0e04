import { expect, it, onTestFinished } from "vitest";
import { startBackend } from "../../../test/servers/backend.ts";
import { nap } from "../../../test/servers/effects.ts";
import { sharedService, until } from "../../../test/service.ts";

const service = await sharedService();
const KV = { manifest: { capabilities: ["platform.kv"] } };

async function tenantWith(source) {
  const admin = await service.newTenant();
  await admin.deploy(
    "job",
    `import { execution, kv, sleep, waitFor } from "scriptyard"; export default async () => { ${source} }`,
    KV,
  );
  await admin.approveAll("job");
  const retry = async (id) => {
    await admin.post(`/executions/${id}/retry`);
    return admin.finished(id);
  };
  return { admin, retry };
}

const refusal = async (admin, id) => {
  const { status, body } = await admin.send("POST", `/executions/${id}/retry`);
  return `${status} ${body.error.message}`;
};

it("every attempt keeps its logs, calls and usage, and the last one replays", async () => {
  const { admin } = await tenantWith(`console.log("try", execution.attempt); ${nap(100)}
    if ((await kv.increment("n")) < 3) throw new Error("not yet");`);
  const { id } = await admin.execute({ script: "job", retry: { attempts: 3, backoff_ms: 0 } });
  const run = await admin.finished(id);
  expect(run.logs.map(({ message, attempt }) => [message, attempt])).toEqual([
    ["try 1", 1],
    ["try 2", 2],
    ["try 3", 3],
  ]);
  const writes = (await admin.get(`/executions/${id}/calls`)).data.filter(({ name }) => name === "kv.increment");
  expect(writes.map(({ attempt, answer }) => [attempt, answer.value])).toEqual([
    [1, 1],
    [2, 2],
    [3, 3],
  ]);
  const [usage] = (await admin.get("/usage")).data;
  expect([usage.executions, usage.host_calls, usage.duration_ms >= 300]).toEqual([1, 3, true]);
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true, changes: [] });
});

it("a retry runs the version that is released by then, bills only itself, and sends a new callback", async () => {
  const { admin, retry } = await tenantWith(`await kv.increment("n"); throw new Error("broken");`);
  const receiver = await startBackend(() => ({}));
  onTestFinished(receiver.close);
  const { id } = await admin.execute({ script: "job", callback_url: receiver.url });
  await until(async () => (await admin.get(`/executions/${id}/callback`)).status === "delivered");
  await admin.deploy("job", `export default () => scriptyard.kv.increment("n")`, KV);
  expect(await retry(id)).toMatchObject({
    id,
    status: "succeeded",
    value: 2,
    version: 2,
    attempts: 2,
    usage: { host_calls: 2 },
  });
  await until(() => receiver.requests.length === 2);
  expect(receiver.requests.map(({ call }) => call.status)).toEqual(["failed", "succeeded"]);
  expect(new Set(receiver.requests.map(({ headers }) => headers["webhook-id"])).size).toBe(2);
  expect((await admin.get("/usage")).data).toMatchObject([{ executions: 2, failed: 1, host_calls: 2 }]);
  expect(await refusal(admin, id)).toMatch(/^409 .*succeeded/);

  await admin.delete(`/executions/${id}`);
  const left = `select (select count(*) from record_pieces where tenant_id = $1)::int as pieces,
    (select sum(bytes) from execution_bytes where tenant_id = $1)::int as bytes`;
  expect(await service.sql(left, [admin.id])).toEqual([{ pieces: 0, bytes: 0 }]);
});

it("a retry starts from the latest park, and gets the signal that the failed attempt had taken", async () => {
  const { admin, retry } =
    await tenantWith(`console.log("once"); await kv.increment("before"); const got = await waitFor("go");
    console.log(got); if ((await kv.increment("after")) === 1) throw new Error("no"); return [got, await kv.get("before")];`);
  const { id } = await admin.execute({ script: "job" });
  await admin.post(`/executions/${id}/signals/go`, { data: "kept" });
  expect((await admin.finished(id)).status).toBe("failed");
  const run = await retry(id);
  expect([run.value, run.logs.map(({ message }) => message)]).toEqual([
    ["kept", 1],
    ["once", "kept", "kept"],
  ]);
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true, changes: [] });
});

it("of several retries at once, one is taken", async () => {
  const { admin } = await tenantWith(`if ((await kv.increment("n")) > 1) await sleep("1h"); throw new Error("no");`);
  const { id } = await admin.execute({ script: "job" });
  const answers = await Promise.all([1, 2, 3].map(() => admin.send("POST", `/executions/${id}/retry`)));
  expect(answers.map(({ status }) => status).sort()).toEqual([202, 409, 409]);
});

it("a dead letter's execution can be retried, which settles its message", async () => {
  const { admin, retry } = await tenantWith(`if ((await kv.increment("n")) < 3) throw new Error("no");`);
  await admin.put("/queues/jobs", { consumer: "job", max_attempts: 2, backoff_ms: 0 });
  await admin.post("/queues/jobs/push", { body: 1 });
  const failed = async () => (await admin.get("/executions?status=failed")).data;
  await until(async () => (await failed()).length === 2);
  const [last, first] = await failed();
  expect(await refusal(admin, first.id)).toMatch(/^409 .*dead letter/);
  expect((await retry(last.id)).status).toBe("succeeded");
  expect(await service.sql("select from messages where tenant_id = $1", [admin.id])).toEqual([]);
});

it("an execution that kept no input leaves no piece behind, and cannot be retried", async () => {
  const { admin } = await tenantWith(
    `await kv.set("a", 1); await kv.set("b", 1); await sleep("1s"); throw new Error("no");`,
  );
  const { id } = await admin.execute({ script: "job", record: false });
  await admin.finished(id);
  expect(await refusal(admin, id)).toMatch(/^409 .*"record" was off/);
  expect(await service.sql("select from record_pieces where tenant_id = $1", [admin.id])).toEqual([]);
});
