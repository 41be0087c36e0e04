import { describe, expect, test } from "vitest";
import { openService } from "../../../test/service.ts";
import { refusalOf } from "../../../test/shop.ts";

const service = await openService();
const admin = await service.newTenant();
const runner = await admin.as("runner");
const send = (body, headers) => runner.send("POST", "/execute", body, headers);

/** The answer, once what was stored has been found to be the same to the byte. */
async function execute(body) {
  const answer = await send(body);
  expect(answer.status, answer.text).toBe(200);
  const stored = await runner.send("GET", `/executions/${answer.body.id}`);
  expect(stored.text.startsWith(`${answer.text.slice(0, -1)},"input":`), stored.text.slice(0, 1000)).toBe(true);
  return Object.assign(answer.body, { text: answer.text, stored });
}

describe("a script's value", () => {
  test.each([
    ["is its last expression", { code: "if (input > 1) 'many'; else 'one'", input: 2 }, "many"],
    ["is what it returns, awaited", { code: "await null; return Promise.resolve(input.n + 1)", input: { n: 1 } }, 2],
    ["is its default export's", { code: "export default (words) => words.join('-')", input: ["a", "b"] }, "a-b"],
    [
      "is a named export's, with args",
      { code: "export const pad = (s, n) => s.padEnd(n, '.')", export: "pad", args: ["x", 3] },
      "x..",
    ],
    ["is null where there is none", { code: "const nothing = input" }, null],
    ["sees false as false", { code: "[input]", input: false }, [false]],
    [
      "may come from TypeScript",
      { code: "const n: number = input; n satisfies number", language: "typescript", input: 4 },
      4,
    ],
    ["keeps NUL and a lone surrogate", { code: "input + input.length", input: "\0\udc00" }, "\0\udc002"],
    ["keeps text that looks like something else", { code: "['1e3', 'null', '[1,']" }, ["1e3", "null", "[1,"]],
    [
      "keeps collections",
      { code: "[new Map([[1, new Set('ab')]]), Int8Array.of(-1), new RangeError('r')]" },
      [{ 1: ["a", "b"] }, [-1], { name: "RangeError", message: "r" }],
    ],
    ["may come from source as Windows saves it", { code: "\ufeffconst a = 2\r\na * 2 // twice\r\n" }, 4],
    ["may come from long source", { code: `${"// padding\n".repeat(500)}"\0".length` }, 1],
    ["may recurse 1,900 deep", { code: "(function down(n) { return n && 1 + down(n - 1) })(1900)" }, 1900],
    ["may wait for timers", { code: "new Promise((done) => setTimeout(done, 3, 'late'))" }, "late"],
    [
      "is formatted as Node would",
      { code: "(0.256).toLocaleString('en-US', { style: 'percent' }) + new URL('/a b', 'http://x').pathname" },
      "26%/a%20b",
    ],
  ])("%s", async (_, body, value) => {
    const execution = await execute(body);
    expect([execution.status, execution.error, execution.value]).toEqual(["succeeded", null, value]);
    expect(execution.stored.body.input).toEqual(body.input ?? body.args ?? null);
  });

  test("keeps long integers, key order and __proto__, in storage too", async () => {
    const input = '{"z":98765432109876543210,"__proto__":{"a":1},"b":-9007199254740993}';
    const { text, stored } = await execute(`{"code":"[input, typeof input.z, input.a]","input":${input}}`);
    expect(text).toContain(`"value":[${input},"bigint",null]`);
    expect(stored.text).toContain(`"input":${input}`);
  });

  test("may be nested 500 deep and be megabytes long", async () => {
    const deep = "[".repeat(500) + "]".repeat(500);
    expect((await execute(`{"code":"input","input":${deep}}`)).text).toContain(`"value":${deep}`);
    expect((await execute({ code: "input + input", input: "é".repeat(1e6) })).value).toHaveLength(2e6);
  });

  test("may come from an input of very many values, alone or in a batch", async () => {
    const [code, input] = ["input.length", Array(250_000).fill(0)];
    expect((await execute({ code, input })).value).toBe(250_000);
    expect((await runner.post("/execute/batch", { code, inputs: [input, []] })).data).toMatchObject([
      { value: 250_000 },
      { value: 0 },
    ]);
    expect((await send(JSON.stringify({ code, input }).replace("0]", "0,]"))).status).toBe(400);
    expect((await send({ code, capabilities: input })).status).toBe(422);
    const deploy = { files: { "index.js": "1" }, manifest: { capabilities: input } };
    expect((await admin.send("POST", "/scripts/wide/versions", deploy)).status).toBe(422);
  });

  test("owes nothing to the run before", async () => {
    const code = "let runs = 0; export default () => [++runs, Object.prototype.seen = ({}.seen ?? 0) + 1]";
    for (let run = 0; run < 3; run++) expect(await runner.run({ code })).toEqual([1, 1]);
  });
});

