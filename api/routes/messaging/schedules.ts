import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { TENANT } from "../../../catalog/tenants.ts";
import { ApiError, refuseWith } from "../../../core/errors.ts";
import { newExecution, STATUSES } from "../../../core/execution.ts";
import { compactJson, RawJson, raw } from "../../../core/json.ts";
import { MESSAGING, SCHEDULE } from "../../../core/limits.ts";
import {
  countSchedules,
  deleteSchedule,
  findSchedule,
  listSchedules,
  lockSchedule,
  putSchedule,
  type ScheduleRow,
  updateSchedule,
} from "../../../db/messaging/schedules.ts";
import { findScript } from "../../../db/scripts/scripts.ts";
import { tidyCron } from "../../../queue/cron/expression.ts";
import { reviewTiming } from "../../../queue/cron/review.ts";
import { runOfSchedule } from "../../../queue/cron/start.ts";
import { nextTimes, type Timing } from "../../../queue/cron/ticks.ts";
import { findTimezone } from "../../../queue/cron/zones.ts";
import { tellWorkers } from "../../../queue/outbox.ts";
import { forbidden } from "../../auth.ts";
import type { Caller } from "../../caller.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { longPage } from "../../long-page.ts";
import { json, NO_CONTENT, type Request, route } from "../../route.ts";
import {
  anyJson,
  checkName,
  createdAt,
  httpUrl,
  id,
  listOf,
  name,
  paging,
  problem,
  readRetry,
  retry,
  shownRetry,
  showRetry,
  text,
  time,
} from "../../schemas.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { checkJson, validateExecution } from "../../submission.ts";

const overlap = z
  .enum(["allow", "skip"])
  .describe("With `skip`, a tick starts no run while the last one has not ended.");

const schedule = z
  .object({
    name: z.string(),
    script: z.string(),
    cron: z.string(),
    timezone: z.string(),
    input: anyJson,
    export: z.string().nullable(),
    retry: shownRetry,
    callback_url: z.string().nullable().describe("Null for a token, since it may hold a secret."),
    overlap,
    paused: z.boolean(),
    next_runs: z
      .array(time)
      .describe(`Up to ${SCHEDULE.shownTimes} ticks; in a list, the next one. None while paused.`),
    last_tick_at: time.nullable(),
    last_skip_reason: z.string().nullable().describe("Why the last tick started no run."),
    last_execution_id: id.nullable(),
    last_execution: z
      .object({ id, status: z.enum(STATUSES) })
      .nullable()
      .describe("Null too once it has been removed."),
    warnings: z.array(problem).describe("Where it may not run when it was meant to."),
    created_at: time,
    updated_at: time,
    etag,
  })
  .meta({ id: "Schedule" });

const settings = z.strictObject({
  script: name,
  cron: text(SCHEDULE.cronChars).describe("Five fields, or six with the seconds first."),
  timezone: text(64).default("UTC").describe("An IANA name."),
  input: anyJson.optional().describe("Any JSON. It replaces the stored input whole."),
  export: text(256).default("default").describe("The export to call."),
  retry: retry.optional(),
  callback_url: httpUrl.optional().describe("Gets each finished execution, signed."),
  overlap: overlap.default("allow"),
  paused: z.boolean().default(false),
});

const settingsOf = (row: ScheduleRow): object => ({
  script: row.script,
  cron: row.cron,
  timezone: row.timezone,
  input: raw(row.input),
  export: row.export,
  retry: showRetry(row.retry),
  callback_url: row.callbackUrl,
  overlap: row.overlap,
  paused: row.isPaused,
});

/** Working out a tick takes a while, so a list shows only the one that is stored. */
function show({ token }: Caller, row: ScheduleRow, times: number): object {
  const { nextAt } = row;
  return {
    name: row.name,
    ...settingsOf(row),
    ...(token && { callback_url: null }),
    next_runs: nextAt === null ? [] : times === 1 ? [nextAt] : nextTimes(row, Date.now(), times),
    last_tick_at: row.lastTickAt,
    last_skip_reason: row.lastSkipReason,
    last_execution_id: row.lastExecutionId,
    last_execution: row.lastStatus && { id: row.lastExecutionId, status: row.lastStatus },
    warnings: reviewTiming(row).map(({ path, message }) => ({ path, message })),
    created_at: createdAt(row),
    updated_at: row.updatedAt,
    etag: etagOf(row.id, settingsOf(row)),
  };
}

/** What a schedule already has may stay, so that it can still be paused or given another input. */
function checkTiming(timing: Timing, old: Timing | undefined): void {
  const faults = reviewTiming(timing).filter(({ path, isFault }) => isFault && timing[path] !== old?.[path]);
  const problems = faults.map(({ path, message }) => ({ path, message }));
  if (problems.length > 0) throw refuseWith("invalid_request", problems);
}

/** A script that cannot run yet may be scheduled all the same. */
async function checkInput(request: Request<unknown, unknown, never>, script: string, input: string | null) {
  const { tenantId, caller } = request;
  try {
    await validateExecution(
      request,
      newExecution(tenantId, "schedule", script, { caller: caller.vouches, actor: caller.actor }, input),
    );
  } catch (error) {
    if (!(error instanceof ApiError && error.code === "conflict")) throw error;
  }
}

const findEtag: FindEtag<"name"> = async (sql, { tenantId, params }) => {
  const row = await findSchedule(sql, tenantId, params.name);
  return row && etagOf(row.id, settingsOf(row));
};

const at = { path: "/schedules/{name}", access: "developer" } as const;

