// How every PUT of settings works: an omitted field keeps its value, and null resets it.

import { z } from "zod";
import { formatPath, refuseWith } from "../core/errors.ts";
import { isRecord } from "../core/json.ts";

/** A field that can be left out when a thing is created can also be reset. */
type Changes<Whole> = {
  [Name in keyof Whole]?: ChangeOf<NonNullable<Whole[Name]>> | (undefined extends Whole[Name] ? null : never);
};
type ChangeOf<Value> = Value extends Record<string, unknown> ? Changes<Value> : Value;

export const KEEPS_OMITTED = "A field that is left out keeps its value, and null resets it.";

function bareOf(field: z.ZodType): z.ZodType {
  const isWrapped = field instanceof z.ZodDefault || field instanceof z.ZodNullable || field instanceof z.ZodOptional;
  return isWrapped ? bareOf(field.unwrap() as z.ZodType) : field;
}

function changeOf(field: z.ZodType): z.ZodType {
  const bare = bareOf(field);
  const change = bare instanceof z.ZodObject ? changesTo(bare) : bare.meta({ description: undefined });
  const { success: isResettable, data: initial = null } = field.safeParse(undefined);
  const rule = isResettable ? `Its default is ${JSON.stringify(initial)}.` : "Required on creation.";
  const description = [field.description ?? bare.description, rule].filter(Boolean).join(" ");
  return (isResettable ? change.nullish() : change.optional()).describe(description);
}

/** The body of a PUT, from the schema of the whole settings. It has no defaults, which would hide what was left out. */
export function changesTo<Settings extends z.ZodObject>(settings: Settings): z.ZodType<Changes<z.input<Settings>>> {
  const fields = Object.entries(settings.shape).map(([name, field]) => [name, changeOf(field)]);
  return z.strictObject(Object.fromEntries(fields)) as never;
}

/** As a JSON merge patch (RFC 7396), led by the schema so that a caller's own data is replaced whole. */
function merge(schema: z.ZodType, stored: unknown, change: unknown): unknown {
  const bare = bareOf(schema);
  if (!(bare instanceof z.ZodObject && isRecord(change))) return (change === undefined ? stored : change) ?? undefined;
  const before = isRecord(stored) ? stored : {};
  const fields = Object.entries(bare.shape).map(([name, field]) => [name, merge(field, before[name], change[name])]);
  return Object.fromEntries(fields);
}

/**
 * The whole settings after a PUT. `stored` has the API's field names, and is undefined for a new thing.
 * Read it inside `catalog.change`, whose lock on the tenant makes concurrent PUTs apply one after the other.
 */
export function applyChanges<Settings extends z.ZodObject>(
  settings: Settings,
  stored: object | undefined,
  changes: Changes<z.input<Settings>>,
): z.output<Settings> {
  const result = settings.safeParse(merge(settings, stored, changes), {
    error: ({ input }) => (input === undefined ? "is required, since none is stored yet" : undefined),
  });
  if (result.success) return result.data;
  const problems = result.error.issues.map(({ path, message }) => ({ path: formatPath(path), message }));
  throw refuseWith("invalid_request", problems);
}
