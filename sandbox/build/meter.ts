import binaryen from "binaryen";
import {
  BREAK_ADDRESS,
  HEAP_BASE,
  PRESSURE_ADDRESS,
  RED_ZONE_BYTES,
  RUNTIME_ADDRESS,
  RuntimeField,
} from "../engine/layout.ts";
import { append, prepend, rewrite } from "./rewrite.ts";
import { inlineSmallFunctions, tune } from "./tuning.ts";

const STACK = "$global$0";
const MALLOC = 131;
const TABLE_SIZE = 471;
const BOOT_FUEL = 2 ** 30;
const CHUNK_BYTES = 1 << 20;

// What each of Emscripten's minified imports is. Nothing else of the host is in reach.
const IMPORTS: Record<string, string> = {
  a: "memory",
  e: "nothing",
  f: "nothing",
  k: "grow",
  m: "localTime",
  n: "nothing",
  p: "now",
  s: "ask",
  t: "nothing",
};

const spend = (amount: string): string => `
  (global.set $fuel (i32.sub (global.get $fuel) ${amount}))
  (if (i32.lt_s (global.get $fuel) (i32.const 0)) (then (call $tick)))`;

// The loop starts over after the call, so that V8 need not save its registers on the way that has no call.
const spendOnLoop = (label: string): string => `
  (global.set $fuel (i32.sub (global.get $fuel) (i32.const 1)))
  (if (i32.lt_s (global.get $fuel) (i32.const 0))
    (then (call $tick) (global.set $fuel (i32.add (global.get $fuel) (i32.const 1))) (br ${label})))`;

const GLOBALS = `
  (import "host" "tick" (func $tick))
  (import "host" "rejection" (func $rejection (param i64 i64 i32)))
  (global $fuel (mut i32) (i32.const ${BOOT_FUEL}))
  (global $ceiling (mut i32) (i32.const 0))
  (global $deepest (mut i32) (i32.const ${HEAP_BASE}))`;

// One instruction can move hundreds of megabytes, so long moves go in metered pieces.
const chunked = (name: string, step: string): string => `
  (func $${name} (param $to i32) (param $from i32) (param $size i32)
    (if (i32.gt_u (local.get $size) (i32.const ${CHUNK_BYTES})) (then (loop $next
      ${spend(`(i32.const ${CHUNK_BYTES >> 4})`)}
      (local.set $size (i32.sub (local.get $size) (i32.const ${CHUNK_BYTES})))
      ${step}
      (br_if $next (i32.gt_u (local.get $size) (i32.const ${CHUNK_BYTES}))))))
    ${spend("(i32.shr_u (local.get $size) (i32.const 4))")}
    (memory.${name} (local.get $to) (local.get $from) (local.get $size)))`;

const tail = (pointer: string): string => `(i32.add (local.get ${pointer}) (local.get $size))`;
const advance = (pointer: string): string =>
  `(local.set ${pointer} (i32.add (local.get ${pointer}) (i32.const ${CHUNK_BYTES})))`;

const FUNCTIONS = `
  ${chunked(
    "copy",
    `(if (i32.gt_u (local.get $to) (local.get $from))
      (then (memory.copy ${tail("$to")} ${tail("$from")} (i32.const ${CHUNK_BYTES})))
      (else (memory.copy (local.get $to) (local.get $from) (i32.const ${CHUNK_BYTES}))
        ${advance("$to")} ${advance("$from")}))`,
  )}
  ${chunked("fill", `(memory.fill ${tail("$to")} (local.get $from) (i32.const ${CHUNK_BYTES}))`)}

  ;; QuickJS collects cycles by the count of allocations, so a few large dead cycles would fill the heap.
  ;; This asks for a collection whenever a quarter of the heap, and at least a megabyte, has been handed out.
  (func $weigh (param $size i32) (local $sum i32)
    ;; malloc itself would refuse this quietly, and the script could catch that.
    (if (i32.gt_u (local.get $size) (i32.const 0x40000000)) (then (drop (call $fimport$9 (i32.const -1)))))
    (local.set $sum (i32.add (i32.load (i32.const ${PRESSURE_ADDRESS})) (local.get $size)))
    (if (i32.and (i32.gt_u (local.get $sum) (i32.const ${CHUNK_BYTES}))
        (i32.gt_u (local.get $sum)
          (i32.shr_u (i32.sub (i32.load (i32.const ${BREAK_ADDRESS})) (i32.const ${HEAP_BASE})) (i32.const 2))))
      (then (local.set $sum (i32.const 0))
        (i32.store offset=${RuntimeField.gcThreshold} (i32.load (i32.const ${RUNTIME_ADDRESS})) (i32.const 0))))
    (i32.store (i32.const ${PRESSURE_ADDRESS}) (local.get $sum)))

  (func $track (param i32 i64 i64 i32 i32) (call $rejection (local.get 1) (local.get 2) (local.get 3)))
  (elem (i32.const ${TABLE_SIZE}) $track)
  (global $tracker i32 (i32.const ${TABLE_SIZE}))
  (export "tracker" (global $tracker))
  (export "fuel" (global $fuel))
  (export "ceiling" (global $ceiling))
  (export "deepest" (global $deepest))
  (export "stack" (global ${STACK}))`;

