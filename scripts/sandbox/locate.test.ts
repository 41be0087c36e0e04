import { expect, it } from "vitest";
import { BREAK_ADDRESS, FunctionField, HEAP_BASE } from "../../sandbox/engine/layout.ts";
import { checkBinary, locateParts } from "./locate.ts";
import { rewriteAll } from "./rewrite.ts";

const ENGINE = `(module
 (import "host" "grow" (func $fimport$2 (param i32) (result i32)))
 (global $global$0 (mut i32) (i32.const ${HEAP_BASE}))
 (table $0 9 funcref)
 (export "malloc" (func $4))
 (export "free" (func $5))
 (func $9 (param $0 i32) (param $1 f64) (param $2 i32) (param $3 i32) (param $4 i32) (result i64)
 )
 (func $2 (param $0 i32) (param $1 i64) (param $2 i32) (param $3 i32) (param $4 i32) (param $5 i32)
 )
 (func $3 (param $0 i32) (param $1 f64) (result i32)
  (i32.const 1023)
 )
 (func $1 (param $0 i32) (param $1 i32) (param $2 i32) (result i32)
  (i32.const -65)
  (i32.load offset=12 (local.get $0))
 )
 (func $6 (param $0 i32)
  (call $fimport$2
   (i32.load (i32.const ${BREAK_ADDRESS})))
 )
 (func $7 (param $0 i32) (result i32)
  (i32.store offset=8 (local.get $0) (i32.const 1))
  (i32.store offset=8 (local.get $0) (i32.const 10000))
  (i32.store offset=${FunctionField.source} (local.get $0) (local.tee $1 (call $8
  )))
 )
)`;

it("the engine's parts are found whatever their numbers", () => {
  expect(locateParts(ENGINE)).toEqual({
    stackPointer: "$global$0",
    tableSize: 9,
    grow: "$fimport$2",
    malloc: "$4",
    free: "$5",
    numberToText: "$9",
    compareBigInt: "$3",
    buildBacktrace: "$2",
    findLine: "$1",
    strndup: "$8",
    pollInterrupts: "$7",
  });
});

it.each([
  ["HEAP_BASE", `${HEAP_BASE}`],
  ["BREAK_ADDRESS", `${BREAK_ADDRESS}`],
  ["js_strndup", `${FunctionField.source}`],
  ["js_poll_interrupts", "10000"],
  ["get_line_col_cached", "-65"],
  ["malloc", "malloc"],
])("an engine with another %s is refused by that name", (name, text) => {
  expect(() => locateParts(ENGINE.replace(text, "12"))).toThrow(`${name}: none was found`);
});

it("another binary, or another count of loops, fails the build by name", () => {
  expect(() => checkBinary(new Uint8Array(8))).toThrow(/sha256: it is af55.*quickjs-wasmfile/);
  expect(() => rewriteAll("(loop", "loops", /loop/g, String)).toThrow("loops: there are 1, not 1079");
});
