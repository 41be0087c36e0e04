// A comparator that contradicts itself, as `a > b ? 1 : -1` does for equal items, gets an order that depends on which
// pairs are compared. So this compares the pairs that V8 does.

import { log } from "../core/bridge.ts";
import { type Compare, timSort } from "./sort/tim-sort.ts";

let hasWarned = false;

/** `a.x - b.x` or `a.x.localeCompare(b.x)`, either way round. */
const SIMPLE =
  /^\((\w+),(\w+)\)=>(?:\1([\w.]*)(?:-\2\3|\.localeCompare\(\2\3\))|\2([\w.]*)(?:-\1\4|\.localeCompare\(\1\4\)))$/;
const WORTH_A_LOOK = 16;

/** Such a comparator has only one stable order, which the engine finds several times as fast. Not so where it gives NaN. */
function isConsistent(list: unknown[], compare: Compare): boolean {
  if (list.length < WORTH_A_LOOK || !SIMPLE.test(Function.prototype.toString.call(compare).replace(/\s/g, "")))
    return false;
  return list.every((item) => compare(item, item) === 0);
}

/** Nothing where the engine should sort them. */
export function sortAsNode(list: unknown, compare: unknown): unknown[] | undefined {
  if (typeof compare !== "function" || !Array.isArray(list) || list.length < 2 || list.includes(undefined))
    return undefined;
  if (isConsistent(list, compare as Compare)) return undefined;
  const items = [...list];
  const first = compare(items[1], items[0]);
  if (typeof first !== "boolean") return timSort(items, compare as Compare, first);
  // Node would leave them as they are, which nobody means.
  if (!hasWarned)
    log("warn", () => "A comparator gave a boolean. That sorts here, but not in Node: return a number, as a - b does.");
  hasWarned = true;
  return undefined;
}
