import { z } from "zod";
import type { Plan } from "../../../catalog/plan.ts";
import { throttle } from "../../../core/concurrency/throttle.ts";
import { ApiError, invalid, refuseWith } from "../../../core/errors.ts";
import {
  charsOf,
  type Execution,
  type ExecutionView,
  isFinal,
  newExecution,
  type Order,
  type Spec,
  writeExecution,
} from "../../../core/execution.ts";
import { measureJson } from "../../../core/json-measure.ts";
import { MANIFEST, MB, REQUEST, RUN } from "../../../core/limits.ts";
import { findCovering } from "../../../manifest/app/capability.ts";
import { classMembers } from "../../../manifest/app/classes.ts";
import { didYouMean } from "../../../manifest/checking/spelling.ts";
import { crossCheck } from "../../../manifest/script/check.ts";
import { checkReach, forbidden } from "../../auth.ts";
import { writeHit } from "../../cache/answer.ts";
import type { Caller } from "../../caller.ts";
import { explainFailure } from "../../failed-call.ts";
import { admitBatch, admitToScript } from "../../rate-limit.ts";
import { type Request, route } from "../../route.ts";
import { anyJson, anyList, execution, httpUrl, name, readRetry, retry, text, version } from "../../schemas.ts";
import {
  attachCode,
  checkJson,
  IDEMPOTENCY_HEADER,
  idempotencyOf,
  metadataOf,
  patienceFor,
  runFields,
  specOf,
  validateExecution,
} from "../../submission.ts";
import { shownTo } from "../../visibility.ts";

export const capabilities = z.array(text(MANIFEST.nameChars)).max(MANIFEST.requests).optional();

const fields = {
  code: z.string().optional().describe("Inline source. Give this or `script`."),
  language: z.enum(["javascript", "typescript"]).optional().describe("Of `code`. JavaScript by default."),
  script: name.optional().describe("A deployed script."),
  version: version.optional().describe("By default, the one that is released when the run starts."),
  export: z.string().max(256).optional().describe("The export to call: `default` by default."),
  async: z.boolean().optional().describe("Answer 202 at once."),
  callback_url: httpUrl
    .optional()
    .describe("Gets the finished execution, signed. Implies `async`, unless that is false."),
  retry: retry.optional(),
  app: name.optional().describe("For inline code: the manifest whose bindings it gets."),
  capabilities: capabilities.describe(
    "For inline code, granted for this run (admins only). For a script, narrows its grants.",
  ),
  ...runFields,
};

type Shared = Request<z.infer<z.ZodObject<typeof fields>>, unknown, never>;

/** What a caller may grant to code that it sends itself. A token that names an app carries capabilities under it. */
export function capabilitiesForCode(
  { token, role }: Caller,
  app: string | undefined,
  asked: string[] | undefined,
): string[] | undefined {
  if (token?.app !== undefined) {
    const carried = (app === token.app && token.capabilities) || [];
    const stray = asked?.find((wanted) => !findCovering(carried, wanted));
    if (stray !== undefined) throw forbidden(`This token does not carry the capability ${JSON.stringify(stray)}.`);
    return asked ?? carried;
  }
  if (!asked?.length || role === "admin") return asked;
  throw forbidden('Only an admin may give inline code "capabilities". Deploy it as a script, and ask for them there.');
}

async function readSpec(request: Shared): Promise<Order> {
  const { body, caller } = request;
  const { code, script } = body;
  if ((code === undefined) === (script === undefined))
    throw invalid("code", 'Give exactly one of "code" and "script".');
  checkReach(caller, script ?? null);
  const spec = specOf(request);
  const misplaced = (script === undefined ? (["version"] as const) : (["language", "app"] as const)).find(
    (key) => key in body,
  );
  if (misplaced) throw invalid(misplaced, `does not go with "${script === undefined ? "code" : "script"}"`);
  const app = body.app ?? (code === undefined ? undefined : caller.token?.app);
  const granted = code === undefined ? body.capabilities : capabilitiesForCode(caller, app, body.capabilities);
  if (code !== undefined) await attachCode(request, spec, code);
  if (body.language === "typescript") spec.language = body.language;
  if (body.version !== undefined) spec.version = body.version;
  if (body.export !== undefined && body.export !== "default") spec.export = body.export;
  if (app !== undefined) spec.app = app;
  if (granted) spec.capabilities = granted;
  const retrying = readRetry(body.retry);
  if (retrying) spec.retry = retrying;
  return spec;
}

