import type { Program } from "../core/program.ts";
import { BUNDLE_MARK } from "./source.ts";

/** How esbuild ends a module whose one export is the default. */
const DEFAULT_EXPORT = /\bexport\s*\{\s*([\w$]*) as default\s*\};?\s*$/;

const returning = (code: string): string => code.replace(DEFAULT_EXPORT, "return $1;");

/** What goes on the line before a program, and the program with what follows it. */
const WRAPPED: Record<Program["format"], (code: string) => [string, string]> = {
  module: (code) => ["", code],
  plain: (code) => ["await (", `${code.trimEnd().replace(/;$/, "")}\n)();`],
  "plain-module": (code) => ['await (await (async () => { "use strict";', `${returning(code)}\n})())();`],
  commonjs: (code) => ['module.exports = (() => { "use strict";', `${returning(code)}\n})();`],
};

/** A program as one JavaScript source that does the same, and whose errors name the author's own files and lines. */
export function inlineSourceOf({ format, code, map, entry }: Program): string {
  const [opening, rest] = WRAPPED[format](code);
  const own = map ? JSON.parse(map) : unmovedMap(code, entry);
  const moved = Buffer.from(JSON.stringify({ ...own, mappings: `;;${own.mappings}` })).toString("base64");
  return `${BUNDLE_MARK}${opening}\n${rest}\n//# sourceMappingURL=data:application/json;base64,${moved}\n`;
}

function unmovedMap(code: string, path: string): object {
  const mappings = code.split("\n").map((_, line) => (line === 0 ? "AAAA" : "AACA"));
  return { version: 3, sources: [path], sourcesContent: [code], mappings: mappings.join(";") };
}
