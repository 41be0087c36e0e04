import { expect, test } from "vitest";
import { FAILURES } from "../../../core/limits.ts";
import { sharedService } from "../../../test/service.ts";

const service = await sharedService();
const THROWS = "if (input) throw new TypeError(input)";

test("failures are grouped by script and error, whatever numbers and ids a message has", async () => {
  const admin = await service.newTenant();
  await admin.deploy("ship", THROWS);
  const runs = [];
  for (const input of ["No order 7", "", "Late", `No order ${crypto.randomUUID()}`, "No order 1002"])
    runs.push(await admin.execute({ script: "ship", input }));
  await admin.execute({ code: THROWS, input: "Late" });
  await admin.post(`/executions/${runs[0].id}/replay`);

  const { data, complete } = await admin.get("/failures");
  expect([complete, ...data.map(({ script, message, count }) => [script, message, count])]).toEqual([
    true,
    ["ship", "No order 1002", 3],
    [null, "Late", 1],
    ["ship", "Late", 1],
  ]);
  expect(data[0]).toMatchObject({
    code: "script_error",
    name: "TypeError",
    first_at: runs[0].created_at,
    last_at: runs[4].created_at,
    last_execution_id: runs[4].id,
  });
  const counts = async (query) => (await admin.get(`/failures?${query}`)).data.map(({ count }) => count);
  const queries = ["script=ship", "trigger=replay", "limit=1", "since=2999-01-01", "until=2001-01-01"];
  expect(await Promise.all(queries.map(counts))).toEqual([[3, 1], [1], [3], [], []]);
});

test("a group is of one place, has its variants and its runs, and takes the list's filters", async () => {
  const admin = await service.newTenant();
  await admin.deploy("sync", 'if (input > 0) throw Error("answered " + input);\nthrow Error("answered " + input)');
  const run = (input, metadata) => admin.execute({ script: "sync", input, metadata });
  const [a, b, c, elsewhere] = [await run(401), await run(401, { shop: "a" }), await run(503), await run(0)];
  expect((await admin.get("/failures")).data).toMatchObject([
    {
      pattern: "answered *",
      file: "index.js",
      line: 1,
      variant_count: 2,
      variants: [
        { message: "answered 401", count: 2, last_execution_id: b.id },
        { message: "answered 503", count: 1, last_execution_id: c.id },
      ],
    },
    { pattern: "answered 0", line: 2, last_execution_id: elsewhere.id },
  ]);
  expect((await admin.get("/failures?metadata[shop]=a")).data).toMatchObject([{ pattern: "answered 401", count: 1 }]);
  expect((await admin.get("/failures?subject=nobody")).data).toEqual([]);
  expect((await service.operator.send("GET", "/failures?metadata[shop]=a")).status).toBe(403);

  const ids = async (query, who = admin) => (await who.get(`/executions?${query}`)).data.map(({ id }) => id);
  expect(await ids(`failed_like=${a.id}`)).toEqual([c.id, b.id, a.id]);
  expect(await ids(`failed_like=${c.id}&metadata[shop]=a`)).toEqual([b.id]);
  expect(await ids(`failed_like=${a.id}&limit=1&cursor=${c.id}`)).toEqual([b.id]);
  expect(await ids(`failed_like=${a.id}`, await service.newTenant())).toEqual([]);
});

test("a long message is cut cleanly, also within an escape, and an odd one comes back as it was", async () => {
  const admin = await service.newTenant();
  const odd = 'a "quote", \\ \0 \ud800 😀 ,"stack":';
  const long = ["", "g", "gg", "ggg", "gggg", "ggggg"].map((start) => start + "\u0001".repeat(500));
  await admin.post("/execute/batch", { code: THROWS, inputs: [odd, ...long] });
  const messages = (await admin.get("/failures")).data.map(({ message }) => message.replaceAll("\u0001", ""));
  expect(messages.sort()).toEqual([odd, "…", "g…", "gg…", "ggg…", "gggg…", "ggggg…"].sort());
});

test("no more than the limit of rows is read, and the answer says so", async () => {
  const admin = await service.newTenant();
  await admin.execute({ code: THROWS, input: "Recent" });
  await service.sql(
    `insert into executions (tenant_id, id, trigger, status, spec, error, finished_at)
     select tenant_id, (left(id::text, 2) || '000000-0000-7000-8000-' || lpad(n::text, 12, '0'))::uuid, trigger, status, spec, error, finished_at
     from executions, generate_series(1, $2::int) as n where tenant_id = $1`,
    [admin.id, FAILURES.rows + 50],
  );
  expect(await admin.get("/failures")).toMatchObject({ data: [{ count: FAILURES.rows }], complete: false });
  const since = new Date(Date.now() - 3_600_000).toISOString();
  expect(await admin.get(`/failures?since=${since}`)).toMatchObject({ data: [{ count: 1 }], complete: true });

  const [{ id: oldest }] = await service.sql("select id from executions where tenant_id = $1 order by id limit 1", [
    admin.id,
  ]);
  expect((await admin.get(`/executions?failed_like=${oldest}&limit=3`)).data).toHaveLength(3);
});
