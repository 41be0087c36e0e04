import type { Problem } from "../../core/errors.ts";
import { copyDocument, isObject } from "../checking/json.ts";
import { Report } from "../checking/report.ts";
import { Budget, OverBudget } from "./budget.ts";
import { readSchema, type SchemaIndex } from "./format.ts";
import type { Schema } from "./keywords.ts";
import { Validation } from "./validation.ts";

export const TOO_MUCH_WORK =
  "takes too much work to check against its schema; send less, or simplify the schema and its patterns";

/** A schema that is read once, and then serves many values. */
export interface PreparedSchema {
  schema: Schema;
  index: SchemaIndex;
  problems: Problem[];
}

export function prepareSchema(raw: unknown): PreparedSchema {
  const report = new Report();
  const copy = isObject(raw) ? copyDocument(raw) : { document: raw };
  if ("problem" in copy) report.root.error(`the schema ${copy.problem}`);
  const schema = ("problem" in copy ? false : copy.document) as Schema;
  return { schema, index: readSchema(schema, report.root), problems: report.errors.list() };
}

/**
 * What is wrong with a JSON value, which may hold BigInts. Paths start at `root`, if one is given.
 * With `isInline` it takes milliseconds, or throws `OverBudget`. Without, a pattern may run until its thread is ended.
 */
export function validateAgainst(
  { schema, index, problems }: PreparedSchema,
  value: unknown,
  root?: string,
  isInline = false,
): Problem[] {
  const report = new Report();
  const place = root === undefined ? report.root : report.root.at(root);
  const [flaw] = problems;
  try {
    if (flaw) place.error(`cannot be checked, because its schema is invalid: ${`${flaw.path} ${flaw.message}`.trim()}`);
    else new Validation(index, new Budget(value, isInline)).check(schema, value, place);
  } catch (error) {
    // The limit on depth assumes an almost empty stack, which the caller may not have left.
    if (!(error instanceof OverBudget || error instanceof RangeError)) throw error;
    if (isInline) throw new OverBudget();
    place.error(TOO_MUCH_WORK);
  }
  return report.errors.list();
}