describe("a failure is a 200 that is stored as it was answered", () => {
  const limit = (code, message) => ({ code, name: "ExecutionLimitError", message: expect.stringMatching(message) });
  test.each([
    [
      "a throw",
      { code: "\n  undefined.size" },
      { code: "script_error", name: "TypeError", line: 2, file: "script.js" },
    ],
    ["a thrown value", { code: "throw [1, { a: null }]" }, { code: "script_error", data: [1, { a: null }] }],
    ["NUL in a message", { code: "console.error('\\0'); throw Error('\\0\\ud800')" }, { message: "\0\ud800" }],
    ["bad syntax", { code: "1;\n2;\nlet let" }, { code: "syntax_error", line: 3 }],
    ["an unknown import", { code: "import 'left-pad'; export default 1" }, { code: "import_denied" }],
    [
      "a missing export",
      { code: "export const total = () => 1", export: "sum" },
      { message: expect.stringContaining("total") },
    ],
    ["making code from text", { code: "Function('return 1')" }, { name: "TypeError" }],
    [
      "posing as a limit",
      { code: "throw { name: 'ExecutionLimitError', code: 'fuel_limit' }" },
      { code: "script_error" },
    ],
    ["waiting for nothing", { code: "new Promise(() => {})" }, { code: "script_error" }],
    [
      "a loop that catches",
      { code: "while (1) try { while (1); } catch {}", limits: { timeout_ms: 60 } },
      limit("timeout", /60/),
    ],
    ["too much fuel", { code: "while (1);", limits: { fuel: 50_000 } }, limit("fuel_limit", /50,?000/)],
    [
      "too much memory",
      { code: "try { new ArrayBuffer(4e7) } catch {}", limits: { memory_mb: 16 } },
      limit("memory_limit", /16/),
    ],
    [
      "too many calls",
      { code: "while (1) try { f() } catch {}", bindings: { f: 1 }, limits: { host_calls: 3 } },
      limit("host_call_limit", /3/),
    ],
    ["too large a value", { code: "Array(60).fill('z'.repeat(1e5))" }, { code: "result_too_large" }],
    ["a cycle", { code: "const list = []; list.push(list); list" }, { code: "result_not_serializable" }],
  ])("%s", async (_, body, error) => {
    expect(await execute(body)).toMatchObject({ status: "failed", value: null, error });
  });

  test("with its logs, which are cut and never fatal", async () => {
    const failed = await execute({ code: "console.info('so far', { a: 1 }); while (1);", limits: { fuel: 5e6 } });
    expect(failed.logs).toMatchObject([{ level: "info", message: "so far { a: 1 }" }]);
    const chatty = await execute({ code: "for (let i = 0; i < 400; i++) console.log('y'.repeat(1000)); 'done'" });
    expect(chatty).toMatchObject({ value: "done", logs_truncated: true });
  });
});

describe("a request", () => {
  const json = '{"code":"input","input":"ü"}';
  test.each([
    ["with a byte-order mark", `\ufeff${json}\r\n`],
    ["in UTF-16", Buffer.from(`\ufeff${json}`, "utf16le")],
    ["in big-endian UTF-16", Buffer.from(`\ufeff${json}`, "utf16le").swap16()],
  ])("is read %s", async (_, body) => {
    expect((await send(body, { "content-type": "text/csv" })).body.value).toBe("ü");
  });

  test.each([
    ["cut short", json.slice(0, -1), 400, /JSON/],
    ["in UTF-16 with no mark", Buffer.from(json, "utf16le"), 400, /byte-order mark/],
    ["in a legacy code page", Buffer.from(json, "latin1"), 400, /UTF-8/],
    ["a list", "[]", 422, /object/],
    ["empty", "", 422, /"code" and "script"/],
    ["both code and script", { code: "1", script: "a" }, 422, /exactly one/],
    ["both input and args", { code: "1", input: 1, args: [] }, 422, /not both/],
    ["misspelt", { code: "1", limit: {} }, 422, /limit:.*limits/],
    ["a version of inline code", { code: "1", version: 1 }, 422, /version/],
    ["over a ceiling", { code: "1", limits: { timeout_ms: 300_001 } }, 422, /300000/],
    ["501 deep", `{"code":"1","input":${"[".repeat(501)}${"]".repeat(501)}}`, 422, /500/],
    ["with over 5 MB of input", { code: "1", input: "é".repeat(3e6) }, 413, /5 MB/],
    ["with over 5 MB of code", { code: " ".repeat(6e6) }, 413, /5 MB/],
    ["with a long name in metadata", { code: "1", metadata: { ["n".repeat(65)]: "" } }, 422, /1 to 64 characters/],
    ["with 21 pieces of metadata", { code: "1", metadata: { ...Array(21).fill("") } }, 422, /20/],
    ["for an unknown script", { script: "absent" }, 404, /absent/],
    ["for an unknown app", { code: "1", app: "absent" }, 404, /absent/],
    ["a runner's, with capabilities", { code: "1", capabilities: ["platform.kv"] }, 403, /admin/],
  ])("is refused where it is %s", async (_, body, status, message) => {
    expect(await refusalOf(send(body))).toMatchObject({ status, message: expect.stringMatching(message) });
  });
});

