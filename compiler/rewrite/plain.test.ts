import { expect, test } from "vitest";
import { accepted, js, rejected, run, ts } from "../test/quickjs.ts";

test.each([
  ["sees its input", "const { a, b } = input;\na + b", 3],
  ["may await and return", "const n = await Promise.resolve(4);\nreturn n * 2;", 8],
  ["may return early", "if (input.a) return 'early'; 'late'", "early"],
  ["gives nothing after a bare return", "1; return", undefined],
  ["has its last promise awaited", "Promise.resolve(1).then((n) => n + 1)", 2],
  ["may loop with await", "let sum = 0; for await (const n of [1, 2]) sum += n", 3],
  ["may give its input a default", "var input = input || {}; input.a", 1],
  ["may declare an input of its own", "const input = 5; input", 5],
  ["is sloppy", "undeclared = 010; undeclared", 8],
  ["is strict when it says so", "'use strict'; (function () { return this })() === undefined", true],
  ["declares functions globally", "function f() { return 4 } globalThis.f()", 4],
  ["is not a module for mentioning one", "const s = 'export default import'; s.length", 21],
  ["may use `using`", "const a = []; { using r = { [Symbol.for('Symbol.dispose')]() { a.push(1) } } } a", [1]],
])("a plain script %s", async (_, code, value) => {
  expect(await run(js(code), { input: { a: 1, b: 2 } })).toEqual(value);
});

test.each([
  ["types", "interface A { n: number }\nconst a: A = { n: 1 };\na.n as number", 1],
  ["a type after its last value", "5\ntype A = 1", 5],
  ["an enum", "enum Tier { Gold = 2 }\nTier.Gold", 2],
  ["declarations", "declare const input: { a: number };\ndeclare global { var b: 1 }\ninput.a", 1],
  ["exports that are only types", "export type A = 1; export interface B {}\n7", 7],
  ["an empty export", "export {};\n7", 7],
  ["an import of types", "import type { A } from './nowhere'; import { type B } from 'nothing';\n7", 7],
  ["a namespace", "namespace A.B { export const n = 2 }\nnamespace A { export const m = B.n + 1 }\nA.m", 3],
  ["an alias", "namespace A { export let n = 1; export const up = () => ++n }\nimport up = A.up;\nup(); A.n", 2],
  ["an angle-bracket cast", "const id = <T>(x: T) => x;\n<number>id(3)", 3],
  ["overloads", "function f(a: 1): 1;\nfunction f(a: any) { return a }\nf(1)", 1],
  ["a decorator", "const twice = (m: any) => () => m() * 2;\nclass A { @twice f() { return 2 } }\nnew A().f()", 4],
])("a plain TypeScript script may have %s", async (_, code, value) => {
  expect(await run(ts(code), { input: { a: 1 } })).toEqual(value);
});

test("a plain script with imports is a module whose default export runs it", async () => {
  const files = {
    "index.js": "const n = await two();\nimport { two } from './a'\nn + 1",
    "a.js": "export const two = () => 2",
  };
  expect(await accepted({ files })).toMatchObject({ program: { format: "plain-module" }, exports: [] });
  expect(await run({ files })).toBe(3);
});

test("a plain script cannot close the function that holds it", async () => {
  for (const source of [js, ts]) {
    expect((await rejected(source("}); (async function () {"))).errors).toMatchObject([{ line: 1, column: 1 }]);
  }
});

test("several plain entries share a scope, and the last gives the value", async () => {
  const files = {
    "a/first.js": "import { n } from '../n'; const a = n // no line break",
    "second.js": "import { n } from './n'; [a, n]",
    "n.js": "export const n = 4",
  };
  expect(await run({ files, entries: ["a/first.js", "second.js"] })).toEqual([4, 4]);
});

test("a name that two entries declare is an error in the later one", async () => {
  const files = { "a.js": "const n = 1", "b.js": "\nconst n = 2" };
  expect((await rejected({ files, entries: ["a.js", "b.js"] })).errors).toMatchObject([{ file: "b.js", line: 2 }]);
});
