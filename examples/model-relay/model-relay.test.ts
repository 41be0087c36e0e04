import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { deployExample } from "../../test/example.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { sharedService } from "../../test/service.ts";

const admin = await (await sharedService()).newTenant();

test("each event arrives before the model makes the next, and hanging up ends the model's request", async () => {
  let writer;
  const model = await startBackend((_, response) => {
    writer = response.writeHead(200, { "content-type": "text/event-stream" });
    writer.flushHeaders();
  });
  onTestFinished(model.close);
  await admin.put("/secrets/model", { value: "the-key-of-the-model", urls: [`${model.url}/*`] });
  await deployExample(admin, "model-relay", (text) => text.replaceAll("https://api.example.com", model.url));
  const { url } = await admin.put("/scripts/model-relay/url");

  const response = await fetch(`${url}?q=Hello`);
  const events = response.body.pipeThrough(new TextDecoderStream()).getReader();
  for (let count = 0; count < 20; count++) {
    writer.write(`data: ${count}\n\n`);
    expect((await events.read()).value).toBe(`data: ${count}\n\n`);
  }
  await Promise.all([once(writer, "close"), events.cancel()]);
  expect(await admin.finished(response.headers.get("scriptyard-execution-id"))).toMatchObject({ status: "cancelled" });
});
