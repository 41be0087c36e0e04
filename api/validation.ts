import { z } from "zod";
import { ApiError, formatPath, invalid, type Problem, refuseWith } from "../core/errors.ts";
import { isNestedDeeper, isRecord, rawEntries } from "../core/json.ts";
import { BODY_DEPTH, measureJson } from "../core/json-measure.ts";
import { REQUEST } from "../core/limits.ts";
import { decodeText, EncodingError, isStorable } from "../core/text.ts";
import { findRepeatedKey, REPEATED } from "../manifest/checking/repeated-key.ts";
import { didYouMean } from "../manifest/checking/spelling.ts";
import { plainMessage } from "./plain-messages.ts";
import type { Route } from "./route.ts";

const MAX_PROBLEMS = 100;
const SPACED_OFFSET = /^\d{4}-\d\d-\d\dT[\d:.]+ \d\d:\d\d$/;
const NOTHING = z.strictObject({});

export const tooDeep = (path: string): ApiError =>
  invalid(path, `is nested deeper than the limit of ${REQUEST.jsonDepth} levels`);

function problemsOf(schema: z.ZodType, issues: z.core.$ZodIssue[], what: string): Problem[] {
  const known = schema instanceof z.ZodObject ? Object.keys(schema.shape) : [];
  return issues.slice(0, MAX_PROBLEMS).flatMap((issue): Problem[] => {
    if (issue.code !== "unrecognized_keys")
      return [{ path: formatPath(issue.path).slice(0, 300), message: issue.message }];
    return issue.keys.slice(0, MAX_PROBLEMS).map((key) => {
      const name = key.slice(0, 100);
      const hint = issue.path.length === 0 ? didYouMean(name, known, 2) : "";
      return { path: formatPath([...issue.path, name]), message: `is not a ${what} that is known here${hint}` };
    });
  });
}

function check<T>(schema: z.ZodType<T>, value: unknown, what: string): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const { issues = [] } = schema.safeParse(value, { error: plainMessage }).error ?? {};
  throw refuseWith("invalid_request", problemsOf(schema, issues, what));
}

export const checkFields = <T>(schema: z.ZodType<T>, value: unknown): T => check(schema, value, "field");

const tooBroad = (limit: number): ApiError => invalid("", `The request has more than ${limit} fields and values.`);

type Members = Map<string, string>;

export interface ParsedBody {
  body: unknown;
  text: string;
  /** As they were sent. */
  members: Members;
}

/** `text` is valid JSON with a bounded number of values: the body's member of that name. */
export function refuseRepeatedKey(text: string, name: string): void {
  const path = (text.startsWith("{") || text.startsWith("[")) && findRepeatedKey(text);
  if (path) throw invalid(formatPath([name.slice(0, 100), ...path]).slice(0, 300), REPEATED);
}

function membersOf(entries: [name: string, value: string][]): Members {
  const members: Members = new Map();
  for (const [name, value] of entries) {
    if (members.has(name)) throw invalid(name.slice(0, 100), REPEATED);
    members.set(name, value);
  }
  return members;
}

const EMPTIED: Record<string, string> = { "[": "[]", "{": "{}" };

/** Checks a long body in steps. Of one with very many values, the lists and objects that are only passed on are left empty. */
async function outlineOf(
  text: string,
  opaque: string[] | "body",
  tenantId?: string,
): Promise<[outline: string, Members?]> {
  const { values, parts, isTooDeep } = await measureJson(text, REQUEST.fieldValues, tenantId);
  if (isTooDeep) throw tooDeep("body");
  const members = parts.length <= REQUEST.fieldValues && text.startsWith("{") ? membersOf(parts) : undefined;
  if (values <= REQUEST.parsedValues) return members ? [text, members] : [text];
  if (opaque === "body") throw tooBroad(REQUEST.parsedValues);
  if (!members) throw tooBroad(REQUEST.fieldValues);
  const emptied = [...members].map(
    ([name, value]) => `${JSON.stringify(name)}:${(opaque.includes(name) && EMPTIED[value.charAt(0)]) || value}`,
  );
  const outline = `{${emptied}}`;
  if ((await measureJson(outline, 0, tenantId)).values > REQUEST.fieldValues) throw tooBroad(REQUEST.fieldValues);
  return [outline, members];
}

/** A schema reports every wrong value, so a body made of nothing else must be stopped before it. */
function checkBreadth(body: Record<string, unknown>, opaque: string[]): void {
  const values: unknown[] = [];
  for (const key in body) values.push(opaque.includes(key) ? null : body[key]);
  for (const value of values) {
    if (values.length > REQUEST.fieldValues) throw tooBroad(REQUEST.fieldValues);
    if (typeof value === "object" && value !== null) for (const item of Object.values(value)) values.push(item);
  }
}

/** Whatever its content type says: `curl -d` sends JSON as a form. An empty body counts as `{}`. */
export async function parseBody(
  bytes: Buffer,
  { body: schema = NOTHING, opaque = [] }: Route,
  tenantId?: string,
): Promise<ParsedBody> {
  let text: string;
  let value: unknown;
  let members: Members | undefined;
  try {
    text = decodeText(bytes).trim() || "{}";
    let outline = text;
    if (text.length > 2 * REQUEST.parsedValues) [outline, members] = await outlineOf(text, opaque, tenantId);
    else if (isNestedDeeper(text, BODY_DEPTH)) throw tooDeep("body");
    value = JSON.parse(outline);
  } catch (error) {
    if (error instanceof ApiError) throw error;
    const { message } = error as Error;
    throw new ApiError(
      "invalid_json",
      `The body ${error instanceof EncodingError ? message : `is not valid JSON: ${message}`}`,
    );
  }
  if (!isRecord(value)) throw invalid("", "The body must be a JSON object.");
  if (opaque !== "body") checkBreadth(value, opaque);
  members ??= membersOf(rawEntries(text));
  // What is only passed on is the caller's own data, and is not read again here.
  for (const [name, member] of members)
    if (opaque === "body" || !opaque.includes(name)) refuseRepeatedKey(member, name);
  if (opaque === "body") return { body: value, text, members };
  return { body: check(schema, value, "field"), text, members };
}

/** `metadata[order]=7`, `metadata.order=7` and `metadata=order:7` all give `{metadata: {order: "7"}}`. */
function groupMetadata(key: string, value: string): [string, string] | undefined {
  if (key === "metadata") return /^(.*?)[:=](.*)$/s.exec(value)?.slice(1) as [string, string] | undefined;
  const [, bracketed, dotted] = /^metadata(?:\[(.+)\]|\.(.+))$/s.exec(key) ?? [];
  return (bracketed ?? dotted) ? [(bracketed ?? dotted) as string, value] : undefined;
}

export function parseQuery(search: string, { query: schema = NOTHING }: Route): unknown {
  const fields = new Map<string, unknown>();
  const metadata: [string, string][] = [];
  for (const [key, value] of new URLSearchParams(search)) {
    const pair = groupMetadata(key, value);
    if (pair) metadata.push(pair);
    else if (!isStorable(value)) throw invalid(key.slice(0, 100), "must have no NUL");
    else if (fields.has(key)) throw invalid(key.slice(0, 100), "is given twice, and takes one value");
    // A plus sign that was not escaped arrives as a space.
    else if (SPACED_OFFSET.test(value)) fields.set(key, value.replace(" ", "+"));
    // A form leaves a filter empty where it is not used.
    else if (value !== "") fields.set(key, value);
  }
  if (metadata.length > 0) fields.set("metadata", Object.fromEntries(metadata));
  return check(schema, Object.fromEntries(fields), "parameter");
}
