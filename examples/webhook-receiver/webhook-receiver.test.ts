import { readFileSync } from "node:fs";
import { Webhook } from "standardwebhooks";
import { expect, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { cleanEnv, launch } from "../../test/processes.ts";
import { describeWith, findProgram } from "../../test/requirements.ts";
import { sharedService } from "../../test/service.ts";

const SECRET = `whsec_${Buffer.from("the sender's signing key").toString("base64")}`;
const admin = await (await sharedService()).newTenant();
const cwd = packagePath("examples", "webhook-receiver");

describeWith(findProgram("bash"), "bash")("set up as its README says", () => {
  test("an event that is delivered five times at once is handled once, and a changed one not at all", async () => {
    const [, steps] = /```sh\n(.*?)```/s.exec(readFileSync(`${cwd}/README.md`, "utf8"));
    const command = `set -e; scriptyard() { "${process.execPath}" "${packagePath("dist", "cli", "main.js")}" "$@"; }`;
    const env = { ...cleanEnv(), SCRIPTYARD_URL: admin.url, SCRIPTYARD_KEY: admin.key, WEBHOOK_SECRET: SECRET };
    const shell = launch("bash", ["-c", `${command}\n${steps}scriptyard deploy`], { cwd, env });
    expect(await shell.exited, shell.output).toBe(0);
    const [, url] = /Its URL: (\S+)/.exec(shell.output);

    const [body, at] = ['{"type": "order.paid", "note": "é"}', new Date()];
    const headers = {
      "webhook-id": "msg_1",
      "webhook-timestamp": String(Math.floor(at.getTime() / 1_000)),
      "webhook-signature": new Webhook(SECRET).sign("msg_1", at, body),
    };
    const bodies = [...Array(5).fill(body), "{}"];
    const answers = await Promise.all(bodies.map((each) => fetch(url, { method: "POST", headers, body: each })));
    expect(answers.map(({ status }) => status)).toEqual([202, 202, 202, 202, 202, 401]);
    const ended = await Promise.all(
      answers.slice(0, 5).map(async (answer) => admin.finished((await answer.json()).id)),
    );
    expect(ended.map(({ value }) => value)).toEqual(Array(5).fill({ seen: 1 }));
  });
});
