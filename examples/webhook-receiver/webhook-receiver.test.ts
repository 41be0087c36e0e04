import { readFileSync } from "node:fs";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { openService } from "../../test/service.ts";

const SECRET = `whsec_${Buffer.from("the sender's signing key").toString("base64")}`;
const script = "webhook-receiver";
const admin = await (await openService()).newTenant();
const files = ["index.ts", "mod-manifest.json"].map((name) => [
  name,
  readFileSync(new URL(name, import.meta.url), "utf8"),
]);
await admin.put("/secrets/webhook", { value: SECRET, sign: true });
await admin.deploy(script, Object.fromEntries(files));
await admin.approveAll(script);

function delivery(id, body, at = new Date()) {
  const signature = `v1,b2xk ${new Webhook(SECRET).sign(id, at, body)}`;
  const timestamp = String(Math.floor(at.getTime() / 1000));
  return { headers: { "Webhook-Id": id, "Webhook-Timestamp": timestamp, "Webhook-Signature": signature }, body };
}
const receive = (input) => admin.run({ script, input });

test("an event that is delivered five times at once is handled once", async () => {
  const input = delivery("msg_1", '{"type": "order.paid", "note": "é"}');
  const answers = await Promise.all([1, 2, 3, 4, 5].map(() => receive(input)));
  expect(answers.map(({ outcome }) => outcome).sort()).toEqual(["accepted", ...Array(4).fill("duplicate")]);
  expect((await admin.get(`/scripts/${script}/kv/events/order.paid`)).value).toBe(1);
});

test("a changed, an unsigned and an old delivery are refused", async () => {
  const bad = { status: 401, outcome: "bad signature" };
  expect(await receive({ ...delivery("msg_2", "{}"), body: "{ }" })).toEqual(bad);
  expect(await receive({ headers: {}, body: "{}" })).toEqual(bad);
  expect(await receive(delivery("msg_2", "{}", new Date(Date.now() - 3_600_000)))).toEqual({
    status: 401,
    outcome: "stale",
  });
});

test("a delivery whose handling failed can be made again", async () => {
  expect((await admin.execute({ script, input: delivery("msg_3", "{") })).status).toBe("failed");
  expect((await receive(delivery("msg_3", '{"type": "order.sent"}'))).outcome).toBe("accepted");
});
