import { once } from "node:events";
import { createServer } from "node:http";
import { afterAll, describe, expect, test } from "vitest";
import { createBindingHandler } from "../../../sdk/index.ts";
import { sharedService } from "../../../test/service.ts";

const admin = await (await sharedService()).newTenant();
const d = { description: "For a test." };
const manifest = {
  xript: "0.10",
  name: "till",
  capabilities: { notes: d, secret: d },
  bindings: {
    total: { ...d, accessor: "get", type: "number" },
    sale: {
      ...d,
      members: {
        note: { ...d, accessor: "get-set", type: "string", capability: "read:notes" },
        print: { ...d, optional: true, params: [{ name: "lines", type: "string", variadic: true }] },
        beep: { ...d, optional: true },
      },
    },
    drawer: { ...d, optional: true, members: { open: d } },
  },
  classes: {
    Line: { ...d, constructor: d, properties: { sku: { type: "string", enumerable: true }, cost: { type: "number" } } },
  },
  events: [
    { ...d, id: "paid", emit: "mods", keys: ["kind", "cents"] },
    { ...d, id: "closed" },
    { ...d, id: "to.<name>", pattern: true, emit: "mods" },
    { ...d, id: "lane.<n>.open", pattern: true, capability: "secret" },
  ],
  slots: [{ id: "receipt", accepts: ["text/html"] }],
};
let total = 0;
const bindings = {
  get total() {
    return ++total;
  },
  sale: { note: "first", print: (...lines) => lines.length },
};
class Line {
  sku = "A-1";
  cost = 5;
}
await admin.put("/manifests/till", manifest);
const { secret } = await admin.get("/signing-secret");
const server = createServer(createBindingHandler({ manifest, secret, bindings, classes: { Line } }).node);
afterAll(() => server.close());
await once(server.listen(0, "127.0.0.1"), "listening");
await admin.put("/manifests/till/endpoint", { url: `http://127.0.0.1:${server.address().port}` });

const run = (code, capabilities) =>
  admin.run({
    code: `const thrown = (work) => { try { work(); } catch (e) { return String(e); } };\n${code}`,
    app: "till",
    capabilities,
  });
const install = (name, code, more) => admin.deploy(name, code, { app: "till", manifest: more });
const emit = async (event, ...args) =>
  (await admin.post(`/manifests/till/events/${event}`, { args })).results.map(({ script, value, error }) => [
    script,
    error?.code ?? value,
  ]);

test("an accessor asks the backend at each use, under its own gate", async () => {
  expect(await run("total - total")).toBe(-1);
  expect(await run("thrown(() => { total = 1; })")).toBe("TypeError: total is read-only.");
  expect(await run("[sale.note, thrown(() => { sale.note = 'x'; })]", ["read:notes"])).toEqual([
    "first",
    expect.stringContaining("CapabilityDeniedError"),
  ]);
  expect(await run("sale.note = 'second'; [sale.note, thrown(() => { sale.note = 1; })]", ["notes"])).toEqual([
    "second",
    expect.stringContaining("TypeError"),
  ]);
});

test("an optional binding is there only if the backend has it, and has() tells presence and not leave", async () => {
  expect(await run("[sale.print('a', 'b', 'c'), typeof sale.beep, typeof drawer]")).toEqual([
    3,
    "undefined",
    "undefined",
  ]);
  const paths = ["sale", "sale.note", "sale.print", "sale.beep", "drawer.open", "nothing", 1];
  expect(await run(`${JSON.stringify(paths)}.map((path) => xript.has(path))`)).toEqual([
    true,
    true,
    true,
    false,
    false,
    false,
    false,
  ]);
  expect(await admin.run({ code: "drawer.open()", app: "till", bindings: { "drawer.open": "given" } })).toBe("given");
});

test("an instance lists its enumerable properties", async () => {
  expect(await run("const line = new Line(); [Object.keys(line), { ...line }, line.cost]")).toEqual([
    ["sku"],
    { sku: "A-1" },
    5,
  ]);
});

