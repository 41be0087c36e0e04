import { getRequestListener } from "@hono/node-server";
import express from "express";
import { Hono } from "hono";
import { describe, expect, test } from "vitest";
import { listen } from "../test/servers/listen.ts";
import { sharedService, until } from "../test/service.ts";
import { BindingError, createBindingHandler, createScriptyard } from "./index.ts";

const service = await sharedService();

const takes = (...types) => ({
  description: "For tests.",
  params: types.map((type, at) => ({ name: `p${at}`, type })),
});
const manifest = {
  xript: "0.7",
  name: "app",
  bindings: {
    act: takes("any", { optional: "any" }),
    carts: { description: "Carts.", members: { total: { ...takes("Cart"), async: true } } },
  },
  classes: {
    Cart: {
      description: "A cart.",
      constructor: takes("string"),
      methods: { add: takes("number"), valueOf: takes() },
      statics: { sample: takes() },
      properties: { owner: { type: "string" }, total: { type: "number", readonly: true } },
    },
  },
};

class Cart {
  #prices = [];
  margin = 0.4;
  constructor(owner) {
    this.owner = owner;
  }
  static sample() {
    return new Cart("sample").add(5);
  }
  get total() {
    return this.#prices.reduce((sum, price) => sum + price, 0);
  }
  add(price) {
    this.#prices.push(price);
    return this;
  }
  toJSON() {
    return { margin: this.margin };
  }
}

const MOUNTS = {
  "node:http": (handler) => handler.node,
  Express: (handler) => express().post("/", handler.node).use(express.json()),
  "Express, behind express.raw()": (handler) =>
    express()
      .use(express.raw({ type: "*/*", limit: "16mb" }))
      .post("/", handler.node),
  Hono: (handler) =>
    getRequestListener(new Hono().post("/", (context) => handler.fetch(context.req.raw)).fetch, {
      overrideGlobalObjects: false,
    }),
};

/** A new tenant, whose app is served by a handler. `act` is the binding that a test supplies. */
async function openApp({ act = (value) => value, mount = MOUNTS["node:http"], ...options } = {}) {
  const admin = await service.newTenant();
  const yard = createScriptyard({ url: service.url, key: admin.key });
  const [errors, released] = [[], []];
  const handler = createBindingHandler({
    manifest,
    secret: (await admin.get("/signing-secret")).secret,
    bindings: { act, carts: { total: async (cart) => cart.total } },
    classes: { Cart },
    onError: (error) => errors.push(error),
    onRelease: (cart) => released.push(cart.owner),
    ...options,
  });
  await admin.put("/manifests/app", manifest);
  await admin.put("/manifests/app/endpoint", { url: await listen(mount(handler)) });
  async function run(code, more) {
    const { error, value } = await yard.execute({ app: "app", code, ...more });
    if (error) throw new Error(error.message);
    return value;
  }
  const caught = (code) =>
    run(`try { ${code} } catch (e) { return { message: e.message, code: e.code, data: e.data } }`);
  return { admin, handler, errors, released, run, caught };
}

describe.each(Object.entries(MOUNTS))("mounted in %s", (_, mount) => {
  test("bindings and classes are served, and instances released when the run ends", async () => {
    const { run, handler, released } = await openApp({ mount });
    const code = `
      const cart = new Cart("Ada");
      const isSame = cart.add(3).add(4) === cart;
      cart.owner = "Zoë 🛒";
      [isSame, cart.owner, cart.total, await carts.total(cart), Cart.sample().total, act(2n ** 64n), act("é".repeat(1e6)).length]`;
    expect(await run(code)).toEqual([true, "Zoë 🛒", 7, 7, 5, 2n ** 64n, 1e6]);
    expect(released).toEqual(["Zoë 🛒", "sample"]);
    expect(handler.handles).toBe(0);
  });

  test("a call that is signed with another secret reaches nothing", async () => {
    const calls = [];
    const { caught } = await openApp({ mount, secret: `whsec_${"A".repeat(32)}`, act: () => calls.push(1) });
    expect(await caught("act(1)")).toMatchObject({
      code: "E_PERMISSION_DENIED",
      message: expect.stringContaining("signature"),
    });
    expect(calls).toEqual([]);
  });
});

test("behind express.json() the error says how to mend it", async () => {
  const { caught } = await openApp({ mount: (handler) => express().use(express.json()).post("/", handler.node) });
  expect((await caught("act(1)")).message).toContain("before any JSON parser");
});

test("the old secret serves on after a rotation", async () => {
  const { admin, run } = await openApp();
  await admin.post("/signing-secret/rotate");
  expect(await run("act(1)")).toBe(1);
});

