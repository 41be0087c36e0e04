// Built-ins whose answer in QuickJS differs from Node's. Every script gets these. The longer parts are features, which
// are compiled only when a call needs them.

import type * as LongReplace from "../language/long-replace.ts";
import type * as UnicodeSets from "../language/unicode-sets.ts";
import { apply, callBuiltin, defineProperty } from "./host.ts";
import { feature } from "./lazy.ts";

type Callable = (...args: never[]) => unknown;
type Sort = { sortAsNode(list: unknown, compare: unknown): unknown[] | undefined };

const { construct } = Reflect;

/** Puts a function in a built-in one's place, under its name and with its length. */
export function replaceBuiltIn(target: object, key: PropertyKey, value: Callable): void {
  const { name, length } = Reflect.get(target, key) as Callable;
  Object.defineProperties(value, { name: { value: name }, length: { value: length } });
  defineProperty(target, key, { value });
}

/** Puts a function in a built-in class's place, with its prototype and its static members. */
function replaceClass(name: "Date" | "RegExp", value: Callable): void {
  const original = globalThis[name];
  const { prototype, ...statics } = Object.getOwnPropertyDescriptors(original as object) as PropertyDescriptorMap;
  Object.defineProperties(value, statics).prototype = prototype?.value;
  defineProperty(original.prototype, "constructor", { value });
  defineProperty(globalThis, name, { value });
}

/** QuickJS leaves the sign on what `asUintN` gives, where that fills a whole word. */
function correctAsUintN(): void {
  const { asIntN } = BigInt;
  replaceBuiltIn(BigInt, "asUintN", (bits: number, value: bigint): bigint => {
    const signed = asIntN(bits, value);
    return signed < 0n ? signed + (1n << BigInt(Math.trunc(Number(bits)))) : signed;
  });
}

/** Beyond the ISO form, each engine reads dates in its own way. So Node reads them. */
function correctDates(): void {
  const plainIso =
    /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|1\d|2[0-8])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z)?$/;
  const original = Date;
  const { parse: parseIso } = Date;
  const { exec } = RegExp.prototype;
  const parse = (given: unknown): number => {
    const text = `${given}`;
    if (apply(exec, plainIso, [text])) return parseIso(text);
    return (callBuiltin("date.parse", [text]) as number | null) ?? Number.NaN;
  };
  replaceBuiltIn(Date, "parse", parse);
  replaceClass("Date", function (...args: unknown[]): unknown {
    if (!new.target) return original();
    return construct(original, args.length === 1 && typeof args[0] === "string" ? [parse(args[0])] : args, new.target);
  });
}

function correctSort(): void {
  const { sort, toSorted } = Array.prototype;
  const sorted = (list: unknown, compare: unknown): unknown[] | undefined =>
    compare === undefined ? undefined : feature<Sort>("sort").sortAsNode(list, compare);
  replaceBuiltIn(Array.prototype, "sort", function (this: unknown[], compare: unknown): unknown[] {
    const items = sorted(this, compare);
    if (!items) return apply(sort, this, [compare]);
    for (let at = 0; at < items.length; at++) this[at] = items[at];
    return this;
  });
  replaceBuiltIn(Array.prototype, "toSorted", function (this: unknown[], compare: unknown): unknown[] {
    return sorted(this, compare) ?? apply(toSorted, this, [compare]);
  });
}

/** QuickJS keeps every match of a global `replace` until it has found the last, at some 200 bytes each. */
function correctLongReplace(): void {
  const original = RegExp.prototype[Symbol.replace];
  replaceBuiltIn(RegExp.prototype, Symbol.replace, function (this: RegExp, text: unknown, replacement: unknown) {
    if (typeof text !== "string" || text.length < 32_768 || !this.global)
      return apply(original, this, [text, replacement]);
    return feature<typeof LongReplace>("long-replace").replaceLong(this, text, replacement);
  });
}

/** `RegExp.$1` and its relatives. Every method that matches goes through `exec`. */
function addLastMatch(): void {
  const exec = Function.prototype.call.bind(RegExp.prototype.exec);
  const original = RegExp;
  let pattern: RegExp | undefined;
  let [input, index] = ["", 0];
  replaceBuiltIn(RegExp.prototype, "exec", function (this: RegExp, text: string): RegExpExecArray | null {
    const match = exec(this, text);
    if (!match) return null;
    pattern = this;
    ({ input, index } = match);
    return match;
  });
  // Few scripts read these, and the script may change its array. So the match is made again when one is read.
  const read = (name: string): string => {
    if (!pattern) return "";
    const again = new original(pattern, `${pattern.flags.replaceAll("y", "")}y`);
    again.lastIndex = index;
    const groups: string[] = exec(again, input) ?? [""];
    const whole = groups[0] as string;
    if (name === "input" || name === "$_") return input;
    if (name === "lastMatch" || name === "$&") return whole;
    if (name === "lastParen" || name === "$+") return groups.slice(1).at(-1) ?? "";
    if (name === "leftContext" || name === "$`") return input.slice(0, index);
    if (name === "rightContext" || name === "$'") return input.slice(index + whole.length);
    return groups[Number(name[1])] ?? "";
  };
  const set = (): void => {};
  for (const name of "input lastMatch lastParen leftContext rightContext $_ $& $+ $` $' $1 $2 $3 $4 $5 $6 $7 $8 $9".split(
    " ",
  ))
    defineProperty(RegExp, name, { get: read.bind(null, name), set, configurable: true });
}

/** The compiler mends a literal with the `v` flag. This mends a pattern that is made as the script runs. */
function correctUnicodeSets(): void {
  const original = RegExp;
  function corrected(pattern: unknown, flags: unknown): unknown {
    if (!new.target && flags === undefined && pattern instanceof original && pattern.constructor === corrected)
      return pattern;
    const hasSets = typeof flags === "string" && flags.includes("v") && pattern !== undefined;
    const source = hasSets ? feature<typeof UnicodeSets>("unicode-sets").mendPattern(pattern) : pattern;
    return construct(original, [source, flags], new.target ?? original);
  }
  replaceClass("RegExp", corrected);
}

export function correctBuiltIns(): void {
  correctAsUintN();
  correctDates();
  correctSort();
  correctLongReplace();
  addLastMatch();
  correctUnicodeSets();
}
