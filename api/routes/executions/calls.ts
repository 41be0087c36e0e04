import { z } from "zod";
import { hideCredentials } from "../../../core/credentials.ts";
import { isFinal } from "../../../core/execution.ts";
import { isNestedDeeper, raw } from "../../../core/json.ts";
import { MB, RECORD, REQUEST } from "../../../core/limits.ts";
import type { RecordedCall } from "../../../core/record.ts";
import { json, route } from "../../route.ts";
import { anyJson, listOf, pagingBy, wholeNumber } from "../../schemas.ts";
import { isCallCursor, readCalls } from "./call-pages.ts";
import { requireExecution } from "./executions.ts";

const WAIT = /^platform\.(?:sleep|waitFor)$/;
const OUTCOMES = ["succeeded", "failed", "pending", "unknown", "dropped"] as const;
const MOST_CALLS = 100_000;
type Outcome = (typeof OUTCOMES)[number];

const call = z
  .object({
    name: z.string(),
    args: anyJson,
    answer: anyJson.describe("`{value}` or `{error}`. Null where the run ended first, or still waits for it."),
    outcome: z
      .enum(OUTCOMES)
      .describe(
        "`pending`: the run is waiting for it. `unknown`: it was sent and never answered, so it may have taken effect. " +
          "`dropped`: the run went no further before the call had any effect.",
      ),
    attempt: z.int().describe("A call that was sent again is listed once for each attempt that sent it."),
    at_ms: z.number(),
    duration_ms: z.number().nullable(),
  })
  .meta({ id: "HostCall" });

// The guest wrote the arguments, so they may not be JSON at all.
function jsonOrText(text: string): unknown {
  try {
    if (!isNestedDeeper(text, REQUEST.jsonDepth + 1)) return JSON.parse(text) && raw(text);
  } catch {
    // Shown as it is.
  }
  return text;
}

function outcomeOf({ name, answer, receipt, sent, attempt }: RecordedCall, isGoingOn: boolean): Outcome {
  const text = answer?.text ?? receipt;
  if (text !== undefined) return text.startsWith('{"error":') ? "failed" : "succeeded";
  if (isGoingOn) return "pending";
  // Records of formats 1 and 2 do not say what was sent.
  if (attempt === undefined) return WAIT.test(name) ? "dropped" : "unknown";
  return sent && sent !== "own" ? "unknown" : "dropped";
}

function show(recorded: RecordedCall, isGoingOn: boolean) {
  const { name, args, answer, receipt, atMs, tookMs, attempt = 1, resentIn = [] } = recorded;
  const text = answer?.text ?? receipt;
  // A worker hides credentials as it writes a record, but a record outlives the rules that it was written by.
  const last = {
    name: name.replace(/^platform\./, ""),
    args: jsonOrText(hideCredentials(args).text),
    answer: raw(text === undefined ? null : hideCredentials(text).text),
    outcome: outcomeOf(recorded, isGoingOn),
    attempt: resentIn.at(-1) ?? attempt,
    at_ms: atMs,
    duration_ms: tookMs === null ? null : Math.round(tookMs * 10) / 10,
  };
  const earlier = [attempt, ...resentIn].slice(0, -1);
  return [
    ...earlier.map((each) => ({ ...last, answer: null, outcome: "unknown", attempt: each, duration_ms: null })),
    last,
  ];
}

export const callsRoute = route({
  id: "listExecutionCalls",
  method: "GET",
  path: "/executions/{id}/calls",
  summary: "List the host calls of all of an execution's attempts",
  access: "developer",
  scope: "handler",
  query: z.strictObject({
    ...pagingBy(isCallCursor),
    limit: wholeNumber(1, MOST_CALLS)
      .default(MOST_CALLS)
      .describe(`A page also ends once its calls have ${RECORD.largeBytes / MB} MB.`),
  }),
  responses: {
    200: [
      "By attempt, in the order that they were made, except that an attempt's calls with the outcome `unknown` come " +
        "last on their page. The value of a credential header, such as `Authorization`, is `[hidden]`.",
      listOf(call).extend({
        complete: z
          .boolean()
          .describe(
            "False while the execution is running, where its record was cut or not kept, and on all pages but the last.",
          ),
      }),
    ],
  },
  async handle(request) {
    const row = await requireExecution(request);
    const isKept = row.trigger !== "replay" && row.spec.record !== false;
    const stored = isKept ? row : { ...row, record: null, unreadBytes: null };
    const page = await readCalls(request.services.database, stored, request.query.limit, request.query.cursor);
    // The guest's own watches, which have negative ids, would only puzzle the script's author.
    const shown = page.calls.flatMap((each) =>
      each.id < 0 && WAIT.test(each.name) ? [] : show(each, !isFinal(row.status) && !page.undone.has(each)),
    );
    const rank = ({ attempt, outcome }: (typeof shown)[number]): number => 2 * attempt + Number(outcome === "unknown");
    // In format 2, side effects after a park left no trace in the record of a run that was lost.
    const isWhole = page.isWhole && !page.nextCursor && !(page.isAtPark && row.hasEffects);
    const data = shown.sort((a, b) => rank(a) - rank(b));
    return json({ data, next_cursor: page.nextCursor, complete: isWhole && row.status !== "running" });
  },
});
