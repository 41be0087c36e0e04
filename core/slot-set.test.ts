import fc from "fast-check";
import { expect, it } from "vitest";
import { Bag } from "./slot-set.ts";

it("holds what a Set would, even when items leave while it is walked", () => {
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), fc.nat(7)), { maxLength: 60 }), (steps) => {
    const items = Array.from({ length: 8 }, (_, id) => ({ id, place: 0 }));
    const [bag, set] = [new Bag(), new Set()];
    for (const [isAdded, id] of steps) {
      if (isAdded && set.has(items[id])) continue;
      for (const each of [bag, set]) each[isAdded ? "add" : "delete"](items[id]);
      expect(bag.size).toBe(set.size);
    }
    for (const item of bag) {
      expect(set.delete(item)).toBe(true);
      bag.delete(item);
    }
    expect([bag.size, set.size]).toEqual([0, 0]);
  });
  fc.assert(property, { seed: 1 });
});
