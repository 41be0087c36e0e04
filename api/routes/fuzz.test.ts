import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { OPERATIONS, openapi } from "../../test/contract.ts";
import { call, exampleOf, furnish, pathOf, THING } from "../../test/operations.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { openService } from "../../test/service.ts";

const service = await openService();
const backend = await startBackend(() => ({}));
afterAll(() => backend.close());

// None of these is a URL, so the service has nowhere to call but the test's own server.
const TEXTS = [
  ...[
    "",
    " ",
    "\0",
    "\ud800",
    "é😀",
    "'\"\\",
    "__proto__",
    "constructor",
    "-1",
    "1e999",
    "%",
    "a/b",
    "x".repeat(3_000),
  ],
  ...["0000-01-01T00:00:00+23:59", "9999-12-31T23:59:59-23:59", "0000-01-01", "999999999999999~~1", "2147483648"],
];
const ODD = [...TEXTS, THING, null, true, 0, -1, 0.5, 2 ** 31, 2 ** 53, 1e308, [], {}];
const resolved = (schema) => (schema.$ref ? openapi.components.schemas[schema.$ref.split("/").at(-1)] : schema);

/** A path to each member that the schema or the example has. */
function placesIn(schema, example) {
  const { properties = {} } = resolved(schema.anyOf?.[0] ?? schema);
  const keys = new Set([
    ...Object.keys(properties),
    ...(typeof example === "object" ? Object.keys(example ?? {}) : []),
  ]);
  return [...keys].flatMap((key) => [
    [key],
    ...placesIn(properties[key] ?? {}, example?.[key]).map((rest) => [key, ...rest]),
  ]);
}

function withValue(target, [key, ...rest], value) {
  if (key === undefined) return value;
  const changed = withValue(target?.[key], rest, value);
  return Array.isArray(target) && key in target ? target.with(key, changed) : { ...target, [key]: changed };
}

const text = fc.constantFrom(...TEXTS);
const scalar = fc.constantFrom(...ODD);
const value = fc.oneof(
  { weight: 4, arbitrary: scalar },
  fc.array(scalar, { maxLength: 2 }),
  fc.dictionary(text, scalar, { maxKeys: 2 }),
);
const escaped = text.map((each) => (each === "%" ? "%" : each.isWellFormed() ? encodeURIComponent(each) : "%ED%A0%80"));

/** Requests that differ from a good one in one place, so that they get past the first check. */
function requestsFor(operation, ids, example) {
  const path = pathOf(operation, ids);
  const kinds = [];
  const segments = operation.path.split("/").flatMap((segment, index) => (segment.startsWith("{") ? index : []));
  if (segments.length > 0)
    kinds.push(
      fc.tuple(fc.constantFrom(...segments), escaped).map(([at, odd]) => [
        path
          .split("/")
          .with(at, odd || "-")
          .join("/"),
        example,
      ]),
    );
  for (const { name } of operation.parameters?.filter((parameter) => parameter.in === "query") ?? [])
    kinds.push(escaped.map((odd) => [`${path}?${name}=${odd}`, example]));
  if (example !== undefined && operation.requestBody.content["application/json"]) {
    const { schema } = operation.requestBody.content["application/json"];
    for (const place of placesIn(schema, example))
      kinds.push(value.map((odd) => [path, withValue(example, place, odd)]));
    kinds.push(
      fc
        .oneof(
          value.map((odd) => JSON.stringify(odd)),
          fc.uint8Array(),
        )
        .map((body) => [path, body]),
    );
  }
  return kinds;
}

const { FUZZ_SEED = 1, FUZZ_RUNS = 5 } = process.env;

test("no odd path, query or body gets an internal error, or an answer that is not documented", {
  timeout: 300_000,
}, async () => {
  const admin = await service.newTenant();
  const ids = await furnish(admin, backend);
  // The operator's changes go to a tenant of their own, where they throttle nobody.
  ids.tenants = (await service.newTenant()).id;
  const failures = [];
  for (const operation of OPERATIONS) {
    const caller = operation["x-role"] === "operator" ? service.operator : admin;
    const requests = requestsFor(operation, ids, exampleOf(operation, backend)).flatMap((kind, index) =>
      fc.sample(kind, { seed: Number(FUZZ_SEED) * 1_000 + index, numRuns: Number(FUZZ_RUNS) }),
    );
    for (const [path, body] of requests) {
      await call(caller, operation, path, body).catch(({ message }) =>
        failures.push(`${message} <- ${JSON.stringify(body)}`.replace(/x{99,}/g, "x…")),
      );
    }
  }
  expect(failures).toEqual([]);
  expect(service.output).not.toContain("internal error");
  expect(await admin.run({ code: "'alive'" })).toBe("alive");
});
