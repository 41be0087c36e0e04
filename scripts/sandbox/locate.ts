// Finds the parts of the engine that the build changes. Each comes by an export's name or by its code, never by number.

import { createHash } from "node:crypto";
import { BINARY, BREAK_ADDRESS, FunctionField, HEAP_BASE } from "../../sandbox/engine/layout.ts";
import { mismatch } from "./rewrite.ts";

/** Names in the engine's text format, each with its `$`. */
export interface Parts {
  stackPointer: string;
  tableSize: number;
  grow: string;
  malloc: string;
  free: string;
  strndup: string;
  pollInterrupts: string;
  numberToText: string;
  compareBigInt: string;
  buildBacktrace: string;
  findLine: string;
}

export function checkBinary(wasm: Uint8Array): void {
  const sha256 = createHash("sha256").update(wasm).digest("hex");
  if (sha256 !== BINARY.sha256) throw mismatch("sha256", `it is ${sha256}, not that of ${BINARY.release}`);
}

/** Gives Emscripten's minified imports and exports their meanings. `glue` is its JavaScript. */
export function withReadableNames(text: string, glue: string): string {
  const names = new Map<string, string>(Object.entries(BINARY.exports));
  for (const [, name, short] of glue.matchAll(/\w\._(\w+)=\s*\w\.([\w$]+)/g))
    names.set(short as string, name as string);
  const imports: Record<string, string> = BINARY.imports;
  return text
    .replace(/^ \(export "([\w$]+)"/gm, (whole, short) => (names.has(short) ? ` (export "${names.get(short)}"` : whole))
    .replace(/^ \(import "a" "(\w)"/gm, (_, short) => ` (import "host" "${imports[short] ?? "abort"}"`);
}

function only(what: string, found: Iterable<string | undefined>): string {
  const [first, ...others] = new Set(found);
  if (first === undefined || others.length > 0) throw mismatch(what, first ? "several were found" : "none was found");
  return first;
}

/** The calls that copy a function's source text, up to the callee's name. */
export const SOURCE_COPY = new RegExp(
  `(\\(i32\\.store offset=${FunctionField.source}\\s+\\(local\\.get \\$\\d+\\)\\s+\\(local\\.tee \\$\\d+\\s+\\(call )(\\$\\d+)$`,
  "gm",
);

/** `text` has its readable names. It also checks the layout's addresses that the code shows. */
export function locateParts(text: string): Parts {
  const find = (what: string, pattern: RegExp, group = 1): string =>
    only(
      what,
      Array.from(text.matchAll(pattern), (match) => match[group]),
    );
  const exported = (name: string): string => find(name, new RegExp(`^ \\(export "${name}" \\(func (\\$\\d+)\\)`, "gm"));
  const functions = text.split(/^ \(func /m).slice(1);
  const functionWith = (what: string, has: (body: string) => boolean): string =>
    only(
      what,
      functions.filter(has).map((body) => body.slice(0, body.indexOf(" "))),
    );

  const grow = find("the import that grows the heap", /^ \(import "host" "grow" \(func (\S+)/gm);
  functionWith("BREAK_ADDRESS", (body) => body.includes(`(call ${grow}\n`) && body.includes(`const ${BREAK_ADDRESS})`));
  // It takes a context, counts down in its first instruction, winds the counter up again, and may call
  // a function to throw. The regular expressions' own poll is alike but for that call.
  const counts =
    /^[^\n]*\(param \$0 i32\) \(result i32\)\n(?: {2}\(local .*\n)* {2}\(i32\.store offset=(\d+)[\s\S]*?store offset=\1\s+\S+ \$0\)\s+\S+ 10000\)/;
  return {
    stackPointer: find(
      "HEAP_BASE",
      new RegExp(`^ \\(global (\\S+) \\(mut i32\\) \\(i32\\.const ${HEAP_BASE}\\)`, "gm"),
    ),
    tableSize: Number(find("the function table", /^ \(table \S+ (\d+) funcref\)/gm)),
    grow,
    malloc: exported("malloc"),
    free: exported("free"),
    numberToText: find(
      "js_dtoa2",
      /^ \(func (\S+) .*\(param \$0 i32\) \(param \$1 f64\)(?: \(param \$[234] i32\)){3} \(result i64\)$/gm,
    ),
    compareBigInt: functionWith(
      "js_bigint_float64_cmp",
      (body) => /^.*\(param \$0 i32\) \(param \$1 f64\) \(result i32\)\n/.test(body) && body.includes("const 1023)"),
    ),
    buildBacktrace: functionWith("build_backtrace", (body) =>
      /^.*\(param \$0 i32\) \(param \$1 i64\)(?: \(param \$[2-5] i32\)){4}\n/.test(body),
    ),
    // It tells UTF-8's continuation bytes by -65, and walks back as far as the start of the text, in its cache's last field.
    findLine: functionWith(
      "get_line_col_cached",
      (body) =>
        /^.*(?: \(param \$[012] i32\)){3} \(result i32\)\n/.test(body) &&
        body.includes("const -65)") &&
        /\(i32\.load offset=12\s+\(local\.get \$0\)/.test(body),
    ),
    strndup: find("js_strndup", SOURCE_COPY, 2),
    pollInterrupts: functionWith(
      "js_poll_interrupts",
      (body) => body.includes("const 10000)") && counts.test(body) && /\(call \$/.test(body),
    ),
  };
}
