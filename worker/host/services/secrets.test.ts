import { createHmac } from "node:crypto";
import { afterAll, describe, expect, test } from "vitest";
import { deployGranted } from "../../../test/granted.ts";
import { startBackend } from "../../../test/servers/backend.ts";
import { openService } from "../../../test/service.ts";

const VALUE = 'sk/Live+"7f3a9c" &=?';
const service = await openService();
const admin = await service.newTenant();

function answer(_, response, request) {
  const { pathname, searchParams } = new URL(request.url, "http://host");
  const key = request.headers["x-key"] ?? "";
  if (!pathname.endsWith("/go")) {
    response
      .writeHead(200, `OK ${key}`, { "x-echo": key })
      .end(JSON.stringify({ ...request, packed: btoa(`a${key}`), kept: VALUE }));
  } else response.writeHead(307, { location: searchParams.get("to").replaceAll("KEY", encodeURIComponent(key)) }).end();
}
const [home, other] = [await startBackend(answer), await startBackend(answer)];
afterAll(() => [home, other].map((each) => each.close()));

const urls = [`${home.url}/api/*`];
await admin.put("/secrets/header", { value: VALUE, urls });
await admin.put("/secrets/anywhere", { value: VALUE, urls, in: ["headers", "url", "body"] });
await admin.put("/secrets/signer", { value: "c2lnbmluZyBrZXk=", sign: true });
const permissions = {
  allowed_urls: [`${home.url}/*`, `${other.url}/*`],
  secrets: ["header", "anywhere", "signer", "unset"],
};
const deploy = (source) =>
  deployGranted(admin, `const HOME = "${home.url}", OTHER = "${other.url}"; ${source}`, { permissions });
const execute = async (source) => (await deploy(source)).execute();
const PLACEHOLDER = expect.stringMatching(/^scriptyard_secret_[\da-f]{32}$/);
const holdsValue = (thing) => JSON.stringify(thing).includes("7f3a9c");

test("a script holds a placeholder, which is another in each run and good only in its own", async () => {
  const script = await deploy(
    `return input ? failure(() => fetch(HOME + "/api/", { headers: { "x-key": input } })) : secret("header")`,
  );
  const first = await script.run();
  expect(first).toEqual(PLACEHOLDER);
  expect(await script.run()).not.toBe(first);
  expect((await script.run(first)).message).toContain("from another run");
});

test("the value is put in headers, Basic credentials, the URL, and JSON, form, text and binary bodies", async () => {
  await execute(`const key = secret("anywhere"), post = (body, headers) => fetch(HOME + "/api/", { method: "POST", body, headers });
    await fetch(HOME + "/api/" + key + "?" + new URLSearchParams({ key }), { headers: { "x-key": key, authorization: "Basic " + btoa("me:" + key) } });
    await post(JSON.stringify({ key }), { "content-type": "application/json" });
    await post(new URLSearchParams({ key }));
    await post(key);
    await post(new TextEncoder().encode("é" + key));`);
  const [get, json, form, text, bytes] = home.requests.slice(-5);
  expect(get.url).toBe(`/api/${encodeURIComponent(VALUE)}?key=${encodeURIComponent(VALUE)}`);
  expect(get.headers).toMatchObject({ "x-key": VALUE, authorization: `Basic ${btoa(`me:${VALUE}`)}` });
  expect([json.call.key, new URLSearchParams(form.body).get("key"), text.body, bytes.body]).toEqual([
    VALUE,
    VALUE,
    VALUE,
    `é${VALUE}`,
  ]);
});

