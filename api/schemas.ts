// The shapes that several routes share.

import { z } from "zod";
import { API_ERROR_STATUS, type ApiErrorCode, FAILURE_CODES, invalid } from "../core/errors.ts";
import { type Retry, STATUSES, TRIGGERS } from "../core/execution.ts";
import { isId, timeOfId } from "../core/ids.ts";
import { isRecord } from "../core/json.ts";
import { REQUEST, STORED, TOKEN } from "../core/limits.ts";
import { TENANT_ROLES } from "../core/roles.ts";
import { isStorable } from "../core/text.ts";

const NAME = new RegExp(`^[A-Za-z0-9_][A-Za-z0-9_.-]{0,${STORED.nameChars - 1}}$`);
const NAME_RULE = `must be up to ${STORED.nameChars} letters, digits, "_", "." and "-", and start with none of the last two`;

export const name = z.string().regex(NAME, NAME_RULE);

/** For a name in the path, of something that is being made. */
export function checkName(text: string): string {
  if (!NAME.test(text)) throw invalid("name", NAME_RULE);
  return text;
}

/** Text that is too long meets no further check, since a pattern could take minutes over it. */
export const text = (chars: number) =>
  z.string().max(chars, { abort: true }).refine(isStorable, "must have no NUL and no half of a surrogate pair");
export const label = text(128).regex(/^(?=.*\S)\P{Cc}*$/su, "must not be blank, or have control characters");
export const id = z.string().refine(isId, "must be an id").meta({ format: "uuid" });

const TIME_RULE = "must be a time such as 2030-01-31T12:00:00Z";
const ZONELESS = /^\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?$/;
const timeError =
  (rule: string) =>
  ({ input }: { input?: unknown }) =>
    typeof input === "string" && ZONELESS.test(input)
      ? `has no zone: it ${TIME_RULE}, with Z for UTC or an offset such as +01:00`
      : rule;

export const time = z
  .string(TIME_RULE)
  .refine((value) => value.length <= REQUEST.timeChars, { error: TIME_RULE, abort: true })
  .check(z.iso.datetime({ offset: true, error: timeError(TIME_RULE) }));
export const role = z.enum(TENANT_ROLES);
export const version = z.int32().min(1);
export const anyJson = z.unknown().meta({ description: "Any JSON." });
// These two look at nothing inside, which may be large.
export const anyList = z.custom<unknown[]>(Array.isArray, "must be a list").meta({ type: "array", items: {} });
export const anyObject = z
  .custom<Record<string, unknown>>(isRecord, "must be an object")
  .meta({ type: "object", additionalProperties: true });

function isPlainUrl(value: string): boolean {
  const url = URL.canParse(value) ? new URL(value) : undefined;
  return url !== undefined && /^https?:$/.test(url.protocol) && !url.username && !url.password;
}

export const httpUrl = text(STORED.urlChars)
  .refine(isPlainUrl, "must be an http or https URL, with no user name or password in it")
  .meta({ format: "uri" });

export const createdAt = (row: { id: string }): Date => new Date(timeOfId(row.id));

export const wholeNumber = (least: number, most: number) => z.coerce.number().int().min(least).max(most);

const limit = wholeNumber(1, REQUEST.maxPageSize).default(REQUEST.pageSize);
const CURSOR = "The `next_cursor` of the page before.";
const cursorThat = (test: (value: string) => boolean) =>
  z.string().refine(test, 'must be the "next_cursor" of an earlier answer').optional().describe(CURSOR);

/** The query of a list that is ordered by id, by a number, or by something else. */
export const paging = { limit, cursor: cursorThat(isId) };
export const pagingByNumber = { limit, cursor: cursorThat((value) => /^\d{1,9}$/.test(value)) };
export const pagingBy = (test: (cursor: string) => boolean) => ({ limit, cursor: cursorThat(test) });

const moment = z.union([time, z.iso.date()], { error: timeError(`${TIME_RULE}, or a date`) });
export const period = {
  since: moment.optional().describe("From this time, or this day in UTC."),
  until: moment.optional().describe("Before this time, or this day in UTC."),
};

export function periodMs({ since, until }: { since?: string | undefined; until?: string | undefined }) {
  return { sinceMs: since ? Date.parse(since) : undefined, untilMs: until ? Date.parse(until) : undefined };
}

export const listOf = (item: z.ZodType) => z.object({ data: z.array(item), next_cursor: z.string().nullable() });

const subjectText = text(TOKEN.subjectChars);
export const subjectInput = z.strictObject({
  id: subjectText.min(1),
  name: subjectText.optional(),
  email: subjectText.optional(),
});
const subject = z
  .object({ id: z.string(), name: z.string().optional(), email: z.string().optional() })
  .meta({ id: "Subject" });

/** Who did something, as they were known then. */
export const personFields = {
  subject: subject.nullable().describe("The person that the token or the sign-in named."),
  key_name: z.string().nullable().describe("Of the key that was used, or that made the token."),
};
export const person = z.object(personFields).meta({ id: "Person" });

export const problem = z
  .object({
    path: z.string(),
    message: z.string(),
    file: z.string().optional(),
    line: z.int().optional(),
    column: z.int().optional(),
    frame: z.string().optional(),
  })
  .meta({ id: "Problem" });

