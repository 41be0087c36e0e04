// Those of the engine's answers that differ from Node's, and that no guest code can reach.

import { SLOPPY_DIRECTIVE } from "../../core/script/sloppy-directive.ts";
import { Atom, BINARY } from "../../sandbox/engine/layout.ts";
import type { Parts } from "./locate.ts";
import { append, literally, prepend, rewriteOne } from "./rewrite.ts";

/** About what V8's default stack takes. */
const MAX_ARGUMENTS = 125_000;

export const CORRECTION_IMPORTS = `
  (import "host" "shortest" (func $shortest (param i32 f64) (result i32)))
  (import "host" "stack" (func $stack (param i32 i32 i32) (result i32)))`;

/** The host gives a value in a cell of its own. This takes the value out, and frees the cell. */
const takeValue = ({ free }: Parts): string => `(func $takeValue (param $cell i32) (result i64) (local $value i64)
  (local.set $value (i64.load (local.get $cell))) (call ${free} (local.get $cell)) (local.get $value))`;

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
function shortenPowersOfTwo(text: string, { numberToText }: Parts): string {
  const isPower = "(i64.eqz (i64.shl (i64.reinterpret_f64 (local.get $1)) (i64.const 12)))";
  const isPlainForm = "(i32.and (i32.eq (local.get $2) (i32.const 10)) (i32.eqz (local.get $4)))";
  const isLong =
    "(i32.or (f64.lt (f64.abs (local.get $1)) (f64.const 1e-6)) (f64.gt (f64.abs (local.get $1)) (f64.const 1e15)))";
  const shortcut = `(if (i32.and (i32.and ${isPower} (f64.ne (local.get $1) (f64.const 0))) (i32.and ${isPlainForm} ${isLong}))
    (then (return (call $takeValue (call $shortest (local.get $0) (local.get $1))))))`;
  return prepend(text, numberToText, shortcut);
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

/** Where the engine makes a string of the frames, the host writes the whole stack. Its parameters start with context and error. */
function askForStack(text: string, { buildBacktrace }: Parts): string {
  const newString = new RegExp(
    `(^ \\(func ${literally(buildBacktrace)} [^]*?\\(then\\s+\\(local\\.set \\$\\d+\\s+)\\(call \\$\\d+\\s+\\(local\\.get \\$0\\)\\s+(\\(local\\.get \\$\\d+\\))\\s+\\)(?=[^]{0,500}?i32\\.const ${Atom.stack}\\))`,
    "gm",
  );
  return rewriteOne(
    text,
    "build_backtrace's string",
    newString,
    (_, start, frames) =>
      `${start}(call $takeValue (call $stack (local.get $0) (i32.wrap_i64 (local.get $1)) ${frames}))`,
  );
}

/**
 * A program is one ES module, and JavaScript gives its functions no way out of strict mode. The CommonJS files in it
 * need one, so the parser learns a directive that undoes "use strict".
 */
function addSloppyDirective(text: string): string {
  const useStrict =
    /\(if\s+\(i32\.eqz\s+\(call \$\d+\s+(\(i32\.add\s+\S+ \$\d+\)\s+\S+ \d+\)\s+\))\s+\S+ \d+\)\s+\S+ 11\)\s+\)\s+\)\s+\(then\s+\(i32\.store offset=\d+\s+\(local\.tee \$\d+\s+(\(i32\.load offset=\d+\s+\S+ \$0\)\s+\))\s+\)\s+\S+ 1\)\s+\)\s+\(i32\.store8 (offset=\d+)/g;
  const name = Buffer.from(`${SLOPPY_DIRECTIVE}\0`);
  return rewriteOne(text, "js_parse_directives", useStrict, (whole, directive, parsed, mode) => {
    const halves = [0, name.length - 8].map(
      (at) => `(i64.eq (i64.load offset=${at} ${directive}) (i64.const ${name.readBigInt64LE(at)}))`,
    );
    const clearStrict = `(i32.store8 ${mode} ${parsed} (i32.and (i32.load8_u ${mode} ${parsed}) (i32.const -2)))`;
    return `(if (i32.and ${halves.join(" ")}) (then ${clearStrict}))\n${whole}`;
  });
}

export function correct(text: string, parts: Parts): string {
  const corrections = [allowMoreArguments, shortenPowersOfTwo, heedSign, askForStack, addSloppyDirective];
  return corrections.reduce((corrected, change) => change(corrected, parts), append(text, takeValue(parts)));
}
