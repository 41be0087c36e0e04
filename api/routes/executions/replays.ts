import { z } from "zod";
import { planFor } from "../../../catalog/plan.ts";
import { nameOf } from "../../../catalog/rights.ts";
import { TENANT } from "../../../catalog/tenants.ts";
import { ApiError, invalid, unavailable } from "../../../core/errors.ts";
import { type Execution, newExecution, type Order, writeExecution } from "../../../core/execution.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { raw } from "../../../core/json.ts";
import { REPLAY } from "../../../core/limits.ts";
import { inheritedMetadata } from "../../../core/metadata.ts";
import { authorOf } from "../../../core/person.ts";
import { type Comparison, whyNotReplayable } from "../../../core/record.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import { loadOutline } from "../../../db/executions/pieces.ts";
import { findRecords, findSpecs, listRecorded } from "../../../db/executions/reads.ts";
import { listRecordedOfInstalls } from "../../../db/scripts/installs.ts";
import type { Caller } from "../../caller.ts";
import { json, type Request, route } from "../../route.ts";
import { execution, id, version, whoseFields } from "../../schemas.ts";
import { patienceFor } from "../../submission.ts";
import { requireVersion } from "../scripts/releasing.ts";
import { requireScript } from "../scripts/scripts.ts";
import { differenceFields, showComparison } from "./differences.ts";
import { requireExecution } from "./executions.ts";

type Original = Pick<Execution, "tenantId" | "id" | "script" | "spec" | "trigger" | "metadata">;

/** The worker reads the input and the record from the original's row. */
function replayOf(original: Original, number: number | null, caller: Caller): Execution {
  const { retry, version, context, ...kept } = original.spec;
  const spec: Order = {
    ...kept,
    caller: caller.vouches,
    ...authorOf(caller),
    ...(number !== null && { version: number }),
  };
  // Its result holds what the original's did, so an erasure must find it too.
  const inherited = { replayOf: original.id, metadata: inheritedMetadata(original) };
  return { ...newExecution(original.tenantId, "replay", original.script, spec, null), ...inherited };
}

function audit(
  { services, tenantId, caller }: Request<unknown, unknown, never>,
  action: string,
  more: object,
): Promise<void> {
  return appendAudit(services.database, services.catalog.keyring.audit, [
    { tenantId, ...authorOf(caller), action, ...more },
  ]);
}

const replay = route({
  id: "replayExecution",
  method: "POST",
  path: "/executions/{id}/replay",
  summary: "Run an execution again from its record",
  description:
    "It makes no outside call, changes no state and waits on no timer. Against another version, logs and line numbers are not compared. One that cannot be replayed gets 409, with the reason.",
  access: "developer",
  scope: "handler",
  isRated: true,
  body: z.strictObject({ version: version.optional().describe("By default, the one that ran.") }),
  example: {},
  responses: {
    200: [
      "How the two compare.",
      z.object({ same: z.boolean(), execution, ...differenceFields }).meta({ id: "Replay" }),
    ],
  },
  async handle(request) {
    const { services, caller, tenantId, body } = request;
    const original = await requireExecution(request);
    const cannot = (why: string): ApiError => new ApiError("conflict", `The execution cannot be replayed: ${why}.`);
    const why = whyNotReplayable(original, (await loadOutline(services.database, original)).record);
    if (why) throw cannot(why);
    if (body.version && original.script === null)
      throw invalid("version", "does not go with an execution of inline code");
    const row = replayOf(original, body.version ?? original.version, caller);
    row.trace = request.trace;
    const plan = await planFor(services.catalog, row);
    await audit(request, "execution.replayed", {
      script: row.script,
      executionId: original.id,
      details: { replay_id: row.id, version: row.version },
    });

    const [view = row] = await services.dispatcher.submit(caller.tenant, [row], { waitMs: patienceFor(plan) });
    const [stored] = await findRecords(services.database, tenantId, [row.id]);
    if (!stored?.record) throw unavailable(`The replay did not end in time. It is the execution ${row.id}.`);
    const comparison: Comparison = JSON.parse(stored.record);
    if (comparison.refusal) throw cannot(comparison.refusal);
    const same = comparison.changes.length === 0 && !comparison.divergedAt;
    return {
      ...json({ same, execution: raw(writeExecution(view)), ...showComparison(comparison) }),
      executionId: row.id,
    };
  },
});

const OUTCOMES = ["same", "different", "failed", "diverged"] as const;
type Outcome = (typeof OUTCOMES)[number];

function outcomeOf(status: string, { changes, divergedAt }: Comparison): Outcome {
  if (divergedAt) return "diverged";
  if (changes.length === 0) return "same";
  return status === "succeeded" ? "different" : "failed";
}

/** A comparison shows no whole result, so their size is no matter. */
function unlessTooLarge(error: unknown): void {
  if (!(error instanceof ApiError && error.code === "too_large")) throw error;
}

