import { expect, test } from "vitest";
import { lifetimeOf } from "./lifetime.ts";

const ALLOWED = { freshSeconds: 60, staleSeconds: 600 };
const of = (status, headers, request = null) =>
  lifetimeOf(ALLOWED, request && JSON.stringify(request), JSON.stringify({ status, headers, body: "" }), false);

test.each([
  { "cache-control": "no-store" },
  { "Cache-Control": "max-age=60, Private" },
  { "cache-control": 'public, private="x-user, x-team"' },
  { "cache-control": "no-cache" },
  { "cache-control": "max-age=0" },
  { "cache-control": "max-age=soon" },
  { "cache-control": "max-age=60, s-maxage=0" },
  { "cache-control": "max-age=60", age: "60" },
  { pragma: "no-cache" },
  { expires: "3600" },
  { expires: "Thu, 01 Jan 1970 00:00:00 GMT" },
  { vary: "accept, *" },
  { "cache-control": "public", "set-cookie": ["a=1", "b=2"] },
])("a response with %j is not shared", (headers) => expect(of(200, headers)).toBe("unshareable"));

test.each([408, 429, 500, 501, 503])("a %i is not kept, whatever its headers say", (status) =>
  expect(of(status, { "cache-control": "public, max-age=60" })).toBe("error"),
);

test.each([201, 302, 304, 307, 400, 401, 403])("a %i is kept only if its headers ask for it", (status) =>
  expect([of(status, {}), of(status, { "cache-control": "max-age=60" })]).toEqual(["unshareable", ALLOWED]),
);

test.each([
  { method: "post" },
  { headers: { "Cache-Control": "no-store" } },
  { headers: [["cache-control", "max-age=0"]] },
  { headers: { pragma: "no-cache" } },
])("the answer to %j is not shared", (request) => expect(of(200, {}, request)).toBe("unshareable"));

test.each([
  [{ vary: "accept" }, 60, 600],
  [{ "cache-control": "max-age=3600" }, 60, 600],
  [{ "cache-control": 'max-age="5"', expires: "0" }, 5, 600],
  [{ "cache-control": "max-age=30, must-revalidate", age: "10" }, 20, 0],
  [{ "cache-control": "max-age=0, s-maxage=9" }, 9, 0],
])("a response with %j is fresh for %i s and stale for %i s", (headers, freshSeconds, staleSeconds) =>
  expect(of(404, headers)).toEqual({ freshSeconds, staleSeconds }),
);

test("a plain value answers to HTTP's rules only at a URL", () => {
  const input = '{"method":"GET","headers":{"cache-control":"no-cache"}}';
  expect([false, true].map((isByUrl) => lifetimeOf(ALLOWED, input, '{"status":503}', isByUrl))).toEqual([
    ALLOWED,
    "unshareable",
  ]);
});
