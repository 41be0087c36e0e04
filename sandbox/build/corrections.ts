// Those of the engine's answers that differ from Node's, and that no guest code can reach.

import { BINARY } from "../engine/layout.ts";
import type { Parts } from "./locate.ts";
import { append, literally, prepend, rewriteOne } from "./rewrite.ts";

/** About what V8's default stack takes. */
const MAX_ARGUMENTS = 125_000;

export const SHORTEST_IMPORT = '(import "host" "shortest" (func $shortest (param i32 f64) (result i32)))';

/** A spread's list lies on the heap, and each copy of it to the stack is checked, so only this limit is in the way. */
function allowMoreArguments(text: string): string {
  const { maxArguments } = BINARY;
  const check = new RegExp(
    `i64\\.const ${maxArguments + 1}\\)(\\s+\\)\\s+\\(then\\s+\\(i32\\.store\\s+\\S+ \\$\\d+\\)\\s+\\(i32\\.const )${maxArguments}`,
    "g",
  );
  return rewriteOne(
    text,
    "build_arg_list's limit",
    check,
    (_, between) => `i64.const ${MAX_ARGUMENTS + 1})${between}${MAX_ARGUMENTS}`,
  );
}

/**
 * Below a power of two the floats lie twice as close, which QuickJS's search for the shortest digits overlooks. For the
 * powers with many digits, the host writes the text. The parameters are context, number, radix, digits and flags.
 */
function shortenPowersOfTwo(text: string, { numberToText, free }: Parts): string {
  const isPower = "(i64.eqz (i64.shl (i64.reinterpret_f64 (local.get $1)) (i64.const 12)))";
  const isPlainForm = "(i32.and (i32.eq (local.get $2) (i32.const 10)) (i32.eqz (local.get $4)))";
  const isLong =
    "(i32.or (f64.lt (f64.abs (local.get $1)) (f64.const 1e-6)) (f64.gt (f64.abs (local.get $1)) (f64.const 1e15)))";
  const shortcut = `(if (i32.and (i32.and ${isPower} (f64.ne (local.get $1) (f64.const 0))) (i32.and ${isPlainForm} ${isLong}))
    (then (return (call $takeValue (call $shortest (local.get $0) (local.get $1))))))`;
  return append(
    prepend(text, numberToText, shortcut),
    `(func $takeValue (param $cell i32) (result i64) (local $value i64)
      (local.set $value (i64.load (local.get $cell))) (call ${free} (local.get $cell)) (local.get $value))`,
  );
}

/** QuickJS orders a BigInt and a float of different sizes by size alone, which is backwards where both are negative. */
function heedSign(text: string, { compareBigInt }: Parts): string {
  const bySize = new RegExp(
    `(^ \\(func ${literally(compareBigInt)} [^]*?\\(local\\.set (\\$\\d+)\\s+\\(i32\\.wrap_i64[^]*?\\(select\\s+\\S+ -1\\)\\s+\\S+ 1\\)\\s+)(\\(i32\\.lt_s[^]*?\\n +\\))`,
    "gm",
  );
  return rewriteOne(
    text,
    "js_bigint_float64_cmp",
    bySize,
    (_, start, sign, isLess) => `${start}(i32.xor ${isLess} (local.get ${sign}))`,
  );
}

export const correct = (text: string, parts: Parts): string =>
  heedSign(shortenPowersOfTwo(allowMoreArguments(text), parts), parts);
