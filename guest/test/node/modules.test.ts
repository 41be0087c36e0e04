import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { NODE_MODULES } from "../../../core/script/node-modules.ts";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const { run, resultOf } = sandbox;

describe("Buffer", () =>
  likeNode(sandbox, {
    "text crosses every encoding, however long": `
      const { createHash } = require("crypto");
      const text = "é😀 a\\0".repeat(40_000);
      return ["utf8", "utf16le", "latin1", "ascii", "hex", "base64", "base64url"].map((encoding) => {
        const written = Buffer.from(text).subarray(1).toString(encoding);
        return [written.length, createHash("md5").update(Buffer.from(written, encoding)).digest("hex")];
      });`,
    "what is not base64 or hex is skipped, or ends the text": `
      const long = "QUJD\\n".repeat(50_000);
      return [Buffer.from("QU J*D=QQ", "base64"), Buffer.from("41zz42", "hex"), Buffer.from(long + "=QQ", "base64").length];`,
    "a write holds no part of a character": `
      const buffer = Buffer.alloc(5);
      return [buffer.write("é€€"), buffer.write("ff", 4, "hex"), buffer.write("abc", 1, 1), buffer, await codeOf(() => buffer.toString("nope"))];`,
    "it is a Uint8Array whose slices share memory": `
      const buffer = Buffer.from("abcd");
      buffer.slice(1, 3).fill("x");
      return [buffer instanceof Uint8Array, \`\${buffer}\`, buffer.includes("xx"), Buffer.byteLength("w6k=", "base64"), Buffer.alloc(3, "w6k", "base64url")];`,
    isUtf8: `return [[0xc3, 0xa9], [0xc3], [0xed, 0xa0, 0x80]].map((bytes) => require("buffer").isUtf8(Buffer.from(bytes)))`,
  }));

