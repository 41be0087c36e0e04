import { randomBytes } from "node:crypto";
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from "node:zlib";
import { describe, expect, test, vi } from "vitest";
import { clientFor, serve, textOf } from "./loopback.fixture.ts";

async function fetchEncoded(encoding, bytes, more = {}) {
  const { url, host } = await serve((_, response) => response.setHeader("content-encoding", encoding).end(bytes));
  return clientFor(host).send(url, { maxResponseBytes: 1000, ...more });
}

describe.each([
  ["no encoding", "identity", (bytes) => bytes],
  ["gzip", "GZIP", gzipSync],
  ["deflate", "deflate", deflateSync],
  ["bare deflate", "deflate", deflateRawSync],
  ["brotli", "br", brotliCompressSync],
  ["two layers", "gzip, br", (bytes) => brotliCompressSync(gzipSync(bytes))],
])("with %s", (_, encoding, encode) => {
  test("a body of just the limit arrives, though it is longer on the wire", async () => {
    const bytes = randomBytes(1000);
    const { body } = await fetchEncoded(encoding, encode(bytes));
    expect(Buffer.from(body.buffer)).toEqual(bytes);
  });

  test.each([1001, 500_000])("a body of %i bytes is too large", async (length) => {
    await expect(fetchEncoded(encoding, encode(Buffer.alloc(length)))).rejects.toMatchObject({
      kind: "too_large",
      message: expect.stringContaining("the limit is 1000 bytes"),
    });
  });
});

test.each(["identity", "gzip"])("a body without end is cut off (%s)", async (encoding) => {
  const { url, host, sockets } = await serve((_, response) => {
    response.setHeader("content-encoding", encoding).write(Buffer.alloc(5000));
  });
  await expect(clientFor(host).send(url)).rejects.toMatchObject({ kind: "too_large" });
  await vi.waitUntil(() => sockets[0].destroyed, { timeout: 20_000 });
});

test("an unknown encoding is left as it came", async () => {
  expect(textOf(await fetchEncoded("constructor", "as it came"))).toBe("as it came");
});

test("a HEAD has nothing to decode or to count", async () => {
  const { status, body } = await fetchEncoded("gzip", Buffer.alloc(5000), { method: "HEAD" });
  expect([status, body.length]).toEqual([200, 0]);
});

test.each([
  ["not what it says", "gzip", "plain text"],
  ["at odds with its checksum", "gzip", Buffer.concat([gzipSync("some text").subarray(0, -8), Buffer.alloc(8, 1)])],
  ["in too many layers", "gzip,gzip,gzip,gzip", gzipSync(gzipSync(gzipSync(gzipSync("a"))))],
])("a body that is %s is invalid", async (_, encoding, bytes) => {
  await expect(fetchEncoded(encoding, bytes)).rejects.toMatchObject({ kind: "invalid" });
});

test.each([
  ["gzip with no trailer", "gzip", gzipSync("some text").subarray(0, -8)],
  ["gzip that ends early", "gzip", gzipSync("some text").subarray(0, 15)],
  ["deflate with no checksum", "deflate", deflateSync("some text").subarray(0, -4)],
  ["brotli with no last block", "br", brotliCompressSync("some text").subarray(0, -1)],
])("%s reads as it does in Node", async (_, encoding, bytes) => {
  const { url, host } = await serve((_, response) => response.setHeader("content-encoding", encoding).end(bytes));
  expect(textOf(await clientFor(host).send(url))).toBe(await (await fetch(url)).text());
});

test("a compressed body whose connection is cut is an error", async () => {
  const bytes = gzipSync("some text");
  const { url, host } = await serve((_, response) => {
    response.writeHead(200, { "content-encoding": "gzip", "content-length": bytes.length });
    response.write(bytes.subarray(0, -8), () => response.destroy());
  });
  await expect(clientFor(host).send(url)).rejects.toMatchObject({ kind: "unreachable" });
});
