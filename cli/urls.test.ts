import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../core/paths.ts";
import { openTerminal } from "../test/command.ts";
import { freePort, until } from "../test/processes.ts";
import { describeWith, findProgram } from "../test/requirements.ts";
import { startBackend } from "../test/servers/backend.ts";
import { sharedService } from "../test/service.ts";

const admin = await (await sharedService()).newTenant();
const env = { SCRIPTYARD_URL: admin.url, SCRIPTYARD_KEY: admin.key, no_proxy: "*" };
const newFolder = openTerminal();

describeWith(findProgram("curl"), "curl")("docs/urls.md", () => {
  test("has examples that print what their arrows say", async () => {
    const [folder, backend] = [newFolder(), await startBackend(() => ({}))];
    onTestFinished(backend.close);
    const page = readFileSync(packagePath("docs", "urls.md"), "utf8").replace("https://api.example.com", backend.url);
    for (const [, language, path, text] of page.matchAll(/^```(\w+) ?(\S*)\n(.*?)^```/gms)) {
      if (language !== "sh") folder.write({ [path]: text });
      for (const line of language === "sh" ? text.trim().split("\n") : []) {
        const { code, stdout, stderr } = await folder.shell(line, { env });
        expect([code, stdout], `${line}\n${stderr}`).toEqual([0, expect.stringContaining(line.split("# → ")[1] ?? "")]);
      }
    }
    expect(backend.requests).toHaveLength(1);
  });
});

test("dev --port serves a script as its URL would, and again after each save", async () => {
  const source = (word) => `export default async (request, env, context) => {
    context.waitUntil(new Promise((done) => setTimeout(done, 4000)));
    const headers = { "set-cookie": "a=1", "x-word": "${word}" };
    return new Response(await request.arrayBuffer(), { status: 201, headers });
  }`;
  const [folder, port] = [newFolder({ "index.js": source("one") }), await freePort()];
  const dev = folder.start(`dev --port ${port}`);
  await until(() => dev.output.includes(`Serving at http://127.0.0.1:${port}`) && dev.output.includes("Waiting"));
  const send = () => fetch(`http://127.0.0.1:${port}/a`, { method: "PUT", body: Buffer.from([255, 0]) });
  const answer = await send();
  expect([answer.status, [...new Uint8Array(await answer.arrayBuffer())]]).toEqual([201, [255, 0]]);
  expect(["set-cookie", "content-security-policy"].map((name) => answer.headers.get(name))).toEqual([null, "sandbox"]);
  folder.write({ "index.js": source("two") });
  await until(async () => (await send()).headers.get("x-word") === "two");
});
