import binaryen from "binaryen";
import { describe, expect, test } from "vitest";
import { likeNode } from "../../../test/like-node.ts";
import { load, openSandbox } from "../../../test/sandbox.ts";

const sandbox = openSandbox();
const { run, resultOf } = sandbox;

function assemble(fields) {
  const module = binaryen.parseText(`(module ${fields})`);
  const { All, GC, CompactImports = 0 } = binaryen.Features;
  module.setFeatures(All & ~GC & ~CompactImports);
  const bytes = Buffer.from(module.emitBinary()).toString("base64");
  module.dispose();
  return bytes;
}

const PRELUDE = `
  const bytes = Buffer.from(input, "base64");
  const instantiate = (imports) => new WebAssembly.Instance(new WebAssembly.Module(bytes), imports).exports;
  const shown = (work) => { try { const value = work(); return Object.is(value, -0) ? "-0" : String(value); } catch (error) { return error.name; } };
`;
const withModule = (fields, code) => [PRELUDE + code, assemble(fields)];

const SAMPLES = {
  i32: ["0", "1", "-1", "7", "-7", "31", "33", "65535", "2147483647", "-2147483648", "305419896"],
  i64: [
    "0",
    "1",
    "-1",
    "-7",
    "63",
    "65",
    "2147483648",
    "-4294967297",
    "9223372036854775807",
    "-9223372036854775808",
    "9007199791611905",
  ],
  f32: ["0", "-0", "0.5", "-0.5", "2.5", "-3.5", "0.1", "16777216", "2147483648", "-1e19", "1e19", "inf"],
  f64: [
    "0",
    "-0",
    "0.49999999999999994",
    "-0.9",
    "2.5",
    "-1.5",
    "4294967295.5",
    "-2147483648.5",
    "9223372036854775808",
    "1e300",
    "-inf",
  ],
};

const each = (names, make) => names.split(" ").flatMap(make);
const INSTRUCTIONS = [
  ...each("i32 i64", (type) => [
    ...each("clz ctz popcnt extend8_s extend16_s", (name) => [[`${type}.${name}`, type, type]]),
    [`${type}.eqz`, "i32", type],
    ...each("add sub mul div_s div_u rem_s rem_u and or xor shl shr_s shr_u rotl rotr", (name) => [
      [`${type}.${name}`, type, type, type],
    ]),
    ...each("eq ne lt_s lt_u gt_s gt_u le_s le_u ge_s ge_u", (name) => [[`${type}.${name}`, "i32", type, type]]),
    ...each("f32 f64", (float) =>
      each("s u", (sign) => [
        [`${type}.trunc_${float}_${sign}`, type, float],
        [`${type}.trunc_sat_${float}_${sign}`, type, float],
        [`${float}.convert_${type}_${sign}`, float, type],
      ]),
    ),
  ]),
  ...each("f32 f64", (type) => [
    ...each("abs neg ceil floor trunc nearest sqrt", (name) => [[`${type}.${name}`, type, type]]),
    ...each("add sub mul div min max copysign", (name) => [[`${type}.${name}`, type, type, type]]),
    ...each("eq ne lt gt le ge", (name) => [[`${type}.${name}`, "i32", type, type]]),
    [`${type}.reinterpret_i${type.slice(1)}`, type, `i${type.slice(1)}`],
    [`i${type.slice(1)}.reinterpret_${type}`, `i${type.slice(1)}`, type],
  ]),
  ["i32.wrap_i64", "i32", "i64"],
  ["i64.extend_i32_s", "i64", "i32"],
  ["i64.extend_i32_u", "i64", "i32"],
  ["i64.extend32_s", "i64", "i64"],
  ["f32.demote_f64", "f32", "f64"],
  ["f64.promote_f32", "f64", "f32"],
];

/** Each instruction on parameters, and with each literal as its second operand, which is translated differently. */
const numericFunctions = INSTRUCTIONS.flatMap(([name, result, first, second]) =>
  (second ? ["(local.get 1)", ...SAMPLES[second].map((text) => `(${second}.const ${text})`)] : [""]).map(
    (operand) =>
      `(func (export "${first} ${name} ${operand}") (param ${first} ${first}) (result ${result}) (${name} (local.get 0) ${operand}))`,
  ),
);