test.each([
  [`fetch(OTHER + "/api/", { headers: { "x-key": key } })`, 'its "urls" do not cover'],
  [
    `fetch(HOME + "/elsewhere", { headers: { authorization: "Basic " + btoa("me:" + key) } })`,
    'its "urls" do not cover',
  ],
  [`fetch(HOME + "/api/?key=" + key)`, 'does not list "url"'],
  [`fetch(HOME + "/api/", { method: "POST", body: new Blob([key]) })`, 'does not list "body"'],
  [`fetch(HOME + "/api/", { headers: { "x-key": btoa("a" + key) } })`, "cut, encoded"],
  [`fetch(HOME + "/api/", { headers: { "x-key": key.slice(-20) } })`, "cut, encoded"],
  [`fetch(HOME + "/api/", { headers: { "x-key": key.toUpperCase() } })`, "cut, encoded"],
  [`fetch(HOME + "/api/", { headers: { "x-key": Buffer.from(key).toString("hex") } })`, "cut, encoded"],
  [`kv.set("key", { key })`, "means nothing outside this run"],
  [`scriptyard.queue.push("keys", key)`, "means nothing outside this run"],
  [`db.query("shop", "select $1", [key])`, "means nothing outside this run"],
  [`require("crypto").createHash("md5").update("a").update(key).digest()`, "cannot be hashed"],
  [`crypto.subtle.digest("SHA-256", new TextEncoder().encode(btoa(key)))`, "cannot be hashed"],
  [`require("crypto").createHmac("sha256", "plain").update(key).digest()`, "cannot be hashed"],
  [`require("crypto").pbkdf2Sync("a", key, 1, 8, "sha1")`, "cannot be hashed"],
  [`require("crypto").createCipheriv("aes-128-ctr", Buffer.alloc(16), Buffer.alloc(16)).update(key)`, "encrypted"],
  [`require("zlib").gzipSync(key)`, "compressed"],
  [`sign("signer", key)`, "may not sign, or be signed"],
])("a placeholder is never taken for its secret: %s", async (use, cause) => {
  const before = home.requests.length + other.requests.length;
  const { value } = await execute(`const key = secret("header"); return failure(() => ${use})`);
  expect(value.message).toContain('"header"');
  expect(value.message).toContain(cause);
  expect(home.requests.length + other.requests.length).toBe(before);
});

describe("a placeholder whose character codes the script reads", () => {
  const READERS = `const key = secret("header");
    const codes = (text) => Array.from(text, (_, at) => text.charCodeAt(at));
    const hash = (text) => codes(text).reduce((sum, code) => (31 * sum + code) | 0, 0);`;

  test("fails the request, or else the run, that would carry a hash of it", async () => {
    const sent = await execute(`${READERS} await fetch(HOME + "/api/?signature=" + hash("a" + key))`);
    const returned = await execute(`${READERS} return hash(key) === 1`);
    for (const { error } of [sent, returned])
      expect(error.message).toMatch(/"header" cannot be read character by character/);
    expect(home.requests.filter(({ url }) => url.includes("signature"))).toEqual([]);
  });

  test("may still be copied, encoded for Basic and compared", async () => {
    const copy = "String.fromCharCode(...codes(key))";
    for (const headers of [`{ "x-key": ${copy} }`, `{ authorization: "Basic " + btoa("me:" + ${copy}) }`])
      expect(
        (await execute(`${READERS} return (await fetch(HOME + "/api/", { headers: ${headers} })).status`)).value,
      ).toBe(200);
    const compare =
      "let sum = 0; for (let at = 0; at < key.length; at++) sum |= key.charCodeAt(at) ^ key.charCodeAt(at); return sum";
    expect((await execute(READERS + compare)).value).toBe(0);
  });
});

describe("a short secret", async () => {
  const server = await startBackend((_, response, { url, headers }) => {
    response.end(
      JSON.stringify({
        total: 12345,
        order: "A-1234",
        echo: headers.authorization ?? (url === "/kept" ? "1234" : null),
      }),
    );
  });
  afterAll(server.close);
  await admin.put("/secrets/pin", { value: "1234", urls: [`${server.url}/*`] });
  const manifest = { permissions: { secrets: ["pin"], allowed_urls: [`${server.url}/*`] } };
  const get = async (path, authorization) => {
    const request = `fetch("${server.url}${path}", { headers: ${authorization ? `{ authorization: ${authorization} }` : "{}"} })`;
    const source = `return ${request}.then(async (answer) => ({ ...(await answer.json()), url: answer.url }), String)`;
    return (await deployGranted(admin, source, manifest)).run();
  };

  test("leaves other data as it is, and its own echo hidden", async () => {
    const data = { total: 12345, order: "A-1234" };
    expect(await get("/1234")).toEqual({ ...data, echo: null, url: `${server.url}/1234` });
    expect(await get("/", '"Bearer " + secret("pin")')).toMatchObject({ ...data, echo: "Bearer [redacted]" });
    expect(await get("/", '"Basic " + btoa("me:" + secret("pin"))')).toMatchObject({
      ...data,
      echo: "Basic [redacted]",
    });
  });

  test("cannot be read by way of a later request, or by joining it to other text", async () => {
    expect(await get("/kept")).toContain('equals the short secret "pin"');
    expect(await get("/", '"x" + secret("pin")')).toContain('"pin" is short, so it cannot be joined');
  });
});

