import fc from "fast-check";
import { expect, it } from "vitest";
import { KB } from "../../core/limits.ts";
import { openSandbox } from "../../test/sandbox.ts";
import { loadAssets } from "../protocol/assets.ts";
import { Ask } from "../protocol/guest.ts";
import { Engine } from "./engine.ts";
import { Instance } from "./instance.ts";
import { HEAP_BASE, ObjectField, ShapeField, Tag } from "./layout.ts";
import { readPlainJson } from "./plain-json.ts";

const { engine: module, guest } = await loadAssets();
const engine = new Engine(module, `(function (askHost) { globalThis.ask = askHost; return ${guest.core}(askHost) })`);
const { run } = openSandbox();

/** What the host makes of the expression's value. */
function read(expression) {
  let offered;
  engine.instance.restore(engine.baseSnapshot);
  engine.instance.wasm.fuel.value = 2 ** 30;
  engine.supervisor = { ...engine.supervisor, offer: (json) => (offered = json) };
  engine.evaluate(`ask(${Ask.offer}, ${expression})`, "program", false);
  return offered;
}

it("writes plain data as JSON.stringify does", () => {
  const text = fc.oneof(fc.string({ unit: "binary" }), fc.constantFrom("\ud800", "\0é\xff", "length", "toJSON", ""));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc
        .oneof(fc.integer(), fc.double({ noNaN: true, min: -(2 ** 53) + 1, max: 2 ** 53 - 1 }))
        .map((number) => (Object.is(number, -0) ? "-0" : String(number))),
      text.map((each) => JSON.stringify(each)),
      fc.constantFrom("true", "false", "null", "undefined", "Object.create(null)"),
      fc.array(tie("value")).map((items) => `[${items}]`),
      fc
        .array(fc.tuple(fc.oneof(text.filter((key) => !/^\d/.test(key))), tie("value")))
        .map((members) => `{${members.map(([key, member]) => `[${JSON.stringify(key)}]: ${member}`)}}`),
    ),
  }));
  const property = fc.property(value, (code) => {
    expect(read(`[${code}]`)).toBe(JSON.stringify(new Function(`return [${code}]`)()));
  });
  fc.assert(property, { seed: 5, numRuns: 500 });
});

it("skips deleted members, and writes a shared one twice", () => {
  expect(read("((o, s) => (delete o.a, o.a = s, o.c = s, o))({ a: 1, b: 2 }, [3])")).toBe('{"b":2,"a":[3],"c":[3]}');
});

it.each([
  ["{ b: 1, 2: 2, 3000000000: 3 }", '{"2":2,"3000000000":3,"b":1}'],
  ["{ b: 1, 3000000000: 3 }", '{"3000000000":3,"b":1}'],
  ["{ get a() { return 1 } }", '{"a":1}'],
  ["{ [Symbol('s')]: 1, f() {}, s: Symbol() }", "{}"],
  ["{ [Symbol.for('s')]: 1 }", "{}"],
  ["Object.defineProperty({}, 'hidden', { value: 1 })", "{}"],
  ["{ toJSON: () => 1 }", "1"],
  ["Object.assign([1], { toJSON: () => 2 })", "2"],
  ["(Object.prototype.toJSON = () => 3, {})", "3"],
  ["(Array.prototype.toJSON = () => 4, [])", "4"],
  ["(Object.setPrototypeOf(Array.prototype, { toJSON: () => 5 }), [])", "5"],
  ["Object.create({ toJSON: () => 6 })", "6"],
  ["Object.setPrototypeOf([], { toJSON: () => 7 })", "7"],
  ["[1, , 3]", "[1,null,3]"],
  ["Object.assign([1], { length: 2 })", "[1,null]"],
  ["Object.freeze([1, 2])", "[1,2]"],
  ["[1n, 2n ** 70n]", "[1,1180591620717411303424]"],
  ["[new Date(0), new Set([1]), new Number(2)]", '["1970-01-01T00:00:00.000Z",[1],2]'],
  ["Object.setPrototypeOf(new Number(2), Object.prototype)", "null"],
  ["new Proxy({}, { ownKeys: () => [] })", "{}"],
  ["((s) => [s + s])('x'.repeat(9000))", `["${"x".repeat(18_000)}"]`],
  ["['x'.repeat(2e5)]", `["${"x".repeat(2e5)}"]`],
  [`${"[".repeat(40)}${"]".repeat(40)}`, `${"[".repeat(40)}${"]".repeat(40)}`],
])("leaves %s to the engine", async (expression, json) => {
  expect(read(expression)).toBe(null);
  expect((await run(`export default () => (${expression})`)).value).toBe(json);
});

it("gives up on a cycle, and on shared parts that would multiply", () => {
  expect(read("((o) => (o.o = o))({})")).toBe(null);
  expect(read("Array(30).fill().reduce((half) => [half, half], [])")).toBe(null);
});

it("gives bounded JSON or nothing, whatever has been written over the memory", () => {
  const instance = new Instance(module, { tick() {}, now() {}, rejection() {} });
  // Pointers into a few hundred bytes, among the words that the reader looks for, so that it gets far.
  const address = fc.integer({ min: 0, max: 30 }).map((cell) => HEAP_BASE + 8 * cell);
  const word = fc.oneof(
    address,
    fc.constantFrom(0, 1, 2, 1 << 16, 2 << 16, 1 << 28, Tag.object, Tag.string),
    fc.integer(),
  );
  const marks = { runtime: HEAP_BASE, objectPrototype: 0, arrayPrototype: 0 };
  let written = 0;
  const property = fc.property(fc.array(word, { minLength: 80, maxLength: 80 }), address, (words, shape) => {
    const set = (at, value) => instance.words.set([value], at >> 2);
    instance.words.set(words, HEAP_BASE >> 2);
    instance.words.set([HEAP_BASE, Tag.object], 512 >> 2);
    set(HEAP_BASE + ObjectField.classId, 1 << 16);
    set(HEAP_BASE + ObjectField.shape, shape);
    set(shape + ShapeField.prototype, 0);
    const json = readPlainJson(instance, marks, 512);
    if (json === null) return;
    written++;
    expect(json.length).toBeLessThanOrEqual(128 * KB);
    expect(() => JSON.parse(json)).not.toThrow();
  });
  fc.assert(property, { seed: 5, numRuns: 2_000 });
  expect(written).toBeGreaterThan(100);
});
