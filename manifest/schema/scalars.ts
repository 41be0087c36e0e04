import { MANIFEST } from "../../core/limits.ts";
import { type JsonObject, kindOf } from "../checking/json.ts";
import { quote } from "../checking/report.ts";
import { type Budget, OverBudget } from "./budget.ts";
import type { SchemaIndex } from "./format.ts";
import type { Keywords } from "./keywords.ts";
import type { Pattern } from "./patterns.ts";
import { formatProblem } from "./string-formats.ts";

export function hasType(value: unknown, type: string): boolean {
  return type === "integer" ? typeof value === "bigint" || Number.isInteger(value) : kindOf(value) === type;
}

/** A text that two JSON values share exactly when JSON Schema calls them equal. */
export function fingerprint(value: unknown, budget: Budget | undefined, depth = 0): string {
  if (depth > MANIFEST.schemaDepth) throw new OverBudget();
  let text: string;
  if (Array.isArray(value)) text = `[${value.map((item) => fingerprint(item, budget, depth + 1))}]`;
  else if (typeof value === "object" && value !== null) {
    const keys = (budget?.keysOf(value) ?? Object.keys(value)).sort();
    text = `{${keys.map((key) => `${JSON.stringify(key)}:${fingerprint((value as JsonObject)[key], budget, depth + 1)}`)}}`;
  } else if (typeof value === "bigint") {
    // Hexadecimal takes linear time to write, and decimal does not.
    const rounded = Number(value);
    text = Number.isFinite(rounded) && BigInt(rounded) === value ? String(rounded) : `x${value.toString(16)}`;
  } else text = typeof value === "string" ? JSON.stringify(value) : String(value);
  budget?.spend(4);
  budget?.spendOnText(text.length);
  return text;
}

function isMultiple(value: number | bigint, divisor: number, budget: Budget): boolean {
  if (Number.isInteger(divisor)) {
    if (typeof value === "number") return value % divisor === 0;
    budget.spendOnText(value.toString(16).length);
    return value % BigInt(divisor) === 0n;
  }
  // 19.99 / 0.01 is not quite 1999 in binary, though whoever wrote them means it to be.
  const quotient = Number(value) / divisor;
  return Math.abs(quotient - Math.round(quotient)) <= Math.abs(quotient) * 2 * Number.EPSILON;
}

function exclusiveBound(given: number | boolean | undefined, inclusive: number | undefined): number | undefined {
  return given === true ? inclusive : given === false ? undefined : given;
}

export function numberProblem(schema: Keywords, value: number | bigint, budget: Budget): string | undefined {
  const { minimum, maximum, multipleOf } = schema;
  const exclusiveMinimum = exclusiveBound(schema.exclusiveMinimum, minimum);
  const exclusiveMaximum = exclusiveBound(schema.exclusiveMaximum, maximum);
  if (minimum !== undefined && value < minimum) return `must be at least ${minimum}`;
  if (maximum !== undefined && value > maximum) return `must be at most ${maximum}`;
  if (exclusiveMinimum !== undefined && value <= exclusiveMinimum) return `must be above ${exclusiveMinimum}`;
  if (exclusiveMaximum !== undefined && value >= exclusiveMaximum) return `must be below ${exclusiveMaximum}`;
  if (multipleOf !== undefined && !isMultiple(value, multipleOf, budget)) return `must be a multiple of ${multipleOf}`;
  return undefined;
}

export function matchesPattern(source: string, text: string, index: SchemaIndex, budget: Budget): boolean {
  return (index.patterns.get(source) as Pattern)(text, budget);
}

function countCodePoints(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; count++) at += (text.codePointAt(at) as number) > 0xffff ? 2 : 1;
  return count;
}

export function stringProblem(schema: Keywords, value: string, index: SchemaIndex, budget: Budget): string | undefined {
  const { minLength = 0, maxLength = Number.POSITIVE_INFINITY, pattern } = schema;
  if (value.length < 2 * minLength || value.length > maxLength) {
    budget.spendOnText(value.length);
    const length = countCodePoints(value);
    if (length < minLength) return `must be at least ${minLength} ${minLength === 1 ? "character" : "characters"}`;
    if (length > maxLength) return `must be at most ${maxLength} ${maxLength === 1 ? "character" : "characters"}`;
  }
  if (pattern !== undefined && !matchesPattern(pattern, value, index, budget)) return `must match ${quote(pattern)}`;
  return formatProblem(schema.format, value, budget);
}
