import { throttle } from "../../../core/concurrency/throttle.ts";
import { type ErrorHead, readErrorHead } from "../../../core/error-head.ts";
import { firstIdAt, OPERATOR_ID } from "../../../core/ids.ts";
import { FAILURES } from "../../../core/limits.ts";
import { type FailedRun, readFailures } from "../../../db/executions/failures.ts";
import type { ExecutionFilter } from "../../../db/executions/reads.ts";
import type { Request } from "../../route.ts";
import { groupByShape } from "./message-shapes.ts";

export type Failure = FailedRun & ErrorHead;
/** Newest first. */
export type FailureGroup = [Failure, ...Failure[]];

type Reader = Pick<Request, "services" | "tenantId">;

export function gather<T>(things: T[], keyOf: (thing: T) => string): [T, ...T[]][] {
  const groups = new Map<string, [T, ...T[]]>();
  for (const thing of things) {
    const key = keyOf(thing);
    if (!groups.get(key)?.push(thing)) groups.set(key, [thing]);
  }
  return [...groups.values()];
}

/** Runs that the filter leaves out are grouped too, so that no filter changes which runs belong together. */
async function groupRuns(tenantId: string, runs: FailedRun[]): Promise<Failure[][]> {
  const failures: Failure[] = [];
  for (const run of runs)
    if (failures.push({ ...run, ...readErrorHead(run.head) }) % FAILURES.rowsInAStep === 0)
      await throttle.yield(tenantId);
  const groups: Failure[][] = [];
  let stepRows = 0;
  for (const atPlace of gather(failures, (each) =>
    [each.tenant, each.script, each.code, each.place, each.name].join(),
  )) {
    groups.push(...groupByShape(atPlace));
    stepRows += atPlace.length;
    if (stepRows < FAILURES.rowsInAStep) continue;
    stepRows = 0;
    await throttle.yield(tenantId);
  }
  return groups;
}

const wantedOf = (group: Failure[]): Failure[] => group.filter(({ isWanted }) => isWanted);

/** The failures that fit the filter, by script, place and shape of message. The largest groups come first. */
export async function groupFailures(
  { services, tenantId }: Reader,
  filter: ExecutionFilter,
): Promise<{ groups: FailureGroup[]; isComplete: boolean }> {
  const runs = await readFailures(services.database, tenantId === OPERATOR_ID ? null : tenantId, filter);
  const groups = (await groupRuns(tenantId, runs))
    .map(wantedOf)
    .filter((group): group is FailureGroup => group.length > 0)
    .sort((a, b) => b.length - a.length || (a[0].id < b[0].id ? 1 : -1));
  const firstId = firstIdAt(filter.sinceMs ?? 0);
  return { groups, isComplete: !runs.some(({ isLastRead, id }) => isLastRead && id >= firstId) };
}

/** The ids in one execution's group that fit the filter. There are none if that execution has not failed. */
export async function idsFailedLike(
  { services, tenantId }: Reader,
  id: string,
  filter: ExecutionFilter,
): Promise<string[]> {
  const isIt = (run: FailedRun): boolean => run.id === id;
  const runs = await readFailures(services.database, tenantId, filter);
  // A link to a group must still work after newer failures have pushed its run out of the latest ones.
  if (!runs.some(isIt)) runs.push(...(await readFailures(services.database, tenantId, filter, id)));
  const group = (await groupRuns(tenantId, runs)).find((members) => members.some(isIt));
  return wantedOf(group ?? []).map((run) => run.id);
}
