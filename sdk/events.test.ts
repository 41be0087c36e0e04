import { expect, test } from "vitest";
import { listen } from "../test/servers/listen.ts";
import { openService, until } from "../test/service.ts";
import { createScriptyard, verifyCallback } from "./index.ts";

const service = await openService();
const admin = await service.newTenant();
const yard = createScriptyard({ url: service.url, key: admin.key });

/** A client that notes each stream which has opened. */
function watched({ key = admin.key, route = (request) => request } = {}) {
  const streams = [];
  async function noting(request) {
    const response = await fetch(route(request));
    if (response.ok) streams.push(request);
    return response;
  }
  return { streams, client: createScriptyard({ url: service.url, key, fetch: noting }) };
}

test("events come in order and whole, and a later subscription goes on after an id", async () => {
  const sent = [{ id: 2n ** 64n }, `two\n\nlines \u2028 ${"🛒".repeat(40_000)}`, null];
  const ids = [];
  for (const data of sent) ids.push((await yard.publish("whole", data)).id);
  const received = [];
  for await (const event of yard.subscribe("whole", { after: "0" })) if (received.push(event) === 3) break;
  expect(received).toEqual(sent.map((data, at) => ({ type: "message", id: ids[at], data })));
  for await (const event of yard.subscribe("whole", { after: ids[1] })) return expect(event.id).toBe(ids[2]);
});

test("a subscriber whose server stops before its first event misses nothing, and sees nothing older", async () => {
  await yard.publish("resumed", "older");
  const other = await service.cluster.start({ SCRIPTYARD_ROLE: "api" });
  let target = other.url;
  const { client, streams } = watched({ route: (request) => new Request(`${target}/events/resumed`, request) });
  const events = client.subscribe("resumed");
  const first = events.next();
  await until(() => streams.length === 1);
  await other.stop("SIGTERM");
  await yard.publish("resumed", "meanwhile");
  target = service.url;
  expect((await first).value.data).toBe("meanwhile");
  await events.return();
});

test("events that are no longer kept show as a gap", async () => {
  const ids = [];
  for (const data of [1, 2, 3]) ids.push((await yard.publish("pruned", data)).id);
  await service.sql("delete from events where position = $1 and data = '2'", [ids[1]]);
  const received = [];
  for await (const event of yard.subscribe("pruned", { after: ids[0] })) if (received.push(event) === 2) break;
  expect(received).toMatchObject([{ type: "gap", id: ids[1] }, { data: 3 }]);
});

test("a subscription ends with an error when its key is deleted", async () => {
  const { id, key } = await admin.post("/keys", { name: "brief", role: "runner" });
  const { client, streams } = watched({ key });
  const ending = client
    .subscribe("revoked")
    .next()
    .catch((error) => error);
  await until(() => streams.length === 1);
  await admin.delete(`/keys/${id}`);
  await yard.publish("revoked", 1);
  expect(await ending).toMatchObject({ status: 401, code: "unauthenticated" });
});

test("an abort ends a subscription that is waiting", async () => {
  const { client, streams } = watched();
  const stop = new AbortController();
  const waiting = client.subscribe("quiet", { signal: stop.signal }).next();
  await until(() => streams.length === 1);
  stop.abort();
  await expect(waiting).rejects.toMatchObject({ name: "AbortError" });
});

test("the service's callback verifies, and holds the finished execution", async () => {
  const { secret } = await admin.get("/signing-secret");
  let received;
  const url = await listen(async (request, response) => {
    received = await verifyCallback(request, { secret }).catch((error) => error);
    response.end();
  });
  const { id } = await yard.execute({ code: "2n ** 64n", callback_url: url });
  expect(await until(() => received)).toMatchObject({ id, status: "succeeded", value: 2n ** 64n });
});