describe("small modules", () =>
  likeNode(sandbox, {
    events: `
      const { EventEmitter, on, once } = require("events");
      const emitter = new EventEmitter();
      setImmediate(() => [1, 2].forEach((n) => emitter.emit("n", n)) ?? emitter.emit("error", new RangeError()));
      const heard = [];
      heard.push(await attempt(async () => { for await (const args of on(emitter, "n")) heard.push(args); }));
      return [heard, emitter.eventNames(), await attempt(() => once(emitter, "n", { signal: AbortSignal.abort() }))];`,
    path: `
      const path = require("path");
      return [path.resolve("/a/b", "../c"), path.format({ dir: "x", name: "y", ext: ".z" }), path.extname(".rc"), path.posix.join("a", "", "..", "b")];`,
    querystring: `
      const { parse, stringify } = require("querystring");
      return [parse("a=%zz%C3&a=+&=1&__proto__=2&&b"), parse("a:1;b:2", ";", ":"), stringify({ a: [1, null, NaN], "é ": 2n, c: {} })];`,
    url: `
      const url = require("url");
      return [
        { ...url.parse("https://u:p@Bücher.example:8/a b?x=1&x=2#h", true) },
        url.format({ protocol: "http", host: "a", pathname: "b", query: { c: [1, 2] } }),
        url.resolve("http://a/b/c", "../d"),
        url.fileURLToPath(url.pathToFileURL("/a b#c")),
        url.format(new URL("http://u@a/?b#c"), { auth: false, fragment: false }),
      ];`,
    string_decoder: `
      const { StringDecoder } = require("string_decoder");
      return ["utf8", "base64", "base64url", "utf16le"].map((encoding) => {
        const decoder = new StringDecoder(encoding);
        return [...Buffer.from("é😀>>?a")].map((byte) => decoder.write(Buffer.from([byte]))).join("") + decoder.end();
      });`,
    util: `
      const util = require("util");
      function Child() {}
      util.inherits(Child, Error);
      const [a, b] = [{}, {}];
      [a.self, b.self] = [a, b];
      const pairs = [[a, b], [[1, , 2], [1, undefined, 2]], [new Set([{}]), new Set([{}])], [0, -0], [new Date(1), new Date(2)], [Buffer.of(1), Uint8Array.of(1)]];
      return [
        new Child() instanceof Error,
        pairs.map((pair) => util.isDeepStrictEqual(...pair)),
        await util.promisify(setTimeout)(1, "woke"),
        await new Promise((resolve) => util.callbackify(async () => { throw null; })((error) => resolve(error.code))),
        util.inspect({ a: { b: {} } }, { depth: 0 }),
        [util.types.isPromise(Promise.resolve()), util.types.isAsyncFunction(async () => {}), util.types.isTypedArray(new DataView(new ArrayBuffer(1)))],
      ];`,
    assert: `
      const assert = require("assert");
      const checks = [
        () => assert(0), () => assert.equal(1, "1"), () => assert.strict.equal(1, "1"), () => assert.deepEqual([1], ["1"]),
        () => assert.throws(() => {}), () => assert.throws(() => null.x, TypeError), () => assert.throws(() => { throw new Error("a"); }, { message: /b/ }),
        () => assert.rejects(async () => {}), () => assert.match("a", /b/), () => assert.ifError(0), () => assert.ok(false, new RangeError()),
      ];
      return [await Promise.all(checks.map(attempt)), await (async () => assert.strictEqual(1, 2))().catch((error) => error.message)];`,
    "net's tests of addresses": `return ["1.2.3.4", "01.2.3.4", "1.2.3", "::1", "::ffff:1.2.3.4", "1::2::3", ""].map(require("net").isIP)`,
    "tracing channels": `
      const traced = require("diagnostics_channel").tracingChannel("work"), seen = [];
      const store = new (require("async_hooks").AsyncLocalStorage)();
      const stages = ["start", "end", "asyncStart", "asyncEnd", "error"];
      const subscribers = Object.fromEntries(stages.map((stage) => [stage, (trace, name) => seen.push([name, { ...trace }])]));
      traced.subscribe(subscribers);
      traced.start.bindStore(store, ({ id }) => id);
      seen.push(traced.traceSync((add) => store.getStore() + add, { id: 1 }, null, 10));
      seen.push(await traced.tracePromise(async () => "value", { id: 2 }));
      seen.push(await traced.tracePromise(() => Promise.reject("no"), { id: 3 }).catch(String));
      await new Promise((done) => traced.traceCallback((then) => setTimeout(then, 0, null, 4), 0, { id: 4 }, null, done));
      return [seen, traced.unsubscribe(subscribers), traced.start.hasSubscribers, traced.start.unbindStore(store)];`,
    "what packages read in passing has Node's shape": `
      const os = require("os");
      const figures = [process.memoryUsage().rss, process.cpuUsage().user, os.totalmem(), os.freemem(), os.uptime(), ...os.loadavg()];
      return [figures.map((each) => typeof each), Object.keys(process.memoryUsage()), "TYPED_ARRAY_SUPPORT" in Buffer];`,
    diagnostics_channel: `
      const { channel, subscribe } = require("diagnostics_channel");
      const heard = [];
      subscribe("a", (message) => heard.push(message));
      channel("a").publish(1);
      return [heard, channel("b").hasSubscribers];`,
  }));

describe("scheduling", () =>
  likeNode(sandbox, {
    "immediates come after promises, one at a time": `
      const seen = [];
      setImmediate(() => { seen.push("a"); Promise.resolve().then(() => seen.push("then")); process.nextTick(() => {}); });
      clearImmediate(setImmediate(() => seen.push("never")));
      setImmediate((name) => seen.push(name), "b");
      process.nextTick(() => seen.push("tick"));
      await new Promise(setImmediate);
      return seen;`,
    "a loop of immediates lets a timer fire": `
      let isDone = false;
      setTimeout(() => { isDone = true; }, 5);
      while (!isDone) await new Promise(setImmediate);
      return isDone;`,
    "a timer can be refreshed and unreferenced": `
      let count = 0;
      await new Promise((resolve) => { const timer = setTimeout(() => (++count < 3 ? timer.refresh() : resolve()), 1); });
      const idle = setTimeout(() => count++, 1e6).unref();
      clearTimeout(+idle);
      return [count, idle.hasRef()];`,
    "timers/promises": `
      const timers = require("timers/promises");
      return [await timers.setTimeout(1, "a"), await codeOf(() => timers.setTimeout(1e6, 0, { signal: AbortSignal.timeout(1) }))];`,
    "AsyncLocalStorage follows awaits, timers and generators that interleave": `
      const { AsyncLocalStorage } = require("node:async_hooks");
      const storage = new AsyncLocalStorage();
      async function* twice() { for (const ms of [2, 1]) yield new Promise((resolve) => setTimeout(() => resolve(storage.getStore()), ms)); }
      const work = async () => {
        const seen = [];
        for await (const store of twice()) seen.push(store, storage.getStore());
        await new Promise(setImmediate);
        return [...seen, storage.getStore()];
      };
      return [await Promise.all(["a", "b"].map((name) => storage.run(name, work))), storage.getStore() ?? null];`,
  }));

