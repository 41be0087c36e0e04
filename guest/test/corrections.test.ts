import { describe, expect, test } from "vitest";
import { likeNode } from "../../test/like-node.ts";
import { openSandbox } from "../../test/sandbox.ts";

const sandbox = openSandbox();
const { run, resultOf } = sandbox;

likeNode(sandbox, {
  "a literal with the v flag":
    "return [/^\\d+-\\d+$/v.test('3-4'), /^[\\q{a\\-b}]$/v.test('a-b'), /[\\w--a]/v.test('a')]",
  "100,000 arguments": `const many = Array.from({ length: 100_000 }, (_, n) => n);
    return [Math.max(...many), [].push(...many), String.fromCharCode.apply(null, many).length, ((...all) => all.length)(...many)]`,
  "a replace with many matches in 2 MB": "return 'ab '.repeat(700_000).replace(/b/g, 'cd').length",
  "built-ins that are reached by computed names": `const named = (...parts) => parts.join(""), compared = [];
    const [D, R] = [globalThis[named("Da", "te")], globalThis[named("Reg", "Exp")]];
    [5, 3, 9, 1, 7][named("so", "rt")]((a, b) => (compared.push([a, b]), a - b));
    /(\\d+)-(\\d+)/.test("from 3-14 on");
    const last = ["$1", "$2", "$&", "$\`", "$'", "$+"].map((name) => R[name]);
    return [compared, last, D[named("par", "se")]("2022-1-5"), +new D("2020-02-30"), new R("^\\\\d-$", named("", "v")).test("1-"),
      String(BigInt[named("asUint", "N")](64, -1n)), typeof setTimeout(() => {})[named("un", "ref")](), typeof globalThis[named("Buf", "fer")]]`,
  "the last match outlives a change to its array, and a failed match": `const match = /(a)(b)/g.exec("cab"); match.shift(); /x/.test("y");
    return [RegExp.$1, RegExp.$2, RegExp.$3, RegExp.input]`,
  "Date and RegExp are still their classes": `class Day extends Date {} class Word extends RegExp {} const pattern = /a/g;
    return [new Day(0) instanceof Day, new Word("a") instanceof Word, RegExp(pattern) === pattern, new RegExp(pattern) === pattern, String(new RegExp()),
      typeof Date(), [Date, RegExp].map(({ name, length }) => [name, length]), pattern.constructor === RegExp, "a,b".split(/,/)]`,
  "a stack starts with its error's name and message": `class Declined extends Error {} Declined.prototype.name = "Declined";
    const thrown = (work) => { try { work() } catch (error) { return error } }, target = { name: "Plain", message: "object" };
    Error.captureStackTrace(target);
    return [new Error("card declined"), new Error(), new RangeError("a\\nb"), new Declined("no"), new AggregateError([], "all"), target,
      new DOMException("stop", "AbortError"), structuredClone(new TypeError("copy"))].map(({ stack }) => stack.split("\\n    at ")[0])
      .concat(thrown(() => null.a).stack.startsWith("TypeError: "), Object.getOwnPropertyNames(new Error("a")).sort())`,
  "holes and undefined go last in a sort":
    "return [Object.keys([3, , 1].sort((a, b) => a - b)), [undefined, 2, 1].toSorted((a, b) => a - b)]",
});

test.each(["Error", "TypeError", "URIError"])("the first %s of a run has its name in its stack", async (name) => {
  expect(await resultOf(`new ${name}("declined").stack`)).toMatch(new RegExp(`^${name}: declined\n`));
});

test("a stack shows the script's frames and none of ours", async () => {
  const code = `function check() { return new URL("nonsense"); }
    async function save() { await scriptyard.kv.set("a", 1); }
    [await Promise.resolve().then(() => [0].map(check)).catch((error) => error.stack), await save().catch((error) => error.stack)]`;
  const host = async () => ({ text: '{"error":{"name":"BindingError","message":"kv.set(): full"}}' });
  const [thrown, refused] = await resultOf(code, { host });
  expect(thrown).toMatch(
    /^TypeError: Invalid URL\n {4}at check \(program:[\d:]+\)\n {4}at <anonymous> \(program:[\d:]+\)$/,
  );
  expect(refused).toMatch(/^BindingError: kv\.set\(\): full\n {4}at save \(program:[\d:]+\)(\n.*\(program:[\d:]+\))*$/);
});

test("an error's place is its own, though its message quotes another stack", async () => {
  const { failure } = await run("function inner() { return new Error('a').stack }\nthrow new Error(inner())");
  expect(failure.stack).toMatch(/^ {4}at <anonymous> \(program:\d+:\d+\)$/);
});

