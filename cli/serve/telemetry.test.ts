import { afterAll, describe, expect, it } from "vitest";
import { readTrace } from "../../core/tracing.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { startEffects } from "../../test/servers/effects.ts";
import { openService, sharedService, until } from "../../test/service.ts";

const [TRACE_ID, SPAN_ID] = ["0af7651916cd43dd8448eb211c80319c", "b7ad6b7169203331"];
const traceparent = (flags = "01", traceId = TRACE_ID) => `00-${traceId}-${SPAN_ID}-${flags}`;

let isAway = false;
const collector = await startBackend((_, response) => (isAway ? void response.destroy() : {}));
const effects = await startEffects();
afterAll(() => [collector, effects].map((server) => server.close()));
const headersOf = (id) =>
  effects.requests.filter(({ call }) => (call.execution_id ?? call.id) === id).map(({ headers }) => headers);

it.each([
  [traceparent(), traceparent()],
  [`cc${traceparent().slice(2)}-more`, traceparent()],
  [`${traceparent()}-more`, null],
  [traceparent("01", "0".repeat(32)), null],
  [traceparent().toUpperCase(), null],
  [`ff${traceparent().slice(2)}`, null],
])("the traceparent %s is read as %s", (given, read) => {
  expect(readTrace({ traceparent: given })).toBe(read);
});

it("with no collector, a request's trace is still shown and passed on", async () => {
  const admin = await effects.install(await (await sharedService()).newTenant());
  const traced = { traceparent: traceparent(), tracestate: "vendor=1" };
  const { id, trace_id } = await admin.execute({ code: "await charge()", app: "effects" }, traced);
  expect([trace_id, headersOf(id)]).toMatchObject([TRACE_ID, [traced]]);
  expect((await admin.execute({ code: "1" })).trace_id).toBeNull();
});

describe("with a collector", async () => {
  const service = await openService({
    OTEL_EXPORTER_OTLP_ENDPOINT: collector.url,
    OTEL_EXPORTER_OTLP_PROTOCOL: "http/json",
    OTEL_EXPORTER_OTLP_HEADERS: "x-team=scripts",
    OTEL_SERVICE_NAME: "yard",
    OTEL_BSP_SCHEDULE_DELAY: "50",
  });
  const admin = await effects.install(await service.newTenant());
  const spansOf = (traceId) =>
    collector.requests
      .flatMap(({ call }) => call.resourceSpans.flatMap(({ scopeSpans }) => scopeSpans.flatMap(({ spans }) => spans)))
      .filter((span) => span.traceId === traceId);

  it("an execution is one trace, across the queue and a park, and holds none of its data", async () => {
    const code = 'await charge(); await scriptyard.sleep("1s"); await quote(); throw new Error(input);';
    const request = { code, app: "effects", input: "private-input", callback_url: effects.url };
    const { id } = await admin.execute(request, { traceparent: traceparent() });
    await until(() => spansOf(TRACE_ID).length === 7 && headersOf(id).length === 3);

    const spans = spansOf(TRACE_ID);
    const nameOf = (spanId) => spans.find((span) => span.spanId === spanId)?.name ?? spanId;
    expect(spans.map(({ name, parentSpanId }) => `${nameOf(parentSpanId)} > ${name}`).sort()).toEqual([
      ...["attempt", "attempt", "queue", "queue"].map((name) => `POST /execute > ${name}`),
      "attempt > charge",
      "attempt > quote",
      `${SPAN_ID} > POST /execute`,
    ]);
    expect(headersOf(id).map((headers) => nameOf(headers.traceparent.split("-")[2]))).toEqual([
      "charge",
      "quote",
      "POST /execute",
    ]);
    expect(spans.filter(({ status }) => status.code === 2).map(({ name }) => name)).toEqual(["attempt"]);
    expect((await admin.get(`/executions/${id}`)).trace_id).toBe(TRACE_ID);
    const [{ url, headers, body }] = collector.requests;
    expect([url, headers["x-team"], body]).toEqual(["/v1/traces", "scripts", expect.stringContaining('"yard"')]);
    expect(collector.requests.map((each) => each.body).join()).not.toContain("private-input");
  });

  it("a request that is not sampled leaves no span, and one with no trace starts its own", async () => {
    const unsampled = "1".repeat(32);
    await admin.execute({ code: "await charge()", app: "effects" }, { traceparent: traceparent("00", unsampled) });
    const { trace_id } = await admin.execute({ code: "1" });
    await until(() => spansOf(trace_id).length === 2);
    expect(spansOf(unsampled)).toEqual([]);
  });

  it("a collector that is away costs nothing but spans", async () => {
    isAway = true;
    const before = collector.requests.length;
    await until(async () => (await admin.run({ code: "1" })) === 1 && collector.requests.length > before);
    expect(await admin.run({ code: "2" })).toBe(2);
    expect(await service.stop("SIGTERM")).toBe(0);
  });
});
