import type { App } from "../../../catalog/apps.ts";
import { signingSecretsOf, TENANT } from "../../../catalog/tenants.ts";
import type { AbortSignalLike } from "../../../core/concurrency/abort.ts";
import { OPERATOR_ID } from "../../../core/ids.ts";
import { isNestedDeeper, isRecord, parseJson, raw, writeJson } from "../../../core/json.ts";
import { BINDING, REQUEST, RUN } from "../../../core/limits.ts";
import { decodeText } from "../../../core/text.ts";
import { traceHeaders } from "../../../core/tracing.ts";
import { signWebhook } from "../../../core/webhook.ts";
import { EgressError, type EgressErrorKind, type EgressResponse } from "../../egress/client.ts";
import { bindingError, type CallContext, type CallFacts } from "../operation.ts";

export const EGRESS_CODES: Record<EgressErrorKind, string> = {
  refused: "E_PERMISSION_DENIED",
  unreachable: "E_IO",
  timeout: "E_TIMEOUT",
  too_large: "E_OUT_OF_RANGE",
  aborted: "E_ABORT",
  invalid: "E_INVALID_DATA",
};

// A shared app's address is the operator's own business.
const VAGUE: Record<EgressErrorKind, string> = {
  refused: "the endpoint's address is not allowed",
  unreachable: "the endpoint could not be reached",
  timeout: "the endpoint timed out",
  too_large: "the endpoint's answer is too large",
  aborted: "the call was aborted",
  invalid: "the endpoint's answer is not valid HTTP",
};

export interface EndpointCall {
  binding: string;
  args: unknown[];
  callId: string;
  facts?: CallFacts;
  /** For a host class: what is being done, and to which instance. */
  more?: Record<string, unknown>;
  signal?: AbortSignalLike;
  timeoutMs?: number;
}

function readAnswer(binding: string, { status, body }: EgressResponse): unknown {
  let answer: unknown;
  try {
    const text = decodeText(body);
    if (!isNestedDeeper(text, REQUEST.jsonDepth + 1)) answer = parseJson(text);
  } catch {
    // Told apart below, with the status.
  }
  // Many languages write an absent error as "" or false.
  if (isRecord(answer) && answer.error) {
    const { message, code, data } = isRecord(answer.error)
      ? answer.error
      : ({ message: answer.error } as Record<string, unknown>);
    const reason =
      typeof message === "string" ? message.slice(0, RUN.errorTextChars) : "the endpoint reported an error";
    throw bindingError(binding, reason, code as string | undefined, data);
  }
  if (status < 200 || status > 299)
    throw bindingError(binding, `the endpoint answered with HTTP ${status}`, "E_IO", { status });
  // `{value: undefined}` is written as `{}`.
  if (isRecord(answer) && ("value" in answer || Object.keys(answer).length === 0)) return answer.value;
  if (status === 204) return undefined;
  const problem =
    answer === undefined ? "is not valid JSON, or is nested too deeply" : 'has neither "value" nor "error"';
  throw bindingError(binding, `the endpoint's answer ${problem}`, "E_INVALID_DATA");
}

/** One signed call to an app's endpoint. Gives its value, or throws a `BindingError` that says what went wrong. */
export async function callEndpoint(context: CallContext, app: App, call: EndpointCall): Promise<unknown> {
  const { catalog, egress, execution } = context;
  const { binding, args, callId, more, signal, timeoutMs = BINDING.timeoutMs } = call;
  const signer = await catalog.get(TENANT, app.ownerId);
  if (!app.endpoint || !signer) {
    throw bindingError(
      binding,
      `the app has no endpoint. Set one: PUT /manifests/${app.name}/endpoint`,
      "E_INVALID_STATE",
    );
  }
  const body = writeJson({
    binding,
    args,
    ...more,
    context: raw(execution.spec.context ?? null),
    tenant: execution.tenantId,
    caller: execution.spec.caller,
    app: app.name,
    script: execution.script,
    version: execution.version,
    execution_id: execution.id,
    call_id: callId,
  });
  const signature = signWebhook(signingSecretsOf(catalog.keyring, signer), callId, body, Date.now());
  const trusted = app.ownerId === OPERATOR_ID;
  const headers = { "content-type": "application/json", ...signature, ...traceHeaders(context.traceOf(call.facts)) };
  const request = { url: app.endpoint, method: "POST", headers, body, signal, timeoutMs, trusted };
  try {
    return readAnswer(
      binding,
      await egress.request({ ...request, tenantId: execution.tenantId, maxResponseBytes: RUN.callBytes }),
    );
  } catch (error) {
    if (!(error instanceof EgressError)) throw error;
    throw bindingError(
      binding,
      trusted ? VAGUE[error.kind] : `${VAGUE[error.kind]}. ${error.message}`,
      EGRESS_CODES[error.kind],
    );
  }
}
