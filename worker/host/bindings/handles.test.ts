import { afterAll, expect, test } from "vitest";
import { startBackend } from "../../../test/servers/backend.ts";
import { sharedService, until } from "../../../test/service.ts";
import { newShop, SHOP } from "../../../test/shop.ts";

const service = await sharedService();
const carts = new Map();
const backend = await startBackend(({ binding, operation, member, handle, args }) => {
  const cart = carts.get(handle);
  if (operation === "construct" || operation === "static") {
    const $handle = `cart-${carts.size}`;
    carts.set($handle, { owner: args[0], size: 0 });
    return { value: { $class: "Cart", $handle } };
  }
  if (operation === "get") return { value: cart[member] };
  if (operation === "set") cart[member] = args[0];
  if (operation === "call") return { value: ++cart.size };
  return binding === "later" ? new Promise(() => {}) : { value: args[0] };
});
afterAll(() => backend.close());

const description = "Of a cart.";
const params = [{ name: "owner", type: "string" }];
const admin = await newShop(service, backend, {
  ...SHOP,
  bindings: { ...SHOP.bindings, weigh: { description, params: [{ name: "cart", type: "Cart" }] } },
  classes: {
    Cart: {
      description,
      constructor: { description, params },
      methods: { add: { description }, pay: { description, async: true, capability: "orders" } },
      statics: { of: { description, params } },
      properties: {
        owner: { description, type: "string", capability: "read:carts" },
        size: { description, type: "number", readonly: true },
      },
    },
  },
});
const execute = (code, more) => admin.execute({ app: "shop", code, capabilities: ["carts"], ...more });
const releasesOf = (id) => backend.callsOf(id).filter(({ operation }) => operation === "release");

test("an instance is made, called, read, written, and passed to and from bindings", async () => {
  const { value, error } = await execute(`const cart = new Cart("ann");
    cart.add();
    cart.owner += "e";
    [cart.owner, cart.size, cart instanceof Cart, weigh(cart) === cart, echo({ in: [cart] }).in[0] === cart, Cart.of("bo").owner]`);
  expect(error ?? value).toEqual(["anne", 1, true, true, true, "bo"]);
});

test.each([
  ["writing what is read-only", "cart.size = 2", "TypeError"],
  ["writing a value of another type", "cart.owner = 2", "TypeError"],
  ["a method without its capability", "await cart.pay()", "CapabilityDeniedError"],
  ["writing with leave to read", "cart.owner; cart.owner = 'bo'", "CapabilityDeniedError", ["read:carts"]],
  ["a look-alike as an argument", "weigh(Object.create(Cart.prototype))", "TypeError"],
  ["a guessed handle as an argument", "echo([{ $class: 'Cart', $handle: 'cart-0' }])", "TypeError"],
  ["a guessed handle as this", "Cart.prototype.add.call({ $class: 'Cart', $handle: 'cart-0' })", "TypeError"],
])("%s is refused before it goes out", async (_, code, name, capabilities = ["carts"]) => {
  const { id, error } = await execute(`const cart = new Cart("ann"); ${code}`, { capabilities });
  expect(error.name).toBe(name);
  expect(backend.callsOf(id).filter(({ operation }) => !["construct", "get", "release"].includes(operation))).toEqual(
    [],
  );
});

test("the backend's id is nowhere that a script or a developer can read", async () => {
  const { id, value } = await execute(
    'const cart = new Cart("ann"); console.log(cart); [{ ...cart }, Reflect.ownKeys(cart), String(cart)]',
  );
  expect(value).toEqual([{}, [], "[object Cart]"]);
  expect((await execute('[new Cart("ann")]')).error.message).toContain("Cart");
  expect(
    JSON.stringify([await admin.get(`/executions/${id}`), await admin.get(`/executions/${id}/calls`)]),
  ).not.toContain("cart-");
});

test("an instance that a request gives in advance never reaches the backend", async () => {
  const bindings = { "new Cart": { $class: "Cart", $handle: "cart-0" } };
  for (const use of ["new Cart('x').owner", "weigh(new Cart('x'))"]) {
    const { id, error } = await execute(use, { bindings });
    expect([error?.name, backend.callsOf(id)]).toEqual(["TypeError", []]);
  }
  expect((await execute("new Cart('x').size", { bindings: { ...bindings, "get Cart#size": 3 } })).value).toBe(3);
});

test.each([
  ["succeeds", "1", undefined],
  ["throws", "throw 1", "script_error"],
  ["times out", "await later(0)", "timeout", { timeout_ms: 1_500 }],
  ["runs out of fuel", "while (1);", "fuel_limit", { fuel: 5e6 }],
  ["runs out of memory", "new Uint8Array(1e8)", "memory_limit"],
  ["is cancelled", "await later(0)", "cancelled", { timeout_ms: 50_000 }],
])("a run that %s releases its handles once", async (_, ending, code, limits) => {
  const first = carts.size;
  const { id } = await execute(`weigh(new Cart("a")); Cart.of("b"); ${ending}`, { limits, async: true });
  if (code === "cancelled") {
    await until(() => backend.callsOf(id).length === 4);
    await admin.post(`/executions/${id}/cancel`);
  }
  expect((await admin.finished(id)).error?.code).toBe(code);
  expect(releasesOf(id).map(({ args }) => args)).toEqual([
    [first, first + 1].map((n) => ({ $class: "Cart", $handle: `cart-${n}` })),
  ]);
});

test("a replay gets its instances from the record, and releases nothing", async () => {
  const { id } = await execute('const cart = new Cart("ann"); [weigh(cart) === cart, cart.add()]');
  const before = backend.requests.length;
  expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true, execution: { value: [true, 1] } });
  expect(backend.requests).toHaveLength(before);
});
