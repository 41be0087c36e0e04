import { describe, expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();

describe("readline", () =>
  likeNode(sandbox, {
    "gives lines whose ends and characters are split between chunks": `
      const chunks = ["a\\r", "\\nb\\n\\nc\\rd", Buffer.from([0xc3]), Buffer.from([0xa9, 10]), "last"];
      const lines = [];
      for await (const line of require("readline").createInterface({ input: require("stream").Readable.from(chunks), crlfDelay: Infinity })) lines.push(line);
      return lines;`,
    "gives a slow reader every line of a long input": `
      const rows = require("stream").Readable.from(Array(30).fill("row\\n".repeat(100)));
      let count = 0;
      for await (const _ of require("readline").createInterface(rows)) if (++count % 1_000 === 1) await new Promise(setImmediate);
      return count;`,
    "asks questions, and passes on its input's error": `
      const [source, output] = [0, 1].map(() => new (require("stream").PassThrough)());
      const lines = require("readline/promises").createInterface({ input: source, output });
      const answer = lines.question("Name? ");
      source.write("Ada\\n");
      const name = await answer;
      source.destroy(new RangeError());
      return [name, String(output.read()), await attempt(async () => { for await (const _ of lines); })];`,
  }));

describe("util", () =>
  likeNode(sandbox, {
    MIMEType: `
      const { MIMEType } = require("util");
      const type = new MIMEType('Text/CSV; Charset="latin1"; header=present; charset=other');
      type.params.set("name", 'a "b"');
      type.params.delete("header");
      type.subtype = "Plain";
      return [type, type.essence, [...type.params], String(type.params), type.params.get("none"), await codeOf(() => new MIMEType("text")), await codeOf(() => type.params.set("a b", ""))];`,
    "the options of inspect": `
      const { inspect, formatWithOptions } = require("util");
      const value = { z: [1234567, 2n, 3], a: { text: "abcdef", when: new Date(0), set: new Set("abc"), deep: { deeper: {} } }, get lazy() { return 1; } };
      Object.defineProperty(value, "hidden", { value: null });
      const custom = { [inspect.custom]: (_, options) => options.stylize("own", "special") };
      return [
        ...[{ maxArrayLength: 1 }, { maxArrayLength: 0 }, { maxStringLength: 2 }, { breakLength: 20 }, { breakLength: Infinity }, { compact: false }, { compact: true },
          { compact: 1 }, { sorted: true }, { sorted: (a, b) => (a < b ? 1 : -1), depth: 0 }, { colors: true }, { numericSeparator: true }, { getters: true }, { depth: null },
          { showHidden: true, depth: 0 }].map((options) => inspect(value, options)),
        inspect([1], true, 0, true), inspect(custom, { colors: true }), inspect(custom, { customInspect: false }).includes("own"),
        formatWithOptions({ compact: false }, "%O", [1], [2]), inspect(Array(12_000).fill(7), { maxArrayLength: null }), inspect("a".repeat(200_000), { maxStringLength: Infinity }).length,
      ];`,
    "types.isProxy": `
      const values = [new Proxy({}, {}), Proxy.revocable(() => {}, {}).proxy, {}, 1];
      return values.map(require("util").types.isProxy);`,
    "promisify knows Node's timers, and no namesake": `
      const { promisify } = require("util");
      const own = { setTimeout: (ms, done) => done(null, ms), setImmediate: (done) => done(null, "own") };
      return [await promisify(own.setTimeout)(5), await promisify(own.setImmediate)(), await promisify(setTimeout)(1, "a"), await promisify(setImmediate)("b")];`,
  }));

describe("what a package touches as it loads", () =>
  likeNode(sandbox, {
    "sockets and servers can be made and set up": `
      const [net, tls, stream] = ["net", "tls", "stream"].map((name) => require(name));
      const wrapper = new tls.TLSSocket(new stream.PassThrough())._handle._parentWrap.constructor;
      const socket = net.Socket().setNoDelay(true).setKeepAlive(true).setTimeout(0).unref();
      const server = require("http").createServer(() => {});
      return [wrapper.name, socket instanceof stream.Duplex, new tls.TLSSocket() instanceof net.Socket, socket.destroy().destroyed,
        server.listenerCount("request"), server.listening, typeof new (require("dns").Resolver)().resolve4, net.setDefaultAutoSelectFamily(false), net.getDefaultAutoSelectFamily()];`,
    "hooks and observers can be made, and the machine asked about": `
      const os = require("os");
      return [typeof require("async_hooks").createHook({}).disable().enable, new (require("perf_hooks").PerformanceObserver)(() => {}).disconnect(),
        os.totalmem() > 0, os.loadavg().length, typeof os.uptime()];`,
  }));

test("navigator can be extended", async () => {
  expect(await sandbox.resultOf('"use strict"; navigator.madeUp ??= "x"; navigator.madeUp')).toBe("x");
});