test("a comparator that gives a boolean still sorts, and is told that Node would not", async () => {
  const { value, logs } = await run("[3, 1, 2].sort((a, b) => a > b)");
  expect([value, logs]).toMatchObject([
    "[1,2,3]",
    [{ level: "warn", message: expect.stringContaining("not in Node") }],
  ]);
});

describe("a value that JSON would lose", () => {
  test.each([
    ["[1, 2].map(async (n) => n)", /Promise at \[0\] would be written as \{\}\. Await it/],
    ["({ page: new Response('a') })", /Response at page.*response\.json/],
    ["0 / 0", /: NaN has no form in JSON/],
    ["({ lines: [{}, { 'unit price': 1 / 0 }] })", /: Infinity at lines\[1\]\["unit price"\] has no form/],
    ["({ a: { b: [] }, due: new Date('soon') })", /an invalid Date at due has/],
    ["new Map([['rates', Float64Array.of(1, -1 / 0)]])", /-Infinity at rates\[1\] has/],
    ["[new Number(NaN)]", /NaN at \[0\]/],
    ["({ toJSON: () => ({ total: NaN }) })", /NaN at total/],
    ["[new Blob(['a'])]", /Blob/],
    ["[new FormData()]", /FormData/],
    ["[new Blob([]).stream()]", /ReadableStream/],
    ["[new WeakMap()]", /WeakMap/],
    ["[new Map([[1, 2]]).keys()]", /Map Iterator/],
    ["[(function* () {})()]", /Generator/],
    ["[new (class Money { #cents = 5; get cents() { return this.#cents; } })()]", /Money.*toJSON/],
    ["new Map([[1, 'a'], ['1', 'b']])", /two keys that are both written "1"/],
  ])("is refused by name: %s", async (code, message) => {
    expect((await run(code)).failure).toMatchObject({
      code: "result_not_serializable",
      message: expect.stringMatching(message),
    });
  });

  test("is refused as an argument too, before any call goes out", async () => {
    const { failure, usage } = await run("scriptyard.kv.set('a', { user: Promise.resolve(1) })");
    expect([failure.name, failure.message, usage.hostCalls]).toEqual([
      "TypeError",
      expect.stringContaining("kv.set(): the Promise at user in argument 2"),
      0,
    ]);
  });

  test("keeps its content where it has a plain form", async () => {
    const code = `[new Headers({ etag: "v7" }), new URLSearchParams("a=1&a=2"), /a/g, new (class Empty {})(),
      Object.assign(new AggregateError([new Error("one")], "all", { cause: 5 }), { code: "E", socket: {} })]`;
    const error = {
      name: "AggregateError",
      message: "all",
      code: "E",
      cause: 5,
      errors: [{ name: "Error", message: "one" }],
    };
    expect(await resultOf(code)).toEqual([{ etag: "v7" }, "a=1&a=2", "/a/g", {}, error]);
  });

  test.each([
    ["kv.set('a', { total: NaN })", "kv.set(): NaN at total in argument 2"],
    ["kv.set('a', 1, { ttl: NaN })", "kv.set(): NaN at ttl in argument 3"],
    ["kv.set('a', () => 1)", "kv.set(): a function in argument 2"],
    ["queue.push('q', [Infinity])", "queue.push(): Infinity at [0] in argument 2"],
    ["publish('t', new Date(NaN))", "publish(): an invalid Date in argument 2"],
  ])("is refused in %s, with an error that the script can catch", async (call, message) => {
    const code = `await scriptyard.${call}.catch(({ name, code, message }) => [name, code, message])`;
    expect(await resultOf(code)).toEqual(["TypeError", "E_INVALID_ARG", expect.stringContaining(message)]);
  });

  test("is text in the data of an error", async () => {
    const { failure } = await run(
      "throw Object.assign(new Error('a', { cause: 1 / 0 }), { data: { total: NaN, id: 7 } })",
    );
    expect([failure.data, failure.cause]).toEqual(['{"total":"NaN","id":7}', '"Infinity"']);
  });

  test("is not a large Number, which has an exponent so that it is no BigInt", async () => {
    expect((await run("[2 ** 60, 2n ** 60n, 1e300, 2 ** 53 - 1]")).value).toBe(
      "[1.152921504606847e+18,1152921504606846976,1e+300,9007199254740991]",
    );
  });
});

test("a thrown error's causes are kept, and one that is circular is no harm", async () => {
  const { failure } = await run("throw new Error('a', { cause: new TypeError('b', { cause: 'c' }) })");
  expect(JSON.parse(failure.cause)).toEqual({ name: "TypeError", message: "b", cause: "c" });
  expect((await run("const error = new Error('a'); error.cause = error; throw error")).failure).toMatchObject({
    message: "a",
    cause: '"(not JSON)"',
  });
});
