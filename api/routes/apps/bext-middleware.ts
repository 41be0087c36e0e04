import type { Part } from "../../../catalog/participants.ts";
import type { ExecutionView, Target } from "../../../core/execution.ts";
import { rawItems, rawMembers } from "../../../core/json.ts";

export const isMiddleware = ({ version }: Part, target: Target): boolean =>
  target.kind === "hook" && target.name === "onRequest" && version.manifest.bext !== undefined;

function responds({ value }: ExecutionView): boolean {
  const results = rawItems(value ?? "[]").map((row) => rawMembers(row).get("value") ?? "");
  return results.some((result) => result.startsWith("{") && rawMembers(result).get("action") === '"respond"');
}

/** One after another, up to the first that responds. One that fails has its result, and the chain goes on. */
export async function runChain(
  parts: Part[],
  run: (parts: Part[]) => Promise<ExecutionView[]>,
): Promise<ExecutionView[]> {
  const views: ExecutionView[] = [];
  for (const part of parts) {
    const [view = part.row] = await run([part]);
    views.push(view);
    if (responds(view)) break;
  }
  return views;
}
