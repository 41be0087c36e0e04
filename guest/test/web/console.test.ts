import fc from "fast-check";
import { expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const logsOf = async (code) => (await sandbox.run(code)).logs;
const written = (arbitrary) => fc.sample(arbitrary, { seed: 4, numRuns: 300 }).map((value) => fc.stringify(value));

const anything = fc.anything({
  withBigInt: true,
  withBoxedValues: true,
  withDate: true,
  withMap: true,
  withNullPrototype: true,
  withSet: true,
  withSparseArray: true,
  withTypedArray: true,
  stringUnit: "binary",
});
const template = fc.string({ unit: fc.constantFrom("%s", "%d", "%i", "%f", "%j", "%O", "%c", "%%", "%", "x", " ") });
const argument = fc.oneof(fc.double(), fc.string(), fc.jsonValue({ maxDepth: 2 }), fc.constant(undefined));

likeNode(sandbox, {
  "any value": written(anything)
    .map((value) => `console.log(${value});`)
    .join("\n"),
  "any format string": written(fc.tuple(template, fc.array(argument, { maxLength: 4 })))
    .map((args) => `console.log(...${args}.flat());`)
    .join("\n"),
  "plain values":
    "console.log('a', 1, -0, 1e21, true, null, undefined, 2n, Symbol('s')); console.log(); console.log('%%')",
  "%s and %j": `class A { toString() { return "an A"; } } const o = {}; o.o = o;
    console.log("%s %s %s %s %s %s %j", new A(), { a: { b: 1 } }, [1, [2]], 5n, new Date(0), new URL("x:y"), o)`,
  "functions and classes": `class A { x = 1; } class B extends A { static y = 2; }
    console.log(A, B, new B(), function f() {}, () => {}, async function g() {}, function* h() {}, Math.max);
    console.log(Object.assign(function f() {}, { a: 1 }), new (class extends Map {})([[1, 2]]), new (class L extends Array {})(2))`,
  "properties of every kind": `console.log({ get a() { throw 1; }, set b(v) {}, get c() {}, set c(v) {}, [Symbol("d")]: 1, "e-f": 2 },
    Object.assign([1], { extra: true }), Math, new WeakMap(), new WeakSet(), /a/g, new Date(NaN), new ArrayBuffer(2))`,
  cycles: "const a = { list: [] }; a.list.push(a, a.list); a.map = new Map([[a, a]]); console.log(a)",
  depth: `const deep = { a: { b: { c: { d: 1 }, empty: {}, list: [1], none: [], set: new Set([1]) } } };
    console.log(deep); console.dir(deep, { depth: 0 }); console.dir(deep, { depth: null })`,
  "long values are cut": `const numbers = Array.from({ length: 20_000 }, (_, n) => n);
    console.log(numbers, numbers.slice(0, 150), new Set(numbers), new Map(numbers.entries()), new Uint8Array(1e6), ["x".repeat(10_500)])`,
  "errors without frames": `class Mine extends Error {}
    const bare = (error) => Object.assign(error, { stack: String(error) });
    console.log(bare(new TypeError("a")), { in: Object.assign(bare(new Mine("b", { cause: bare(new Error("c")) })), { code: 1 }) })`,
  "a value's own inspect function": `const custom = Symbol.for("nodejs.util.inspect.custom");
    console.log([{ [custom]: () => "mine" }, { [custom]: () => ({ other: 1 }) }], new AbortController())`,
  "groups, counts and assertions": `console.group("g"); console.log("a\\nb", { c: 1 }); console.group(); console.count();
    console.groupEnd(); console.groupEnd(); console.groupEnd(); console.count(); console.countReset(); console.count();
    console.assert(true, "no"); console.assert(false, "is %d", 1); console.assert(false); console.clear()`,
  tables: `console.table([{ a: 1, b: "x" }, { a: [1], c: { d: 1 } }, 5]); console.table({ r: { a: 1, b: "日本" } }, ["b"]);
    console.table(new Map([["k", 1]])); console.table(new Set([1])); console.table("text"); console.table([])`,
});

test("each method logs at its level", async () => {
  const logs = await logsOf(
    "for (const m of ['log', 'info', 'debug', 'warn', 'error', 'trace', 'assert']) console[m](0)",
  );
  expect(logs.map((entry) => entry.level)).toEqual(["log", "info", "debug", "warn", "error", "error", "warn"]);
});

test("a logged error has its message, the script's frames and none of ours", async () => {
  const [{ message }] = await logsOf("function work() { console.log(new RangeError('bad')); } work()");
  expect(message).toMatch(/^RangeError: bad\n {4}at work /);
  expect(message).not.toMatch(/guest|native/);
});

test("a timer's label is logged with the time taken", async () => {
  const logs = await logsOf(
    "console.time('t'); console.timeLog('t', { a: 1 }); console.timeEnd('t'); console.timeEnd('t')",
  );
  expect(logs.map((entry) => entry.message).join("|")).toMatch(/^t: [\d.]+m?s { a: 1 }\|t: [\d.]+m?s\|No such label/);
});

test.each([
  ["a wide object", "Object.fromEntries(Array.from({ length: 50_000 }, (_, n) => ['k' + n, { n }]))"],
  ["many long strings", "Array(100).fill(Array(100).fill('x'.repeat(20_000)))"],
  ["many maps", "Array(100).fill(Array(100).fill(new Map(Array(200).fill().map((_, n) => [n, () => {}]))))"],
  ["the longest array", "new Array(2 ** 32 - 1)"],
  [
    "an endless proxy",
    "(function endless() { return new Proxy({ a: 1, b: 2 }, { getOwnPropertyDescriptor: () => ({ value: endless(), enumerable: true, configurable: true }) }); })()",
  ],
  ["a revoked proxy", "(({ proxy, revoke }) => (revoke(), proxy))(Proxy.revocable({}, {}))"],
])("logging %s gives a bounded message", async (_, value) => {
  const { failure, logs } = await sandbox.run(`console.dir(${value}, { depth: null })`);
  expect(failure).toBeNull();
  expect(logs[0].message.length).toBeGreaterThan(0);
  expect(logs[0].message.length).toBeLessThanOrEqual(256 * 1024);
});