const ACCESSES = each("i32 i64 f32 f64", (type) => {
  const widths = { i32: "8 16", i64: "8 16 32" }[type];
  const narrow = (name, signs) => (widths ? each(widths, (bits) => signs.map((sign) => name + bits + sign)) : []);
  const names = ["load", ...narrow("load", ["_s", "_u"]), "store", ...narrow("store", [""])];
  return names.flatMap((name) =>
    ["", "offset=8", "offset=3", "align=1"].map((hint) => {
      const access = `(${type}.${name} ${hint} (local.get 0)`;
      const body = name.startsWith("load") ? `(result ${type}) ${access})` : `${access} (${type}.const -123456789))`;
      return `(func (export "${type}.${name} ${hint}") (param i32) ${body})`;
    }),
  );
});

function nested(depth) {
  const labels = Array.from({ length: depth }, (_, at) => `$b${at}`);
  const inner = `(loop $again
    (if (i32.and (local.get 1) (i32.const 1)) (then (local.set 1 (i32.add (local.get 1) (i32.const 3)))) (else (local.set 1 (i32.add (local.get 1) (i32.const 1)))))
    (br_if $again (i32.lt_u (local.get 1) (i32.const 10)))) (br_table ${labels.join(" ")} (local.get 0))`;
  return labels.reduce(
    (body, label, at) => `(block ${label} ${body}) (local.set 1 (i32.add (local.get 1) (i32.const ${at})))`,
    inner,
  );
}