test("a fragment can set a property, remove an attribute and give JSML", async () => {
  const code = `hooks.fragment.mount("r", (f) => { f.setProp("b", "title", 7); f.removeAttr("b", "title"); f.setAttr("b", "hidden", false); f.replaceChildren("b", [["i", "<x>"]]); });`;
  await install("receipt", code, {
    xript: "0.9",
    fills: { receipt: [{ id: "r", format: "text/html", inline: true, source: "<b></b>" }] },
  });
  expect((await admin.post("/scripts/receipt/fragments/r/mount")).ops).toEqual([
    ["setAttr", "b", "title", "7"],
    ["removeAttr", "b", "title"],
    ["removeAttr", "b", "hidden"],
    ["replaceChildren", "b", expect.stringMatching(/^<i>&(lt|#x3C);x/)],
  ]);
});

describe("the event bus", () => {
  test("spreads a payload, matches, and spends and cancels listeners", async () => {
    const code = `events.declare({ id: "own", description: "Mine", emit: "mods" });
      const first = events.once("own", (...args) => args);
      events.on("own", () => "two", { match: { n: 2 } });
      const third = events.on("own", () => { throw new Error("no"); });
      [events.emit("own", { n: 1, m: "x" }), third.cancel(), events.cancel(first.id), events.emit("own", { n: 2 }), events.emit("own", 2), events.off("own"), events.emit("own", { n: 2 })]`;
    expect(await run(code)).toEqual([
      [[1, "x"], null],
      { cancelled: true, spent: false },
      { cancelled: false, spent: true },
      ["two"],
      [],
      1,
      [],
    ]);
  });

  test.each([
    ['events.on("unknown", () => {})', "there is no event"],
    ['events.on("lane.<n>.open", () => {})', "there is no event"],
    ['events.on("paid", 1)', "must be a function"],
    ['events.on("paid", () => {}, { match: { knd: 1 } })', '"knd" is not among'],
    ['events.emit("closed")', "the host's to emit"],
    ['events.declare({ id: "paid", description: "Mine" })', "the app's own"],
  ])("refuses %s", async (call, words) =>
    expect(await run(`thrown(() => ${call})`)).toMatch(new RegExp(`^BindingError.*${words}`)),
  );

  test("reaches other scripts, from the host and from a script, and a 0.7 script gets its payload whole", async () => {
    await install("cards", 'events.on("paid", (kind, cents) => cents, { match: { kind: "card" } });');
    await install("old", 'events.on("paid", (payload) => payload.kind);', { xript: "0.7" });
    expect(await emit("paid", { kind: "card", cents: 5 })).toEqual([
      ["cards", 5],
      ["old", "card"],
    ]);
    expect(await emit("paid", { kind: "cash", cents: 5 })).toEqual([["old", "cash"]]);
    const code = 'events.on("paid", () => "own"); events.emit("paid", { kind: "card", cents: 7 })';
    const { id, value } = await admin.execute({ code, app: "till" });
    expect(value).toEqual(["own", 7, "card"]);
    expect((await admin.post(`/executions/${id}/replay`)).same).toBe(true);
  });

  test("holds a pattern's ids to its capability", async () => {
    await install("lanes", 'events.on("lane.2.open", () => "heard");', { capabilities: ["secret"] });
    expect(await emit("lane.2.open")).toEqual([["lanes", "capability_denied"]]);
    await admin.approveAll("lanes");
    expect([await emit("lane.2.open"), await emit("lane.3.open")]).toEqual([[["lanes", "heard"]], []]);
  });

  test("ends scripts that emit to one another for ever", async () => {
    const code = (from, to) =>
      `events.on("to.${from}", () => { try { return events.emit("to.${to}"); } catch (e) { return e.code; } });`;
    await install("ping", code("ping", "pong"), { limits: { timeout_ms: 60_000 } });
    await install("pong", code("pong", "ping"), { limits: { timeout_ms: 60_000 } });
    expect(await emit("to.ping")).toEqual([["ping", [[[["E_OUT_OF_RANGE"]]]]]]);
  });
});