test("a redirect carries the value on to the secret's own URLs only", async () => {
  const script = await deploy(`const key = secret("anywhere");
    return (await fetch(HOME + "/api/go?to=" + encodeURIComponent(input), { method: "POST", headers: { "x-key": key }, body: key })).url`);
  expect(await script.run("/api/next?key=KEY")).toBe(`${home.url}/api/next?key=[redacted]`);
  expect(home.requests.at(-1)).toMatchObject({ headers: { "x-key": VALUE }, body: VALUE });
  const bodiless = await deploy(
    `await fetch(HOME + "/api/go?to=" + encodeURIComponent(input), { headers: { "x-key": secret("anywhere") } })`,
  );
  for (const server of [home, other]) {
    await bodiless.run(`${server.url}/out/KEY?key=KEY`);
    expect(server.requests.at(-1).url).toBe("/out/[redacted]?key=[redacted]");
    expect(server.requests.at(-1).headers).not.toHaveProperty("x-key");
    expect((await script.execute(`${server.url}/out`)).error.message).toContain('"anywhere" may not be sent');
  }
});

test("what a host gives back reaches neither the script, nor any table, nor the log, and the run replays", async () => {
  const { id, value } = await execute(`const key = secret("anywhere");
    const r = await fetch(HOME + "/api/?key=" + key, { headers: { "x-key": key, "accept-encoding": "zstd" } });
    const denied = await failure(() => fetch(HOME + "/api/go?to=http://127.0.0.1:1/KEY", { headers: { "x-key": key } }));
    return { body: await r.json(), url: r.url, status: r.statusText, echo: r.headers.get("x-echo"), denied }`);
  expect(value).toMatchObject({
    status: "OK [redacted]",
    echo: "[redacted]",
    body: { url: "/api/?key=[redacted]" },
    denied: { name: "CapabilityDeniedError" },
  });
  expect(value.body.packed).toContain("[redacted]");
  expect(value.body.headers["accept-encoding"]).not.toContain("zstd");
  const tables = await service.sql("select table_name from information_schema.tables where table_schema = 'public'");
  for (const { table_name } of tables)
    expect(holdsValue(await service.sql(`select t::text from "${table_name}" t`)), table_name).toBe(false);
  expect(holdsValue([value, service.output])).toBe(false);
  expect((await admin.post(`/executions/${id}/replay`)).same).toBe(true);
});

test("a value is struck even in a run that never asked for it", async () => {
  expect((await execute(`return (await (await fetch(HOME + "/api/")).json()).kept`)).value).toBe("[redacted]");
});

test("another version replays with the recorded placeholder", async () => {
  const source = `await fetch("${home.url}/api/", { headers: { "x-key": scriptyard.secret("header") } }); 1`;
  const script = await deployGranted(admin, { "index.js": source }, { permissions });
  const { id } = await script.execute();
  await admin.deploy(script.name, `${source} + 0`, { manifest: { permissions } });
  expect(await admin.post(`/executions/${id}/replay`, { version: 2 })).toMatchObject({ same: true, diverged_at: null });
});

test("a script signs with a secret that allows it", async () => {
  const { value } =
    await execute(`return [await sign("signer", "é"), await sign("signer", Uint8Array.of(255), { hash: "SHA-1", encoding: "base64", keyEncoding: "base64" }),
    ...(await Promise.all([() => sign("header", "a"), () => sign("signer", "a", { keyEncoding: "hex" }), () => sign("signer", {}),
      () => sign("signer", "a", { hash: "MD5" }), () => secret("unset"), () => secret("ungranted")].map(failure))).map((f) => f.name + " " + f.code)]`);
  expect(value).toEqual([
    createHmac("sha256", "c2lnbmluZyBrZXk=").update("é").digest("hex"),
    createHmac("sha1", "signing key").update(Buffer.of(255)).digest("base64"),
    "BindingError E_PERMISSION_DENIED",
    "BindingError E_INVALID_DATA",
    "TypeError E_INVALID_ARG",
    "TypeError E_INVALID_ARG",
    "BindingError E_NOT_FOUND",
    "CapabilityDeniedError E_PERMISSION_DENIED",
  ]);
});

