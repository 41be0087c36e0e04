import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { newSigningSecret } from "../core/webhook.ts";
import { createBindingHandler, verifyCallback } from "./index.ts";

const secret = newSigningSecret();
const EXECUTION = '{"id":"a","status":"succeeded","value":12345678901234567890}';

/** By the specification's own library. */
function signed(body, { ageSeconds = 0, key = secret } = {}) {
  const at = new Date(Date.now() - ageSeconds * 1_000);
  const headers = {
    "Webhook-Id": "message-1",
    "Webhook-Timestamp": String(Math.floor(at / 1_000)),
    "Webhook-Signature": new Webhook(key).sign("message-1", at, body),
  };
  return { headers, body };
}

const withHeader = (request, name, value) => ({ ...request, headers: { ...request.headers, [name]: value } });
const asRequest = (parts) => new Request("http://127.0.0.1/", { method: "POST", ...parts });

test.each([
  ["text", (parts) => parts],
  ["bytes", ({ headers, body }) => ({ headers, body: Buffer.from(body) })],
  ["a raw body beside a parsed one", ({ headers, body }) => ({ headers, body: {}, rawBody: body })],
  ["a Request", asRequest],
])("a callback is read from %s", async (_, wrap) => {
  expect((await verifyCallback(wrap(signed(EXECUTION)), { secret })).value).toBe(12345678901234567890n);
});

test("any secret of a list will do, as it was read from a file too", async () => {
  expect((await verifyCallback(signed(EXECUTION), { secret: [newSigningSecret(), `\uFEFF${secret}\r\n`] })).id).toBe(
    "a",
  );
});

test.each([
  ["has no signature", { headers: {}, body: EXECUTION }, "unsigned"],
  ["has a time that is no number", withHeader(signed(EXECUTION), "Webhook-Timestamp", "soon"), "unsigned"],
  ["is old", signed(EXECUTION, { ageSeconds: 600 }), "expired"],
  ["is from the future", signed(EXECUTION, { ageSeconds: -600 }), "expired"],
  ["was changed", { ...signed(EXECUTION), body: `${EXECUTION} ` }, "wrong_signature"],
  ["has another id", withHeader(signed(EXECUTION), "Webhook-Id", "message-2"), "wrong_signature"],
  ["has a signature that is no base64", withHeader(signed(EXECUTION), "Webhook-Signature", "v1,%%"), "wrong_signature"],
  ["is another tenant's", signed(EXECUTION, { key: newSigningSecret() }), "wrong_signature"],
  ["is too large", { ...signed(""), body: new Uint8Array(17 * 1024 * 1024) }, "too_large"],
  ["was parsed already", { ...signed(EXECUTION), body: {} }, "body_consumed"],
  [
    "is cut short",
    { ...signed(""), body: new ReadableStream({ pull: (body) => body.error(new Error("reset")) }) },
    "malformed",
  ],
  ["is not JSON", signed("hello"), "malformed"],
  ["is a call to a binding", signed('{"binding":"act","args":[]}'), "malformed"],
])("a callback that %s is refused", async (_, request, code) => {
  await expect(verifyCallback(request, { secret })).rejects.toMatchObject({ name: "VerificationError", code });
});

test("the tolerance can be widened", async () => {
  const late = signed(EXECUTION, { ageSeconds: 600 });
  expect((await verifyCallback(late, { secret, toleranceSeconds: 3_600 })).id).toBe("a");
});

const manifest = { classes: { Box: { constructor: {}, properties: { size: { readonly: true } } } } };
const Box = class {
  size = 3;
};
const handler = createBindingHandler({ manifest, secret, classes: { Box } });
const call = async (fields) => (await handler.fetch(asRequest(signed(JSON.stringify({ args: [], ...fields }))))).json();

test("the handler refuses a GET, an old call and a callback, each with its status", async () => {
  const requests = [
    new Request("http://127.0.0.1/"),
    asRequest(signed("{}", { ageSeconds: 600 })),
    asRequest(signed(EXECUTION)),
  ];
  expect(await Promise.all(requests.map(async (request) => (await handler.fetch(request)).status))).toEqual([
    401, 401, 400,
  ]);
});

test("a handle serves only the execution that was given it, and only as declared", async () => {
  const { value } = await call({ binding: "new Box", operation: "construct", execution_id: "one" });
  const size = { binding: "Box#size", operation: "get", handle: value.$handle, execution_id: "one" };
  expect(await call({ ...size, execution_id: "two" })).toMatchObject({ error: { code: "E_INVALID_STATE" } });
  expect(await call({ ...size, operation: "set", args: [9] })).toMatchObject({ error: { code: "E_NOT_SUPPORTED" } });
  await call({ binding: "$release", operation: "release", args: [value], execution_id: "two" });
  expect(await call(size)).toEqual({ value: 3 });
});
