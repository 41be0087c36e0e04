import { expect, test } from "vitest";
import { checkArguments, flattenBindings } from "./bindings.ts";

const app = {
  xript: "0.7",
  name: "shop",
  classes: { Cart: {} },
  types: {
    Size: { description: "", values: ["s", "m"] },
    Line: { description: "", fields: { sku: { type: "string" }, size: { type: "Size", optional: true } } },
    Left: { description: "", fields: { next: { type: { union: ["Left", "Right"] } } } },
    Right: { description: "", fields: { next: { type: { union: ["Left", "Right"] } } } },
  },
};
const call = (type, value, isInstance = undefined) =>
  checkArguments(app, "f", { params: [{ name: "x", type }] }, [value], isInstance);

test("namespaces flatten to dotted names, and a reserved global is not offered", () => {
  const add = { description: "", async: true, capability: "cart" };
  const flat = flattenBindings({ ...app, bindings: { cart: { members: { add } }, Promise: { description: "" } } });
  expect([...flat]).toEqual([["cart.add", { path: ["cart", "add"], async: true, capability: "cart", params: [] }]]);
});

test.each([
  ["number", 2n ** 70n],
  ["string[][]", [["a"], []]],
  [{ map: "boolean" }, { a: true }],
  [{ optional: "string" }, null],
  [{ union: ["string", "Line"] }, { sku: "a", extra: 1 }],
  ["Undeclared", 1],
])("a fitting argument passes as %j", (type, value) => {
  expect(call(type, value)).toEqual({ ok: true, args: [value] });
});

test.each([
  ["string", undefined, "f(): x must be a string, got nothing"],
  ["Line[]", [{ sku: "a" }, { sku: 1 }], "f(): x[1].sku must be a string, got number"],
  ["Line", { sku: "a", size: "xl" }, 'f(): x.size must be one of "s", "m", got "xl"'],
  [{ union: ["string", "number"] }, [], "f(): x must be a string or a number, got array"],
])("a misfit for %j is named by its path", (type, value, message) => {
  expect(call(type, value)).toEqual({ ok: false, message });
});

test("defaults are filled in, past an optional argument that was left out", () => {
  const params = [
    { name: "a", type: "string", required: false },
    { name: "b", type: "number", default: 5 },
  ];
  expect(checkArguments(app, "f", { params }, [])).toEqual({ ok: true, args: [null, 5] });
});

test("a host class is checked by the caller's test", () => {
  expect(call("Cart", {}, () => false).ok).toBe(false);
  expect(call("Cart", {}, (_value, name) => name === "Cart").ok).toBe(true);
});

test("a union that doubles at every level is still answered", () => {
  let value = 1;
  for (let level = 0; level < 400; level++) value = { next: value };
  expect(call("Left", value).ok).toBe(false);
});
