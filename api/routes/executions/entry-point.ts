// Which of a script's functions an execution calls. A stored run shows this, and a draft's run is given it.

import { z } from "zod";
import type { Spec } from "../../../core/execution.ts";
import { text } from "../../schemas.ts";

const name = text(256);

export const entryPoint = z
  .discriminatedUnion("kind", [
    z.strictObject({
      kind: z.literal("export"),
      name,
      spread: z.boolean().optional().describe("The input is a list of arguments."),
    }),
    z.strictObject({ kind: z.literal("url") }).describe("The input is a request to the script's URL."),
    z.strictObject({ kind: z.literal("hook"), name, phase: name.optional() }),
    z.strictObject({ kind: z.literal("event"), name }),
    z.strictObject({ kind: z.literal("fragment"), name, lifecycle: name }),
  ])
  .meta({ id: "EntryPoint", description: "What is called. For a hook or an event, the input is a list of arguments." });

export type EntryPoint = z.infer<typeof entryPoint>;

export function entryPointOf({ http, target, export: name = "default", spread }: Spec): EntryPoint {
  if (http) return { kind: "url" };
  return target ?? { kind: "export", name, spread: spread === true };
}

export function specOfEntryPoint(call: EntryPoint): Partial<Spec> {
  if (call.kind === "url") return { http: { mode: "wait" } };
  if (call.kind !== "export") return { target: call as Spec["target"] & {} };
  return { ...(call.name !== "default" && { export: call.name }), ...(call.spread && { spread: true }) };
}