/** Replays some of one tenant's runs, and gives the replays' rows. */
async function replayAll(
  { services: { catalog, database, dispatcher }, caller }: Request<unknown, unknown, never>,
  tenantId: string,
  ids: string[],
  version: number,
  untilMs: number,
) {
  const tenant = await catalog.get(TENANT, tenantId);
  const rows = (await findSpecs(database, tenantId, ids)).map((original) => replayOf(original, version, caller));
  if (!tenant || tenant.isSuspended || rows.length === 0) return [];
  // One tenant's full queue or quota must not end the operator's comparison.
  const pass = tenantId === caller.tenant.id ? unlessTooLarge : unlessRefused;
  await dispatcher.submit(tenant, rows, { waitMs: untilMs - Date.now() }).catch(pass);
  return findRecords(
    database,
    tenantId,
    rows.map(({ id }) => id),
  );
}

function unlessRefused(error: unknown): void {
  if (!(error instanceof ApiError) || error.code === "unavailable") throw error;
}

const changedRun = z.object({ tenant: whoseFields.tenant, execution_id: id, replay_id: id, outcome: z.enum(OUTCOMES) });

const report = z
  .object({
    total: z.int().describe("Runs that were replayed: the sum of the next four."),
    same: z.int(),
    different: z.int(),
    failed: z.int().describe("It failed, and not as the original did."),
    diverged: z.int().describe("It made a call that the record could not answer."),
    skipped: z.int().describe("Runs that could not be replayed, or whose replay did not end in time."),
    changed: z
      .array(changedRun)
      .describe("Every run that is not the same. `GET /executions/{replay_id}` has its `differences`."),
    samples: z
      .array(changedRun.extend(differenceFields))
      .describe(`Up to ${REPLAY.samples} of each outcome in \`changed\`, with their differences.`),
    fuel: z
      .object({ before: z.number(), after: z.number(), change: z.number().nullable().describe("0.1 is a tenth more.") })
      .describe("Summed over the runs that are the same or different."),
    unused_capabilities: z.array(z.string()).describe("Asked for by the version, and needed by none of these runs."),
  })
  .meta({ id: "Comparison" });

const compare = route({
  id: "compareVersion",
  method: "POST",
  path: "/scripts/{name}/versions/{version}/compare",
  summary: "Replay a script's latest real runs against a version",
  description:
    "For a shared script the runs come from all tenants, and the samples have ids but no values, paths or calls.",
  access: "developer",
  isShared: true,
  scope: "param",
  isRated: true,
  body: z.strictObject({ last: z.int().min(1).max(REPLAY.compared).default(100) }),
  example: { last: 100 },
  responses: { 200: ["What releasing it would change.", report] },
  async handle(request) {
    const { services, caller, tenantId, params, body } = request;
    const { database } = services;
    const isShared = tenantId === OPERATOR_ID;
    const { signal } = request;
    const script = await requireScript(database, tenantId, params.name);
    const candidate = await requireVersion(database, script, Number(params.version));
    const originals = isShared
      ? await listRecordedOfInstalls(database, script.id, body.last)
      : await listRecorded(database, tenantId, script.name, script.id, body.last);
    await audit(request, "script.compared", {
      script: script.name,
      details: { version: candidate.version, runs: originals.length },
    });

    const counts = { total: 0, same: 0, different: 0, failed: 0, diverged: 0 };
    const fuel = { before: 0, after: 0 };
    const changed: object[] = [];
    const samples: object[] = [];
    const used = new Set<string>();
    const untilMs = Date.now() + REPLAY.waitMs;
    // A few at a time, so that the tenant's real traffic does not queue behind all of them.
    const step = Math.min(REPLAY.atOnce, caller.tenant.limits.max_queued);
    for (let start = 0; start < originals.length && Date.now() < untilMs && !signal.aborted; start += step) {
      const some = originals.slice(start, start + step);
      const byTenant = [...new Set(some.map((each) => each.tenantId))].map((whose) => {
        const ids = some.filter((each) => each.tenantId === whose).map((each) => each.id);
        return replayAll(request, whose, ids, candidate.version, untilMs);
      });
      for (const row of (await Promise.all(byTenant)).flat()) {
        const comparison: Comparison | null = JSON.parse(row.record ?? "null");
        if (!comparison || comparison.refusal) continue;
        const outcome = outcomeOf(row.status, comparison);
        counts.total++;
        const run = {
          execution_id: row.replayOf,
          replay_id: row.id,
          outcome,
          ...(isShared && { tenant: row.tenantId }),
        };
        if (outcome !== "same") changed.push(run);
        if (++counts[outcome] <= REPLAY.samples && outcome !== "same") {
          const shown = isShared ? { diff: [], changes: [], diverged_at: null } : showComparison(comparison);
          samples.push({ ...run, ...shown });
        }
        for (const each of comparison.used) used.add(each);
        if (outcome !== "same" && outcome !== "different") continue;
        fuel.before += comparison.fuelBefore;
        fuel.after += row.fuel;
      }
    }
    return json({
      ...counts,
      skipped: originals.length - counts.total,
      changed,
      samples,
      fuel: { ...fuel, change: fuel.before ? Math.round((fuel.after / fuel.before - 1) * 1e4) / 1e4 : null },
      unused_capabilities: candidate.requests
        .map(nameOf)
        .filter((name) => !used.has(name) && !name.includes(" receive:")),
    });
  },
});

export const replayRoutes = [replay, compare];
