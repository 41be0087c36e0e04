import binaryen from "binaryen";
import {
  BREAK_ADDRESS,
  HEAP_BASE,
  PRESSURE_ADDRESS,
  RED_ZONE_BYTES,
  RUNTIME_ADDRESS,
  RuntimeField,
} from "../../sandbox/engine/layout.ts";
import { CORRECTION_IMPORTS, correct } from "./corrections.ts";
import { checkBinary, locateParts, type Parts, withReadableNames } from "./locate.ts";
import { append, literally, mismatch, prepend, rewriteAll, rewriteOne } from "./rewrite.ts";
import { inlineSmallFunctions, tune } from "./tuning.ts";

const BOOT_FUEL = 2 ** 30;
const CHUNK_BYTES = 1 << 20;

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
  ${CORRECTION_IMPORTS}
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

const additions = ({ grow, tableSize, stackPointer }: Parts): string => `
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
    (if (i32.gt_u (local.get $size) (i32.const 0x40000000)) (then (drop (call ${grow} (i32.const -1)))))
    (local.set $sum (i32.add (i32.load (i32.const ${PRESSURE_ADDRESS})) (local.get $size)))
    (if (i32.and (i32.gt_u (local.get $sum) (i32.const ${CHUNK_BYTES}))
        (i32.gt_u (local.get $sum)
          (i32.shr_u (i32.sub (i32.load (i32.const ${BREAK_ADDRESS})) (i32.const ${HEAP_BASE})) (i32.const 2))))
      (then (local.set $sum (i32.const 0))
        (i32.store offset=${RuntimeField.gcThreshold} (i32.load (i32.const ${RUNTIME_ADDRESS})) (i32.const 0))))
    (i32.store (i32.const ${PRESSURE_ADDRESS}) (local.get $sum)))

  (func $track (param i32 i64 i64 i32 i32) (call $rejection (local.get 1) (local.get 2) (local.get 3)))
  (elem (i32.const ${tableSize}) $track)
  (global $tracker i32 (i32.const ${tableSize}))
  (export "tracker" (global $tracker))
  (export "fuel" (global $fuel))
  (export "ceiling" (global $ceiling))
  (export "deepest" (global $deepest))
  (export "stack" (global ${stackPointer}))`;

/** Notes the stack's lowest address after each move, so that a restore wipes only what was used. */
function trackStack(text: string, { stackPointer }: Parts): string {
  const note = `(if (i32.lt_u (global.get ${stackPointer}) (global.get $deepest))
    (then (global.set $deepest (global.get ${stackPointer}))))`;
  const isPop = /^\s*\(i32\.add\s+\(local\.get \$\d+\)\s+\(i32\.const \d+\)\s+\)\s*$/;
  // A function that calls no other uses the stack without moving the pointer.
  const pointer = literally(stackPointer);
  for (const [, bytes] of text.matchAll(
    new RegExp(`\\(global\\.get ${pointer}\\)\\s+\\(i32\\.const -?(\\d+)\\)`, "g"),
  )) {
    if (Number(bytes) > RED_ZONE_BYTES) throw mismatch("RED_ZONE_BYTES", `there is a stack frame of ${bytes} bytes`);
  }
  const move = new RegExp(`^( +)\\(global\\.set ${pointer}\\n([^]*?)^\\1\\)$`, "gm");
  // The value of one move can have another inside it.
  const noted = (whole: string, indent: string, value: string): string =>
    isPop.test(value) ? whole : `${indent}(global.set ${stackPointer}\n${value.replace(move, noted)})${note}`;
  return rewriteAll(text, "stackMoves", move, noted);
}

/**
 * Rewrites QuickJS's WebAssembly so that its limits hold: every loop and every bulk move spends fuel, and the heap
 * ends at a ceiling that the host sets. `glue` is Emscripten's JavaScript, read only for the exports' names.
 */
export function meterEngine(wasm: Uint8Array, glue: string): Uint8Array {
  checkBinary(wasm);
  const original = binaryen.readBinary(wasm);
  original.setFeatures(binaryen.Features.All);
  let text = withReadableNames(original.emitText(), glue);
  original.dispose();

  const parts = locateParts(text);

  text = correct(tune(text, parts), parts);
  text = rewriteAll(text, "loops", /^ +\(loop (\$\w+).*$/gm, (head, label) => `${head}${spendOnLoop(label)}`);
  text = rewriteAll(text, "bulkMoves", /\(memory\.(copy|fill)$/gm, (_, name) => `(call $${name}`);
  text = trackStack(text, parts);
  const memoryEnd = /\(i32\.shl\s+\(memory\.size\)\s+\(i32\.const 16\)\s+\)/g;
  text = rewriteOne(text, "sbrk's look at the memory's size", memoryEnd, () => "(global.get $ceiling)");
  const weigh = "(if (i32.ge_u (local.get $0) (i32.const 512)) (then (call $weigh (local.get $0))))";
  text = prepend(text, parts.malloc, weigh);
  const table = /^( \(table \S+) \d+/gm;
  text = rewriteOne(text, "the function table", table, (_, start) => `${start} ${parts.tableSize + 1}`);
  text = rewriteOne(text, "the engine's one global", /^ \(global .*$/gm, (line) => `${GLOBALS}\n${line}`);
  text = append(text, additions(parts));

  const metered = binaryen.parseText(text);
  const { MutableGlobals, SignExt, BulkMemory, BulkMemoryOpt, NontrappingFPToInt } = binaryen.Features;
  metered.setFeatures(MutableGlobals | SignExt | BulkMemory | BulkMemoryOpt | NontrappingFPToInt);
  inlineSmallFunctions(metered);
  if (!metered.validate()) throw new Error("The metered engine is not valid WebAssembly.");
  const binary = metered.emitBinary();
  metered.dispose();
  return binary;
}
