import { expect, onTestFinished, test } from "vitest";
import { deployGranted } from "../../test/granted.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { sharedService } from "../../test/service.ts";

const admin = await (await sharedService()).newTenant();
const field = { type: "string", defaultValue: "a", transform: { $ref: "./split.ts" } };
const SPLIT = `export default (text: string, all: object) => {
  if (text === "bad") throw new Error("not that");
  return text === "call" ? scriptyard.kv.get("a") : [...text.split(","), Object.keys(all).length];
};`;
const files = { "index.js": "export default () => scriptyard.config.list;", "split.ts": SPLIT };

test("a transform rewrites a value as it is set, and a default, while what was set is kept", async () => {
  const { name, run, execute } = await deployGranted(admin, files, { config: { list: field } });
  const path = `/scripts/${name}/config`;
  expect(await run()).toEqual(["a", 1]);
  const shown = { values: { list: "b,c" }, effective: { list: ["b", "c", 1] } };
  expect([await admin.put(path, { list: "b,c" }), await admin.get(path)]).toMatchObject([shown, shown]);
  for (const [list, words] of [
    ["bad", "not that"],
    ["call", "can make no calls"],
  ])
    expect((await admin.send("PUT", path, { list })).body.error.message).toMatch(
      new RegExp(`"list" failed: .*${words}`),
    );
  const { id, value } = await execute();
  expect(value).toEqual(["b", "c", 1]);
  await admin.deploy(
    name,
    { ...files, "split.ts": "export default (text) => text.length;" },
    { manifest: { config: { list: field } } },
  );
  expect([await run(), await run(undefined, { version: 1 })]).toEqual([3, ["b", "c", 1]]);
  expect((await admin.post(`/executions/${id}/replay`)).same).toBe(true);
  expect((await admin.post(`/executions/${id}/replay`, { version: 2 })).execution.value).toBe(3);
});

test("a transform's file must be there, and a dataset that nothing provides is warned of", async () => {
  const deploy = (manifest) => admin.send("POST", "/scripts/tile/versions", { files: { "index.js": "1" }, manifest });
  expect((await deploy({ config: { list: field } })).body.error.message).toContain("config.list.transform");
  expect((await deploy({ consumes: ["@me/srd:monsters"] })).body.warnings).toMatchObject([{ path: "consumes[0]" }]);
  expect((await deploy({ consumes: ["monsters"] })).status).toBe(422);
});

test.each([
  ["export const rate = { a: 1 };", { export: "rate" }, { a: 1 }],
  ["rustyscript.register_entrypoint((n) => n + 1); export default () => 0;", { input: 1 }, 2],
  ["await 0; rustyscript.register_entrypoint(async (n) => n + 2)", { input: 1 }, 3],
  [
    "const { reason } = AbortSignal.abort(); [AbortError, DOMException, TimeoutError].map((kind) => reason instanceof kind)",
    {},
    [true, true, false],
  ],
  ['await scriptyard.waitFor("a", { timeout: 1 }).catch((error) => error instanceof TimeoutError)', {}, true],
  [
    'class Late extends TimeoutError {} [String(new Late("a")), new TimeoutError() instanceof Late]',
    {},
    ["TimeoutError: a", false],
  ],
])("%s", async (code, more, value) => expect(await admin.run({ code, ...more })).toEqual(value));

test("an error that hides a failed call shows it to a developer, and not to a runner", async () => {
  const api = await startBackend((_, response) => void response.writeHead(503).end());
  onTestFinished(api.close);
  const source = `const answer = await fetch(input).catch(() => ({})); if (!answer.ok) throw new Error("Connection error.");`;
  const { name, execute } = await deployGranted(admin, source, { permissions: { allowed_urls: [`${api.url}/*`] } });
  const { id, error } = await execute(`${api.url}/a?token=1`);
  expect(error.failed_call).toEqual({ name: "fetch", message: `GET ${api.url}/a answered 503`, code: null });
  expect((await admin.get(`/executions/${id}`)).error).toEqual(error);
  expect((await execute("https://example.com/")).error.failed_call.code).toBe("E_PERMISSION_DENIED");
  const runner = await admin.as("runner");
  for (const seen of [await runner.get(`/executions/${id}`), await runner.execute({ script: name, input: api.url })])
    expect(seen.error).not.toHaveProperty("failed_call");
});
