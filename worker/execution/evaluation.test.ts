import { expect, test } from "vitest";
import { deployGranted } from "../../test/granted.ts";
import { sharedService } from "../../test/service.ts";

const admin = await (await sharedService()).newTenant();
const manifest = { capabilities: ["platform.eval"] };

/** The constructors are taken at the top level, so they are in the snapshot. */
const EVERY_WAY = `const made = [function () {}, async () => {}, function* () {}, async function* () {}].map((each) => each.constructor);
  const indirect = eval;
  const ways = [
    (local = 40) => eval("local + 2"),
    () => indirect("42"),
    () => new Function("a", "return a * 2")(21),
    () => made[0]("return 42")(),
    () => made[1]("return await 42")(),
    () => made[2]("yield 42")().next().value,
    async () => (await made[3]("yield 42")().next()).value,
  ];
  export default () => Promise.all(ways.map(async (way) => { try { return await way(); } catch (error) { return error.message; } }));`;
const WORKS = Array(7).fill(42);
const REFUSED = Array(7).fill(expect.stringContaining('"platform.eval"'));

const granted = (source, more) => deployGranted(admin, { "index.js": source }, { ...manifest, ...more });
const grantOf = async ({ name }) => (await admin.get(`/grants?script=${name}`)).data[0];
const replay = ({ id }) => admin.send("POST", `/executions/${id}/replay`);

test("every way to make code from text works with the grant, and names it without", async () => {
  const [allowed, other] = [await granted(EVERY_WAY), await deployGranted(admin, { "index.js": EVERY_WAY })];
  for (let round = 0; round < 2; round++) {
    expect(await allowed.run()).toEqual(WORKS);
    expect(await other.run()).toEqual(REFUSED);
    expect(await admin.run({ code: EVERY_WAY })).toEqual(REFUSED);
  }
  expect(await grantOf(allowed)).toMatchObject({ capability: "platform.eval", risk: "high" });
});

test("a revocation holds for the next run, though a snapshot was made with the grant", async () => {
  const script = await granted(EVERY_WAY);
  expect([await script.run(), await script.run()]).toEqual([WORKS, WORKS]);
  const { id } = await grantOf(script);
  await admin.post(`/grants/${id}/revoke`);
  expect(await script.run()).toEqual(REFUSED);
  await admin.post(`/grants/${id}/approve`);
  expect(await script.run()).toEqual(WORKS);
});

test("code that the top level made from text is gone with the grant", async () => {
  const script = await granted(`const double = new Function("n", "return n * 2"); export default (n) => double(n);`);
  expect(await script.run(2)).toBe(4);
  await admin.post(`/grants/${(await grantOf(script)).id}/revoke`);
  expect((await script.execute(2)).error.message).toContain("platform.eval");
});

test("a request's capabilities narrow it, and cannot add it", async () => {
  const script = await granted(EVERY_WAY);
  expect(await script.run(null, { capabilities: ["platform.eval"] })).toEqual(WORKS);
  expect(await script.run(null, { capabilities: [] })).toEqual(REFUSED);
  expect(await script.run()).toEqual(WORKS);
  const other = await deployGranted(admin, { "index.js": EVERY_WAY });
  expect(await other.run(null, { capabilities: ["platform.eval"] })).toEqual(REFUSED);
});

const runner = await granted(
  "export default (code) => { try { return eval(code); } catch (error) { return error.name; } }",
);

test.each([
  ["timeout", "for (;;);", { timeout_ms: 200 }],
  ["fuel_limit", "for (;;);", { fuel: 100_000 }],
  ["memory_limit", "const all = []; for (;;) all.push(new Uint8Array(1e6))", { memory_mb: 16 }],
  ["host_call_limit", "for (;;) scriptyard.files.exists('a')", { host_calls: 5 }],
])("%s ends such code, and cannot be caught", async (code, text, limits) => {
  expect((await runner.execute(text, { limits })).error).toMatchObject({ code });
});

test("such code has a bounded stack, the script's globals and no more rights", async () => {
  expect(await runner.run("(function deeper() { deeper(); })()")).toBe("RangeError");
  expect(await runner.run("[".repeat(200_000))).toMatch(/^(Range|Syntax)Error$/);
  expect(await runner.run("Buffer.from('hi').toString('hex') + require('node:path').join('a', 'b')")).toBe("6869a/b");
  expect((await runner.execute("scriptyard.kv.get('a')")).error.code).toBe("capability_denied");
});

test("a run that holds the grant is audited", async () => {
  const script = await granted(EVERY_WAY);
  const { id } = await script.execute();
  const { data } = await admin.get(`/audit?script=${script.name}`);
  expect(data.filter(({ execution_id }) => execution_id === id)).toMatchObject([
    { action: "call.allowed", details: { capability: "platform.eval" } },
  ]);
});

test("a version whose top level needs the grant deploys while that is pending, and runs no such code", async () => {
  await admin.deploy("pending", `export default new Function("return 42");`, { manifest });
  expect(await grantOf({ name: "pending" })).toMatchObject({ status: "pending" });
  expect((await admin.execute({ script: "pending" })).error.message).toContain("platform.eval");
  await admin.approveAll("pending");
  expect(await admin.run({ script: "pending" })).toBe(42);
});

test("a replay has the grant only if its run had, and is refused once that is revoked", async () => {
  const script = await granted(EVERY_WAY);
  const [allowed, narrowed] = [await script.execute(), await script.execute(null, { capabilities: [] })];
  expect((await replay(allowed)).body).toMatchObject({ same: true, execution: { value: WORKS } });
  expect((await replay(narrowed)).body).toMatchObject({ same: true, execution: { value: REFUSED } });
  await admin.post(`/grants/${(await grantOf(script)).id}/revoke`);
  expect(await replay(allowed)).toMatchObject({ status: 409, text: expect.stringContaining("no longer granted") });
});

test("comparing runs no such code for a version that has not been granted it", async () => {
  const script = await deployGranted(admin, { "index.js": "export default () => 42" });
  await script.run();
  await admin.deploy(script.name, "export default () => eval('42')", { manifest });
  const compare = () => admin.post(`/scripts/${script.name}/versions/2/compare`);
  expect(await compare()).toMatchObject({ same: 0, failed: 1 });
  await admin.approveAll(script.name);
  expect(await compare()).toMatchObject({ same: 1, failed: 0 });
});
