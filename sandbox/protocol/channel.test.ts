import { setImmediate as turn } from "node:timers/promises";
import fc from "fast-check";
import { expect, it } from "vitest";
import { KB, MB, SANDBOX } from "../../core/limits.ts";
import { decoder, Sender } from "./channel.ts";
import { Violation } from "./codec.ts";
import { FROM_SANDBOX } from "./message-schema.ts";

const SEEDED = { seed: 19, numRuns: 300 };
const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\ud800", "a\udfffb\0", "é".repeat(150 * KB)));
const call = fc.record({ id: fc.double(), name: fc.string(), args: text });
const usage = {
  startedMs: 1.5,
  endedMs: null,
  fuel: 7,
  cpuMs: 0.25,
  hostCalls: 1,
  logBytes: 0,
  seed: null,
  hasReadConfig: true,
};
const output = fc.record({
  logs: fc.array(fc.record({ level: fc.constant("warn"), message: text, at_ms: fc.nat() }), { maxLength: 2 }),
  calls: fc.constant([]),
  timers: fc.array(fc.tuple(fc.double(), fc.option(fc.nat()), fc.nat()), { maxLength: 2 }),
  clock: fc.array(fc.nat()),
  borrowed: fc.constant([["hash", "text"]]),
});
const failure = { code: "timeout", name: "n", message: "m", stack: "", data: "1", cause: undefined, callId: 2 };
const end = { failure: fc.option(fc.constant(failure)), usage: fc.constant(usage), impurity: fc.constant(null) };
const message = fc.oneof(
  fc.tuple(fc.constant("call"), fc.tuple(fc.nat(), call)),
  fc.tuple(
    fc.constant("paused"),
    fc.tuple(
      fc.nat(),
      fc.record({ output: fc.option(output), call: fc.option(call), usage: end.usage, origin: fc.nat() }),
    ),
  ),
  fc.tuple(
    fc.constant("ended"),
    fc.tuple(
      fc.nat(),
      fc.record({ ...end, value: fc.option(text), output, origin: fc.nat(), memoryBytes: fc.nat(MB) }),
    ),
  ),
);

function encode(messages) {
  const chunks = [];
  const sender = new Sender({ write: (chunk) => chunks.push(chunk) }, FROM_SANDBOX);
  for (const [name, content] of messages) sender.send(name, content);
  sender.flush();
  return Buffer.concat(chunks);
}

function listen() {
  const heard = [];
  const handlers = Object.keys(FROM_SANDBOX).map((name) => [name, (content) => heard.push([name, content])]);
  return { heard, take: decoder(FROM_SANDBOX, Object.fromEntries(handlers), SANDBOX.messageBytes) };
}

it("messages arrive as they were sent, wherever the stream is cut", () => {
  const cuts = fc.array(fc.oneof(fc.integer({ min: 1, max: 6 }), fc.integer({ min: 1, max: 300 * KB })), {
    size: "large",
  });
  const property = fc.property(fc.array(message), cuts, (messages, lengths) => {
    const { heard, take } = listen();
    let rest = encode(messages);
    for (const length of [...lengths, rest.length]) {
      take(rest.subarray(0, length));
      rest = rest.subarray(length);
    }
    expect(heard).toEqual(messages);
  });
  fc.assert(property, { ...SEEDED, numRuns: 100 });
});

it("damaged or random bytes give a violation or sound messages, and nothing else", () => {
  const damage = fc.array(fc.tuple(fc.nat(200), fc.constantFrom(0, 1, 2, 127, 128, 240, 255)), {
    minLength: 1,
    maxLength: 4,
  });
  const damaged = fc.tuple(message, damage).map(([sent, changes]) => {
    const bytes = encode([sent]);
    for (const [at, byte] of changes) bytes[at % bytes.length] = byte;
    return bytes;
  });
  const framed = fc
    .tuple(fc.nat(6), fc.uint8Array({ maxLength: 120, size: "max" }))
    .map(([kind, body]) => Buffer.from([body.length + 1, 0, 0, 0, kind, ...body]));
  const outcomes = { refused: 0, read: 0 };
  const property = fc.property(fc.oneof(damaged, framed), (bytes) => {
    const { heard, take } = listen();
    try {
      take(bytes);
    } catch (error) {
      outcomes.refused++;
      return error instanceof Violation;
    }
    outcomes.read += heard.length;
    const again = listen();
    again.take(encode(heard));
    expect(again.heard).toEqual(heard);
    return true;
  });
  fc.assert(property, { ...SEEDED, numRuns: 3_000 });
  expect(Math.min(outcomes.refused, outcomes.read)).toBeGreaterThan(100);
});

it("a frame over the limit is refused by its length alone", () => {
  expect(() => listen().take(Buffer.from([1, 0, 0, 2]))).toThrow("over the limit");
});

it("a small message passes another tenant's large ones, and not its own tenant's", async () => {
  const { heard, take } = listen();
  const sender = new Sender({ write: (chunk, done) => [take(chunk), done?.()] }, FROM_SANDBOX);
  const tenants = ["a", "a", "a", "a", "b", "c"];
  for (const [id, chars] of [MB, MB, MB, 1, MB, 1].entries())
    sender.send("call", [id, { id, name: "", args: "" }], tenants[id], chars);
  while (heard.length < tenants.length) await turn();
  expect(heard.map(([, [id]]) => id)).toEqual([0, 5, 4, 1, 2, 3]);
});

it("a small message passes another tenant's large one that is half sent, and that one arrives whole", async () => {
  const { heard, take } = listen();
  let sentBytes = 0;
  const write = (chunk, done) => {
    sentBytes += chunk.length;
    take(chunk);
    done?.();
  };
  const sender = new Sender({ write }, FROM_SANDBOX);
  const send = (id, tenantId, args) => sender.send("call", [id, { id, name: "", args }], tenantId, args.length);
  const large = Array.from({ length: 500_000 }, (_, index) => `é${index}`).join("");
  send(0, "a", large);
  while (sentBytes < MB) await turn();
  send(1, "a", "own");
  send(2, "b", "other");
  while (heard.length < 3) await turn();
  expect(heard.map(([, [id]]) => id)).toEqual([2, 0, 1]);
  expect(heard[1][1][1].args === large).toBe(true);
});

it("pieces are held to the same limit as a whole frame, and hold no pieces themselves", () => {
  const piece = (bytes) => [bytes.length + 1, 0, 0, 0, 255, ...bytes];
  expect(() => listen().take(Buffer.from(piece([1, 0, 0, 2])))).toThrow("over the limit");
  expect(() => listen().take(Buffer.from(piece(piece([]))))).toThrow("no known kind");
});
