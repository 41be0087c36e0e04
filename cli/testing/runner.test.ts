import { expect, test } from "vitest";
import { openTerminal, SHOP } from "../../test/command.ts";

const folderWith = openTerminal();
const IMPORTS = 'import { describe, expect, run, test } from "scriptyard/test";';

/** The message of each test that did not pass, by its name. */
async function failuresOf(folder) {
  const { tests, error } = (await folder.run("test --json")).json;
  expect(error).toBeUndefined();
  return Object.fromEntries(tests.filter((each) => each.error).map((each) => [each.name, each.error.message]));
}

test("gates, arguments, config, schemas and services are checked as on the service", async () => {
  const folder = folderWith({
    "app-manifest.json": SHOP,
    "data/rates.csv": "eur,2",
    "mod-manifest.json": {
      capabilities: ["read:orders", "platform.kv", "platform.db.main"],
      permissions: { allowed_urls: ["https://api.example.com/*"] },
      config: { percent: { type: "number", defaultValue: 10 } },
      input: { type: "number" },
      output: { type: "number", maximum: 100 },
    },
    "index.js": `import { config, db, files, kv } from "scriptyard";
      hooks.checkout((total) => total - config.percent);
      export default (n) => n * config.percent;
      export const get = (id) => orders.get(id);
      export const cancel = (id) => orders.cancel(id);
      export const store = (method, ...args) => kv[method](...args);
      export const ask = async (url) => (await fetch(url)).json();
      export const query = () => db.query("main", "select 1");
      export const read = (path) => files.readFile(path);`,
    "index.test.js": `${IMPORTS}
      const call = (name, args, more) => run({ export: name, args, ...more });
      const bindings = { "orders.get": { id: 12345678901234567890n }, "orders.cancel": true };
      test("sandbox", () => expect([navigator.userAgent, process.env]).toEqual(["Scriptyard", { percent: "10" }]));
      test("answer", async () => expect(await call("get", ["a"], { bindings })).toMatchObject({
        value: { id: 12345678901234567890n }, calls: [{ name: "orders.get", args: ["a"] }] }));
      test("arguments", async () => expect((await call("get", [1], { bindings })).error.name).toBe("TypeError"));
      test("gate", async () => expect(await call("cancel", ["a"], { bindings })).toMatchObject({ error: { code: "capability_denied" }, calls: [] }));
      test("narrowed", async () => expect((await call("get", ["a"], { bindings, capabilities: [] })).error.code).toBe("capability_denied"));
      test("failure", async () => expect((await call("get", ["a"], { failures: { "orders.get": "gone" } })).error.message).toBe("orders.get(): gone"));
      test("no answer", async () => expect((await call("get", ["a"])).error.message).toContain("no answer was given"));
      test("hook", async () => expect((await run({ hook: "checkout", args: [50] })).value).toMatchObject([{ value: 40 }]));
      test("config", async () => {
        expect((await run({ input: 2, config: { percent: 3 } })).value).toBe(6);
        await expect(run({ input: 2, config: { percent: "x" } })).rejects.toThrow("percent");
      });
      test("schemas", async () => {
        await expect(run({ input: "2" })).rejects.toThrow("must be of type number");
        expect((await run({ input: 20 })).error.code).toBe("invalid_output");
      });
      test("store", async () => {
        expect((await call("store", ["increment", "n", 0.2], { kv: { n: 0.1, m: "a" } })).value).toBe(0.3);
        expect((await call("store", ["list", { after: "m" }])).value).toEqual(["n"]);
        expect((await call("store", ["increment", "m"])).error.message).toContain("not a number");
        expect((await call("store", ["get", ""])).error.name).toBe("TypeError");
        expect(await call("store", ["delete", "m"])).toMatchObject({ value: true, kv: { n: 0.3 } });
      });
      test("fresh store", async () => expect((await call("store", ["list"])).value).toEqual([]));
      test("fetch", async () => {
        const responses = { "https://api.example.com/a": { body: { rate: 2 } }, "https://example.org/": {} };
        expect((await call("ask", ["https://api.example.com/a"], { responses })).value).toEqual({ rate: 2 });
        expect((await call("ask", ["https://example.org/"], { responses })).error.code).toBe("capability_denied");
      });
      test("database", async () => expect((await call("query", [], { bindings: { "platform.db.query": { rows: [1] } } })).value.rows).toEqual([1]));
      test("files", async () => expect((await call("read", ["data/rates.csv"])).value).toBe("eur,2"));`,
  });
  const { json, code } = await folder.run("test --json");
  expect(json.tests.filter(({ error }) => error)).toEqual([]);
  expect([code, json.passed]).toEqual([0, 15]);
});