describe("a batch", () => {
  test("answers in order, each from fresh state, whatever the others do", async () => {
    const code = "globalThis.runs = (globalThis.runs ?? 0) + 1; if (input === 7) throw 'seven'; [input, runs]";
    const inputs = Array.from({ length: 100 }, (_, index) => index);
    const { data } = await runner.post("/execute/batch", { code, inputs });
    expect(data.map(({ value, error }) => value ?? error.data)).toEqual(
      inputs.map((n) => (n === 7 ? "seven" : [n, 1])),
    );
  });

  test("may be empty or async, and has at most 1,000 inputs", async () => {
    const batch = (more) => runner.send("POST", "/execute/batch", { code: "-input", ...more });
    expect((await batch({ inputs: [] })).body).toEqual({ data: [] });
    const { status, body } = await batch({ inputs: [1, 2], async: true });
    expect([status, (await runner.finished(body.data[1].id)).value]).toEqual([202, -2]);
    expect((await batch({ inputs: Array(1001).fill(0) })).status).toBe(422);
  });

  test.each([
    ["in this process", 14],
    ["through the queue", 70],
  ])("run %s says where to read results that are too large for one answer", async (_, count) => {
    const inputs = Array.from({ length: count }, (_, index) => (index < 14 ? 5e6 : 1));
    const body = { code: "'x'.repeat(input)", inputs, limits: { timeout_ms: 50_000 } };
    const { status, details } = await refusalOf(runner.send("POST", "/execute/batch", body));
    expect([status, details.length]).toEqual([413, count]);
    expect((await runner.get(details[0].message.replace("GET ", ""))).value).toHaveLength(5e6);
  });

  test("is refused whole where one input does not fit the script", async () => {
    await admin.deploy("strict", "export default (n) => n", { manifest: { input: { type: "number" } } });
    const refusal = await refusalOf(runner.send("POST", "/execute/batch", { script: "strict", inputs: [1, "2"] }));
    expect(refusal).toMatchObject({ status: 422, details: [{ path: "inputs[1]" }] });
    expect((await admin.get("/executions?script=strict")).data).toEqual([]);
  });
});

describe("an Idempotency-Key", () => {
  const keyed = (key) => ({ "idempotency-key": key });

  test("gives concurrent repeats one execution, however they are laid out", async () => {
    const code = "await new Promise((done) => setTimeout(done, 100)); crypto.randomUUID()";
    const bodies = [{ code, input: [1] }, JSON.stringify({ input: [1], code }, null, 2)];
    const answers = await Promise.all(
      Array.from({ length: 10 }, (_, n) => runner.execute(bodies[n % 2], keyed("once"))),
    );
    expect(answers[0].status).toBe("succeeded");
    expect(answers).toEqual(Array(10).fill(answers[0]));
    expect((await send({ code, input: [2] }, keyed("once"))).status).toBe(409);
  });

  test("holds for async executions and batches, and for its own tenant only", async () => {
    const body = { code: "1", async: true };
    const [first, second] = await Promise.all([1, 2].map(() => runner.execute(body, keyed("async"))));
    expect(second.id).toBe(first.id);
    expect((await (await service.newTenant()).execute(body, keyed("async"))).id).not.toBe(first.id);
    const batch = () => runner.post("/execute/batch", { code: "Math.random()", inputs: [1, 2] }, keyed("batch"));
    expect(await batch()).toEqual(await batch());
  });

  test("gives its execution after the script is gone, and is free again after a day", async () => {
    await admin.deploy("brief", "export default () => 1");
    const first = await runner.execute({ script: "brief" }, keyed("brief"));
    await admin.delete("/scripts/brief");
    expect(await runner.execute({ script: "brief" }, keyed("brief"))).toEqual(first);
    await service.sql("update idempotency_keys set created_at = now() - interval '25 hours' where key = 'brief'");
    expect((await runner.execute({ code: "2" }, keyed("brief"))).value).toBe(2);
  });
});
