import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { request } from "node:http";
import { describe, expect, it } from "vitest";
import { BLOBS, MB } from "../../../core/limits.ts";
import { Database } from "../../../db/database.ts";
import { sweepBlobs } from "../../../db/services/blobs.ts";
import { createScriptyard } from "../../../sdk/index.ts";
import { sharedService, until } from "../../../test/service.ts";

const service = await sharedService();
const admin = await service.newTenant();
const yard = createScriptyard({ url: service.url, key: admin.key });
const BYTES = randomBytes(MB + 5);

async function deploy(name) {
  const source = 'import { blobs } from "scriptyard"; export default ({ key, ttl }) => blobs.url(key, { ttl });';
  await admin.deploy(name, source, { manifest: { capabilities: ["read:platform.blobs"] } });
  return (await admin.approveAll(name))[0];
}
await deploy("files");
const bytesOf = async (response) => Buffer.from(await (await response).arrayBuffer());
const linkTo = (key, ttl, script = "files") => admin.run({ script, input: { key, ttl } });

describe("a blob over HTTP", () => {
  it("comes back as it was sent, past the limit of other bodies, and each change is audited", async () => {
    const large = Buffer.concat(Array(17).fill(BYTES));
    const key = "a/../b c?.json";
    const stored = await yard.putBlob("files", key, new Blob([large]).stream(), {
      type: "application/json",
      ttlSeconds: 60,
    });
    expect(stored).toMatchObject({ key, size: large.length, type: "application/json", expires_at: expect.any(String) });
    expect((await bytesOf(yard.getBlob("files", key))).equals(large)).toBe(true);
    expect((await admin.get("/scripts/files/blobs?prefix=a/")).data).toEqual([stored]);
    await yard.request("DELETE", "/scripts/{name}/blobs/{key}", { params: { name: "files", key } });
    await expect(yard.getBlob("files", key)).rejects.toMatchObject({ code: "not_found" });
    const actions = (await admin.get("/audit?script=files")).data.filter(({ details }) => details.key === key);
    expect(actions.map(({ action }) => action)).toEqual(["blob.deleted", "blob.put"]);
  });

  function upload(key, length) {
    const headers = { authorization: `Bearer ${admin.key}`, "content-length": length };
    return request(`${service.url}/scripts/files/blobs/${key}`, { method: "PUT", headers }).on("error", () => {});
  }

  it("is refused by its stated length before it is sent", async () => {
    const sending = upload("huge", BLOBS.bytes + 1);
    sending.flushHeaders();
    expect((await once(sending, "response"))[0].statusCode).toBe(413);
    sending.destroy();
  });

  it("is not stored if its upload breaks off", async () => {
    const states = async () =>
      (await service.sql("select state from blobs where tenant_id = $1 and key = ''", [admin.id])).map(
        (row) => row.state,
      );
    const sending = upload("broken", 2 * BYTES.length);
    sending.write(BYTES);
    await until(async () => (await states()).includes("upload"));
    sending.destroy();
    await until(async () => !(await states()).includes("upload"));
    expect((await admin.send("GET", "/scripts/files/blobs/broken")).status).toBe(404);
  });

  it("is read to its end as it was, though it is replaced meanwhile", async () => {
    const large = Buffer.concat(Array(16).fill(BYTES));
    const { etag: ifMatch } = await yard.putBlob("files", "changing", large);
    const reading = await yard.getBlob("files", "changing");
    await yard.putBlob("files", "changing", "new", { ifMatch });
    await expect(yard.putBlob("files", "changing", "late", { ifMatch })).rejects.toMatchObject({ status: 412 });
    expect((await bytesOf(reading)).equals(large)).toBe(true);
  });
});

