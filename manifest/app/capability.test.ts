import { expect, test } from "vitest";
import { covers, findCovering } from "./capability.ts";

test.each([
  ["orders", "orders", true],
  ["orders", "read:orders.items", true],
  ["write:orders", "orders", true],
  ["read:orders", "read:orders.items", true],
  ["read:orders", "orders", false],
  ["read:orders", "write:orders", false],
  ["orders", "ordersx", false],
  ["orders.items", "orders", false],
  ["", "orders", false],
  ["read:", "read:orders", false],
  ["platform.kv", "read:platform.kv", true],
  ["platform", "platform.kv", false],
  ["platform.queue.orders", "platform.queue.orders.eu", false],
  ["platforms", "platforms.web", true],
])("holding %j is enough for %j: %j", (held, required, expected) => {
  expect(covers(held, required)).toBe(expected);
});

test("the first covering capability is the one named", () => {
  expect(findCovering(["read:a", "a.b", "a"], "a.b.c")).toBe("a.b");
  expect(findCovering(["read:a"], "a")).toBeUndefined();
});