describe("as in Node", () =>
  likeNode(sandbox, {
    "every instruction on numbers": withModule(
      numericFunctions.join("\n"),
      `const samples = ${JSON.stringify(SAMPLES)};
      return Object.entries(instantiate()).map(([name, work]) => {
        const type = name.slice(0, 3);
        const values = samples[type].map((text) => type === "i64" ? BigInt(text) : Number(text.replace("inf", "Infinity")));
        // The sign and the bits of a NaN are not kept.
        if (type[0] === "f" && !/copysign|reinterpret/.test(name)) values.push(NaN);
        return name + values.map((a) => (name.includes("local") ? values : [a]).map((b) => shown(() => work(a, b))));
      });`,
    ),
    "every load and store, aligned or not, and past the end": withModule(
      `(memory (export "memory") 1) ${ACCESSES.join("\n")}`,
      `const { memory, ...accesses } = instantiate();
      const heap = new Uint8Array(memory.buffer);
      return Object.entries(accesses).map(([name, work]) => name + [0, 1, 8, 65520, 65528, 65532, 65535, 65536, -1, -8].map((at) => {
        for (const start of [0, 65512]) heap.set(Array.from({ length: 24 }, (_, n) => 131 + 5 * n), start);
        const value = shown(() => work(at));
        return value === "RuntimeError" ? value : [value, heap.subarray(0, 24), heap.subarray(65512)];
      }));`,
    ),
    "operands are computed once, and in order": withModule(
      `(import "host" "note" (func $note (param i32) (result i32))) (memory 1) (global $g (mut i32) (i32.const 1))
      (type $one (func (param i32) (result i32))) (table funcref (elem $bump $note))
      (func $bump (param i32) (result i32) (global.set $g (i32.add (global.get $g) (local.get 0))) (i32.store (i32.const 0) (global.get $g)) (global.get $g))
      (func $pair (param i32) (result i32 i64) (local.get 0) (i64.const -5))
      (func (export "tee") (param i32) (result i32) (i32.sub (local.get 0) (local.tee 0 (i32.const 9))))
      (func (export "set") (param i32) (result i32) (i32.sub (local.get 0) (block (result i32) (local.set 0 (i32.const 9)) (local.get 0))))
      (func (export "select") (param i32) (result i32) (select (call $note (i32.const 1)) (call $note (i32.const 2)) (local.get 0)))
      (func (export "selectTee") (param i32) (result i32) (select (local.get 0) (i32.const 2) (local.tee 0 (i32.const 7))))
      (func (export "reads") (param i32) (result i32) (i32.add (i32.add (global.get $g) (i32.load (i32.const 0))) (call $bump (i32.const 5))))
      (func (export "indirect") (param i32) (result i32) (call_indirect (type $one) (call $note (i32.const 3)) (call $note (local.get 0))))
      (func (export "branch") (param i32) (result i32) (block $out (result i32) (drop (br_if $out (call $note (i32.const 4)) (local.get 0))) (i32.const 8)))
      (func (export "pair") (param i32) (result i32 i64) (call $pair (local.get 0)))
      (func (export "grown") (param i32) (result i32) (i32.load8_u offset=65536 (i32.sub (memory.grow (i32.const 1)) (i32.const 1))))
      (func (export "dead") (param i32) (result i32) (if (local.get 0) (then (unreachable))) (return (i32.const 1)))`,
      `const notes = [];
      const results = Object.entries(instantiate({ host: { note: (n) => (notes.push(n), n) } })).map(([name, work]) => [name, [0, 1, 2].map((n) => shown(() => work(n)))]);
      return [results, notes];`,
    ),
    "blocks that are nested deeply": withModule(
      `(func (export "pick") (param i32) (result i32) (local i32) ${nested(700)} (local.get 1))`,
      "const { pick } = instantiate(); return [0, 1, 250, 398, 399, 400, 401, 699, 700, -1].map((n) => pick(n));",
    ),
    "memories, tables and globals are shared with the script": withModule(
      `(import "env" "memory" (memory 1 3)) (import "env" "table" (table 2 funcref)) (import "env" "count" (global $count (mut i64)))
      (import "env" "base" (global $base i32)) (table $things 1 externref) (type $none (func (result i32)))
      (data (global.get $base) "hello") (data $later "world") (elem (i32.const 0) $one) (elem $more func $one $start)
      (func $one (result i32) (i32.const 1)) (func $start (global.set $count (i64.const -2))) (start $start)
      (func (export "call") (param i32) (result i32) (call_indirect (type $none) (local.get 0)))
      (func (export "bulk") (param i32) (memory.init $later (local.get 0) (i32.const 1) (i32.const 4)) (data.drop $later)
        (memory.copy (i32.const 0) (i32.const 5) (i32.const 3)) (memory.fill (i32.const 3) (i32.const 33) (i32.const 2)))
      (func (export "tables") (param externref) (result externref) (table.init 0 $more (i32.const 1) (i32.const 0) (i32.const 2))
        (table.copy 0 0 (i32.const 0) (i32.const 2) (i32.const 1)) (table.get $things (table.grow $things (local.get 0) (i32.const 2))))`,
      `const env = { memory: new WebAssembly.Memory({ initial: 1, maximum: 2 }), table: new WebAssembly.Table({ element: "anyfunc", initial: 2 }),
        count: new WebAssembly.Global({ value: "i64", mutable: true }, 5n), base: 4 };
      const { call, bulk, tables } = instantiate({ env });
      const before = env.memory.buffer;
      return [
        () => env.count.value, () => env.table.get(0)(), () => env.table.get(0) === env.table.get(0), () => call(1), () => call(2),
        () => env.memory.grow(1), () => before.byteLength, () => env.memory.grow(1), () => bulk(131070), () => bulk(10), () => bulk(10),
        () => Buffer.from(env.memory.buffer, 0, 14), () => tables("x"), () => env.table.grow(1), () => tables("thing"), () => [call(1)], () => call(0),
        () => env.table.set(0, () => 1), () => env.table.get(9), () => instantiate(), () => instantiate({ env: { ...env, base: 1n } }),
        () => instantiate({ env: { ...env, memory: new WebAssembly.Memory({ initial: 1 }) } }), () => instantiate({ env: { ...env, base: 131071 } }),
        () => JSON.stringify([WebAssembly.Module.imports, WebAssembly.Module.exports].map((list) => list(new WebAssembly.Module(bytes)))),
        () => env.memory, () => new WebAssembly.RuntimeError("x") instanceof Error,
      ].map(shown);`,
    ),
    "the functions that give promises": withModule(
      '(func (export "one") (result i32) (i32.const 1))',
      `const response = () => new Response(bytes, { headers: { "content-type": "application/wasm" } });
      const instances = [(await WebAssembly.instantiate(bytes)).instance, await WebAssembly.instantiate(await WebAssembly.compile(bytes)),
        (await WebAssembly.instantiateStreaming(response())).instance, new WebAssembly.Instance(await WebAssembly.compileStreaming(response()))];
      return [instances.map(({ exports }) => exports.one()), await attempt(() => WebAssembly.compile(bytes.subarray(1))), await attempt(() => WebAssembly.compile("text"))];`,
    ),
    "a module that is cut short or has a byte changed is valid, or not": withModule(
      `(memory 1) (func $f (export "f") (param i32) (result i32) (local i32)
        (block $out (loop $again (br_if $out (i32.eqz (local.get 0))) (local.set 0 (i32.load (local.get 0))) (br $again))) (call $f (local.get 1)))`,
      `return [...bytes.keys()].map((at) => [bytes.subarray(0, at), ...[0, 2, 0x7e, 0x0b].map((byte) => bytes.with(at, byte))].map((changed) => +WebAssembly.validate(changed)).join(""));`,
    ),
  }));

