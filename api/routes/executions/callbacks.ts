import { z } from "zod";
import { ApiError } from "../../../core/errors.ts";
import { type Execution, isFinal } from "../../../core/execution.ts";
import { CALLBACK } from "../../../core/limits.ts";
import { findCallback, resendCallback } from "../../../db/executions/callbacks.ts";
import type { CallbackAttempt } from "../../../db/schema/index.ts";
import { tellWorkers } from "../../../queue/outbox.ts";
import { json, type Request, route } from "../../route.ts";
import { time } from "../../schemas.ts";
import { requireExecution } from "./executions.ts";

export const attempt = z.object({
  at: time,
  duration_ms: z.number(),
  status_code: z.int().nullable().describe("Null where no answer came."),
  error: z.string().nullable(),
});

export function showAttempt({ at, durationMs, statusCode, error }: CallbackAttempt): object {
  return { at, duration_ms: durationMs, status_code: statusCode, error };
}

const callback = z
  .object({
    url: z.string().nullable().describe("Null for a token, since it may hold a secret."),
    status: z.enum(["pending", "delivered", "failed"]),
    next_attempt_at: time.nullable().describe("Null before the execution has ended, and after the last attempt."),
    attempts: z.array(attempt).describe(`The last ${CALLBACK.shownAttempts}, oldest first.`),
  })
  .meta({ id: "Callback" });

type About = Request<unknown, unknown, "id">;

async function requireWithCallback(request: About): Promise<Execution> {
  const execution = await requireExecution(request);
  if (!execution.callbackUrl) throw new ApiError("not_found", 'This execution was given no "callback_url".');
  return execution;
}

async function show({ services, caller }: About, execution: Execution): Promise<object> {
  const { status = "pending", dueAt = null, attempts = [] } = (await findCallback(services.database, execution)) ?? {};
  return {
    url: caller.token ? null : execution.callbackUrl,
    status,
    next_attempt_at: dueAt,
    attempts: attempts.map(showAttempt),
  };
}

const get = route({
  id: "getCallback",
  method: "GET",
  path: "/executions/{id}/callback",
  summary: "See how an execution's callback has fared",
  access: "runner",
  responses: { 200: ["The callback, with its attempts.", callback] },
  handle: async (request) => json(await show(request, await requireWithCallback(request))),
});

const resend = route({
  id: "resendCallback",
  method: "POST",
  path: "/executions/{id}/callback/resend",
  summary: "Send an execution's callback again, now",
  description: "It has the same `webhook-id`. One that had been delivered or given up gets all its attempts anew.",
  access: "developer",
  isRated: true,
  responses: { 202: ["The callback.", callback] },
  async handle(request) {
    const { database, dispatcher } = request.services;
    const execution = await requireWithCallback(request);
    if (!isFinal(execution.status)) {
      throw new ApiError("conflict", `The execution is ${execution.status}. Its callback is sent when it ends.`);
    }
    await resendCallback(database, execution);
    const shown = await show(request, execution);
    tellWorkers(dispatcher.backend, "callback");
    return json(shown, 202);
  },
});

export const callbackRoutes = [get, resend];
