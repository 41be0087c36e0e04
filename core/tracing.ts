// Traces, as the rest of the service sees them. OpenTelemetry itself is loaded only if there is a collector to send to.

export type Attributes = Record<string, string | number | null | undefined>;

export interface SpanStart {
  kind: "server" | "consumer" | "client" | "internal";
  attributes?: Attributes;
  /** In milliseconds since 1970. By default, now. */
  startMs?: number;
}

export interface Span {
  /** What continues the trace from this span. */
  readonly trace: string;
  /** `errorCode` marks the span as failed. A span never holds an input, a result or a message. */
  end(attributes?: Attributes, errorCode?: string): void;
}

export interface Tracer {
  /** A **trace** here is a W3C `traceparent`, and then a space and the `tracestate` if there is one. */
  start(name: string, parent: string | null, options: SpanStart): Span;
}

/** A process has one at most. */
export const tracing: { tracer?: Tracer } = {};

const TRACEPARENT = /^(?!ff)[\da-f]{2}-((?!0{32})[\da-f]{32}-(?!0{16})[\da-f]{16}-[\da-f]{2})(?:$|(?<!^00.{53})-)/;
const TRACESTATE = /^[ -~]{1,512}$/;
const TRACEPARENT_CHARS = 55;

/** From a request's headers. As the standard asks, one that is malformed is ignored. */
export function readTrace({ traceparent, tracestate }: Record<string, unknown>): string | null {
  const ids = typeof traceparent === "string" && TRACEPARENT.exec(traceparent)?.[1];
  if (!ids) return null;
  return typeof tracestate === "string" && TRACESTATE.test(tracestate) ? `00-${ids} ${tracestate}` : `00-${ids}`;
}

export function traceHeaders(trace: string | null): { traceparent?: string; tracestate?: string } {
  if (trace === null) return {};
  const [traceparent, tracestate] = [trace.slice(0, TRACEPARENT_CHARS), trace.slice(TRACEPARENT_CHARS + 1)];
  return tracestate ? { traceparent, tracestate } : { traceparent };
}

export const traceIdOf = (trace: string | null): string | null => trace?.slice(3, 35) ?? null;

/** The tracer, if this trace was picked for recording where it began. */
export const tracerFor = (trace: string | null): Tracer | undefined =>
  trace !== null && Number.parseInt(trace[TRACEPARENT_CHARS - 1] as string, 16) & 1 ? tracing.tracer : undefined;

/** For work that no request has started, such as a schedule's tick. */
export function newTrace(name: string): string | null {
  const span = tracing.tracer?.start(name, null, { kind: "internal" });
  span?.end();
  return span?.trace ?? null;
}
