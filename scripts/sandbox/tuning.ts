// Changes to the engine that only make it quicker. No script can tell that they were made.

import binaryen from "binaryen";
import { SOURCE_ADDRESS } from "../../sandbox/engine/layout.ts";
import { type Parts, SOURCE_COPY } from "./locate.ts";
import { append, literally, prepend, rewriteAll, rewriteOne } from "./rewrite.ts";

/** In instructions. Past this, the code outgrows the processor's cache. */
const INLINED_SIZE = 45;

/** QuickJS counts jumps and calls towards an interrupt handler. None is set: the meter does that job. */
function dropPolling(text: string, { pollInterrupts }: Parts): string {
  const whole = new RegExp(`^( \\(func ${literally(pollInterrupts)} .*\\n)[^]*?^ \\)$`, "gm");
  return rewriteOne(text, "js_poll_interrupts", whole, (_, head) => `${head}(i32.const 0))`);
}

const isInSource = (pointer: string): string =>
  `(i32.lt_u (i32.sub (local.get ${pointer}) (i32.load (i32.const ${SOURCE_ADDRESS})))
    (i32.load (i32.const ${SOURCE_ADDRESS + 4})))`;

/**
 * For `toString`, each function keeps a copy of its text, nested functions and all: nearly half of React's snapshot.
 * They point into one marked text instead, which is never freed.
 */
function shareSource(text: string, { free, strndup }: Parts): string {
  const shared = rewriteAll(text, "sourceCopies", SOURCE_COPY, (_, start) => `${start}$share`);
  return append(
    prepend(shared, free, `(if ${isInSource("$0")} (then (return)))`),
    `(func $share (param $context i32) (param $start i32) (param $length i32) (result i32)
      (if ${isInSource("$start")} (then (return (local.get $start))))
      (call ${strndup} (local.get $context) (local.get $start) (local.get $length)))`,
  );
}

/**
 * QuickJS finds a position's line by walking from the last position that it was asked for. The function that sets up a
 * class's fields is placed at the very start of the text, so each class would cost a walk there and back. The start is
 * answered without a walk instead. The parameters are the cache, where to put the column, and the position.
 */
function skipWalksToStart(text: string, { findLine }: Parts): string {
  const shortcut = `(if (i32.eq (local.get $2) (i32.load offset=12 (local.get $0)))
    (then (i32.store (local.get $1) (i32.const 0)) (return (i32.const 0))))`;
  return prepend(text, findLine, shortcut);
}

export function tune(text: string, parts: Parts): string {
  return [dropPolling, shareSource, skipWalksToStart].reduce((tuned, change) => change(tuned, parts), text);
}

/** The engine was built for size, so even dropping a reference is a call. */
export function inlineSmallFunctions(module: binaryen.Module): void {
  binaryen.setAlwaysInlineMaxSize(INLINED_SIZE);
  binaryen.setFlexibleInlineMaxSize(INLINED_SIZE);
  // Otherwise large functions would join their one caller, and its native stack frame.
  binaryen.setOneCallerInlineMaxSize(0);
  // Each inlined call brings its own locals, which would make native frames twenty times larger.
  module.runPasses(["inlining", "coalesce-locals", "reorder-locals"]);
}
