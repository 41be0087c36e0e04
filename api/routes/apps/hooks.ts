import { z } from "zod";
import type { App } from "../../../catalog/apps.ts";
import { fillsFor, mayHandle, type Part } from "../../../catalog/participants.ts";
import { ApiError, invalid } from "../../../core/errors.ts";
import { type ExecutionView, STATUSES, type Target } from "../../../core/execution.ts";
import { raw, rawItems, rawMembers } from "../../../core/json.ts";
import { RUN } from "../../../core/limits.ts";
import { findEvent } from "../../../manifest/app/events.ts";
import { HOOK_FORMAT } from "../../../manifest/app/format.ts";
import { getOwn } from "../../../manifest/checking/json.ts";
import { didYouMean } from "../../../manifest/checking/spelling.ts";
import type { HookFill } from "../../../manifest/fragments/declarations.ts";
import { json, type Reply, type Request, route } from "../../route.ts";
import { anyJson, anyList, executionError, id } from "../../schemas.ts";
import { checkJson, metadataOf, runFields, specOf } from "../../submission.ts";
import { isMiddleware, runChain } from "./bext-middleware.ts";
import { partsUnder, requireApp, runAll } from "./plugins.ts";

const fields = { args: anyList.optional().describe("Each handler is called with these."), ...runFields };

const results = z
  .object({
    results: z.array(
      z.object({
        script: z.string(),
        execution_id: id,
        status: z.enum(STATUSES),
        value: anyJson,
        error: executionError.nullable(),
      }),
    ),
  })
  .meta({ id: "HandlerResults" });

const firing = {
  method: "POST",
  access: "runner",
  scope: "handler",
  isRated: true,
  opaque: ["args", "context", "bindings"],
  responses: {
    200: ["A row for each handler, by priority and then by script. A script that could not run has one.", results],
  },
} satisfies Partial<Parameters<typeof route>[0]>;

function rowsOf(view: ExecutionView, fills: HookFill[]): { priority: number; row: object }[] {
  const { script, id: execution_id, status } = view;
  if (view.value === null) {
    const row = { script, execution_id, status, value: null, error: raw(view.error) };
    return [{ priority: fills[0]?.priority ?? 0, row }];
  }
  const handlers = rawItems(view.value);
  // Those that a fill names come after those that were registered.
  const priorityAt = (index: number): number => fills[index - (handlers.length - fills.length)]?.priority ?? 0;
  return handlers.map((text, index) => {
    const members = [...rawMembers(text)].map(([name, value]) => [name, raw(value)]);
    return { priority: priorityAt(index), row: { script, execution_id, ...Object.fromEntries(members) } };
  });
}

async function fire(
  request: Request<z.infer<z.ZodObject<typeof fields>>, unknown, "app">,
  app: App,
  target: Target,
): Promise<Reply> {
  const args = checkJson("args", request.raw("args") ?? "[]", RUN.inputBytes, 1);
  const all = await partsUnder(request, app, target.kind, { ...specOf(request), target });
  const parts = all.filter(({ version }) => mayHandle(version, target));
  for (const { row } of parts) Object.assign(row, { input: args, metadata: metadataOf(request) });
  const run = (some: Part[]): Promise<ExecutionView[]> => runAll(request, some);
  const [apart, chained] = await Promise.all([
    run(parts.filter((part) => !isMiddleware(part, target))),
    runChain(
      parts.filter((part) => isMiddleware(part, target)),
      run,
    ),
  ]);
  const views = new Map([...apart, ...chained].map((view) => [view.id, view]));
  const rows = parts.flatMap(({ row, version }) => {
    const view = views.get(row.id);
    return view ? rowsOf(view, fillsFor(version, target)) : [];
  });
  return json({ results: rows.sort((a, b) => b.priority - a.priority).map(({ row }) => row) });
}

export function undeclared(app: App, kind: string, name: string, known: string[]): ApiError {
  const shown = name.slice(0, 100);
  return new ApiError(
    "not_found",
    `"${app.name}" declares no ${kind} ${JSON.stringify(shown)}${didYouMean(shown, known) || "."}`,
  );
}

const fireHook = route({
  ...firing,
  id: "fireHook",
  path: "/manifests/{app}/hooks/{hook}",
  summary: "Fire a hook in every released script that handles it",
  description:
    "Each script runs as its own execution, under its own grants and limits, from fresh state. bext plugins' `onRequest` runs by script name, up to the first that responds.",
  body: z.strictObject({
    ...fields,
    phase: z.enum(["pre", "post", "done", "error"]).optional().describe("For a hook that has phases."),
  }),
  example: { args: [{ total: 120 }] },
  async handle(request) {
    const app = await requireApp(request);
    const { hook: name } = request.params;
    const { phase } = request.body;
    const { hooks = {}, slots = [] } = app.manifest;
    const known = [
      ...Object.keys(hooks),
      ...slots.filter(({ accepts }) => accepts.includes(HOOK_FORMAT)).map((slot) => slot.id),
    ];
    if (!known.includes(name)) throw undeclared(app, "hook", name, known);
    const phases = getOwn(hooks, name)?.phases;
    if (phase ? !phases?.includes(phase) : phases) {
      throw invalid("phase", phases ? `must be one of this hook's: ${phases.join(", ")}` : "this hook has no phases");
    }
    return fire(request, app, { kind: "hook", name, ...(phase && { phase }) });
  },
});

const emitEvent = route({
  ...firing,
  id: "emitAppEvent",
  path: "/manifests/{app}/events/{event}",
  summary: "Emit one of an app's events to every released script that listens",
  body: z.strictObject(fields),
  example: { args: [{ order: "A-17" }] },
  async handle(request) {
    const app = await requireApp(request);
    const { event: name } = request.params;
    const known = (app.manifest.events ?? []).map((event) => event.id);
    if (!findEvent(app.manifest, name)) throw undeclared(app, "event", name, known);
    return fire(request, app, { kind: "event", name });
  },
});

export const hookRoutes = [fireHook, emitEvent];
