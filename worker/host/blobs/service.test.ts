import { createHash, randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { afterAll, describe, expect, it } from "vitest";
import { BLOBS, MB } from "../../../core/limits.ts";
import { packagePath } from "../../../core/paths.ts";
import { startBackend } from "../../../test/servers/backend.ts";
import { sharedService, until } from "../../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const TOKEN = "a-token-that-is-echoed";
const LARGE = randomBytes(7 * MB);
const sha = (bytes) => createHash("sha256").update(bytes).digest("hex");
let held;
const site = await startBackend((_, response, { url, body, headers }) => {
  if (url === "/large") response.writeHead(200, { "content-type": "image/png" }).end(LARGE);
  else if (url === "/zipped")
    response.writeHead(200, { "content-encoding": "gzip" }).end(gzipSync(Buffer.alloc(20 * MB)));
  else if (url === "/echo") response.end(`${"x".repeat(6 * MB)} ${headers.authorization} end`);
  else if (url === "/moved") response.writeHead(307, { location: "/sum" }).end();
  else if (url === "/sum") return [sha(body), headers["content-length"]];
  else {
    held = response;
    response.write(LARGE.subarray(0, MB));
  }
});
afterAll(site.close);
await admin.put("/secrets/token", { value: TOKEN, urls: [`${site.url}/*`] });

let count = 0;
async function deploy(code, { tenant = admin, capabilities = ["platform.blobs"] } = {}) {
  const name = `blobs-${++count}`;
  const permissions = { allowed_urls: [`${site.url}/*`], ...(tenant === admin && { secrets: ["token"] }) };
  const source = `import { blobs, secret, sleep } from "scriptyard"; const site = "${site.url}";
    const said = (promise) => promise.then(() => "no error", (error) => error.message);
    export default async (input) => { ${code} }`;
  await tenant.deploy(name, source, { manifest: { capabilities, permissions, limits: { timeout_ms: 60_000 } } });
  await tenant.approveAll(name);
  const path = (key) => `/scripts/${name}/blobs/${encodeURIComponent(key)}`;
  const bytesOf = async (key) =>
    Buffer.from(
      await (await fetch(tenant.url + path(key), { headers: { authorization: `Bearer ${tenant.key}` } })).arrayBuffer(),
    );
  return {
    name,
    path,
    bytesOf,
    run: (input) => tenant.run({ script: name, input }),
    execute: (more) => tenant.execute({ script: name, ...more }),
  };
}
const resultOf = async (code, options) => (await deploy(code, options)).run();

describe("a script's blobs", () => {
  it("take every kind of body, with its type", async () => {
    const value = await resultOf(`const stream = new Blob(["a", "b"]).stream();
      const bodies = ["é😀", new Uint8Array([255, 0]), new Blob(["c"], { type: "text/csv" }), stream, Response.json(1), ""];
      const seen = [];
      for (const body of bodies) {
        await blobs.put("k", body);
        const got = await blobs.get("k");
        seen.push([got.headers.get("content-type"), [...(await got.bytes())].join()]);
      }
      return [seen, await blobs.get("other"), await said(blobs.put("k", { a: 1 }))];`);
    expect(value).toEqual([
      [
        ["text/plain;charset=UTF-8", "195,169,240,159,152,128"],
        ["application/octet-stream", "255,0"],
        ["text/csv", "99"],
        ["application/octet-stream", "97,98"],
        ["application/json", "49"],
        ["text/plain;charset=UTF-8", ""],
      ],
      null,
      expect.stringContaining("JSON.stringify"),
    ]);
  });

  it("are appended to, listed and deleted", async () => {
    const value = await resultOf(`await blobs.append("a/1", "x", { type: "text/csv", ttl: 100 });
      await Promise.all(Array.from({ length: 20 }, () => blobs.append("a/1", "yz")));
      await blobs.put("a/2", "2"); await blobs.put("b", "3");
      return [await blobs.list({ prefix: "a/" }), await (await blobs.get("a/1")).text(), await blobs.delete("b"), await blobs.delete("b")];`);
    expect(value).toMatchObject([
      [
        { key: "a/1", size: 41, type: "text/csv", expires_at: expect.any(String) },
        { key: "a/2", size: 1, expires_at: null },
      ],
      `x${"yz".repeat(20)}`,
      true,
      false,
    ]);
  });

  it("keep a text of more than 5 MB whole, wherever its pieces end, and it is replayed", async () => {
    const script = await deploy(`const text = "a" + "😀".repeat(1_500_000);
      await blobs.put("k", "start"); await blobs.append("k", text);
      await blobs.put("copy", await blobs.get("k"));
      return (await (await blobs.get("copy")).text()) === "start" + text;`);
    const { id, value, error } = await script.execute({ limits: { memory_mb: 128 } });
    expect([error, value]).toEqual([null, true]);
    expect(sha(await script.bytesOf("k"))).toBe(sha(`starta${"😀".repeat(1_500_000)}`));
    expect(await admin.post(`/executions/${id}/replay`, {})).toMatchObject({ same: true });
  });

  it.each([
    ['blobs.put("", "x")', "must not be empty"],
    ['blobs.put("k".repeat(513), "x")', "512 bytes"],
    ['blobs.put("k", "x", { type: "text/csv\\r\\nx: y" })', "media type"],
    ['blobs.put("k", "x".repeat(1e6), { tll: 1 })', '"ttl"'],
    ['blobs.put("k", secret("token"))', "secret"],
    ['blobs.url("k", { ttl: 1e9 })', `at most ${BLOBS.maxLinkSeconds}`],
  ])("refuse %s", async (call, words) => {
    expect(await resultOf(`return [await said(${call}), await blobs.list()]`)).toEqual([
      expect.stringContaining(words),
      [],
    ]);
  });

  it("need their grant, and are no other script's", async () => {
    await resultOf('await blobs.put("k", "x")');
    const value = await resultOf('return [await blobs.get("k"), await said(blobs.put("k", "y"))]', {
      capabilities: ["read:platform.blobs"],
    });
    expect(value).toEqual([null, expect.stringContaining("platform.blobs")]);
  });

  it("count against the quota, and a refused one leaves nothing", async () => {
    const tenant = await service.newTenant({ max_storage_mb: 3 });
    const code =
      'await blobs.put("small", "x".repeat(1000)); return said(blobs.put("k", await fetch(site + "/large")))';
    expect(await resultOf(code, { tenant })).toContain("max_storage_mb of 3");
    expect((await tenant.get("/usage")).storage.blob_bytes).toBe(1_000);
  });
});

describe("a body that the host moves", () => {
  it("goes from fetch to a blob without passing through the record", async () => {
    const script = await deploy(`await blobs.put("response", await fetch(site + "/large"));
      await blobs.put("stream", (await fetch(site + "/large")).body);
      await blobs.put("zipped", await fetch(site + "/zipped"));
      return (await blobs.list()).map(({ size, type }) => [size, type]);`);
    const { id, value } = await script.execute();
    expect(value).toEqual([
      [7 * MB, "image/png"],
      [7 * MB, "application/octet-stream"],
      [20 * MB, "application/octet-stream"],
    ]);
    expect([sha(await script.bytesOf("response")), sha(await script.bytesOf("stream"))]).toEqual([
      sha(LARGE),
      sha(LARGE),
    ]);
    expect((await admin.send("GET", `/executions/${id}/calls`)).text.length).toBeLessThan(10_000);
    expect(await admin.post(`/executions/${id}/replay`, {})).toMatchObject({ same: true });
  });

  it("has the script's secrets struck from it", async () => {
    const script = await deploy(
      'await blobs.put("k", await fetch(site + "/echo", { headers: { authorization: secret("token") } }))',
    );
    await script.run();
    expect((await script.bytesOf("k")).subarray(6 * MB).toString()).toBe(" [redacted] end");
  });

  it("goes from a blob to fetch with its length, also after a park and a redirect", async () => {
    const script = await deploy(`const file = await blobs.get("k"); await sleep("1s");
      return (await fetch(site + "/moved", { method: "PUT", body: file.body })).json();`);
    const text = "0123456789".repeat(700_000);
    await admin.put(script.path("k"), text);
    const { id } = await script.execute();
    expect((await admin.finished(id)).value).toEqual([sha(text), "7000000"]);
  });

  it("is seen by nobody until it is whole, and replaces nothing if it breaks off", async () => {
    const script = await deploy('return said(blobs.put("k", await fetch(site + "/held")))');
    await admin.put(script.path("k"), "old");
    const said = script.run();
    await until(
      async () => (await service.sql("select from blobs where state = 'upload' and tenant_id = $1", [admin.id])).length,
    );
    expect(`${await script.bytesOf("k")}`).toBe("old");
    held.destroy();
    expect(await said).toContain("closed the connection");
    expect(`${await script.bytesOf("k")}`).toBe("old");
  });

  it("is the only way to take more than 5 MB, as the error says", async () => {
    expect(await resultOf('return said(fetch(site + "/large").then((got) => got.bytes()))')).toContain("blobs.put()");
  });
});

it("the examples of docs/blobs.md work as they are", async () => {
  const page = readFileSync(packagePath("docs", "blobs.md"), "utf8");
  const [storing, streaming] = [...page.matchAll(/^```js\n(.*?)^```/gms)].map(([, code]) => code);
  for (const [name, code] of Object.entries({ storing, streaming })) {
    await admin.deploy(name, code, { manifest: { capabilities: ["platform.blobs", "platform.http"] } });
    await admin.approveAll(name);
  }
  const [text, link] = await admin.run({ script: "storing" });
  expect([text, await (await fetch(link)).text()]).toEqual(Array(2).fill("number,cents\n1,4000\n"));
  const { url } = await admin.put("/scripts/streaming/url");
  expect(await (await fetch(url)).text()).toBe("data: 1\n\ndata: 2\n\ndata: 3\n\n");
});
