import { describe, expect, test } from "vitest";
import { openService, until } from "../../../test/service.ts";

const service = await openService();
const SLEEP = "console.log('dozing'); await new Promise((done) => setTimeout(done, 50_000))";
const start = async (admin, code) => {
  const { id } = await admin.execute({ code, async: true, limits: { timeout_ms: 55_000 } });
  await until(async () => (await admin.get(`/executions/${id}`)).status === "running");
  return id;
};

test("an async execution is answered at once, and can be waited for", async () => {
  const admin = await service.newTenant();
  const { status, body } = await admin.send("POST", "/execute", { code: "input + 1", input: 1, async: true });
  expect([status, body.status, body.finished_at]).toEqual([202, "queued", null]);
  expect(await admin.finished(body.id.toUpperCase())).toMatchObject({ status: "succeeded", value: 2, input: 1 });
  expect((await admin.post(`/executions/${body.id}/cancel`)).status).toBe("succeeded");
});

describe("cancelling", () => {
  test.each([
    ["waits", SLEEP],
    ["computes", "while (true) try { while (true); } catch {}"],
  ])("stops a run that %s, and tells those who wait for it", async (_, code) => {
    const admin = await service.newTenant();
    const id = await start(admin, code);
    expect((await admin.get(`/executions/${id}?wait=0.05`)).status).toBe("running");
    expect((await admin.send("DELETE", `/executions/${id}`)).status).toBe(409);
    const waiting = admin.finished(id);
    await admin.post(`/executions/${id}/cancel`);
    expect(await waiting).toMatchObject({ status: "cancelled", error: { code: "cancelled" } });
  });

  test("keeps a queued execution from ever running, and forgets an input that was not to be kept", async () => {
    const admin = await service.newTenant({ max_concurrency: 1 });
    const blocker = await start(admin, SLEEP);
    const { id } = await admin.execute({ code: "1", input: 1, record: false, async: true });
    expect(await admin.post(`/executions/${id}/cancel`)).toMatchObject({ status: "cancelled", attempts: 0 });
    await admin.post(`/executions/${blocker}/cancel`);
    await admin.run({ code: "2" });
    expect(await service.sql("select input from executions where id = $1", [id])).toEqual([{ input: null }]);
    expect(await admin.get(`/executions/${id}`)).toMatchObject({ status: "cancelled", attempts: 0 });
  });
});

describe("the list", async () => {
  const admin = await service.newTenant();
  await admin.deploy("half", "export default (n) => { if (n % 2) throw Error('odd'); return n / 2 }");
  const made = [];
  for (const input of [0, 1, 2, 3, 4])
    made.unshift(
      await admin.execute({ script: "half", input, metadata: { parity: `${input % 2}`, "a\0'": `${input}%` } }),
    );
  made.unshift(await admin.execute({ code: "'x'.repeat(1e5)" }));
  const found = async (query) =>
    (await admin.get(`/executions?${query}`)).data.map(({ id }) => made.findIndex((each) => each.id === id));

  test("pages from the newest, and leaves out large values", async () => {
    const first = await admin.get("/executions?limit=4");
    expect(first.data.slice(0, 2)).toEqual([
      { ...made[0], value: null, abridged: true },
      { ...made[1], abridged: false },
    ]);
    expect(await found(`limit=2&cursor=${first.next_cursor}`)).toEqual([4, 5]);
    expect((await admin.get(`/executions?limit=2&cursor=${first.next_cursor}`)).next_cursor).toBeNull();
  });

  test.each([
    ["script=half&version=1", [1, 2, 3, 4, 5]],
    ["status=failed&script=", [2, 4]],
    ["metadata[parity]=0", [1, 3, 5]],
    ["metadata.parity=0&metadata[a%00']=2%25", [3]],
    ["metadata=parity:1&status=succeeded", []],
    ["trigger=hook", []],
    ["since=2000-01-01&until=9999-01-01T00:00:00%2B02:00", [0, 1, 2, 3, 4, 5]],
  ])("is filtered by %s", async (query, indexes) => expect(await found(query)).toEqual(indexes));

  test("is cut at a time, which belongs to since and not to until", async () => {
    const at = made[2].created_at;
    const later = made.flatMap(({ created_at }, index) => (created_at >= at ? index : []));
    expect(await found(`since=${at}`)).toEqual(later);
    expect([...later, ...(await found(`until=${at}`))]).toEqual([0, 1, 2, 3, 4, 5]);
  });

  test("says that a time has no zone", async () => {
    expect((await admin.send("GET", "/executions?since=2030-01-31T12:00:00")).body.error.message).toContain("no zone");
  });

  test("takes a time whose plus sign was not escaped", async () => {
    expect(await found("since=2000-01-01T00:00:00+02:00")).toHaveLength(6);
  });

  test.each(["limit=0", "limit=251", "cursor=x", "status=done", "since=yesterday", "status=failed&status=queued"])(
    "refuses %s",
    async (query) => {
      const { status, body } = await admin.send("GET", `/executions?${query}`);
      expect([status, body.error.details[0].path]).toEqual([422, query.split("=")[0]]);
    },
  );

  test("is summed up in usage, which a deletion leaves alone", async () => {
    const sums = async (query, caller = admin, path = "/usage") => {
      const { data } = await caller.get(`${path}?${query}`);
      return ["executions", "failed", "fuel"].map((name) => data.reduce((sum, row) => sum + row[name], 0));
    };
    await admin.delete(`/executions/${made[1].id}`);
    expect((await admin.send("GET", `/executions/${made[1].id}`)).status).toBe(404);
    const fuel = made.reduce((sum, { usage }) => sum + usage.fuel, 0);
    expect(await sums("group=none")).toEqual([6, 2, fuel]);
    expect(await sums("interval=hour&script=half", service.operator, `/tenants/${admin.name}/usage`)).toEqual([
      5,
      2,
      fuel - made[0].usage.fuel,
    ]);
    expect(await sums("until=2001-01-01")).toEqual([0, 0, 0]);
    const first = await admin.get("/usage?limit=1");
    const rest = await admin.get(`/usage?cursor=${first.next_cursor}`);
    expect([...first.data, ...rest.data]).toEqual((await admin.get("/usage")).data);
  });
});