test("functions and classes that are made for each call know who is calling", async () => {
  const { admin, run } = await openApp({
    bindings: async (call) => ({ act: () => ({ ...call, cart: Cart.sample() }) }),
    classes: ({ context }) => ({
      Cart: class extends Cart {
        constructor(owner) {
          super(`${owner} of ${context.team}`);
        }
      },
    }),
  });
  const code = 'const { cart, ...call } = act(1); [call, cart instanceof Cart, new Cart("Ada").owner]';
  expect(await run(code, { context: { team: "sales" } })).toMatchObject([
    { binding: "act", context: { team: "sales" }, tenant: admin.id, caller: "admin", script: null },
    true,
    "Ada of sales",
  ]);
});

test("only declared arguments are passed on, and a skipped one is undefined", async () => {
  const { run } = await openApp({ act: (first, second = "default", isAdmin = false) => [first, second, isAdmin] });
  expect(await run("act(null, undefined, true)")).toEqual([null, "default", false]);
});

test("a name that the handler's manifest lacks is not reached, though the code has it", async () => {
  const { caught } = await openApp({ manifest: { ...manifest, bindings: {} } });
  expect(await caught("act(1)")).toMatchObject({ code: "E_NOT_SUPPORTED" });
});

test("what every object inherits does not stand in for a declared method", async () => {
  const { caught } = await openApp();
  expect(await caught('new Cart("Ada").valueOf()')).toMatchObject({ code: "E_NOT_SUPPORTED" });
});

test("a BindingError reaches the script whole", async () => {
  const act = () => Promise.reject(new BindingError("no such order", { code: "E_NOT_FOUND", data: { id: 7 } }));
  const { caught, errors } = await openApp({ act });
  expect(await caught("act(7)")).toEqual({ message: "act(): no such order", code: "E_NOT_FOUND", data: { id: 7 } });
  expect(errors).toEqual([]);
});

test("any other error goes to onError, and the script learns nothing of it", async () => {
  const error = Object.assign(new Error("password authentication failed"), { code: "28P01", data: "db.internal" });
  const { caught, errors } = await openApp({ act: () => Promise.reject(error) });
  expect(await caught("act(1)")).toEqual({ message: "act(): the backend failed", code: "E_INTERNAL" });
  expect(errors).toEqual([error]);
});

test("Maps, Sets, dates and errors are returned as a script's would be, and instances never as data", async () => {
  const act = () => [new Map([["tags", new Set(["a"])]]), new Date(0), new RangeError("low"), { in: [Cart.sample()] }];
  const { run } = await openApp({ act });
  expect(
    await run("const all = act(1); const [cart] = all.pop().in; [...all, cart.total, typeof cart.margin]"),
  ).toEqual([{ tags: ["a"] }, "1970-01-01T00:00:00.000Z", { name: "RangeError", message: "low" }, 5, "undefined"]);
});

test("a binding that returns NaN throws in the script, and names the place", async () => {
  const { caught } = await openApp({ act: () => ({ total: Number.NaN }) });
  expect(await caught("act(1)")).toEqual({ message: expect.stringContaining("total is NaN"), code: "E_INVALID_DATA" });
});

test("an instance that two runs share is released when the last of them ends", async () => {
  const shared = new Cart("shared");
  let letGo;
  const act = (isHeld) => (isHeld ? new Promise((resolve) => (letGo = resolve)) : shared);
  const { run, released } = await openApp({ act });
  const first = run("act(false); act(true)", { limits: { timeout_ms: 50_000 } });
  await until(() => letGo);
  await run("act(false).owner");
  expect(released).toEqual([]);
  letGo();
  await first;
  expect(released).toEqual(["shared"]);
});

test("instances whose release never comes expire, and a later use says so", async () => {
  const app = await openApp({ handleTtlMs: 20, act: () => until(() => app.released.length > 0) });
  expect(await app.caught('const cart = new Cart("Ada"); act(1); cart.total')).toMatchObject({
    code: "E_INVALID_STATE",
  });
  expect(app.released).toEqual(["Ada"]);
  expect(app.handler.handles).toBe(0);
});

test("past maxHandles a new instance is refused, and none is left unreleased", async () => {
  const { caught, released } = await openApp({ maxHandles: 2 });
  expect(await caught('for (const name of "abc") new Cart(name)')).toMatchObject({ code: "E_OUT_OF_RANGE" });
  expect(released.sort()).toEqual(["a", "b", "c"]);
});

test("close releases what runs still hold", async () => {
  const app = await openApp({ act: async () => app.handler.close().then(() => [...app.released]) });
  expect(await app.run('new Cart("Ada"); act(1)')).toEqual(["Ada"]);
});

test.each([
  [{ bindings: { act() {} } }, "was not given: carts.total, Cart, Cart.sample."],
  [{ manifest: { extends: "base" } }, "Pass the resolved one"],
  [{ manifest: "{}" }, "parsed app manifest"],
  [{ secret: undefined }, "GET /signing-secret"],
  [{ handleTtlMs: 0 }, '"handleTtlMs" must be'],
])("a handler that could not work is refused when it is made: %j", (options, message) => {
  expect(() => createBindingHandler({ manifest, secret: `whsec_${"A".repeat(32)}`, ...options })).toThrow(message);
});
