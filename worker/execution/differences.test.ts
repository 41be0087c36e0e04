import fc from "fast-check";
import { expect, test } from "vitest";
import { differences } from "./differences.ts";

const row = (value) => ({ tenantId: "t", hash: "h", spec: {}, status: "succeeded", value, error: null, logs: null });
const between = (before, after) => differences(row(before), row(after));

test.each([
  ['{"a":1,"b":[1,2]}', '{"b":[1,2],"a":1.0}', []],
  ["[12345678901234567890]", "[ 12345678901234567890 ]", []],
  ["[12345678901234567890]", "[12345678901234567891]", [["value[0]", "12345678901234567890", "12345678901234567891"]]],
  ["[1]", "[1,null]", [["value[1]", null, "null"]]],
  ['{"a":[]}', '{"a":{}}', [["value.a", "[]", "{}"]]],
  ['{"constructor":1}', "{}", [["value.constructor", "1", null]]],
])("%s against %s", async (before, after, changes) => {
  expect((await between(before, after)).map(Object.values)).toEqual(changes);
});

test("a value is shown whole up to 1 KB, and past that as the text of its start", async () => {
  const text = fc.string({ unit: fc.constantFrom(...'a"\n😀'), maxLength: 1_100, size: "max" });
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof({ maxDepth: 3 }, fc.integer(), text, fc.array(tie("value")), fc.dictionary(text, tie("value"))),
  }));
  const property = fc.asyncProperty(value, async (each) => {
    const json = JSON.stringify(each);
    const [{ before }] = await between(json, "null");
    expect(before).toBe(json.length <= 1_024 ? json : JSON.stringify(`${json.slice(0, 1_024)}…`));
  });
  await fc.assert(property, { seed: 1, numRuns: 300 });
});

test("a long comparison lets other work go on, and finds a change at its end", async () => {
  const rows = (last) => JSON.stringify([...Array(50_000).fill({ total: 1 }), { total: last }]);
  let turns = 0;
  let next = setImmediate(function count() {
    turns++;
    next = setImmediate(count);
  });
  expect(await between(rows(1), rows(2))).toEqual([{ path: "value[50000].total", before: "1", after: "2" }]);
  clearImmediate(next);
  expect(turns).toBeGreaterThan(5);
});

test("it stops at 100 paths", async () => {
  expect(await between(JSON.stringify(Array(150).fill([1])), JSON.stringify(Array(150).fill([2])))).toHaveLength(100);
});
