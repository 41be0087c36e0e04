import { describe, expect, test } from "vitest";
import { MANIFEST } from "../../core/limits.ts";
import { baseNames, checkAppManifest } from "./check.ts";
import { reachChanges, reachOf } from "./reach.ts";

const app = (more = {}) => ({ xript: "0.7", name: "shop", ...more });
const check = (more, bases = {}) => checkAppManifest(app(more), (name) => bases[name]);
const paths = (problems) => problems.map(({ path }) => path);
const fn = (more = {}) => ({ description: "Does it.", ...more });

describe("validation", () => {
  test("all errors come at once, each with its path", () => {
    const { errors } = check({
      name: "Shop",
      bindings: { cart: fn({ members: { add: { params: [{ name: "sku", type: 3 }] } } }) },
      slots: [{ id: "side", accepts: [] }],
    });
    expect(paths(errors)).toEqual([
      "name",
      "bindings.cart.members.add.description",
      "bindings.cart.members.add.params[0].type",
      "slots[0].accepts",
    ]);
  });

  test("an unknown key is kept, with a warning", () => {
    const { manifest, warnings } = check({ bindngs: {} });
    expect(manifest.bindngs).toEqual({});
    expect(warnings).toEqual([{ path: "bindngs", message: expect.stringContaining('did you mean "bindings"') }]);
  });

  test.each(["capabilty", "Capability", "capabilities", "requires_capability", "cap"])(
    "a gate spelled %s is refused",
    (key) => {
      expect(paths(check({ bindings: { pay: fn({ [key]: "money" }) } }).errors)).toEqual([`bindings.pay.${key}`]);
    },
  );

  test("a gate on a namespace is refused, since it would gate nothing", () => {
    const { errors } = check({ bindings: { cart: fn({ capability: "cart", members: {} }) } });
    expect(errors[0].message).toContain("each member");
  });

  test("an app cannot declare or use the platform's scope", () => {
    const { errors } = check({
      capabilities: { platform: fn() },
      bindings: { a: fn({ capability: "read:platform.kv" }) },
    });
    expect(paths(errors)).toEqual(["capabilities.platform", "bindings.a.capability"]);
  });

  test("undeclared capabilities, unknown types and reserved globals give warnings", () => {
    const { warnings } = check({ bindings: { JSON: fn(), pay: fn({ capability: "money", returns: "strng" }) } });
    expect(paths(warnings)).toEqual(["bindings.JSON", "bindings.pay.capability", "bindings.pay.returns"]);
  });

  test("a class may not take a built-in's name, or be mistaken for a promise", () => {
    const { errors } = check({ classes: { Map: {}, Cart: { methods: JSON.parse('{"then": {}}') } } });
    expect(paths(errors)).toEqual(["classes.Map", "classes.Cart.methods.then"]);
  });

  test("a flood of errors is cut, and counted", () => {
    const { errors } = check({ slots: Array(MANIFEST.problems + 5).fill(1) });
    expect(errors).toHaveLength(MANIFEST.problems + 1);
    expect(errors.at(-1).message).toBe("and 5 more");
  });
});

describe("extends", () => {
  test("bases are named bare or as files", () => {
    expect(baseNames({ extends: ["base", "./base.json", "./other.json", "../up.json", 3] })).toEqual(["base", "other"]);
    expect(baseNames(null)).toEqual([]);
  });

  test("a base reached twice counts once, and is left unchanged", () => {
    const bases = {
      core: app({ name: "core", bindings: { log: fn() }, later: { a: 1 } }),
      left: app({ name: "left", extends: "core", bindings: { l: fn() } }),
      right: app({ name: "right", extends: "core", later: { b: 2 } }),
    };
    const before = structuredClone(bases);
    expect(check({ extends: ["left", "right"] }, bases).manifest).toEqual(
      app({ bindings: { log: fn(), l: fn() }, later: { a: 1, b: 2 } }),
    );
    expect(bases).toEqual(before);
  });

  test("a cycle is refused and spelled out", () => {
    const { errors } = check({ extends: "a" }, { a: app({ name: "a", extends: "shop" }) });
    expect(errors).toEqual([{ path: "extends", message: "forms a cycle: shop → a → shop" }]);
  });

  test("a missing base is refused by name", () => {
    expect(check({ extends: ["gone"] }).errors).toEqual([
      { path: "extends[0]", message: expect.stringContaining('"gone"') },
    ]);
  });

  test("a binding cannot be redeclared to drop its gate", () => {
    const bases = {
      gated: app({ bindings: { pay: fn({ capability: "money" }) } }),
      open: app({ bindings: { pay: fn() } }),
    };
    expect(paths(check({ extends: "gated", bindings: { pay: fn() } }, bases).errors)).toEqual(["bindings.pay"]);
    expect(paths(check({ extends: ["open", "gated"] }, bases).errors)).toEqual(["bindings.pay"]);
    expect(check({ extends: ["gated", "open"] }, bases).manifest.bindings.pay.capability).toBe("money");
  });

  test("an endless chain of bases ends", () => {
    const { errors } = checkAppManifest(app({ extends: "a" }), (name) => app({ extends: [`${name}a`, `${name}b`] }));
    expect(errors.map(({ message }) => message)).toContain(`reaches more than ${MANIFEST.bases} bases`);
  });
});

describe("reach", () => {
  const before = app({
    bindings: {
      orders: fn({ members: { get: fn({ capability: "read:orders" }), drop: fn({ capability: "orders" }) } }),
      log: fn(),
    },
    hooks: { paid: fn({ capability: "read:orders.paid" }) },
    classes: { Order: { methods: { ship: { capability: "orders" } } } },
  });

  test("a capability reaches what it covers, and nothing that is open", () => {
    expect(reachOf(before, "read:orders")).toEqual([
      { kind: "binding", name: "orders.get" },
      { kind: "hook", name: "paid" },
    ]);
    expect(reachOf(before, "orders").map(({ name }) => name)).toEqual([
      "orders.get",
      "orders.drop",
      "paid",
      "Order#ship",
    ]);
  });

  test("a revision shows what a capability gains and loses", () => {
    const after = { ...before, hooks: {}, libraries: { zod: fn({ capability: "read:orders" }) } };
    expect(reachChanges(before, after, "read:orders")).toEqual({
      added: [{ kind: "library", name: "zod" }],
      removed: [{ kind: "hook", name: "paid" }],
    });
  });
});
