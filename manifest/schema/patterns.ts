import { RE2JS, RE2JSException } from "re2js";
import { MANIFEST } from "../../core/limits.ts";
import { clip } from "../checking/report.ts";
import { type Rule, textUpTo } from "../checking/rules.ts";
import type { Budget } from "./budget.ts";
import { estimateInstructions, inRe2Syntax } from "./linear-pattern.ts";

/** Whether the text has a match. It compiles on first use. */
export type Pattern = (text: string, budget: Budget) => boolean;

const STEPS_TO_COMPILE_AN_INSTRUCTION = 8;

/** How costly a text is to read as patterns. A class such as \p{L} is a table of hundreds of ranges to build. */
export function patternWeight(text: string): number {
  return text.length + MANIFEST.unicodeClassChars * (text.match(/\\p/gi)?.length ?? 0);
}

/** A match cannot be interrupted, so its worst case is paid for first. */
const worstCase = (program: RE2JS, text: string): number =>
  8 + (program.programSize() * (text.length + 1)) / MANIFEST.patternInstructionsPerStep;

// `test` is quicker, but keeps up to 8 MB of automaton for each pattern.
const find = (program: RE2JS, text: string): boolean => program.matcher(text).find();

/** JavaScript's own engine backtracks, so only a thread's deadline bounds it. */
function backtrackingPattern(expression: RegExp): Pattern {
  return (text, budget) => {
    budget.spendInline(Number.POSITIVE_INFINITY);
    budget.spendOnText(text.length);
    return expression.test(text);
  };
}

/** `otherwise` takes what RE2 cannot compile, and texts on which it might be slow. */
function linearPattern(re2Source: string, instructions: number, otherwise: Pattern): Pattern {
  let program: RE2JS | null | undefined;
  return (text, budget) => {
    if (program === undefined) {
      budget.spendInline(STEPS_TO_COMPILE_AN_INSTRUCTION * instructions);
      try {
        program = RE2JS.compile(re2Source);
      } catch (error) {
        if (!(error instanceof RE2JSException)) throw error;
        program = null;
      }
    }
    if (!program || !budget.takeLinearMatch(worstCase(program, text))) return otherwise(text, budget);
    return find(program, text);
  };
}

/** Under the `u` flag, as JSON Schema specifies, or else without: `\-` and `[\w-.]` are common, and clear. */
function parse(source: string): RegExp {
  try {
    return new RegExp(source, "u");
  } catch (error) {
    // Without the flag, another language's `\A` and a mistyped `\p{…}` would silently stand for letters.
    const escapes = source.match(/\\(u\{|.)/gs) ?? [];
    if (escapes.some((each) => /u\{|[^\W\d_bBcdDfknrsStuvwWx]/.test(each))) throw error;
    return new RegExp(source);
  }
}

/** The rule for all the patterns of one schema, which puts each into `patterns`. */
export function patternRule(patterns: Map<string, Pattern>): Rule {
  let chars: number = MANIFEST.schemaPatternsChars;
  let linearRoom: number = MANIFEST.patternInstructions;
  return textUpTo(MANIFEST.patternChars, (source, place) => {
    if (patterns.has(source) || chars < 0) return;
    chars -= patternWeight(source);
    if (chars < 0) return place.error(`takes the schema's patterns past ${MANIFEST.schemaPatternsChars} characters`);
    let expression: RegExp;
    try {
      expression = parse(source);
    } catch (error) {
      const reason = clip((error as Error).message.split(": ").at(-1) ?? "");
      return place.error(`must be a regular expression as JavaScript writes it, without flags: ${reason}`);
    }
    const backtracking = backtrackingPattern(expression);
    const re2Source = expression.unicode ? inRe2Syntax(source) : undefined;
    const instructions = estimateInstructions(source) + (re2Source?.length ?? 0);
    if (re2Source === undefined || !(instructions <= linearRoom)) return patterns.set(source, backtracking);
    linearRoom -= instructions;
    return patterns.set(source, linearPattern(re2Source, instructions, backtracking));
  });
}