describe("a link", async () => {
  await yard.putBlob("files", 'reports/März "1".html', BYTES, { type: "text/html" });
  const url = await linkTo('reports/März "1".html');

  it("needs no key, and gives an attachment that cannot run as a page", async () => {
    const response = await fetch(url);
    expect(Object.fromEntries(response.headers)).toMatchObject({
      "content-type": "text/html",
      "content-length": String(BYTES.length),
      "content-disposition": expect.stringMatching(/^attachment; filename="M.+rz \\"1\\".html"/),
      "content-security-policy": "sandbox",
      "x-content-type-options": "nosniff",
    });
    expect((await bytesOf(response)).equals(BYTES)).toBe(true);
  });

  it.each([
    ["bytes=0-0", 0, 1],
    [`bytes=${BLOBS.pieceBytes - 1}-${2 * BLOBS.pieceBytes}`, BLOBS.pieceBytes - 1, 2 * BLOBS.pieceBytes + 1],
    ["bytes=-7", BYTES.length - 7, BYTES.length],
    ["bytes=1000-99999999", 1_000, BYTES.length],
  ])("serves the range %s", async (range, from, to) => {
    const response = await fetch(url, { headers: { range } });
    expect([response.status, response.headers.get("content-range")]).toEqual([
      206,
      `bytes ${from}-${to - 1}/${BYTES.length}`,
    ]);
    expect((await bytesOf(response)).equals(BYTES.subarray(from, to))).toBe(true);
  });

  it("refuses a range past the end, and gives the whole for a range of another content", async () => {
    expect((await fetch(url, { headers: { range: "bytes=99999999-" } })).status).toBe(416);
    const stale = await fetch(url, { method: "HEAD", headers: { range: "bytes=5-", "if-range": '"other"' } });
    expect([stale.status, stale.headers.get("content-length")]).toEqual([200, String(BYTES.length)]);
  });

  it("stops working when it is changed, has expired, or has lost its grant", async () => {
    const grant = await deploy("revoked");
    await yard.putBlob("revoked", "k", "x");
    const [brief, granted] = [await linkTo("k", 0.001, "revoked"), await linkTo("k", 60, "revoked")];
    const statusOf = async (link) => (await fetch(link, { method: "HEAD" })).status;
    expect([
      await statusOf(granted.replace("/b/v1.", "/b/v1.A")),
      await statusOf(brief),
      await statusOf(granted),
    ]).toEqual([404, 404, 200]);
    await admin.post(`/grants/${grant.id}/revoke`);
    expect(await statusOf(granted)).toBe(404);
  });
});

it("blobs that have expired, were replaced, or have lost their script are removed with all their pieces", async () => {
  const tenant = await service.newTenant();
  const other = createScriptyard({ url: service.url, key: tenant.key });
  for (const name of ["kept", "doomed"]) await tenant.deploy(name, "export default 1");
  for (const [name, key, ttlSeconds] of [
    ["kept", "a"],
    ["kept", "a"],
    ["kept", "brief", 0.001],
    ["doomed", "a"],
  ])
    await other.putBlob(name, key, BYTES, { ttlSeconds });
  await tenant.delete("/scripts/doomed");
  expect((await tenant.get("/usage")).storage.blob_bytes).toBe(BYTES.length);
  const ids = (await service.sql("select id from blobs where tenant_id = $1", [tenant.id])).map(({ id }) => id);

  const database = new Database(service.databaseUrl, { connections: 1 });
  await until(async () => {
    await service.sql("update blobs set expires_at = now() where tenant_id = $1 and state = 'discarded'", [tenant.id]);
    await sweepBlobs(database);
    return (await service.sql("select from blobs where tenant_id = $1", [tenant.id])).length === 1;
  });
  await database.close();
  const [left] = await service.sql(
    "select sum(octet_length(data))::int as bytes from blob_pieces where blob_id = any($1)",
    [ids],
  );
  expect(left.bytes).toBe(BYTES.length);
  expect((await bytesOf(other.getBlob("kept", "a"))).equals(BYTES)).toBe(true);
});
