import fc from "fast-check";
import { expect, it } from "vitest";
import { UnorderedSet } from "./unordered-set.ts";

it("holds what a Set would, even when items leave while it is walked", () => {
  const property = fc.property(fc.array(fc.tuple(fc.boolean(), fc.nat(7)), { maxLength: 60 }), (steps) => {
    const items = Array.from({ length: 8 }, (_, id) => ({ id, place: 0 }));
    const [ours, set] = [new UnorderedSet(), new Set()];
    for (const [isAdded, id] of steps) {
      if (isAdded && set.has(items[id])) continue;
      for (const each of [ours, set]) each[isAdded ? "add" : "delete"](items[id]);
      expect(ours.size).toBe(set.size);
    }
    for (const item of ours) {
      expect(set.delete(item)).toBe(true);
      ours.delete(item);
    }
    expect([ours.size, set.size]).toEqual([0, 0]);
  });
  fc.assert(property, { seed: 1 });
});
