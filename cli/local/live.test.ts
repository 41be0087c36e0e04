import { createHmac } from "node:crypto";
import { Webhook } from "standardwebhooks";
import { afterAll, beforeEach, expect, test } from "vitest";
import { newSigningSecret } from "../../core/webhook.ts";
import { AS_SAVED, openTerminal, SHOP } from "../../test/command.ts";
import { until } from "../../test/processes.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { SecretValues } from "./secret-values.ts";

const TOKEN = "tok_0123456789abcdef";
const backend = await startBackend((call, response, { url, headers }) => {
  if (url === "/api/away") return void response.writeHead(302, { location: "/other" }).end();
  return call ? { value: { total: 12 } } : { saw: headers.authorization };
});
afterAll(() => backend.close());
beforeEach(() => void backend.requests.splice(0));

const folderWith = openTerminal({}, { isInProcess: true });
const LIVE = `--live --egress-allow ${new URL(backend.url).host}`;
const ask = (path) =>
  `(await (await fetch("${backend.url}${path}", { headers: { authorization: await scriptyard.secret("api-key") } })).json())`;
const scriptWith = (code, more = {}) =>
  folderWith({
    "index.js": code,
    "mod-manifest.json": {
      permissions: { allowed_urls: [`${backend.url}/api/*`], secrets: ["api-key"] },
    },
    ".env": `API_KEY=${TOKEN}\n`,
    ...more,
  });

test("a live fetch sends the secret, which is never printed though it is sent back", async () => {
  const folder = scriptWith(`const got = ${ask("/api/a")}; console.log(got, process.env["api-key"]); got`);
  const results = [await folder.run(`run ${LIVE}`), await folder.run(`run ${LIVE} --json`)];
  expect(backend.requests.map(({ headers }) => headers.authorization)).toEqual([TOKEN, TOKEN]);
  expect(results[1].json.value).toEqual({ saw: "[redacted]" });
  expect(results[1].json.calls.map(({ name }) => name)).toContain("platform.fetch");
  expect(JSON.stringify(results)).not.toContain(TOKEN);
});

test("nothing is sent without --live, outside the manifest's URLs, to an unlisted private host, or if answered", async () => {
  const folder = scriptWith(ask("/api/a"));
  expect((await folder.run("run")).stderr).toContain("No request leaves this machine");
  expect((await folder.run(`run --endpoint ${backend.url}`)).stderr).toContain("--endpoint goes with --live");
  expect((await folder.run("run --live")).stderr).toContain("loopback address");
  expect((await folder.json(`run ${LIVE} --responses {"${backend.url}/api/a":{"body":[1]}}`)).value).toEqual([1]);
  expect((await scriptWith(ask("/other")).run(`run ${LIVE}`)).stderr).toContain("capability_denied");
  expect(backend.requests).toEqual([]);
  expect((await scriptWith(ask("/api/away")).run(`run ${LIVE}`)).stderr).toContain("capability_denied");
  expect(backend.requests).toHaveLength(1);
});

test("a placeholder outlasts a sleep, and the manifest's rate holds", async () => {
  const send = `await fetch("${backend.url}/api/a", { headers: { authorization } });`;
  const code = `const authorization = await scriptyard.secret("api-key"); await scriptyard.sleep("1d"); ${send} ${send}`;
  const manifest = {
    name: "slow",
    permissions: { allowed_urls: [`${backend.url}/*`], secrets: ["api-key"], max_fetch_per_minute: 1 },
  };
  expect((await scriptWith(code, { "mod-manifest.json": manifest }).run(`run ${LIVE}`)).stderr).toContain("rate limit");
  expect(backend.requests.map(({ headers }) => headers.authorization)).toEqual([TOKEN]);
});

test("a secret signs, and the environment gives one only under its prefix", async () => {
  const folder = scriptWith('scriptyard.sign("api-key", "a")', { ".env": "" });
  const signed = await folder.json("run --live", { env: { SCRIPT_SECRET_API_KEY: TOKEN } });
  expect(signed.value).toBe(createHmac("sha256", TOKEN).update("a").digest("hex"));
  const unset = await folder.run("run --live", { env: { API_KEY: TOKEN } });
  expect(unset).toMatchObject({ code: 1, stderr: expect.stringContaining("or set SCRIPT_SECRET_API_KEY") });
  expect((await folder.run("run --live --secrets absent.env")).stderr).toContain("no such file");
});

test("a binding goes to the endpoint, signed, unless it is answered or not granted", async () => {
  const secret = newSigningSecret();
  const folder = folderWith({
    "app-manifest.json": SHOP,
    "mod-manifest.json": { name: "rebate", capabilities: ["read:orders"] },
    "index.js": 'input ? orders.cancel("a1") : (await orders.get("a1")).total',
  });
  const words = `run --live --endpoint ${backend.url} --context {"user":7}`;
  expect((await folder.run("run --live")).stderr).toContain("add --endpoint URL");
  expect((await folder.run(words)).stderr).toContain("SCRIPTYARD_SIGNING_SECRET is not set");
  folder.write({ ".env": `SCRIPTYARD_SIGNING_SECRET=${secret}` });
  expect((await folder.json(words)).value).toBe(12);
  expect((await folder.json(`${words} --bindings {"orders.get":{"total":3}}`)).value).toBe(3);
  expect((await folder.run(`${words} --input 1 --json`)).json).toMatchObject({
    error: { code: "capability_denied" },
    calls: [],
  });
  expect(backend.requests.map(({ body, headers }) => new Webhook(secret).verify(body, headers))).toMatchObject([
    { binding: "orders.get", args: ["a1"], script: "rebate", context: { user: 7 } },
  ]);
});

test("dev reads .env anew when it is saved", async () => {
  const folder = scriptWith(ask("/api/a"));
  const dev = folder.start(`dev ${LIVE}`);
  await until(() => dev.output.includes("Waiting for changes"));
  folder.write({ ".env": "api-key=another_0123456789" });
  await until(() => backend.requests.at(-1)?.headers.authorization === "another_0123456789");
  expect(backend.requests[0].headers.authorization).toBe(TOKEN);
});

const valueIn = (text) => new SecretValues(folderWith({ ".env": text }).path(), undefined).secret("key");

test.each([
  ...Object.values(AS_SAVED).map((save) => [save("KEY=a=b\nOTHER=1\n")]),
  ['export  KEY = "a=b" # why'],
  ["OTHER=1\n \n  # a note\nstray\nKEY='a=b'"],
  ["KEY=old#1\rKEY=a=b # new"],
])("a .env file gives the same value however it is written (%#)", (text) => {
  expect(valueIn(text)).toBe("a=b");
});

test.each([
  ["KEY=hunter#2", "start a comment"],
  ['KEY="hunter\nOTHER=1', "not closed"],
  ['KEY="hunter\\"2"', "escaped"],
  ["KEY=“hunter”", "curly"],
  ["KEY hunter", "NAME=VALUE"],
])("%s is refused by its line, without its value", (line, cause) => {
  expect(() => valueIn(`A=1\n${line}`)).toThrow(new RegExp(`^(?!.*hunter).*line 2: KEY .*${cause}`));
});