/** Notes the stack's lowest address after each move, so that a restore wipes only what was used. */
function trackStack(text: string): string {
  const note = `(if (i32.lt_u (global.get ${STACK}) (global.get $deepest))
    (then (global.set $deepest (global.get ${STACK}))))`;
  const isPop = /^\s*\(i32\.add\s+\(local\.get \$\d+\)\s+\(i32\.const \d+\)\s+\)\s*$/;
  // A function that calls no other uses the stack without moving the pointer.
  for (const [, bytes] of text.matchAll(/\(global\.get \$global\$0\)\s+\(i32\.const -?(\d+)\)/g)) {
    if (Number(bytes) > RED_ZONE_BYTES) throw new Error(`The engine has a stack frame of ${bytes} bytes.`);
  }
  const move = /^( +)\(global\.set \$global\$0\n([\s\S]*?)^\1\)$/gm;
  // The value of one move can have another inside it.
  const noted = (whole: string, indent: string, value: string): string =>
    isPop.test(value) ? whole : `${indent}(global.set ${STACK}\n${value.replace(move, noted)})${note}`;
  return rewrite(text, move, 833, noted);
}

function readableNames(text: string, glue: string): string {
  const names = new Map([["u", "initialize"]]);
  for (const [, name, short] of glue.matchAll(/d\._(\w+)=\s*b\.([\w$]+)/g)) names.set(short as string, name as string);
  return text
    .replace(/^ \(export "([\w$]+)"/gm, (whole, short) => (names.has(short) ? ` (export "${names.get(short)}"` : whole))
    .replace(/^ \(import "a" "(\w)"/gm, (_, short) => ` (import "host" "${IMPORTS[short] ?? "abort"}"`);
}

/**
 * Rewrites QuickJS's WebAssembly so that its limits hold: every loop and every bulk move spends fuel, and the heap
 * ends at a ceiling that the host sets. `glue` is Emscripten's JavaScript, read only for the exports' names.
 */
export function meterEngine(wasm: Uint8Array, glue: string): Uint8Array {
  const original = binaryen.readBinary(wasm);
  original.setFeatures(binaryen.Features.All);
  let text = original.emitText();
  original.dispose();

  text = rewrite(tune(text), /^ +\(loop (\$\w+).*$/gm, 1079, (head, label) => `${head}${spendOnLoop(label)}`);
  text = rewrite(text, /\(memory\.(copy|fill)$/gm, 98, (_, name) => `(call $${name}`);
  text = trackStack(text);
  text = rewrite(text, /\(i32\.shl\s+\(memory\.size\)\s+\(i32\.const 16\)\s+\)/g, 1, () => "(global.get $ceiling)");
  const weigh = "(if (i32.ge_u (local.get $0) (i32.const 512)) (then (call $weigh (local.get $0))))";
  text = prepend(text, MALLOC, weigh);
  text = rewrite(text, /\(table \$0 471 funcref\)/g, 1, () => `(table $0 ${TABLE_SIZE + 1} funcref)`);
  text = rewrite(text, /^ \(global \$global\$0 .*$/gm, 1, (line) => `${GLOBALS}\n${line}`);
  text = append(readableNames(text, glue), FUNCTIONS);

  const metered = binaryen.parseText(text);
  const { MutableGlobals, SignExt, BulkMemory, BulkMemoryOpt, NontrappingFPToInt } = binaryen.Features;
  metered.setFeatures(MutableGlobals | SignExt | BulkMemory | BulkMemoryOpt | NontrappingFPToInt);
  inlineSmallFunctions(metered);
  if (!metered.validate()) throw new Error("The metered engine is not valid WebAssembly.");
  const binary = metered.emitBinary();
  metered.dispose();
  return binary;
}
