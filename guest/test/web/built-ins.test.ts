import { expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();

// biome-ignore format: a list of examples
const DATES = [
  "2024", "2024-01", "2024-01-05", "2024-1-5", "2024/01/05", "1/5/2024", "1/5/24", "2024.01.05", "01-05-2024", "20240105",
  "2024-01-05T10:00", "2024-01-05 10:00:00", "2024-01-05 10:00:00.123", "2024-01-05 10:00:00+02", "2024-01-05 10:00:00 +0200",
  "2024-01-05 10:00:00 UTC", "2024-01-05 10:00:00Z", "2024-01-05T10:00:00.123456789-05:30", "2024-01-05T24:00:00Z",
  "2024-01-05 10:00:00.123456+00", "+012024-01-05T00:00:00Z", "2024-02-30", "2024-13-01", "2024-01-32",
  "2024-01-05T25:00:00Z", "2024-01-05T10:61:00Z", "13/5/2024", "31/12/2024", "1/32/2024", "Jan 5, 2024", "January 5 2024", "5 Jan 2024",
  "05-Jan-2024", "Jan 2024", "Sept 5, 2024", "Jan 5th, 2024", "Friday, January 5, 2024 10:00 PM", "1/5/2024, 12:30:00 AM",
  "1/5/2024, 12:30:00 PM", "Fri, 05 Jan 2024 10:00:00 GMT", "Fri, 05 Jan 2024 10:00:00 -0800", "Fri, 05 Jan 2024 10:00:00 PDT",
  "Fri Jan 05 2024 10:00:00 GMT+0100 (Central European Standard Time)", "Fri Jan  5 10:00:00 2024", " 2024-01-05 ", "", "nope",
  "1704448800000", "10:00", "2024-00-10", "2024-01-00", "0000-00-00", "2024-01-05T10", "2024-01-05 25:00",
];

likeNode(sandbox, {
  "dates are read from text": [
    "return Object.fromEntries(input.map((text) => [text, [String(Date.parse(text)), new Date(text).toJSON()]]))",
    DATES,
  ],
  "dates are written as text": `const date = new Date(1e12);
    return [String(date), date + "", date.toTimeString(), date.toDateString(), date.toUTCString(), String(new Date(NaN)), Date.parse(date)]`,
  Atomics: `const [words, big] = [new Uint8Array(new SharedArrayBuffer(2)), new BigInt64Array(1)];
    return [Atomics.store(words, 0, 250), ...["add", "sub", "or", "and", "xor", "exchange"].map((name) => Atomics[name](words, 0, 9)),
      Atomics.compareExchange(words, 0, 265, 7), Atomics.load(words, 0), String(Atomics.add(big, 0, 2n)), String(big),
      await attempt(() => Atomics.load(words, 2)), await attempt(() => Atomics.load([1], 0))]`,
});

test("Array.fromAsync awaits each item in turn", async () => {
  const code = `async function* count() { yield 1; yield 2; }
    [await Array.fromAsync(count(), async (n, at) => n * 10 + at), await Array.fromAsync({ length: 1, 0: Promise.resolve("a") })]`;
  expect(await sandbox.resultOf(code)).toEqual([[10, 21], ["a"]]);
});

test("captureStackTrace leaves out the frames from the given function up", async () => {
  const code = `function inner() { const target = {}; Error.captureStackTrace(target, inner); return target.stack; }
    function outer() { return [inner()]; }
    outer()[0]`;
  expect(await sandbox.resultOf(code)).toMatch(/^Error\n {4}at outer /);
});

test("self is the global object", async () => {
  expect(await sandbox.resultOf("self === globalThis")).toBe(true);
});
