import { describe, expect, test } from "vitest";
import { client } from "../test/client.ts";
import { deployGranted } from "../test/granted.ts";
import { sharedService } from "../test/service.ts";
import { refusalOf } from "../test/shop.ts";

const service = await sharedService();
const admin = await service.newTenant();
for (const name of ["job", "other"]) await admin.deploy(name, "export default (input) => typeof input");
for (const name of ["one", "two"]) await admin.put(`/secrets/${name}`, { value: `value-of-${name}`, sign: true });

const YEARLY = { script: "job", cron: "0 9 1 1 *" };
const retry = { attempts: 3, backoff_ms: 7 };
const url = "https://hooks.invalid/a";

// Each optional field has a value to set, and the value that it is reset to.
const KINDS = {
  "/scripts/job/url": {
    required: {},
    optional: {
      mode: ["queue", "wait"],
      verify: [{ scheme: "github", secret: "one" }, null],
      idempotency_header: ["x-id", null],
      retry: [retry, null],
      requests_per_minute: [9, 6_000],
    },
  },
  "/schedules/yearly": {
    required: YEARLY,
    optional: {
      timezone: ["Europe/Berlin", "UTC"],
      input: [{ dry_run: true, note: null }, null],
      export: ["named", null],
      retry: [retry, null],
      callback_url: [url, null],
      overlap: ["skip", "allow"],
      paused: [true, false],
    },
  },
  "/queues/orders": {
    required: {},
    optional: {
      consumer: ["job", null],
      concurrency: [2, 10],
      max_attempts: [2, 5],
      backoff_ms: [0, 1_000],
      visibility_seconds: [2, 30],
    },
  },
  "/alerts/team": {
    required: { url, on: ["grant.expiring"] },
    optional: { scripts: [["job"], null], format: ["slack", "json"], quiet_seconds: [0, 300] },
  },
};

describe.each(Object.entries(KINDS))("PUT %s", (path, { required, optional }) => {
  const column = (index) => Object.fromEntries(Object.entries(optional).map(([name, pair]) => [name, pair[index]]));
  const [chosen, defaults] = [column(0), column(1)];

  test("asks a new one for what is required, and gives the rest their defaults", async () => {
    for (const name of Object.keys(required)) {
      const refusal = await refusalOf(admin.send("PUT", path, { ...required, [name]: undefined }));
      expect(refusal).toMatchObject({ status: 422, message: expect.stringContaining(`${name}: is required`) });
    }
    expect(await admin.put(path, required)).toMatchObject({ ...required, ...defaults });
  });

  test("keeps what is left out, and resets only what is null", async () => {
    for (const name of Object.keys(optional)) {
      await admin.put(path, chosen);
      expect(await admin.put(path, { [name]: null })).toMatchObject({ ...required, ...chosen, [name]: defaults[name] });
    }
    for (const name of Object.keys(required))
      expect((await admin.send("PUT", path, { [name]: null })).status).toBe(422);
  });

  test("loses none of several concurrent changes", async () => {
    await admin.delete(path);
    await Promise.all(Object.entries(chosen).map(([name, value]) => admin.put(path, { ...required, [name]: value })));
    expect(await admin.get(path)).toMatchObject({ ...required, ...chosen });
  });
});

test("verify and retry change field by field", async () => {
  const put = (body) => admin.put("/scripts/other/url", body);
  await expect(put({ verify: { secret: "two" } })).rejects.toThrow("verify.scheme: is required");
  await expect(put({ retry: { backoff_ms: 5 } })).rejects.toThrow("retry.attempts: is required");
  await put({ verify: { scheme: "github", secret: "one" }, retry });
  expect(await put({ verify: { secret: "two" }, retry: { attempts: 2 } })).toMatchObject({
    verify: { scheme: "github", secret: "two" },
    retry: { attempts: 2, backoff_ms: 7 },
  });
  expect((await put({ retry: { backoff_ms: null } })).retry).toEqual({ attempts: 2, backoff_ms: 1_000 });
  await admin.delete("/secrets/two");
  expect((await put({ requests_per_minute: 5 })).verify).toEqual({ scheme: "github", secret: "two" });
});