/** A misspelt name in `bindings` would let the real call go out. */
export function checkAgainstApp({ capabilities, bindings = [] }: Spec, { app, script }: Plan): void {
  const problems = capabilities && !script ? crossCheck({ capabilities }, app?.manifest).errors : [];
  if (app && bindings.length > 0) {
    const members = classMembers(app.manifest).flatMap(({ kind, name }) =>
      kind === "property" ? [`get ${name}`, `set ${name}`] : name,
    );
    const known = new Set([...app.bindings.keys(), ...members]);
    for (const [given] of bindings.filter(([given]) => !known.has(given)).slice(0, 10)) {
      problems.push({
        path: `bindings.${given}`,
        message: `is not a binding of "${app.name}"${didYouMean(given, known)}`,
      });
    }
  }
  if (problems.length > 0) throw refuseWith("invalid_request", problems);
}

function rowOf(request: Shared, spec: Order, input: string | null): Execution {
  const { script = null, callback_url: url } = request.body;
  const row = newExecution(request.tenantId, request.trigger ?? "request", script, spec, input);
  row.metadata = metadataOf(request);
  row.callbackUrl = url === undefined ? null : new URL(url).href;
  return row;
}

const isAsync = ({ body }: Shared): boolean => body.async ?? body.callback_url !== undefined;

/** `check` refuses what could not run, and gives the first row's plan. `send` submits them, or has an answer already. */
async function submit(
  request: Shared,
  what: string,
  rows: Execution[],
  check: () => Promise<Plan>,
  send = (_: Plan, run: () => Promise<ExecutionView[]>): Promise<ExecutionView[]> => run(),
): Promise<ExecutionView[]> {
  const { catalog, dispatcher } = request.services;
  const idempotency = idempotencyOf(request, what);
  let plan: Plan;
  try {
    plan = await check();
    if (rows.length > 1) await admitBatch(catalog.buckets, request.caller.tenant, rows.length);
    if (plan.version?.manifest.requests_per_minute) await admitToScript(catalog.buckets, plan, rows.length);
  } catch (error) {
    // A repeat gets its executions even if the script has since been changed, disabled or deleted.
    const waitMs = isAsync(request) ? null : REQUEST.graceMs;
    return dispatcher.answerIfRepeat(request.tenantId, rows, { idempotency, waitMs }, error);
  }
  const waitMs = isAsync(request) ? null : patienceFor(plan);
  if (rows.length === 0) return [];
  return await send(plan, () => dispatcher.submit(request.caller.tenant, rows, { waitMs, idempotency, plan }));
}

