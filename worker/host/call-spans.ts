import type { Plan } from "../../catalog/plan.ts";
import type { RecordedCall } from "../../core/record.ts";
import { tracing } from "../../core/tracing.ts";
import { isFreeCall } from "../../sandbox/protocol/guest.ts";
import type { Answer, Awaited } from "../run/answer.ts";
import { findCallee } from "./bindings/call.ts";
import type { CallFacts } from "./operation.ts";
import { SERVICES } from "./services/index.ts";

/** The spans of one attempt's host calls. */
export class CallSpans {
  readonly #trace: string;
  readonly #app: Plan["app"];
  readonly #open = new Map<CallFacts | undefined, string>();

  constructor(trace: string, { app }: Plan) {
    this.#trace = trace;
    this.#app = app;
  }

  traceOf(call: CallFacts | undefined): string {
    return this.#open.get(call) ?? this.#trace;
  }

  /** The parts of a body get no spans of their own, since there may be thousands. */
  async around(call: RecordedCall, answer: () => Promise<Answer | Awaited>): Promise<Answer | Awaited> {
    // A script could call any name, and so put its data into the operator's traces.
    const isKnown = SERVICES.has(call.name) || (this.#app && findCallee(this.#app, call.name));
    const name = isKnown ? call.name.replace(/^platform\./, "") : "binding";
    const span = isFreeCall(call.name) ? undefined : tracing.tracer?.start(name, this.#trace, { kind: "client" });
    if (!span) return answer();
    this.#open.set(call, span.trace);
    let errorCode: string | undefined = "internal";
    try {
      const outcome = await answer();
      errorCode =
        "text" in outcome && outcome.text.startsWith('{"error"') ? (outcome.code ?? "script_error") : undefined;
      return outcome;
    } finally {
      this.#open.delete(call);
      span.end({ "scriptyard.call.id": call.id }, errorCode);
    }
  }
}