// Node 20 lacks these.
test("a constant may be calculated", async () => {
  const input =
    assemble(`(global (export "a") i32 (i32.mul (i32.const 65536) (i32.sub (i32.const 1) (i32.const 65539))))
    (global (export "b") i64 (i64.add (i64.const 9223372036854775807) (i64.const 1)))`);
  const values = await resultOf(`${PRELUDE} Object.values(instantiate()).map(({ value }) => String(value))`, { input });
  expect(values).toEqual(["-131072", "-9223372036854775808"]);
});

test.each([
  ["SIMD", "(func (drop (i32x4.splat (i32.const 1))))"],
  ["threads", "(memory 1 1 shared)"],
  ["exception handling", "(tag $oops) (func (throw $oops))"],
  ["tail calls", "(func $again (return_call $again))"],
  ["64-bit memory", "(memory i64 1)"],
  ["multiple memories", "(memory 1) (memory 1)"],
])("a module that uses %s is refused by that name, and does not validate", async (name, fields) => {
  const code = `${PRELUDE} try { instantiate(); } catch ({ name, code, message }) { return [WebAssembly.validate(bytes), name, code, message]; }`;
  const expected = [false, "CompileError", "ERR_NOT_SUPPORTED", expect.stringContaining(`uses ${name}`)];
  expect(await resultOf(code, { input: assemble(fields) })).toEqual(expected);
});

test.each([
  ["fuel_limit", "(loop $again (br $again))", { fuel: 5_000_000 }],
  ["memory_limit", "(drop (memory.grow (i32.const 2000)))", {}],
])("a module stops at the run's %s", async (code, body, limits) => {
  const input = assemble(`(memory 1) (func (export "go") ${body})`);
  expect((await run(`${PRELUDE} instantiate().go()`, { input, limits })).failure.code).toBe(code);
});

test("neither a module's names nor replaced built-ins get into the code that runs", async () => {
  const input = assemble('(func (export "\\"};globalThis.ran=1;//") (result i32) (i32.const 7))');
  const code = `${PRELUDE}
    const [seven] = Object.values(instantiate());
    Array.prototype.join = Array.prototype.toString = String.prototype.replace = () => "globalThis.ran=1";
    const value = seven();
    return [value, typeof ran, shown(() => seven.constructor("return 1"))];`;
  expect(await resultOf(code, { input })).toEqual([7, "undefined", "TypeError"]);
});

test("an imported file is a module, and an instance at the top level is part of the snapshot", async () => {
  const base64 = assemble(`(global $count (mut i32) (i32.const 0))
    (func (export "next") (result i32) (global.set $count (i32.add (global.get $count) (i32.const 1))) (global.get $count))`);
  const index = `import module from "./count.wasm"; import same from "./count.wasm?module";
    const { next } = new WebAssembly.Instance(module).exports;
    next();
    export default () => [module === same, next()];`;
  const program = await load({ files: { "index.js": index, "count.wasm": { base64 } } });
  for (const _ of ["first", "from the snapshot"])
    expect(await run(program)).toMatchObject({ value: "[true,2]", impurity: null });
});