test("each matcher fails where it should, and so does its negation", async () => {
  const cases = [
    ["toBe", "1", "1", "2"],
    ["toEqual", "{ a: [1] }", "{ a: [1], b: undefined }", "{}"],
    ["toEqual", "new Set([1])", "new Set([1])", "new Set([2])"],
    ["toMatchObject", "{ a: [1], b: 2 }", "{ a: [1] }", "{ a: [] }"],
    ["toContain", "[{}]", "{}", "1"],
    ["toContain", "'abc'", "'b'", "'d'"],
    ["toMatch", "'abc'", "/^a/", "/^b/"],
    ["toHaveLength", "[1]", "1", "2"],
    ["toBeCloseTo", "0.1 + 0.2", "0.3", "0.31"],
    ["toBeGreaterThan", "2", "1", "2"],
    ["toBeLessThan", "2", "3", "2"],
    ["toThrow", "() => { throw Error('no') }", "'no'", "'yes'"],
  ];
  const unary = [
    ["toBeNull", "null", "0"],
    ["toBeUndefined", "undefined", "null"],
    ["toBeDefined", "null", "undefined"],
    ["toBeTruthy", "1", "0"],
    ["toBeFalsy", "0", "1"],
  ];
  const checks = [
    ...cases.map(([name, actual, right, wrong]) => [
      `expect(${actual})@.${name}(${right})`,
      `expect(${actual})@.${name}(${wrong})`,
    ]),
    ...unary.map(([name, right, wrong]) => [`expect(${right})@.${name}()`, `expect(${wrong})@.${name}()`]),
  ];
  const as = (check, word = "") => check.replace("@", word);
  const lines = checks.flatMap(([right, wrong], at) => [
    `test("holds ${at}", () => { ${as(right)}; ${as(wrong, ".not")} });`,
    `test("wrong ${at}", () => ${as(wrong)}); test("negated ${at}", () => ${as(right, ".not")});`,
  ]);
  const failures = await failuresOf(folderWith({ "index.js": "1", "a.test.js": [IMPORTS, ...lines].join("\n") }));
  expect(Object.keys(failures)).toEqual(checks.flatMap((_, at) => [`wrong ${at}`, `negated ${at}`]));
  expect(failures["wrong 0"]).toBe("expected 1 to be 2");
});

test("a test that forgets to await, misspells an option or expects a rejection in vain fails", async () => {
  const folder = folderWith({
    "index.js": "1",
    "a.test.js": `${IMPORTS}
      test("hasty", () => { run().then(() => expect(1).toBe(2)); });
      test("misspelt", () => run({ inptu: 1 }));
      test("vain", () => expect(run()).rejects.toThrow());`,
  });
  expect(await failuresOf(folder)).toEqual({
    hasty: expect.stringContaining("await"),
    misspelt: expect.stringContaining('did you mean "input"'),
    vain: expect.stringContaining("expected a rejection"),
  });
});

test("a failure shows the test's line and the script's own error, and a filter picks tests", async () => {
  const folder = folderWith({
    "index.ts": 'export const half = (n: number) => n / 2;\nexport default () => { throw new Error("broken"); };',
    "index.test.ts": `${IMPORTS}\nimport { half } from "./index.ts";
describe("half", () => test("halves", () => expect(half(4)).toBe(2)));
test("runs", async () => expect((await run()).value).toBe(1));
test.skip("later");`,
  });
  const { code, stdout } = await folder.run("test");
  expect(code).toBe(1);
  expect(stdout).toMatch(
    /✓ half › halves[\s\S]*> 4 \| test\("runs"[\s\S]*Error: broken[\s\S]*1 failed, 1 passed, 1 skipped/,
  );
  expect(stdout).not.toContain("scriptyard/test:");
  expect(await folder.json("test index.test.ts --filter HALVES")).toMatchObject({ passed: 1, failed: 0 });
});

test("a folder with no tests does not pass", async () => {
  expect(await folderWith({ "index.js": "1" }).run("test")).toMatchObject({
    code: 1,
    stderr: expect.stringContaining("no *.test.ts"),
  });
});
