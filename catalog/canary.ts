import { SYSTEM } from "../core/person.ts";
import { raiseAlert } from "../db/alerts/events.ts";
import type { Sql } from "../db/database.ts";
import { sumByVersion, type VersionSums } from "../db/executions/usage.ts";
import type { Canary } from "../db/schema/index.ts";
import { findScript, listCanaries, type ScriptRow, updateScript } from "../db/scripts/scripts.ts";
import type { Catalog } from "./catalog.ts";

/** The runs of the released version and of the canary, in that order, since the canary began. */
export async function canaryFigures(sql: Sql, script: ScriptRow, canary: Canary): Promise<VersionSums[]> {
  const sums = await sumByVersion(sql, script.tenantId, script.name, new Date(canary.startedAt));
  return [script.version ?? 0, canary.version].map((version) => {
    const [now, then] = [sums, canary.before].map((rows) => rows.find((row) => row.version === version));
    const since = (name: keyof VersionSums): number => (now?.[name] ?? 0) - (then?.[name] ?? 0);
    return { version, executions: since("executions"), failed: since("failed"), durationMs: since("durationMs") };
  });
}

/** Withdraws each canary that fails more often than it may. */
export async function judgeCanaries(catalog: Catalog): Promise<void> {
  for (const script of await listCanaries(catalog.database)) {
    const { canary, tenantId, name } = script;
    if (!canary || canary.maxFailureRate === null) continue;
    const { executions = 0, failed = 0 } = (await canaryFigures(catalog.database, script, canary))[1] ?? {};
    if (executions < canary.minRuns || failed / executions <= canary.maxFailureRate) continue;
    await catalog.change(tenantId, SYSTEM, async ({ sql, audit }) => {
      // Another worker, or a new release, may have come first.
      if ((await findScript(sql, tenantId, name))?.canary?.startedAt !== canary.startedAt) return;
      await updateScript(sql, script, { canary: null });
      const details = { version: canary.version, executions, failed, max_failure_rate: canary.maxFailureRate };
      audit("canary.withdrawn", details, { script: name });
      await raiseAlert(sql, tenantId, { type: "canary.withdrawn", script: name, data: details });
    });
  }
}