describe("a schedule", () => {
  test("has its input replaced whole, and kept digit for digit", async () => {
    await admin.put("/schedules/exact", { ...YEARLY, input: { old: 1 } });
    const input = '{"b":12345678901234567890,"a":1.10}';
    await admin.put("/schedules/exact", `{"input": ${input}}`);
    expect((await admin.send("PUT", "/schedules/exact", { paused: true })).text).toContain(`"input":${input},`);
  });

  test("has its kept input checked against a new script, and can be paused when the input no longer fits", async () => {
    const strict = { manifest: { input: { type: "number" } } };
    await admin.deploy("strict", "input", strict);
    await admin.deploy("loose", "input");
    await admin.put("/schedules/moved", { ...YEARLY, script: "loose", input: "text" });
    expect((await admin.send("PUT", "/schedules/moved", { script: "strict" })).status).toBe(422);
    await admin.deploy("loose", "input", strict);
    expect(await admin.put("/schedules/moved", { paused: true })).toMatchObject({ script: "loose", paused: true });
  });

  test("keeps the callback that a token is not shown", async () => {
    await admin.put("/schedules/told", { ...YEARLY, callback_url: url });
    const token = client(service.url, (await admin.post("/tokens", { role: "developer" })).token);
    expect((await token.put("/schedules/told", { paused: true })).callback_url).toBe(null);
    expect((await token.send("PUT", "/schedules/told", { callback_url: null })).status).toBe(403);
    expect((await admin.get("/schedules/told")).callback_url).toBe(url);
  });
});

test("a secret's value and its terms each change without the other", async () => {
  const put = (body) => admin.put("/secrets/key", body);
  const terms = { urls: ["https://api.invalid/*"], in: ["body"], sign: true };
  await expect(put(terms)).rejects.toThrow("value: is required");
  await put({ value: "first-välue", ...terms });
  const { run } = await deployGranted(admin, 'await sign("key", "a")', { permissions: { secrets: ["key"] } });
  const first = await run();
  expect(await put({ value: "second-välue" })).toMatchObject(terms);
  const second = await run();
  await expect(put({ in: null })).rejects.toThrow("a header cannot hold");
  expect(await put({ urls: null })).toMatchObject({ ...terms, urls: [] });
  expect([await run(), first === second]).toEqual([second, false]);
  expect(await put({ sign: null })).toMatchObject({ ...terms, urls: [], sign: false });
});

test("a canary keeps its terms, until it is reset or another version is released", async () => {
  for (const release of [true, false, false]) await admin.deploy("tried", "1", { release });
  const put = (body) => admin.put("/scripts/tried/release", body);
  await expect(put({ canary: { version: 2 } })).rejects.toThrow("canary.percent: is required");
  const { canary } = await put({ canary: { version: 2, percent: 5, max_failure_rate: 0.1, min_runs: 7 } });
  expect((await put({ canary: { percent: 50 } })).canary).toEqual({ ...canary, percent: 50 });
  expect((await put({ version: 1 })).canary).toEqual({ ...canary, percent: 50 });

  const moved = (await put({ canary: { version: 3, percent: 5 } })).canary;
  expect(moved).toMatchObject({ version: 3, max_failure_rate: 0.1, min_runs: 7 });
  expect(moved.started_at).not.toBe(canary.started_at);
  const reset = await put({ canary: { max_failure_rate: null, min_runs: null } });
  expect(reset.canary).toMatchObject({ percent: 5, max_failure_rate: null, min_runs: 20 });
  expect(await put({ canary: null })).toMatchObject({ version: 1, canary: null });
  await put({ canary: { version: 2, percent: 5 } });
  expect(await put({ version: 3 })).toMatchObject({ version: 3, canary: null });
});
