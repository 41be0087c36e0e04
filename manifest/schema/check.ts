import type { Problem } from "../../core/errors.ts";
import { copyDocument, isObject } from "../checking/json.ts";
import { Report } from "../checking/report.ts";
import { Budget, OverBudget } from "./budget.ts";
import { readSchema, type Schema, type SchemaIndex } from "./format.ts";
import { Validation } from "./validation.ts";

interface Prepared {
  schema: Schema;
  index: SchemaIndex;
  problems: Problem[];
}

// A version's schema is read once and then serves many runs.
const preparedSchemas = new WeakMap<object, Prepared>();

function prepare(raw: unknown): Prepared {
  const known = isObject(raw) && preparedSchemas.get(raw);
  if (known) return known;
  const report = new Report();
  const copy = isObject(raw) ? copyDocument(raw) : { document: raw };
  if ("problem" in copy) report.root.error(`the schema ${copy.problem}`);
  const schema = ("problem" in copy ? false : copy.document) as Schema;
  const prepared = { schema, index: readSchema(schema, report.root), problems: report.errors.list() };
  if (isObject(raw)) preparedSchemas.set(raw, prepared);
  return prepared;
}

/** What is wrong with a JSON Schema. `checkScriptManifest` already does this for `input` and `output`. */
export function checkSchema(schema: unknown): Problem[] {
  return prepare(schema).problems;
}

/**
 * What is wrong with a JSON value, which may hold BigInts. Paths start at `root`, if one is given.
 * A value that would take too long to check is refused. Pass the same schema object each time, to reuse its patterns.
 */
export function validateAgainst(schema: unknown, value: unknown, root?: string): Problem[] {
  const prepared = prepare(schema);
  const report = new Report();
  const place = root === undefined ? report.root : report.root.at(root);
  const [flaw] = prepared.problems;
  try {
    if (flaw) place.error(`cannot be checked, because its schema is invalid: ${`${flaw.path} ${flaw.message}`.trim()}`);
    else new Validation(prepared.index, new Budget(value)).check(prepared.schema, value, place);
  } catch (error) {
    // The limit on depth assumes an almost empty stack, which the caller may not have left.
    if (!(error instanceof OverBudget || error instanceof RangeError)) throw error;
    place.error("takes too much work to check against its schema; send less, or simplify the schema and its patterns");
  }
  return report.errors.list();
}
