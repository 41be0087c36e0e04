import { describe, expect, test } from "vitest";
import { likeNode } from "../../test/like-node.ts";
import { load, openSandbox } from "../../test/sandbox.ts";
import { mentionedIn } from "../thread/mentioned-features.ts";

const sandbox = openSandbox();
const { run, resultOf } = sandbox;

likeNode(sandbox, {
  "a literal with the v flag":
    "return [/^\\d+-\\d+$/v.test('3-4'), /^[\\q{a\\-b}]$/v.test('a-b'), /[\\w--a]/v.test('a')]",
  "100,000 arguments": `const many = Array.from({ length: 100_000 }, (_, n) => n);
    return [Math.max(...many), [].push(...many), String.fromCharCode.apply(null, many).length, ((...all) => all.length)(...many)]`,
  "a replace with many matches in 2 MB": "return 'ab '.repeat(700_000).replace(/b/g, 'cd').length",
  "holes and undefined go last in a sort":
    "return [Object.keys([3, , 1].sort((a, b) => a - b)), [undefined, 2, 1].toSorted((a, b) => a - b)]",
});

test("a comparator that gives a boolean still sorts, and is told that Node would not", async () => {
  const { value, logs } = await run("[3, 1, 2].sort((a, b) => a > b)");
  expect([value, logs]).toMatchObject([
    "[1,2,3]",
    [{ level: "warn", message: expect.stringContaining("not in Node") }],
  ]);
});

test("a script gets only the corrections that it could tell", () => {
  const codes = ["[2, 1].sort(), new Date(), Date.now()", "[2, 1].sort((a, b) => a - b)", "new Date(input)"];
  expect(codes.map((code) => mentionedIn({ code, platform: 2, environment: {} }).features)).toEqual([
    [],
    ["correct:sort"],
    ["correct:date"],
  ]);
});

describe("a value that JSON would lose", () => {
  test.each([
    ["[1, 2].map(async (n) => n)", /Promise would be written as \{\}\. Await it/],
    ["({ page: new Response('a') })", /Response at "page".*response\.json/],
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
      expect.stringContaining('Promise at "user"'),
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

  test("is null with a warning, where it is no number or no date", async () => {
    const { value, logs } = await run("({ total: 0 / 0, most: 1 / 0, due: new Date('soon'), none: null })");
    expect(JSON.parse(value)).toEqual({ total: null, most: null, due: null, none: null });
    expect(logs.map(({ message }) => message.split(" left")[0])).toEqual([
      'NaN at "total"',
      'Infinity at "most"',
      'An invalid Date at "due"',
    ]);
  });

  test("is not a large Number, which has an exponent so that it is no BigInt", async () => {
    expect((await run("[2 ** 60, 2n ** 60n, 1e300, 2 ** 53 - 1]")).value).toBe(
      "[1.152921504606847e+18,1152921504606846976,1e+300,9007199254740991]",
    );
  });
});

test("a program of the first platform gives what it gave, and is warned of what it loses", async () => {
  const program = await load(
    "[Promise.resolve(), 2 ** 60, typeof process, typeof Blob, RegExp.$1, new Error('a', { cause: 1 })]",
    { platform: undefined },
  );
  const { value, logs } = await run(program);
  expect(value).toBe('[{},1152921504606847000,"undefined","undefined",null,{"name":"Error","message":"a"}]');
  expect(logs).toMatchObject([{ level: "warn", message: expect.stringContaining("Promise") }]);
});

test("a thrown error's causes are kept, and one that is circular is no harm", async () => {
  const { failure } = await run("throw new Error('a', { cause: new TypeError('b', { cause: 'c' }) })");
  expect(JSON.parse(failure.cause)).toEqual({ name: "TypeError", message: "b", cause: "c" });
  expect((await run("const error = new Error('a'); error.cause = error; throw error")).failure).toMatchObject({
    message: "a",
    cause: '"(not JSON)"',
  });
});
