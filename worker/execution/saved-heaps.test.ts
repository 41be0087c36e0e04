import { afterAll, describe, expect, it } from "vitest";
import { MB } from "../../core/limits.ts";
import { signalSandboxes } from "../../test/sandbox-processes.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { openService, until } from "../../test/service.ts";

const service = await openService();
const admin = await service.newTenant();
let release;
const site = await startBackend(async (_, response, { url }) => {
  if (url === "/held") return new Promise((resolve) => (release = () => resolve("released")));
  if (url === "/page") return "p".repeat(MB);
  response.write("slow ");
  setTimeout(() => response.end("body"), 100);
});
afterAll(site.close);

// Each step is the name of a signal's work. `load` makes the record long enough for a heap to be worth saving.
const SOURCE = `import { kv, waitFor } from "scriptyard";
  export default async (site) => {
    const seen = [];
    let unread;
    const timer = setTimeout(() => seen.push("fired"), 3_600_000);
    const steps = {
      load: async () => { for (let n = 0; n < 2; n++) await (await fetch(site + "/page")).text(); return "loaded"; },
      random: () => [Math.random(), crypto.randomUUID(), Date.now()],
      count: () => kv.increment(String(seen[0])),
      open: async () => void (unread = await fetch(site + "/slow")),
      read: () => unread.text(),
      hold: async () => (await fetch(site + "/held")).json(),
      fail: async () => { if ((await kv.increment("tries " + seen[0])) === 1) throw new Error("once"); return "second"; },
    };
    seen.push(crypto.randomUUID());
    for (let step; (step = await waitFor("go")) !== "end"; ) seen.push(await steps[step]());
    clearTimeout(timer);
    return seen.slice(1);
  }`;
await admin.deploy("long", SOURCE, {
  manifest: {
    capabilities: ["platform.kv"],
    permissions: { allowed_urls: [`${site.url}/*`] },
    limits: { timeout_ms: 60_000 },
  },
});
await admin.approveAll("long");

/** A run that is parked with a saved heap. */
async function start(...first) {
  const { id } = await admin.execute({ script: "long", input: site.url });
  const heaps = () => service.sql("select attempt from saved_heaps where execution_id = $1", [id]);
  const send = (data) => admin.post(`/executions/${id}/signals/go`, { data });
  const rest = () => until(async () => /waiting|failed/.test((await admin.get(`/executions/${id}`)).status));
  async function step(...names) {
    for (const name of names) await send(name).then(rest);
  }
  await step(...first, "load");
  // The heap is worth saving once a wake or two have had to follow that record.
  await until(async () => (await heaps()).length > 0 || void (await step("random")));
  async function end() {
    await send("end");
    const { value, error } = await admin.finished(id);
    expect([error, await heaps()]).toEqual([null, []]);
    expect(await admin.post(`/executions/${id}/replay`, {})).toMatchObject({ same: true });
    return value;
  }
  return { id, send, rest, step, end };
}

describe("a run with a saved heap", () => {
  it("wakes without the record that came before it, and goes on exactly as a replay does", async () => {
    const run = await start("count", "open");
    const hide = (last) =>
      service.sql("update record_pieces set piece = reverse(piece) where execution_id = $1 and attempt <= $2", [
        run.id,
        last,
      ]);
    const [{ attempt }] = await service.sql("select attempt from saved_heaps where execution_id = $1", [run.id]);
    await hide(attempt);
    await run.step("random", "count", "read", "random", "count");
    await hide(attempt);
    expect((await run.end()).slice(-5)).toMatchObject([expect.any(Array), 2, "slow body", expect.any(Array), 3]);

    const pages = [];
    for (let cursor = ""; cursor !== null; cursor = pages.at(-1).next_cursor)
      pages.push(await admin.get(`/executions/${run.id}/calls?limit=3${cursor && `&cursor=${cursor}`}`));
    const whole = await admin.get(`/executions/${run.id}/calls`);
    const outline = (calls) =>
      calls.map(({ name, at_ms, outcome, answer }) => [name, at_ms, outcome, JSON.stringify(answer).length]);
    expect(outline(pages.flatMap(({ data }) => data))).toEqual(outline(whole.data));
    expect([pages.length > 3, pages[0].complete, pages.at(-1).complete, whole.complete]).toEqual([
      true,
      false,
      true,
      true,
    ]);
  });

  it.each([
    ["another engine saved it", "engine = 'other'"],
    ["it has been changed", "sealed = set_byte(sealed, 100, get_byte(sealed, 100) # 1)"],
  ])("wakes from its record if %s", async (_, change) => {
    const run = await start("count");
    await service.sql(`update saved_heaps set ${change} where execution_id = $1`, [run.id]);
    await run.step("count");
    expect((await run.end()).at(-1)).toBe(2);
  });

  it("wakes from its record if the heap does not fit its limits", async () => {
    const run = await start("count");
    await service.operator.patch(`/tenants/${admin.id}`, { limits: { max_stack_depth: 1_000 } });
    await run.step("count");
    expect((await run.end()).at(-1)).toBe(2);
  });

  it("goes on from it after a failure and a retry, and after its sandbox process is lost", async () => {
    const run = await start();
    await run.step("count", "fail");
    await admin.post(`/executions/${run.id}/retry`);
    await run.rest();
    await run.send("hold");
    await until(() => release);
    expect(signalSandboxes(service.child.pid, "SIGKILL")).toBe(1);
    release();
    await run.rest();
    await run.step("count");
    expect((await run.end()).slice(-4)).toEqual([1, "second", "released", 2]);
  });
});
