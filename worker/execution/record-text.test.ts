import fc from "fast-check";
import { expect, test } from "vitest";
import { newId } from "../../core/ids.ts";
import { openPiece, writePiece } from "./record-text.ts";

const keyring = { sealing: Buffer.alloc(32, 1) };
const row = { tenantId: "tenant", id: newId(), spec: {} };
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
    expect(JSON.parse(await writePiece(keyring, row, recordOf(texts)))).toEqual(recordOf(texts));
  });
  await fc.assert(property, { seed: 1, numRuns: 25 });
});

test("other work goes on while a large one is written", async () => {
  let turns = 0;
  const turn = () => ++turns < 8 && setImmediate(turn);
  setImmediate(turn);
  await writePiece(keyring, row, recordOf(Array(10).fill("x".repeat(300_000))));
  expect(turns).toBe(8);
});

test("credential headers are not in a record's text, and are in the record that is read from it", async () => {
  const name = fc.constantFrom("authorization", "Cookie", "set-cookie", "x-api-key", "X-Shopify-Access-Token");
  const value = fc.string({ unit: fc.constantFrom(...'\\"a],:é') }).map((text) => `${text}made-up${text}`);
  const property = fc.asyncProperty(name, value, async (header, secret) => {
    const texts = [
      [
        {
          headers: [
            ["accept", "kept"],
            [header, secret],
          ],
        },
      ],
      { value: { [header]: secret, accept: "kept" } },
    ];
    const record = recordOf(texts.map((each) => JSON.stringify(each)));
    const text = await writePiece(keyring, row, record);
    expect(text).not.toContain("made-up");
    expect(JSON.parse(JSON.parse(text).calls[0].args)[0].headers).toEqual([
      ["accept", "kept"],
      [header, "[hidden]"],
    ]);
    const piece = JSON.parse(text);
    openPiece(keyring, row.tenantId, piece);
    expect(piece).toEqual(record);
  });
  await fc.assert(property, { seed: 1, numRuns: 100 });
});

test("a value under a key that only sounds like a credential is left as it is", async () => {
  const record = recordOf(['["token","kept"]', '{"value":{"token":"kept","tags":["secret","kept","too"]}}']);
  expect(JSON.parse(await writePiece(keyring, row, record))).toEqual(record);
});
