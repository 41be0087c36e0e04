import { expect, test } from "vitest";
import { openService } from "../test/service.ts";

const service = await openService();
const admin = await service.newTenant();

const GATED = `{"xript":"0.7","name":"shop","capabilities":{"orders":{"description":"d"}},
  "bindings":{"refund":{"description":"d","capability":"orders"},"r\\u0065fund":{"description":"d"}}}`;
const TWICE = '{"capabilities":[],"capabilities":["platform.kv"]}';
const deploying = (files) => JSON.stringify({ files: { "index.js": "1", ...files } });
const DEPLOY = "POST /scripts/a/versions";

test.each([
  ["an app's manifest", "PUT /manifests/shop", GATED, "bindings.refund"],
  ["a script's manifest", DEPLOY, `{"files":{"index.js":"1"},"manifest":${TWICE}}`, "manifest.capabilities"],
  ["a manifest's file", DEPLOY, deploying({ "mod-manifest.json": `\ufeff${TWICE}` }), "capabilities"],
  ["a base's file", DEPLOY, deploying({ "mod-manifest.json": '{"extends":"b"}', "b.json": TWICE }), "files.b.json"],
  ["the files", DEPLOY, '{"files":{"index.js":"1","index.js":"2"}}', "files.index.js"],
  ["a key's request", "POST /keys", '{"name":"a","role":"runner","role":"admin"}', "role"],
  ["a token's context", "POST /tokens", '{"context":{"user":1,"user":2}}', "context.user"],
  ["a run's context", "POST /execute", '{"code":"1","context":{"user":1,"user":2}}', "context.user"],
  ["a run's limits", "POST /execute", '{"code":"1","limits":{"fuel":1,"fuel":null}}', "limits.fuel"],
  ["a long body", "POST /execute", `{"code":"1","input":[${"0,".repeat(300_000)}0],"code":"2"}`, "code"],
])("a repeated key is refused in %s", async (_name, request, text, place) => {
  const { status, body } = await admin.send(...request.split(" "), text);
  expect(status).toBe(422);
  expect(body.error.message).toContain(place);
  expect(body.error.message).toContain("given twice");
});

test("a repeated key is refused in plugin.toml", async () => {
  const toml = '[manifest]\n[permissions]\nsecrets = []\n"s\\u0065crets" = ["a"]';
  const { body } = await admin.send(...DEPLOY.split(" "), deploying({ "plugin.toml": toml }));
  expect(body.error.details).toMatchObject([{ file: "plugin.toml", line: 4 }]);
});

test("an input is the caller's own, and may repeat a key", async () => {
  expect((await admin.send("POST", "/execute", '{"code":"input.a","input":{"a":1,"a":2}}')).body.value).toBe(2);
});

test("an integer that a manifest would round is refused, except as a bound", async () => {
  const deploy = (schema) =>
    admin.send(...DEPLOY.split(" "), `{"files":{"index.js":"1"},"manifest":{"input":${schema}}}`);
  const asFile = deploying({ "mod-manifest.json": '{"input":{"const":9007199254740993}}' });
  const app =
    '{"xript":"0.7","name":"ids","hooks":{"h":{"description":"d","params":[{"name":"a","type":"number","default":9007199254740993}]}}}';
  const refused = [
    await deploy('{"enum":[9007199254740993]}'),
    await admin.send(...DEPLOY.split(" "), asFile),
    await admin.send("PUT", "/manifests/ids", app),
  ];
  for (const { body } of refused) expect(body.error.message).toMatch(/9007199254740993 .* would be rounded/);
  expect((await deploy('{"maximum":9223372036854775807,"not":{"const":9007199254740994}}')).status).toBe(201);
});
