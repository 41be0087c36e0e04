import { Webhook } from "standardwebhooks";
import { expect, onTestFinished, test } from "vitest";
import { client } from "../../../test/client.ts";
import { startBackend } from "../../../test/servers/backend.ts";
import { sharedService, until } from "../../../test/service.ts";

const service = await sharedService();

/** Answers with each status in turn, and then with the last. With none, it never answers. */
async function receiver(...statuses) {
  const backend = await startBackend((_, response) => {
    if (statuses.length > 0) response.writeHead(statuses.length > 1 ? statuses.shift() : statuses[0]).end();
  });
  onTestFinished(backend.close);
  return backend;
}

function callbackThat(tenant, id, check) {
  return until(async () => {
    const callback = await tenant.get(`/executions/${id}/callback`);
    return check(callback) && callback;
  });
}

const settled = (tenant, id) => callbackThat(tenant, id, ({ status }) => status !== "pending");

test("a callback brings the finished execution, signed, and is retried under one id", async () => {
  const [tenant, backend] = [await service.newTenant(), await receiver(500, 204)];
  const { id } = await tenant.execute({ code: "'é' + input", input: 1, callback_url: `${backend.url}/done` });
  expect(await settled(tenant, id)).toMatchObject({
    status: "delivered",
    next_attempt_at: null,
    attempts: [{ status_code: 500 }, { status_code: 204, error: null }],
  });
  const webhook = new Webhook((await tenant.get("/signing-secret")).secret);
  const { input: _, input_kept: __, entry_point: ___, ...execution } = await tenant.finished(id);
  expect(backend.requests.map(({ body, headers }) => webhook.verify(body, headers))).toEqual([execution, execution]);
  expect(backend.requests.map(({ headers }) => headers["webhook-id"])).toEqual([id, id]);
  const { token } = await tenant.post("/tokens", {});
  expect((await client(service.url, token).get(`/executions/${id}/callback`)).url).toBeNull();
  await tenant.delete(`/executions/${id}`);
  expect(await service.sql("select from callbacks where execution_id = $1", [id])).toEqual([]);
});

test.each([
  ["is long", (response) => response.end("x".repeat(2 << 20))],
  ["never ends", (response) => response.write("x")],
  ["is cut off", (response) => response.setHeader("content-length", 9).write("x", () => response.destroy())],
  ["is not the gzip that it claims", (response) => response.setHeader("content-encoding", "gzip").end("plain")],
])("a 200 whose body %s counts as delivered", async (_, answer) => {
  const [tenant, backend] = [await service.newTenant(), await startBackend((_, response) => void answer(response))];
  onTestFinished(backend.close);
  const { id } = await tenant.execute({ code: "1", callback_url: backend.url });
  expect(await settled(tenant, id)).toMatchObject({ status: "delivered", attempts: [{ status_code: 200 }] });
});

test("a retried execution calls back once, and so does one that is cancelled in the queue", async () => {
  const [tenant, backend] = [await service.newTenant(), await receiver(200)];
  const failing = { code: "throw new Error('no')", callback_url: backend.url };
  const retried = await tenant.execute({ ...failing, retry: { attempts: 2, backoff_ms: 0 } });
  await settled(tenant, retried.id);
  const { id } = await tenant.execute({ ...failing, retry: { attempts: 2, backoff_ms: 600_000 } });
  expect(await tenant.get(`/executions/${id}/callback`)).toMatchObject({ status: "pending", attempts: [] });
  await tenant.post(`/executions/${id}/cancel`);
  await settled(tenant, id);
  expect(backend.requests.map(({ call }) => call)).toMatchObject([{ attempts: 2 }, { id, status: "cancelled" }]);
});

test("a callback is given up after 12 attempts, the last of them hours apart, and can be sent again", async () => {
  const [tenant, backend] = [await service.newTenant(), await receiver(...Array(12).fill(503), 200)];
  const { id } = await tenant.execute({ code: "1", callback_url: backend.url });
  let last;
  for (let made = 1; made < 12; made = last.attempts.length + 1) {
    last = await callbackThat(tenant, id, ({ attempts }) => attempts.length >= made);
    // The first few are soon due by themselves.
    if (made > 1) await tenant.post(`/executions/${id}/callback/resend`);
  }
  expect(Date.parse(last.next_attempt_at) - Date.parse(last.attempts.at(-1).at)).toBeGreaterThan(7 * 3_600_000);
  expect(await settled(tenant, id)).toMatchObject({ status: "failed", attempts: { length: 12 } });
  await tenant.post(`/executions/${id}/callback/resend`);
  expect((await settled(tenant, id)).status).toBe("delivered");
});

test("a receiver that answers 410 is not asked again", async () => {
  const [tenant, backend] = [await service.newTenant(), await receiver(410)];
  const { id } = await tenant.execute({ code: "1", callback_url: backend.url });
  expect(await settled(tenant, id)).toMatchObject({ status: "failed", attempts: [{ status_code: 410 }] });
});

test("a receiver that never answers holds up no other tenant's callback", async () => {
  const [noisy, quiet] = [await service.newTenant(), await service.newTenant()];
  const [silent, working] = [await receiver(), await receiver(200)];
  await noisy.post("/execute/batch", { code: "1", inputs: Array(300).fill(0), callback_url: silent.url });
  await until(() => silent.requests.length >= 16);
  const { id } = await quiet.execute({ code: "1", callback_url: working.url });
  expect((await settled(quiet, id)).status).toBe("delivered");
  expect(await service.sql("select from callbacks where tenant_id = $1 and failures > 0", [noisy.id])).toEqual([]);
  expect((await noisy.send("GET", `/executions/${id}/callback`)).status).toBe(404);
});
