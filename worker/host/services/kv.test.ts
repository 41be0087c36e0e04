import fc from "fast-check";
import { afterAll, describe, expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { describeWith, findProgram } from "../../../test/requirements.ts";
import { newCluster, openService, until } from "../../../test/service.ts";

const service = await openService();
const admin = await service.newTenant();
const KV = { capabilities: ["platform.kv"] };
const SMALL = { ...KV, bext: { storage_quota_kb: 1 } };
const deploy = (source, manifest = KV) => deployGranted(admin, source, manifest);
const run = async (source, manifest) => (await deploy(source, manifest)).run();
const expire = (key) =>
  service.sql("update kv_entries set expires_at = now() where key = $1 and expires_at is not null", [key]);

test("a call that is too large to pass on is refused under the name that the script used", async () => {
  expect(await run('return failure(() => kv.set("k", "x".repeat(6e6)))')).toMatchObject({
    code: "E_OUT_OF_RANGE",
    message: expect.stringMatching(/^kv\.set\(\): the arguments are larger/),
  });
});

test("generated values come back from a later run with their content and their types", async () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\0", "\ud800", "1e400", "toJSON"));
  const number = fc.double({ noNaN: true, noDefaultInfinity: true }).filter((each) => !Object.is(each, -0));
  const long = fc.bigInt({ min: 2n ** 53n + 1n, max: 10n ** 40n });
  const leaves = [text, number, long, long.map((each) => -each), fc.boolean(), fc.constant(null)];
  const values = fc.sample(fc.anything({ values: leaves, key: text, maxDepth: 3 }), { seed: 17, numRuns: 200 });
  const script = await deploy(`const values = ${fc.stringify(values)};
    if (input) return void (await Promise.all(values.map((value, index) => kv.set("v" + index, value))));
    const shown = (value) => JSON.stringify(value, (_, item) => typeof item === "object" ? item : typeof item + " " + item);
    const back = await Promise.all(values.map((_, index) => kv.get("v" + index)));
    return [back.length, values.map(shown).filter((each, index) => each !== shown(back[index]))]`);
  await script.run(true);
  expect(await script.run(false)).toEqual([200, []]);
});

test("a value comes back unchanged in a later run, and only to its own script", async () => {
  const source = `const before = await kv.get("k"); await kv.set("k", input); return before`;
  const [one, other] = [await deploy(source), await deploy(source)];
  const value = '{"z":"\\u0000\\ud800","a":[12345678901234567890,null]}';
  const send = () => admin.send("POST", "/execute", `{"script": "${one.name}", "input": ${value}}`);
  expect((await send()).body.value).toBeNull();
  expect((await send()).text).toContain(`"value":${value}`);
  expect(await other.run(1)).toBeNull();
});

test("keys are listed in order, by a prefix that is no pattern, and in pages", async () => {
  const source = `for (const key of ["a_b", "a%", "aXb", "a_\u{10ffff}z", "b", "A"]) await kv.set(key, 1);
    return [await kv.list(), await kv.list({ prefix: "a_" }), await kv.list({ after: "a%", limit: 2 }), await kv.delete("b"), await kv.delete("b")]`;
  const last = "a_\u{10ffff}z";
  expect(await run(source)).toEqual([["A", "a%", "aXb", "a_b", last, "b"], ["a_b", last], ["aXb", "a_b"], true, false]);
});

test("an expired key is absent and takes no room, and is swept with its bytes", async () => {
  const script = await deploy(
    `const seen = [await kv.get("old"), await kv.list()];
     await kv.set(input, "x".repeat(900), { ttl: 60 }); return seen`,
    SMALL,
  );
  await script.run("old");
  expect((await script.execute("new")).error.message).toContain("quota of 1 KB");
  await expire("old");
  expect(await script.run("new")).toEqual([null, []]);
  await expire("new");
  const store = "select bytes::int, keys from kv_stores join scripts on id = script_id where name = $1";
  await until(async () => (await service.sql(store, [script.name]))[0].keys === 0);
  expect(await service.sql(store, [script.name])).toEqual([{ bytes: 0, keys: 0 }]);
});

test("an increment adds exactly, keeps the expiry, starts again after it, and refuses other values", async () => {
  const script = await deploy(`return kv.increment("sum", input.by, { ttl: input.ttl })`);
  const expiry = async () => (await admin.get(`/scripts/${script.name}/kv/sum`)).expires_at;
  expect(await script.run({ by: 0.1, ttl: 60 })).toBe(0.1);
  const first = await expiry();
  expect(await script.run({ by: 0.2, ttl: 600 })).toBe(0.3);
  expect([first, await expiry()]).toEqual([expect.any(String), first]);
  await expire("sum");
  expect([await script.run({}), await expiry()]).toEqual([1, null]);
  await admin.put(`/scripts/${script.name}/kv/sum`, { value: "1" });
  expect((await script.execute({})).error).toMatchObject({
    code: "binding_error",
    message: expect.stringContaining("not a number"),
  });
});

