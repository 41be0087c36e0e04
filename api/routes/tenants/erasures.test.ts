import { expect, it, onTestFinished } from "vitest";
import { stopRunning } from "../../../db/executions/erasure.ts";
import { createScriptyard } from "../../../sdk/index.ts";
import { startBackend } from "../../../test/servers/backend.ts";
import { nap } from "../../../test/servers/effects.ts";
import { sharedService, until } from "../../../test/service.ts";

const service = await sharedService();

async function newShop() {
  const admin = await service.newTenant();
  const head = 'import { publish, queue, waitFor } from "scriptyard";';
  const scripts = {
    order: [
      `await queue.push("mail", email); await queue.push("idle", email); await publish("orders", email);`,
      { send: ["orders"] },
    ],
    mailer: [`console.log(email); await publish("mailed", email);`, { send: ["mailed"] }],
    listener: [`console.log(email); await waitFor("never");`, { receive: ["orders"] }],
  };
  for (const [name, [code, permissions]] of Object.entries(scripts)) {
    const manifest = { capabilities: ["platform.queue.mail", "platform.queue.idle"], permissions };
    await admin.deploy(name, `${head} export default async (email) => { ${code} return email; }`, { manifest });
    await admin.approveAll(name);
  }
  await admin.put("/queues/mail", { consumer: "mailer" });
  return admin;
}

/** The tables in which the text is found. */
async function tablesWith(text) {
  const tables = await service.sql("select tablename from pg_tables where schemaname = 'public'");
  const search = tables.map(
    ({ tablename: name }) => `select '${name}' as name from ${name} t where strpos(t::text, $1) > 0`,
  );
  return (await service.sql(search.join(" union "), [text])).map(({ name }) => name).sort();
}

it("an erasure removes all that came of one user's requests, however far it went, and nothing else", async () => {
  const receiver = await startBackend(() => ({}));
  onTestFinished(receiver.close);
  const admin = await newShop();
  const order = (user) => admin.execute({ script: "order", input: `${user}@example.com`, metadata: { user } });
  const [erased, kept] = [await order("erased-user"), await order("kept-user")];
  const metadata = { user: "erased-user" };
  await admin.post(`/executions/${erased.id}/replay`, {});
  await admin.post("/events/news", { data: "erased-user@example.com", metadata });
  const running = {
    code: `console.log(input); ${nap(50_000)}`,
    limits: { timeout_ms: 60_000 },
    callback_url: receiver.url,
  };
  const { id } = await admin.execute({ ...running, input: "erased-user@example.com", metadata });
  const statusesOf = async (user) =>
    (await admin.get(`/executions?metadata.user=${user}`)).data
      .map(({ status }) => status)
      .sort()
      .join();
  await until(async () => (await statusesOf("erased-user")) === "running,succeeded,succeeded,succeeded,waiting");
  await until(async () => (await statusesOf("kept-user")) === "succeeded,succeeded,waiting");
  // A run that is still going shows its logs so far.
  await until(async () => (await admin.get(`/executions/${id}`)).logs.length === 1);
  expect((await admin.get("/executions?script=mailer")).data.map((run) => Object.keys(run.metadata).sort())).toEqual(
    Array(2).fill(["attempt", "message_id", "queue", "user"]),
  );
  expect(await tablesWith("erased-user")).toEqual(expect.arrayContaining(["events", "executions", "messages"]));

  const counts = await createScriptyard({ url: service.url, key: admin.key }).erase(metadata);
  expect(counts).toEqual({ executions: 5, messages: 1, events: 3, complete: true });
  expect(await tablesWith("erased-user")).toEqual([]);
  expect((await admin.get("/audit?action=erasure.requested")).data).toMatchObject([{ details: { names: ["user"] } }]);
  expect(await statusesOf("kept-user")).toBe("succeeded,succeeded,waiting");
  expect((await admin.get("/queues/idle/messages")).data).toMatchObject([
    { body: kept.value, metadata: { user: "kept-user" } },
  ]);
  expect(receiver.requests).toEqual([]);
});

it("a run that ends between an erasure's steps gets no callback", async () => {
  const receiver = await startBackend(() => ({}));
  onTestFinished(receiver.close);
  const admin = await service.newTenant();
  const metadata = { user: "u1" };
  const limits = { timeout_ms: 60_000 };
  const { id } = await admin.execute({ code: nap(50_000), limits, callback_url: receiver.url, metadata });
  await until(async () => (await admin.get(`/executions/${id}`)).status === "running");
  const [{ tags }] = await service.sql("select tags from executions where id = $1", [id]);

  expect(await stopRunning({ rows: service.sql }, admin.id, tags)).toEqual([id]);
  await admin.send("POST", `/executions/${id}/cancel`);
  expect((await admin.finished(id)).status).toBe("cancelled");
  expect(await service.sql("select from callbacks where execution_id = $1", [id])).toEqual([]);
});

it("it takes as many steps as it needs, keeps to its tenant, and refuses to erase by nothing", async () => {
  const [admin, other] = [await service.newTenant(), await service.newTenant()];
  const metadata = { user: "u1", app: "a" };
  await admin.post("/execute/batch", { code: "input", inputs: Array(450).fill(1), metadata });
  await other.execute({ code: "1", metadata });
  expect((await admin.send("POST", "/erasures", { metadata: {} })).status).toBe(422);
  expect((await admin.post("/erasures", { metadata: { user: "u1", app: "b" } })).executions).toBe(0);
  expect((await admin.post("/erasures", { metadata: { user: "u1" } })).executions).toBe(450);
  expect((await admin.get("/usage")).storage.execution_bytes).toBe(0);
  expect((await other.get("/executions")).data).toHaveLength(1);
});