const put = route({
  ...at,
  id: "putSchedule",
  etagOf: findEtag,
  method: "PUT",
  summary: "Run a script on a schedule",
  description: `Each tick starts one run of the released version. Ticks that an outage missed become one late run. ${KEEPS_OMITTED}`,
  body: changesTo(settings),
  opaque: ["input"],
  example: { script: "report", cron: "0 9 * * mon-fri", timezone: "Europe/Berlin" },
  responses: { 200: ["The schedule.", schedule] },
  async handle(request) {
    const { services, tenantId, caller, params, body } = request;
    checkName(params.name);
    // The input travels as text, so that its digits and the order of its keys are kept.
    const sent = request.raw("input");
    const changes =
      sent && body.input !== null
        ? { ...body, input: new RawJson(compactJson(checkJson("input", sent, MESSAGING.bodyBytes))) }
        : body;
    const settingsAfter = (old: ScheduleRow | undefined) => {
      const next = applyChanges(settings, old && settingsOf(old), changes);
      // A token is shown null in place of the URL, so one that sent back what it had read would remove it.
      if (caller.token && body.callback_url !== undefined && (body.callback_url ?? old?.callbackUrl))
        throw forbidden('A token may not send "callback_url". Use a key, or leave it out.');
      return { ...next, input: next.input instanceof RawJson ? next.input.text : null };
    };
    // A schedule whose input no longer fits can still be paused. The check may take seconds, so it holds no lock.
    if ([body.script, body.input, body.export].some((field) => field !== undefined)) {
      const next = settingsAfter(await findSchedule(services.database, tenantId, params.name));
      // A script's schema is of its main call.
      if (next.export === "default") await checkInput(request, next.script, next.input);
    }
    const row = await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const old = await lockSchedule(sql, tenantId, params.name);
      const next = settingsAfter(old);
      const script = await findScript(sql, tenantId, next.script);
      if (!script) throw noSuch("script", next.script);
      const timing = { cron: tidyCron(next.cron), timezone: findTimezone(next.timezone) ?? next.timezone };
      checkTiming(timing, old);
      if (!old && (await countSchedules(sql, tenantId)) >= SCHEDULE.perTenant) {
        throw new ApiError("conflict", `A tenant may have ${SCHEDULE.perTenant} schedules. Delete one first.`);
      }
      // Storing the same timing again must not drop a tick that is due.
      const kept = old?.cron === timing.cron && old.timezone === timing.timezone ? old.nextAt : null;
      await putSchedule(sql, {
        tenantId,
        name: params.name,
        scriptId: script.id,
        ...timing,
        input: next.input,
        export: next.export === "default" ? null : next.export,
        retry: readRetry(next.retry),
        callbackUrl: next.callback_url ? new URL(next.callback_url).href : null,
        overlap: next.overlap,
        isPaused: next.paused,
        nextAt: next.paused ? null : (kept ?? nextTimes(timing, Date.now(), 1)[0] ?? null),
      });
      audit("schedule.stored", { schedule: params.name, ...timing, paused: next.paused }, { script: script.name });
      return (await findSchedule(sql, tenantId, params.name)) as ScheduleRow;
    });
    tellWorkers(services.dispatcher.backend, "schedule");
    return json(show(caller, row, SCHEDULE.shownTimes));
  },
});

const list = route({
  id: "listSchedules",
  method: "GET",
  path: "/schedules",
  summary: "List schedules",
  access: "developer",
  query: z.strictObject({ script: name.optional(), ...paging }),
  responses: { 200: ["Newest first.", listOf(schedule)] },
  handle(request) {
    const { services, tenantId, query } = request;
    return longPage(
      request,
      (part) => listSchedules(services.database, tenantId, query.script, part),
      (row) => show(request.caller, row, 1),
    );
  },
});

const get = route({
  ...at,
  id: "getSchedule",
  method: "GET",
  summary: "Read a schedule",
  responses: { 200: ["The schedule.", schedule] },
  async handle({ services, tenantId, caller, params }) {
    const row = await findSchedule(services.database, tenantId, params.name);
    if (!row) throw noSuch("schedule", params.name);
    return json(show(caller, row, SCHEDULE.shownTimes));
  },
});

const run = route({
  ...at,
  id: "runSchedule",
  method: "POST",
  path: "/schedules/{name}/run",
  summary: "Start a schedule's run now",
  description: "It is the run that a tick would start, and starts while the schedule is paused too. No tick moves.",
  responses: { 202: ["It is queued.", z.object({ execution_id: id })] },
  async handle({ services: { catalog, dispatcher }, tenantId, caller, params }) {
    const tenant = await catalog.get(TENANT, tenantId);
    if (!tenant) throw noSuch("tenant", tenantId);
    const started = await catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const schedule = await lockSchedule(sql, tenantId, params.name);
      if (!schedule) throw noSuch("schedule", params.name);
      const row = await runOfSchedule(sql, schedule, new Date());
      if (row instanceof ApiError) throw row;
      row.person = caller.person;
      await dispatcher.enqueueIn(sql, tenant, [row]);
      await updateSchedule(sql, schedule, { lastExecutionId: row.id });
      audit("schedule.run", { schedule: schedule.name, execution_id: row.id }, { script: schedule.script });
      return row.id;
    });
    dispatcher.tickets.add(tenantId);
    return json({ execution_id: started }, 202);
  },
});

const remove = route({
  ...at,
  id: "deleteSchedule",
  etagOf: findEtag,
  method: "DELETE",
  summary: "Delete a schedule",
  responses: { 204: ["It starts no more runs. Those that it has started go on.", null] },
  async handle({ services, tenantId, caller, params }) {
    await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const row = await findSchedule(sql, tenantId, params.name);
      if (!row) throw noSuch("schedule", params.name);
      await deleteSchedule(sql, row);
      audit("schedule.deleted", { schedule: row.name }, { script: row.script });
    });
    return NO_CONTENT;
  },
});

export const scheduleRoutes = [put, list, get, run, remove];
