// How a replay differs from the run that it repeats, as the API shows it.

import { z } from "zod";
import { raw } from "../../../core/json.ts";
import type { Comparison } from "../../../core/record.ts";
import { anyJson } from "../../schemas.ts";

export const differenceFields = {
  diff: z.array(z.string()).describe("The paths that changed, such as `value.total`."),
  changes: z
    .array(z.object({ path: z.string(), before: anyJson, after: anyJson }))
    .describe("The same, with the values."),
  diverged_at: z
    .object({ name: z.string(), args: z.string().describe("As JSON text."), reason: z.string() })
    .nullable()
    .describe("The call that the record could not answer."),
};

export function showComparison({ changes, divergedAt }: Comparison): object {
  return {
    diff: changes.map(({ path }) => path),
    changes: changes.map(({ path, before, after }) => ({ path, before: raw(before), after: raw(after) })),
    diverged_at: divergedAt ?? null,
  };
}
