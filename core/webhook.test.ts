import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { newSigningSecret, signWebhook } from "./webhook.ts";

const BODY = '{"text":"é😀"}';

test("the headers are those that the reference library makes", () => {
  const secret = newSigningSecret();
  expect(signWebhook([secret], "call_1", BODY, 1_700_000_000_999)).toEqual({
    "webhook-id": "call_1",
    "webhook-timestamp": "1700000000",
    "webhook-signature": new Webhook(secret).sign("call_1", new Date(1_700_000_000_999), BODY),
  });
});

test("during a rotation either secret verifies, and no other", () => {
  const secrets = [newSigningSecret(), newSigningSecret()];
  const headers = signWebhook(secrets, "call_1", BODY, Date.now());
  for (const secret of secrets) expect(new Webhook(secret).verify(BODY, headers)).toEqual({ text: "é😀" });
  expect(() => new Webhook(newSigningSecret()).verify(BODY, headers)).toThrow(/No matching signature/);
});

test("the signature covers the body, the id and the time", () => {
  const secret = newSigningSecret();
  const headers = signWebhook([secret], "call_1", BODY, Date.now());
  const verify = (body, changes) => () => new Webhook(secret).verify(body, { ...headers, ...changes });
  const later = String(Number(headers["webhook-timestamp"]) + 1);
  expect(verify(`${BODY} `, {})).toThrow(/No matching signature/);
  expect(verify(BODY, { "webhook-id": "call_2" })).toThrow(/No matching signature/);
  expect(verify(BODY, { "webhook-timestamp": later })).toThrow(/No matching signature/);
});

test.each([[[]], [[""]], [["whsec_"]], [["not a secret"]]])("nothing is signed with the secrets %j", (secrets) => {
  expect(() => signWebhook(secrets, "call_1", BODY, 0)).toThrow(/signing secret/);
});
