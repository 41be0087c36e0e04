import { RE2JS, RE2JSException } from "re2js";
import { MANIFEST } from "../../core/limits.ts";
import { clip } from "../checking/report.ts";
import { type Rule, textUpTo } from "../checking/rules.ts";

// An escape with braces, any other escape, a class, a counted repeat, or one character.
const TOKEN = /\\[pPu]\{[^}]*\}|\\.|\[(?:\\.|[^\]\\])*\]|\{(\d+)(?:,(\d*))?\}|./gs;

/** About how many instructions a pattern compiles to. Compiling cannot be interrupted, so this comes first. */
function estimateInstructions(source: string): number {
  const outer: number[] = [];
  let size = 0;
  let last = 0;
  for (const [token, least, most] of source.matchAll(TOKEN)) {
    if (token === "(") {
      outer.push(size);
      size = 1;
    } else if (token === ")") {
      last = size;
      size += outer.pop() ?? 0;
    } else if (least !== undefined) size += last * Number(most || least);
    else {
      last = 1;
      size++;
    }
  }
  // A class such as \p{L} is one instruction, but a table of hundreds of ranges to build.
  return size + source.length + MANIFEST.unicodeClassInstructions * (source.match(/\\p/gi)?.length ?? 0);
}

/** The rule for all the patterns of one schema, which puts each into `compiled` for matching in linear time. */
export function patternRule(compiled: Map<string, RE2JS>): Rule {
  let room: number = MANIFEST.patternInstructions;
  return textUpTo(MANIFEST.patternChars, (source, place) => {
    if (compiled.has(source) || room < 0) return;
    room -= estimateInstructions(source);
    if (!(room >= 0)) {
      return place.error('makes the patterns of this schema too large; use "maxLength" in place of long repeats');
    }
    // Ignoring case makes RE2 visit every character of a range as it compiles.
    if (/\(\?[a-z-]+[:)]/i.test(source)) return place.error('cannot set flags; write "[aA]" for either case');
    try {
      // Never run. It holds the pattern to JavaScript's syntax, which JSON Schema specifies and the estimate assumes.
      RegExp(source, "u");
      compiled.set(source, RE2JS.compile(RE2JS.translateRegExp(source)));
    } catch (error) {
      if (!(error instanceof RE2JSException || error instanceof SyntaxError)) throw error;
      place.error(`must be a regular expression without lookaround or backreferences: ${clip(error.message, 160)}`);
    }
  });
}
