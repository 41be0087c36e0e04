import { describe, expect, test } from "vitest";
import { deployGranted } from "../../test/granted.ts";
import { openService } from "../../test/service.ts";

const service = await openService();
const admin = await service.newTenant();

describe("input and output schemas", async () => {
  const input = { type: "object", required: ["total"], properties: { total: { type: "number" } } };
  const index = "export default ({ total }) => total; export const other = () => 'free'";
  const script = await deployGranted(admin, { "index.js": index }, { input, output: { type: "integer" } });
  const send = (path, body) => admin.send("POST", path, { script: script.name, ...body });

  test.each([
    ["/execute", { input: { total: "1" } }, "input.total"],
    ["/execute", { async: true }, "input"],
    ["/execute", { args: [{ total: "1" }] }, "total"],
    ["/execute/batch", { inputs: [{ total: 1 }, { total: "1" }] }, "inputs[1].total"],
  ])("%s refuses %j before anything runs", async (path, body, place) => {
    const { status, body: answer } = await send(path, body);
    expect([status, answer.error.details[0].path]).toEqual([422, expect.stringContaining(place)]);
  });

  test("a value that does not fit fails the run, and is not given out", async () => {
    expect(await script.run({ total: 2 })).toBe(2);
    expect(await script.execute({ total: 2.5 })).toMatchObject({ value: null, error: { code: "invalid_output" } });
  });

  test("another export is held to neither", async () => {
    expect(await script.run(null, { export: "other" })).toBe("free");
  });

  test("a pattern that would backtrack for ever gets its answer", async () => {
    const { name } = await deployGranted(admin, "return 1", { input: { type: "string", pattern: "^(a+)+$" } });
    const { body } = await send("/execute", { script: name, input: `${"a".repeat(200)}!` });
    expect(body.error.message).toContain("(a+)+");
  });

  test("a schema that is not valid is refused at deploy", async () => {
    const version = { files: { "index.js": "1" }, manifest: { input: { type: "text" } } };
    expect((await admin.send("POST", "/scripts/bad/versions", version)).body.error.code).toBe("invalid_manifest");
  });
});

describe("checks that go to a thread", () => {
  const statusOf = async (script, input, who = admin) =>
    (await who.send("POST", "/execute", { script: script.name, input })).status;

  test("a lookahead holds for an input and for a result", async () => {
    const schema = { type: "string", pattern: "^(?!\\.)[a-z.]+$" };
    const script = await deployGranted(admin, "return input.slice(1)", { input: schema, output: schema });
    expect(await script.run("ab")).toBe("b");
    expect(await statusOf(script, ".ab")).toBe(422);
    expect((await script.execute("a.b")).error.code).toBe("invalid_output");
  });

  test("a large value is checked to its end", async () => {
    const schema = { items: { type: "integer" } };
    const script = await deployGranted(admin, "return [...input, 0.5]", { input: schema, output: schema });
    const numbers = Array.from({ length: 100_000 }, (_, index) => index);
    const { body } = await admin.send("POST", "/execute", { script: script.name, input: [...numbers, "1"] });
    expect(body.error.details).toEqual([{ path: "input[100000]", message: "must be of type integer, got string" }]);
    expect((await script.execute(numbers)).error.message).toContain("value[100000]");
  });

  test("a large schema is checked too", async () => {
    const script = await deployGranted(admin, "return 1", {
      input: { enum: Array.from({ length: 9_000 }, (_, n) => n) },
    });
    expect([await statusOf(script, 8_999), await statusOf(script, 9_000)]).toEqual([200, 422]);
  });

  test("a pattern that never ends is refused, while another tenant's checks go on", async () => {
    const other = await service.newTenant();
    const manifest = { input: { pattern: "^(?=a)(a+)+$" } };
    const [ours, theirs] = [
      await deployGranted(admin, "return 1", manifest),
      await deployGranted(other, "return 1", manifest),
    ];
    const endless = [1, 2].map(() =>
      admin.send("POST", "/execute", { script: ours.name, input: `${"a".repeat(99)}!` }),
    );
    const both = Promise.all(endless);
    expect(await Promise.race([both, statusOf(theirs, "aa", other)])).toBe(200);
    for (const { body } of await both) expect(body.error.message).toContain("too much work");
    expect(await statusOf(ours, "aa")).toBe(200);
  });
});
