// Sends spans to a collector, with OpenTelemetry's own packages. They read most OTEL_ variables by themselves.

import {
  trace as api,
  createTraceState,
  DiagLogLevel,
  diag,
  ROOT_CONTEXT,
  SpanKind,
  SpanStatusCode,
} from "@opentelemetry/api";
import { OTLPTraceExporter as JsonExporter } from "@opentelemetry/exporter-trace-otlp-http";
import { OTLPTraceExporter as ProtobufExporter } from "@opentelemetry/exporter-trace-otlp-proto";
import { defaultResource, detectResources, envDetector, resourceFromAttributes } from "@opentelemetry/resources";
import { BasicTracerProvider, BatchSpanProcessor } from "@opentelemetry/sdk-trace-base";
import { complaining, type Log } from "../../core/log.ts";
import { packageVersion } from "../../core/paths.ts";
import type { Settings } from "../../core/settings.ts";
import { type Attributes, type Tracer, traceHeaders, tracing } from "../../core/tracing.ts";

const KINDS = {
  server: SpanKind.SERVER,
  consumer: SpanKind.CONSUMER,
  client: SpanKind.CLIENT,
  internal: SpanKind.INTERNAL,
};

/** OpenTelemetry leaves out an attribute that is null, though its types do not say so. */
const given = (attributes: Attributes = {}) => attributes as Record<string, string | number>;

function contextOf(parent: string | null) {
  const { traceparent, tracestate } = traceHeaders(parent);
  if (!traceparent) return ROOT_CONTEXT;
  const [, traceId = "", spanId = "", flags = ""] = traceparent.split("-");
  const state = tracestate && { traceState: createTraceState(tracestate) };
  return api.setSpanContext(ROOT_CONTEXT, {
    traceId,
    spanId,
    traceFlags: Number.parseInt(flags, 16),
    isRemote: true,
    ...state,
  });
}

/** Gives a function that sends the last spans. A collector that is away costs only the spans that find no room. */
export function startTracing({ traceProtocol, role }: Settings, log: Log): () => Promise<void> {
  const complain = complaining(log, "traces could not be sent");
  const report = (message: string): void => complain(new Error(message));
  diag.setLogger({ error: report, warn: report, info() {}, debug() {}, verbose() {} }, DiagLogLevel.ERROR);
  const own = { "service.name": "scriptyard", "service.version": packageVersion(), "scriptyard.role": role };
  const provider = new BasicTracerProvider({
    resource: defaultResource()
      .merge(resourceFromAttributes(own))
      .merge(detectResources({ detectors: [envDetector] })),
    spanProcessors: [
      new BatchSpanProcessor(traceProtocol === "http/json" ? new JsonExporter() : new ProtobufExporter()),
    ],
  });
  const tracer = provider.getTracer("scriptyard");

  const start: Tracer["start"] = (name, parent, { kind, attributes, startMs }) => {
    const options = {
      kind: KINDS[kind],
      attributes: given(attributes),
      ...(startMs && { startTime: new Date(startMs) }),
    };
    const span = tracer.startSpan(name, options, contextOf(parent));
    const { traceId, spanId, traceFlags, traceState } = span.spanContext();
    const state = traceState?.serialize();
    return {
      trace: `00-${traceId}-${spanId}-0${traceFlags & 1}${state ? ` ${state}` : ""}`,
      end(more, errorCode) {
        if (errorCode) span.setAttribute("error.type", errorCode).setStatus({ code: SpanStatusCode.ERROR });
        span.setAttributes(given(more)).end();
      },
    };
  };
  tracing.tracer = { start };
  return () => provider.shutdown();
}