export const refusal = z
  .object({
    error: z.object({
      code: z.enum(Object.keys(API_ERROR_STATUS) as ApiErrorCode[]),
      message: z.string().describe("What is wrong, and what to do."),
      request_id: z.string(),
      details: z.array(problem).optional(),
    }),
  })
  .meta({ id: "Refusal" });

export const runLimits = z
  .strictObject({
    timeout_ms: z.int().min(1).describe("Wall time of the run, not of its wait in the queue."),
    memory_mb: z.int().min(1).describe("The script's heap. Less than 12 counts as 12."),
    fuel: z.int().min(1).nullable().describe("Steps of the engine: the same for the same run."),
    max_stack_depth: z.int().min(1).describe("A RangeError comes no sooner than this many calls deep."),
    host_calls: z.int().min(0),
  })
  .partial()
  .meta({ id: "RunLimits" });

export const retry = z
  .strictObject({
    attempts: z.int().min(1).max(REQUEST.retryAttempts).describe("In all, the first included."),
    backoff_ms: z.int().min(0).max(REQUEST.retryBackoffMs).default(1_000).describe("The wait between two."),
  })
  .describe("After `script_error`, `binding_error`, `timeout` or `worker_lost`, run again, side effects and all.");

export const shownRetry = z.object({ attempts: z.int(), backoff_ms: z.int() }).nullable();

export const readRetry = (given: z.infer<typeof retry> | null | undefined): Retry | null =>
  given ? { attempts: given.attempts, backoffMs: given.backoff_ms } : null;

export const showRetry = (kept: Retry | null): object | null =>
  kept && { attempts: kept.attempts, backoff_ms: kept.backoffMs };

export const metadata = z
  .record(z.string().min(1).max(REQUEST.metadataNameChars), z.string().max(REQUEST.metadataValueChars), {
    error: ({ code }) =>
      code === "invalid_key" ? `is no name of 1 to ${REQUEST.metadataNameChars} characters` : undefined,
  })
  .refine(
    (value) => Object.keys(value).length <= REQUEST.metadataEntries,
    `may have ${REQUEST.metadataEntries} entries at most`,
  )
  .describe(
    "Stored with what this starts, and passed on to all that comes of it. It can be searched for, and erased by.",
  );

export const executionError = z
  .object({
    code: z.enum(FAILURE_CODES),
    name: z.string(),
    message: z.string(),
    stack: z.string().nullable(),
    file: z.string().nullable(),
    line: z.int().nullable().describe("In the author's own source, from 1."),
    column: z.int().nullable(),
    frame: z.string().nullable().describe("The source around that place."),
    data: anyJson.describe("A thrown value that is no Error, or an error's own `data`."),
    cause: anyJson.optional().describe("The error's `cause`, if it has one. An error in it is `{name, message}`."),
    failed_call: z
      .object({ name: z.string(), message: z.string(), code: anyJson })
      .optional()
      .describe("For developers and admins: the last call that failed, where the error does not say so itself."),
  })
  .meta({ id: "ExecutionError" });

export const executionFields = {
  id,
  status: z.enum(STATUSES),
  value: anyJson,
  error: executionError.nullable(),
  logs: z.array(
    z.object({
      level: z.enum(["log", "info", "debug", "warn", "error"]),
      message: z.string(),
      at_ms: z.number(),
      attempt: z.int().optional().describe("Lines that an earlier release stored lack it."),
    }),
  ),
  logs_truncated: z.boolean(),
  trace_id: z
    .string()
    .nullable()
    .describe("From the request's `traceparent`, or else new if the service sends traces."),
  script: z.string().nullable(),
  version: z.int().nullable(),
  hash: z.string().nullable().describe("Of the version, or of the inline code."),
  duration_ms: z
    .number()
    .nullable()
    .describe("Of all its attempts, without the time that it was parked or waited for a thread."),
  usage: z
    .object({ cpu_ms: z.number(), fuel: z.number(), memory_bytes: z.int(), host_calls: z.int() })
    .describe("Of all its attempts together."),
  trigger: z.enum(TRIGGERS).describe("What started it."),
  attempts: z.int().describe("How often it has been started, wakes aside."),
  waiting_for: z
    .object({
      until: time.nullable().describe("When it wakes if no signal comes."),
      signals: z.array(z.string()),
      approval: id.optional().describe("The oldest of its calls that wait for approval."),
      held: z.literal(true).optional().describe("It would have woken, but its script is disabled."),
    })
    .nullable()
    .describe("While it is `waiting`."),
  replay_of: id.nullable(),
  ...personFields,
  metadata: z.record(z.string(), z.string()),
  created_at: time,
  finished_at: time.nullable(),
};

const cached = z
  .boolean()
  .optional()
  .describe("For a script with a `cache`: whether this is another call's execution.");

export const execution = z.object({ ...executionFields, cached }).meta({ id: "Execution" });

/** In what the operator reads about all tenants. */
export const whoseFields = {
  tenant: id.optional().describe("For the operator: the tenant's id."),
  tenant_name: z.string().nullable().optional(),
};