test("bad arguments are refused by their cause", async () => {
  const failures = await run(`return Promise.all([
    () => kv.get(1), () => kv.get(""), () => kv.get("a\\0"), () => kv.get("é".repeat(257)), () => kv.set("a", 1, { ttl: -1 }),
    () => kv.set("a", 1, { tll: 1 }), () => kv.increment("a", NaN), () => kv.list("a"), () => kv.set("a", "x".repeat(2 ** 20)),
  ].map(failure))`);
  const causes = ["a string", "empty", "NUL", "512 bytes", "seconds", '"ttl"', "a number", "an object", "1 MB"];
  expect(failures.map(({ message }) => message)).toEqual(causes.map((cause) => expect.stringContaining(cause)));
  expect(failures.map(({ code }) => code)).toEqual([...Array(8).fill("E_INVALID_ARG"), "E_OUT_OF_RANGE"]);
});

test("a read grant does not write, no grant does not read, and inline code has no store", async () => {
  const source = `return (await Promise.all([() => kv.get("a"), () => kv.list(), () => kv.set("a", 1), () => kv.delete("a"), () => kv.increment("a")].map(failure))).map((f) => f.code ?? f)`;
  const denied = (count) => Array(count).fill("E_PERMISSION_DENIED");
  expect(await run(source, { capabilities: ["read:platform.kv"] })).toEqual(["no failure", "no failure", ...denied(3)]);
  expect(await run(source, {})).toEqual(denied(5));
  expect((await admin.execute({ code: "scriptyard.kv.get('a')" })).error.message).toContain("inline code has no store");
});

test("a replay gets the recorded answers and writes nothing", async () => {
  const script = await deploy(`return [await kv.get("n"), await kv.increment("n")]`);
  const { id } = await script.execute();
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true, execution: { value: [null, 1] } });
  expect((await admin.get(`/scripts/${script.name}/kv/n`)).value).toBe(1);
});

describe("over HTTP", () => {
  test("a developer sets, lists, reads and deletes what the script sees", async () => {
    const script = await deploy(`return kv.get("a/b c")`);
    const [developer, path] = [await admin.as("developer"), `/scripts/${script.name}/kv`];
    await developer.put(`${path}/a%2Fb%20c`, { value: { n: 1 }, ttl_seconds: 60 });
    await developer.put(`${path}/a/large`, { value: "x".repeat(20_000) });
    await developer.put(`${path}/b`, { value: null });
    expect(await script.run()).toEqual({ n: 1 });
    const first = await developer.get(`${path}?prefix=a/&limit=1`);
    const second = await developer.get(`${path}?prefix=a/&limit=1&cursor=${first.next_cursor}`);
    expect(first.data).toMatchObject([{ key: "a/b c", value: { n: 1 }, bytes: 12 }]);
    expect([second.data[0].key, second.data[0].value, second.next_cursor]).toEqual(["a/large", undefined, null]);
    expect((await developer.get(`${path}/b`)).value).toBeNull();
    await developer.delete(`${path}/a/b c`);
    expect((await developer.send("DELETE", `${path}/a/b c`)).status).toBe(404);
    expect((await admin.get(`/audit?action=kv.deleted&script=${script.name}`)).data).toMatchObject([
      { details: { key: "a/b c" } },
    ]);
  });

  test("a full store, a missing value, a runner and another tenant are each refused", async () => {
    const path = `/scripts/${(await deploy("", SMALL)).name}/kv/a`;
    expect((await admin.send("PUT", path, { value: "x".repeat(2_000) })).body.error.code).toBe("quota_exceeded");
    expect((await admin.send("PUT", path, {})).body.error.message).toContain("value: is required");
    expect((await (await admin.as("runner")).send("GET", path)).status).toBe(403);
    expect((await (await service.newTenant()).send("PUT", path, { value: 1 })).status).toBe(404);
  });

  test("a store goes with its script", async () => {
    const { name } = await deploy("");
    await admin.put(`/scripts/${name}/kv/a`, { value: 1 });
    await admin.delete(`/scripts/${name}`);
    await admin.deploy(name, "1");
    expect((await admin.get(`/scripts/${name}/kv`)).data).toEqual([]);
  });
});

for (const redis of [false, true]) {
  describeWith(!redis || findProgram("redis-server"), "Redis")(
    `two processes on ${redis ? "Redis" : "Postgres"}`,
    () => {
      let cluster;
      afterAll(() => cluster?.close());

      test("share one counter, one quota, one fetch rate and one set of metrics", async () => {
        cluster = await newCluster({ redis });
        const [one, two] = await Promise.all([cluster.start(), cluster.start()]);
        const tenant = await one.newTenant();
        const source = `metric("runs");
        return [await kv.increment("n"), await failure(() => kv.set("k" + input, "x".repeat(95))), await failure(() => fetch("${one.url}/healthz"))]`;
        const permissions = { allowed_urls: [`${one.url}/healthz`], max_fetch_per_minute: 1 };
        const { name: script } = await deployGranted(tenant, source, { ...SMALL, permissions });
        const results = await Promise.all(
          Array.from({ length: 24 }, async (_, index) => {
            const caller = tenant.at(index % 2 ? one.url : two.url);
            const { id } = await caller.execute({ script, input: 10 + index, async: index % 4 < 2 });
            return (await caller.finished(id)).value;
          }),
        );
        const passed = (column) => results.filter((result) => result[column] === "no failure").length;
        expect(new Set(results.map(([count]) => count)).size).toBe(24);
        expect([passed(1), passed(2)]).toEqual([10, 1]);
        expect((await tenant.get(`/scripts/${script}/metrics`)).data).toMatchObject([{ name: "runs", count: 24 }]);
      });
    },
  );
}
