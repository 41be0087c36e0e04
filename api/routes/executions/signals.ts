import { z } from "zod";
import { noSuch } from "../../../catalog/plan.ts";
import { invalid } from "../../../core/errors.ts";
import { KB, WAITS } from "../../../core/limits.ts";
import { authorOf } from "../../../core/person.ts";
import { SIGNAL_NAME, SIGNAL_NAME_RULE } from "../../../core/script/signal-name.ts";
import { findOrigin } from "../../../db/executions/reads.ts";
import { json, route } from "../../route.ts";
import { anyJson, id } from "../../schemas.ts";
import { sendSignal } from "../../signals.ts";
import { checkJson, idempotencyOf } from "../../submission.ts";
import { maySee } from "../../visibility.ts";

export const signalRoute = route({
  id: "signalExecution",
  method: "POST",
  path: "/executions/{id}/signals/{name}",
  summary: "Send a signal to a run",
  description:
    "It is kept until the run calls `waitFor` with its name, and is given out once, in the order of sending. A run that has ended gets 409.",
  access: "runner",
  scope: "handler",
  isRated: true,
  headers: {
    "Idempotency-Key": "For 24 hours, the same signal with the same key is sent once. A different one gets 409.",
  },
  body: z.strictObject({
    data: anyJson.optional().describe(`What \`waitFor\` gives: up to ${WAITS.signalBytes / KB} KB.`),
  }),
  opaque: ["data"],
  example: { data: { approved: true } },
  responses: { 202: ["It is stored.", z.object({ execution_id: id, name: z.string() }).meta({ id: "Signal" })] },
  async handle(request) {
    const { services, caller, tenantId, params, raw } = request;
    const { id, name } = params;
    if (!SIGNAL_NAME.test(name)) throw invalid("name", SIGNAL_NAME_RULE);
    const data = checkJson("data", raw("data") ?? "null", WAITS.signalBytes);
    const target = await findOrigin(services.database, tenantId, id);
    if (!target || !maySee(caller, target)) throw noSuch("execution", id);
    const idempotency = idempotencyOf(request, `signal ${id} ${name}`);
    await sendSignal(services, caller.tenant, {
      id,
      script: target.script,
      name,
      data,
      ...authorOf(caller),
      idempotency,
    });
    return { ...json({ execution_id: id, name }, 202), executionId: id };
  },
});