describe("streams", () =>
  likeNode(sandbox, {
    "cross to web streams and back": `
      const { Readable, Writable } = require("stream");
      const { text } = require("stream/consumers");
      const written = [];
      await Readable.toWeb(Readable.from([Buffer.from("a")])).pipeTo(Writable.toWeb(new Writable({ write: (chunk, _, done) => done(null, written.push(\`\${chunk}\`)) })));
      return [written, await text(Readable.fromWeb(new Blob(["é"]).stream()))];`,
    "hashes, ciphers and compressors are streams": `
      const [crypto, zlib, { Readable }, { buffer }] = [require("crypto"), require("zlib"), require("stream"), require("stream/consumers")];
      const how = ["aes-128-cbc", Buffer.alloc(16), Buffer.alloc(16)];
      const stages = [zlib.createGzip(), crypto.createCipheriv(...how), crypto.createDecipheriv(...how), zlib.createUnzip(), crypto.createHash("sha1")];
      return (await buffer(stages.reduce((from, to) => from.pipe(to), Readable.from(["a", "b".repeat(99)])))).toString("hex");`,
  }));

describe("zlib", () => {
  likeNode(sandbox, {
    "small data gives Node's bytes, and large data comes back whole": `
      const zlib = require("zlib");
      const large = Buffer.from(Array.from({ length: 60_000 }, (_, n) => n * n).join());
      const pairs = [["gzip", "gunzip"], ["deflate", "inflate"], ["deflateRaw", "inflateRaw"]];
      return [
        pairs.map(([pack, unpack]) => [zlib[pack + "Sync"]("é".repeat(99), { level: 9 }), zlib[unpack + "Sync"](zlib[pack + "Sync"](large)).equals(large)]),
        \`\${zlib.brotliDecompressSync(zlib.brotliCompressSync("é"))}\`,
        zlib.crc32("abc"),
      ];`,
    "bad data and a limit have Node's codes": `
      const zlib = require("zlib");
      const packed = zlib.gzipSync(Buffer.alloc(99));
      return Promise.all([[Buffer.from("nope")], [packed.subarray(0, 12)], [packed, { maxOutputLength: 9 }]].map((args) => codeOf(() => zlib.gunzipSync(...args))));`,
  });

  test("a bomb is refused at the limit", async () => {
    const input = Buffer.concat(Array(100).fill(gzipSync(Buffer.alloc(10_000_000)))).toString("base64");
    const { failure } = await run('require("zlib").gunzipSync(Buffer.from(input, "base64"))', {
      input,
      limits: { timeout_ms: 60_000 },
    });
    expect(failure).toMatchObject({
      name: "RangeError",
      message: expect.stringContaining("the limit is 33554432 bytes"),
    });
  });
});

describe("what cannot work", () => {
  test("every module loads, with or without its prefix", async () => {
    const code = `input.filter((name) => !Object(require(name)) || require(name) !== process.getBuiltinModule("node:" + name))`;
    expect(await resultOf(code, { input: NODE_MODULES })).toEqual([]);
  });

  test.each([
    ['require("net").connect(80)', "node:net.connect"],
    ['new (class extends require("tls").TLSSocket {})().connect(80)', "node:net.Socket.connect"],
    ['require("child_process").exec("ls")', "node:child_process.exec"],
    ['require("fs").writeFileSync("a", "b")', "node:fs.writeFileSync"],
    ['await require("fs").promises.mkdir("a")', "node:fs/promises.mkdir"],
    ['require("http").createServer().listen(80)', "node:http.Server.listen"],
    ['new (require("dns").promises.Resolver)().resolve4("example.com")', "node:dns/promises.Resolver.resolve4"],
    ['require("dgram").createSocket("udp4").send("a")', "node:dgram.Socket.send"],
    ['require("https").request({ cert: "x" })', '"cert"'],
    ['require("vm").runInNewContext("1")', "node:vm.runInNewContext"],
    ['require("crypto").createDiffieHellman(512)', "node:crypto.createDiffieHellman"],
    ['new WebSocket("ws://localhost")', "WebSocket"],
    ["process.exit()", "process.exit"],
  ])("%s throws by name", async (code, name) => {
    expect((await run(code)).failure?.message).toMatch(
      new RegExp(`${name.replace(/[().]/g, "\\$&")}.* is not available in scripts`),
    );
  });
});
