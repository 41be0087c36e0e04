import { describe } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();

const ORDER = `
  const order = [];
  const mix = (done) => {
    Promise.resolve().then(() => order.push("job")).then(() => order.push("later job"));
    process.nextTick(() => {
      order.push("tick");
      queueMicrotask(() => { order.push("tick's job"); process.nextTick(() => order.push("last tick")); });
      process.nextTick(() => order.push("tick's tick"));
    });
    setImmediate(() => done(order));
  };`;

describe("process.nextTick", () =>
  likeNode(sandbox, {
    "in a promise job, it waits for all the others": `${ORDER} await 0; return new Promise(mix);`,
    "in a timer, it comes before promise jobs": `${ORDER} return new Promise((done) => setTimeout(mix, 1, done));`,
    "in an immediate, it comes before promise jobs": `${ORDER} return new Promise((done) => setImmediate(mix, done));`,
    "a reader that listens after an await misses no row": `
      await 0;
      const rows = new (require("stream").PassThrough)({ objectMode: true }).on("data", () => {});
      const source = new (require("stream").Readable)({ objectMode: true, read() {} });
      for (const row of [1, 2, null]) source.push(row);
      source.pipe(rows);
      for (let turn = 0; turn < 5; turn++) await turn;
      const seen = [];
      await new Promise((done) => rows.on("data", (row) => seen.push(row)).on("end", done));
      return seen;`,
  }));

/** `work` runs in two stores at once, and notes the store that it sees. */
const inStores = (work) => `
  const { AsyncLocalStorage } = require("node:async_hooks");
  const { Readable, Transform, Writable, promises } = require("node:stream");
  const storage = new AsyncLocalStorage();
  const seen = await Promise.all(["a", "b"].map((store) => storage.run(store, async () => {
    const notes = new Set();
    const note = (place) => void notes.add(place + " " + storage.getStore());
    const thenable = (place) => ({ then: (done) => done(note(place)) });
    ${work}
    note("end");
    return [...notes].sort();
  })));
  return [seen, storage.getStore() ?? null];`;

describe("AsyncLocalStorage", () =>
  likeNode(sandbox, {
    "follows thenables, however they are taken up": inStores(`
      await thenable("awaited");
      await (async () => thenable("returned"))();
      await new Promise((resolve) => resolve(thenable("resolved")));
      await Promise.resolve().then(() => thenable("from a handler"));
      await Promise.all([thenable("in a list")]);`),
    "follows the web's streams": inStores(`
      let count = 0;
      const source = () => new ReadableStream({ pull(to) { note("pull"); ++count % 4 ? to.enqueue(Uint8Array.of(1)) : to.close(); } });
      await new Response(source()).text();
      await source()
        .pipeThrough(new TransformStream({ transform: (chunk, to) => to.enqueue(note("transform") ?? chunk), flush: () => note("flush") }))
        .pipeTo(new WritableStream({ write: () => note("write"), close: () => note("close") }));`),
    "follows Node's streams": inStores(`
      await promises.pipeline(
        Readable.from((async function* () { for (const row of "xyz") yield note("source") ?? row; })()).map(async (row) => note("map") ?? row),
        require("zlib").createGzip(),
        new Transform({ transform: (chunk, _, done) => done(note("transform"), chunk) }),
        new Writable({ write: (_, __, done) => done(note("write")), final: (done) => done(note("final")) }),
      );`),
    "follows ticks and timers, and enterWith": inStores(`
      await new Promise((done) => process.nextTick(() => setTimeout(() => done(note("timer")), 1)));
      await storage.exit(async () => { await 0; note("outside"); });
      storage.enterWith(store + "2");
      await thenable("entered");`),
  }));