test("what is signed has the secret in its placeholder's place", async () => {
  const { value } = await execute(`const data = "a" + secret("signer");
    return [await sign("signer", data), require("crypto").createHmac("sha256", secret("signer")).update(data).digest("hex")]`);
  const right = createHmac("sha256", "c2lnbmluZyBrZXk=").update("ac2lnbmluZyBrZXk=").digest("hex");
  expect(value).toEqual([right, right]);
});

test("a replaced or deleted secret counts from the next run, in another process too", async () => {
  const [tenant, second] = [await service.newTenant(), await service.cluster.start()];
  const { name } = await deployGranted(tenant, `return sign("signer", "a").catch((error) => error.code)`, {
    permissions,
  });
  const run = () => tenant.at(second.url).run({ script: name });
  expect(await run()).toBe("E_NOT_FOUND");
  for (const value of ["one", "two"]) {
    await tenant.put("/secrets/signer", { value, sign: true });
    expect(await run()).toBe(createHmac("sha256", value).update("a").digest("hex"));
  }
  await tenant.delete("/secrets/signer");
  expect(await run()).toBe("E_NOT_FOUND");
});

test("only its tenant's admin sees a secret, and never its value", async () => {
  const answers = [
    await admin.get("/secrets/header"),
    await admin.get("/secrets"),
    await admin.get("/audit?action=secret.stored"),
  ];
  expect(answers[0]).toMatchObject({ name: "header", urls, in: ["headers"], sign: false });
  expect(answers[1].data.map(({ name }) => name)).toEqual(["pin", "signer", "anywhere", "header"]);
  expect(holdsValue(answers)).toBe(false);
  expect((await (await admin.as("developer")).send("GET", "/secrets")).status).toBe(403);
  expect((await (await service.newTenant()).send("DELETE", "/secrets/header")).status).toBe(404);
});

test.each([
  [{ value: "a" }, "urls: is required"],
  [{ value: "a", urls: ["example.com"] }, "must be a URL pattern"],
  [{ value: "a\r\n", urls }, "a line break"],
  [{ value: "\ufeffa", urls }, "byte-order mark"],
])("the secret %j is refused", async (body, cause) => {
  expect((await admin.send("PUT", "/secrets/bad", body)).body.error.message).toContain(cause);
});

test("a script with more secret text than can be searched for does not fetch", async () => {
  const tenant = await service.newTenant();
  const secrets = [..."abcde"];
  for (const name of secrets) await tenant.put(`/secrets/${name}`, { value: name.repeat(16_384), urls });
  const script = await deployGranted(tenant, `return fetch("${home.url}/")`, {
    permissions: { ...permissions, secrets },
  });
  expect((await script.execute()).error.message).toContain("65536 characters together");
});

test.each([
  ["test", ["is shorter than 12"]],
  ["made-up-key-4711\n", ["line break"]],
  ["\u200bmade-up-key-4711", ["invisible"]],
  ['"made-up-key-4711"', ["quotation mark"]],
  ["made up key 4711", []],
])("the value %j is stored with the warnings %j", async (value, causes) => {
  const warnings = causes.map((cause) => ({ path: "value", message: expect.stringContaining(cause) }));
  expect((await admin.put("/secrets/doubtful", { value, sign: true })).warnings).toEqual(warnings);
  expect((await admin.get("/secrets/doubtful")).warnings).toEqual(warnings);
});

test("a deploy and a release warn of each secret and database that is not there", async () => {
  const manifest = { permissions, capabilities: ["read:platform.db.nowhere"] };
  const missing = ({ warnings }) => warnings.flatMap(({ message }) => /^There is no (.*?)\./.exec(message)?.[1] ?? []);
  const expected = ['secret "unset"', 'database "nowhere"'];
  expect(missing(await admin.deploy("lacking", "export default () => 1", { manifest }))).toEqual(expected);
  expect(missing(await admin.put("/scripts/lacking/release", { version: 1 }))).toEqual(expected);
});
