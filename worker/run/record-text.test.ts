import fc from "fast-check";
import { expect, test } from "vitest";
import { newId } from "../../core/ids.ts";
import { writeRecord } from "./record-text.ts";

const row = { tenantId: "tenant", id: newId() };
const recordOf = (texts) => ({
  engine: "e",
  origin: 1,
  calls: texts.map((text, id) => ({
    id,
    name: "n",
    args: text,
    answer: id % 2 ? { text } : null,
    atMs: 0,
    tookMs: null,
  })),
  order: [2, 1],
});

test("a record reads back as it was, whatever the sizes of its calls", async () => {
  const text = fc.constantFrom(0, 1, 40_000, 100_000).map((count) => '"\0\ud800'.repeat(count));
  const property = fc.asyncProperty(fc.array(text, { maxLength: 5 }), async (texts) => {
    expect(JSON.parse(await writeRecord(row, recordOf(texts)))).toEqual(recordOf(texts));
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test("other work goes on while a large one is written", async () => {
  let turns = 0;
  const turn = () => ++turns < 8 && setImmediate(turn);
  setImmediate(turn);
  await writeRecord(row, recordOf(Array(10).fill("x".repeat(300_000))));
  expect(turns).toBe(8);
});
