import { z } from "zod";
import { explainDenial } from "../../../catalog/denial.ts";
import { mayHandle, type Part } from "../../../catalog/participants.ts";
import { noSuch, type Plan, planFor } from "../../../catalog/plan.ts";
import { findHeld } from "../../../catalog/rights.ts";
import { getFiles } from "../../../catalog/scripts.ts";
import { conditionsScript } from "../../../compiler/conditions.ts";
import { throttle } from "../../../core/concurrency/throttle.ts";
import { ApiError } from "../../../core/errors.ts";
import { type Execution, type ExecutionView, newExecution, type Spec, writeError } from "../../../core/execution.ts";
import { parseJson, raw, writeJson } from "../../../core/json.ts";
import { MB, PLUGINS, REQUEST } from "../../../core/limits.ts";
import type { Slot } from "../../../manifest/app/check.ts";
import {
  fragmentSource,
  fragmentsOf,
  prepareFragment,
  type ScriptFragment,
  sanitizeOps,
} from "../../../manifest/fragments/declarations.ts";
import { json, type Request, route } from "../../route.ts";
import { anyJson, executionError, id, problem } from "../../schemas.ts";
import { attachCode, checkJson, metadataOf, runFields, specOf, validateExecution } from "../../submission.ts";
import { undeclared } from "./hooks.ts";
import { partsUnder, requireApp, runAll } from "./plugins.ts";

const LIFECYCLES = ["mount", "unmount", "update", "suspend", "resume"];

const opsFields = {
  ops: z
    .array(z.array(z.union([z.string(), z.boolean()])))
    .describe('Commands for the page, such as `["setText", ".hp", "75"]`.'),
  execution_id: id.nullable().describe("Null where the script has no handler for it."),
  error: executionError.nullable(),
  warnings: z.array(problem).describe("What was cut or dropped."),
};

/** An image's URL can carry data out, so only those that the script could fetch itself are kept. */
const imagePatterns = ({ rights }: Plan): string[] =>
  rights.held.filter(({ capability }) => capability === "platform.net").map(({ resource }) => resource);

function showOps(view: ExecutionView | undefined, plan: Plan) {
  const { ops, warnings } = sanitizeOps(JSON.parse(view?.value ?? "[]"), imagePatterns(plan), plan.version?.manifest);
  return { ops, execution_id: view?.id ?? null, error: raw(view?.error ?? null), warnings };
}

interface Fill extends Part {
  fragment: ScriptFragment;
}

function fillsOf(slot: Slot, parts: Part[]): { shown: Fill[]; denied: object[] } {
  const fills = parts
    .flatMap((part) =>
      fragmentsOf(part.version.manifest).flatMap((fragment) =>
        fragment.slot === slot.id ? { ...part, fragment } : [],
      ),
    )
    .sort((a, b) => b.fragment.priority - a.fragment.priority);
  if (fills.length > PLUGINS.fragmentsPerSlot) {
    throw new ApiError(
      "conflict",
      `More than ${PLUGINS.fragmentsPerSlot} fragments fill "${slot.id}". Disable some scripts.`,
    );
  }
  const need = slot.capability === undefined ? undefined : { capability: slot.capability };
  const allowed = fills.filter(({ plan }) => !need || findHeld(plan.rights, need));
  const denied = fills.flatMap(({ row, fragment, plan }) =>
    need && !findHeld(plan.rights, need)
      ? { script: row.script, id: fragment.id, message: explainDenial(plan, `The slot "${slot.id}"`, need) }
      : [],
  );
  return { shown: slot.multiple ? allowed : allowed.slice(0, 1), denied };
}

/** The markup, and the executions that decide the rest: one for its conditions, and one for its `update` handlers. */
async function prepare(request: Request<unknown, unknown, never>, fill: Fill, data: unknown, metadata: string | null) {
  const { services, tenantId } = request;
  const { fragment, plan, version, row } = fill;
  const source = fragmentSource(fragment, await getFiles(services.catalog, version)) ?? "";
  // Sanitising is work that other tenants' requests wait behind.
  await throttle.yield(tenantId);
  const prepared = prepareFragment(source, fragment.bindings, data, imagePatterns(plan), fragment.format);
  const values = checkJson("data", writeJson(prepared.values));
  const make = (script: string | null, spec: Spec): Execution => ({
    ...newExecution(tenantId, "fragment", script, spec, values),
    metadata,
    trace: request.trace,
  });

  const target = { kind: "fragment", name: fragment.id, lifecycle: "update" } as const;
  const update =
    !prepared.fault && mayHandle(version, target)
      ? make(row.script, { ...row.spec, target, version: version.version })
      : undefined;
  let conditions: Execution | undefined;
  if (prepared.conditions.length > 0) {
    const { caller, actor, record } = row.spec;
    const slotLimits = (
      await planFor(services.catalog, make(row.script, { ...row.spec, target, version: version.version }))
    ).limits;
    conditions = make(null, { caller, actor, limits: slotLimits, ...(record === false && { record }) });
    await attachCode(
      request,
      conditions.spec,
      conditionsScript(prepared.conditions.map(({ expression }) => expression)),
    );
  }
  return { fill, prepared, update, conditions, chars: prepared.html.length + values.length };
}