export const execute = route({
  id: "execute",
  method: "POST",
  path: "/execute",
  summary: "Run inline code or a deployed script",
  description: "The answer is 200 whether the script succeeded or failed: look at `status`.",
  access: "runner",
  scope: "handler",
  isRated: true,
  isCheapWhenSmall: true,
  headers: IDEMPOTENCY_HEADER,
  body: z.strictObject({
    ...fields,
    input: anyJson.optional(),
    args: anyList.optional().describe("Positional arguments, in place of `input`."),
  }),
  opaque: ["input", "args", "context", "bindings"],
  example: { code: "input.a + input.b", input: { a: 1, b: 2 } },
  responses: {
    200: ["The finished execution.", execution],
    202: [
      "The execution as it stands: it is `async` or `waiting`, or the caller has waited 30 s longer than `timeout_ms`.",
      execution,
    ],
  },
  async handle(request) {
    const { body, raw } = request;
    const spec = await readSpec(request);
    if (body.args && body.input !== undefined) throw invalid("args", 'Give "input" or "args", not both.');
    if (body.args) spec.spread = true;
    const sent = body.args ? "args" : "input";
    const text = body[sent] === undefined ? undefined : raw(sent);
    const row = rowOf(
      request,
      spec,
      text === undefined ? null : checkJson(sent, text, RUN.inputBytes, body.args ? 1 : 0),
    );
    const check = async (): Promise<Plan> => {
      const plan = await validateExecution(request, row);
      if (spec.capabilities || spec.bindings) checkAgainstApp(spec, plan);
      return plan;
    };
    let isCached: boolean | undefined;
    const [view = row] = await submit(request, "execute", [row], check, (plan, run) => {
      // A caller who asks to be told of a run gets one.
      if (!plan.version?.manifest.cache || isAsync(request) || row.callbackUrl) return run();
      const served = request.services.results.serve(plan, row, async () => (await run())[0] ?? row);
      return served.then((found) => {
        isCached = found.isCached;
        return [found.view];
      });
    });
    const status = isFinal(view.status) && !isAsync(request) ? 200 : 202;
    if (isCached) return { status, body: writeHit(view, row, request.caller), executionId: view.id };
    const shown = view.error === null ? view : shownTo(request.caller, await explainFailure(request, view));
    return { status, body: writeExecution(shown, isCached === false ? ',"cached":false' : ""), executionId: view.id };
  },
});

const batchAnswer = z.object({ data: z.array(execution) });

/** Each execution of a batch has its own copy of what they share. */
const BATCH_CHARS = 2 * REQUEST.bodyBytes;

const executeBatch = route({
  id: "executeBatch",
  method: "POST",
  path: "/execute/batch",
  summary: "Run the same code or script on many inputs",
  description:
    "Each input is an execution of its own, with fresh state. Each counts as a request against the rates. All are accepted, or none.",
  access: "runner",
  scope: "handler",
  isRated: true,
  headers: IDEMPOTENCY_HEADER,
  body: z.strictObject({ ...fields, inputs: anyList.describe(`Up to ${REQUEST.batchInputs}.`) }),
  opaque: ["inputs", "context", "bindings"],
  example: { code: "input * 2", inputs: [1, 2, 3] },
  responses: { 200: ["The executions, in order.", batchAnswer], 202: ["Some have not ended yet.", batchAnswer] },
  async handle(request) {
    const { raw } = request;
    const spec = await readSpec(request);
    const { parts: inputs } = await measureJson(raw("inputs") ?? "[]", REQUEST.batchInputs, request.tenantId);
    if (inputs.length > REQUEST.batchInputs) throw invalid("inputs", `may have ${REQUEST.batchInputs} items at most`);
    const rows = inputs.map(([, input], index) => rowOf(request, { ...spec }, checkJson(`inputs[${index}]`, input)));
    if (rows.reduce((sum, row) => sum + charsOf(row), 0) > BATCH_CHARS) {
      throw new ApiError(
        "too_large",
        `With "context" and "bindings" for each, the batch is over ${BATCH_CHARS / MB} MB. Split it.`,
      );
    }
    const views = await submit(request, "batch", rows, async () => {
      const plan = await validateExecution(request, rows[0] ?? rowOf(request, spec, null), "inputs[0]");
      checkAgainstApp(spec, plan);
      for (const [index, row] of rows.entries()) {
        if (index > 0) await validateExecution(request, row, `inputs[${index}]`);
        // Checking against a schema is work that other tenants' requests wait behind.
        if (row.spec.checkedFor) await throttle.yield(request.tenantId);
      }
      return plan;
    });
    const status = views.every((view) => isFinal(view.status)) && !isAsync(request) ? 200 : 202;
    return {
      status,
      body: `{"data":[${views.map((view) => writeExecution(shownTo(request.caller, view))).join(",")}]}`,
    };
  },
});

export const executeRoutes = [execute, executeBatch];
