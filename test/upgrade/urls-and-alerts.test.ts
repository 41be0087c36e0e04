import { Webhook } from "standardwebhooks";
import { describe, expect, test } from "vitest";
import { until } from "../service.ts";
import { formatsWith } from "./formats.ts";
import { CREDENTIALS } from "./mock.mjs";
import { serveDump } from "./restore.ts";
import { signedHeaders } from "./webhooks.mjs";

describe.each(formatsWith("urls"))("in a database of $name", ({ expected, ...format }) => {
  const served = serveDump(format, expected);

  describe.each(expected.urls)("the URL of $script", ({ path, mode, verify, body, value, delivered }) => {
    const post = (headers) =>
      fetch(served.url + path, { method: "POST", headers: { ...CREDENTIALS, ...headers }, body });
    const signature = () => verify && signedHeaders(verify, body);
    const idOf = (answer) => answer.headers.get("scriptyard-execution-id");

    test("answers", async () => {
      const answer = await post(signature());
      if (mode === "queue") expect(answer.status).toBe(202);
      else expect({ status: answer.status, body: await answer.text() }).toEqual(value);
      expect(await served.admin.finished(idOf(answer))).toMatchObject({ status: "succeeded", value });
    });

    test("knows a delivery that the release had taken", async () => {
      expect(idOf(await post({ ...delivered.headers, ...signature() }))).toBe(delivered.id);
    });

    if (!verify) return;
    test("refuses a missing or a wrong signature", async () => {
      expect((await post({})).status).toBe(401);
      expect((await post(signedHeaders(verify, "another body"))).status).toBe(401);
    });
  });

  // These run in order. In the dump the script has failed three times, and each alert was sent only the first.
  describe("an alert", () => {
    const { script, untold, asking, secret } = expected.alerts;

    /** All that the alert has been sent, once that is at least `count` messages. Their signatures are checked. */
    async function messagesOf(alert, count) {
      const received = () => served.mock.requests.filter(({ url }) => url === `/alerts/${alert}`);
      await until(() => received().length >= count);
      return received().map(({ body, headers }) => new Webhook(secret).verify(body, headers));
    }
    const failed = (count) => ({ type: "execution.failed", data: { script, count, error: { code: "script_error" } } });

    test("delivers the message that its receiver had refused", async () => {
      expect(await messagesOf("down", 1)).toMatchObject([failed(1)]);
    });

    test("tells of its tally once the quiet time is over", async () => {
      expect(await messagesOf("brief", 1)).toMatchObject([failed(untold)]);
    });

    test("tells of an event that no worker had counted, and not again of an expiring grant", async () => {
      expect(await messagesOf("grants", 1)).toMatchObject([{ type: "grant.requested", data: { script: asking } }]);
    });

    test("tells of a recovery from the release's failures, and of their tally", async () => {
      await served.admin.run({ script, input: "fine" });
      const recovered = { type: "execution.recovered", data: { script } };
      // The two are sent at once, so either may arrive first.
      const messages = (await messagesOf("on-call", 2)).toSorted((a, b) => a.type.localeCompare(b.type));
      expect(messages).toMatchObject([failed(untold), recovered]);
      expect(await messagesOf("chat", 1)).toEqual([{ text: expect.stringContaining(`${script}: succeeded again`) }]);
    });

    test("fires for a new failure", async () => {
      const { id } = await served.admin.execute({ script, input: "fail" });
      expect((await messagesOf("on-call", 3))[2]).toMatchObject({ ...failed(1), data: { execution_id: id } });
    });
  });
});