const rendered = z
  .object({
    script: z.string(),
    id: z.string(),
    html: z.string().describe("Inert, with `data-bind` filled in. Mount it in a shadow root."),
    visibility: z.record(z.string(), z.boolean()).describe("By the selector of each `data-if`, in document order."),
    handlers: z
      .array(z.object({ selector: z.string(), on: z.string(), handler: z.string() }))
      .describe("For the page to wire up, to `POST /execute` with that `export`."),
    priority: z.number(),
    ...opsFields,
  })
  .meta({ id: "Fragment" });

const render = route({
  id: "renderSlot",
  method: "POST",
  path: "/manifests/{app}/slots/{slot}/render",
  summary: "Render the fragments that scripts have put in a slot",
  access: "runner",
  scope: "handler",
  isRated: true,
  body: z.strictObject({
    data: anyJson.optional().describe("What the fragments' binding paths lead into."),
    ...runFields,
  }),
  opaque: ["data", "context", "bindings"],
  example: { data: { cart: { total: 120 } } },
  responses: {
    200: [
      "By priority and then by script. A slot that is not `multiple` has only the first.",
      z.object({
        fragments: z.array(rendered),
        denied: z
          .array(z.object({ script: z.string(), id: z.string(), message: z.string() }))
          .describe("Left out for want of the slot's capability."),
      }),
    ],
  },
  async handle(request) {
    const app = await requireApp(request);
    const { slots = [] } = app.manifest;
    const slot = slots.find((each) => each.id === request.params.slot);
    if (!slot)
      throw undeclared(
        app,
        "slot",
        request.params.slot,
        slots.map((each) => each.id),
      );
    const data = parseJson(checkJson("data", request.raw("data") ?? "{}"));
    const { shown, denied } = fillsOf(slot, await partsUnder(request, app, "fragment", specOf(request)));

    const jobs: Awaited<ReturnType<typeof prepare>>[] = [];
    let chars = 0;
    for (const fill of shown) {
      const job = await prepare(request, fill, data, metadataOf(request));
      jobs.push(job);
      chars += job.chars;
      if (chars > REQUEST.answerBytes) {
        throw new ApiError(
          "too_large",
          `The slot's markup, with its data, is over the limit of ${REQUEST.answerBytes / MB} MB.`,
        );
      }
    }
    const parts = jobs.flatMap(({ fill, update, conditions }) =>
      [update, conditions].flatMap((row) => (row ? { row, plan: fill.plan } : [])),
    );
    const views = new Map((await runAll(request, parts)).map((view) => [view.id, view]));

    const fragments: object[] = [];
    for (const { fill, prepared, update, conditions } of jobs) {
      const tested = views.get(conditions?.id ?? "");
      const answers: unknown = JSON.parse(tested?.value ?? "null");
      const isTrue = (index: number): boolean => Array.isArray(answers) && answers[index] === true;
      const { warnings, error, ...ops } = showOps(views.get(update?.id ?? ""), fill.plan);
      const { id, handlers, priority } = fill.fragment;
      const visibility = Object.fromEntries(
        prepared.conditions.map(({ selector }, index) => [selector, isTrue(index)]),
      );
      const fault =
        prepared.fault && writeError({ code: "invalid_output", name: "RangeError", message: prepared.fault });
      const trouble = {
        error: error ?? raw(fault ?? tested?.error ?? null),
        warnings: [...prepared.warnings, ...warnings],
      };
      fragments.push({
        script: fill.row.script,
        id,
        html: prepared.html,
        visibility,
        handlers,
        priority,
        ...ops,
        ...trouble,
      });
      await throttle.yield(request.tenantId);
    }
    return json({ fragments, denied });
  },
});

const { bindings: _, ...lifecycleFields } = runFields;

const lifecycle = route({
  id: "runFragment",
  method: "POST",
  path: "/scripts/{name}/fragments/{id}/{lifecycle}",
  summary: "Run a fragment's handlers for `mount`, `unmount`, `update`, `suspend` or `resume`",
  access: "runner",
  scope: "param",
  isRated: true,
  body: z.strictObject({
    bindings: anyJson.optional().describe("An `update` handler gets them as they are sent."),
    ...lifecycleFields,
  }),
  opaque: ["bindings", "context"],
  example: { bindings: { total: 75 } },
  responses: { 200: ["The commands that they issued, made inert.", z.object(opsFields).meta({ id: "FragmentOps" })] },
  async handle(request) {
    const { params, tenantId } = request;
    if (!LIFECYCLES.includes(params.lifecycle))
      throw new ApiError("not_found", `The lifecycle must be one of ${LIFECYCLES.join(", ")}.`);
    // Here `bindings` are the fragment's values, not answers to calls.
    const { bindings, ...body } = request.body;
    const asked = { ...request, body };
    const target = { kind: "fragment", name: params.id, lifecycle: params.lifecycle } as const;
    const row = newExecution(
      tenantId,
      "fragment",
      params.name,
      { ...specOf(asked), target },
      checkJson("bindings", request.raw("bindings") ?? "{}"),
    );
    row.metadata = metadataOf(asked);
    const plan = await validateExecution(request, row);
    const { version } = plan;
    const isHandled = (name: string): boolean =>
      version !== undefined && mayHandle(version, { ...target, lifecycle: name });
    if (!LIFECYCLES.some(isHandled) && !fragmentsOf(version?.manifest ?? {}).some(({ id }) => id === params.id))
      throw noSuch("fragment", params.id);
    const [view] = await runAll(request, isHandled(params.lifecycle) ? [{ row, plan }] : []);
    return json(showOps(view, plan));
  },
});

export const fragmentRoutes = [render, lifecycle];
