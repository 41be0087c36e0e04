import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { readSettings } from "../../core/settings.ts";
import { cleanEnv, launch } from "../processes.ts";
import { describeWith, findProgram } from "../requirements.ts";
import { openService } from "../service.ts";

const service = await openService();
const home = mkdtempSync(join(tmpdir(), "scriptyard-manual-"));
afterAll(() => rmSync(home, { recursive: true, force: true }));

const blocksOf = (page) =>
  [...readFileSync(packagePath(page), "utf8").matchAll(/^```sh\n(.*?)^```$/gms)].map(([, code]) => code);

async function shell(script) {
  const { key } = await service.newTenant();
  const env = {
    ...cleanEnv(),
    HOME: home,
    SCRIPTYARD_URL: service.url,
    SCRIPTYARD_KEY: key,
    NO_COLOR: "1",
    no_proxy: "*",
  };
  const command = `scriptyard() { "${process.execPath}" dist/cli/main.js "$@"; }`;
  const run = launch("bash", ["-c", `exec 2>&1\n${command}\n${script}`], { cwd: packagePath(), env });
  await run.exited;
  return run.output;
}

describeWith(findProgram("curl") && findProgram("bash"), "curl and bash")("the examples of", () => {
  it("the README print what its arrows say", async () => {
    // The first block is `npm start`, which start-up.test.ts runs, and this very suite.
    const script = blocksOf("README.md").slice(1).join("");
    const outputs = (await shell(script.replace(/# → .*/g, "; echo ===="))).split("====");
    const promised = [...script.matchAll(/# → (.*)/g)].map(([, text]) => expect.stringContaining(text));
    expect(outputs.slice(0, -1)).toEqual(promised);
    expect(promised.length).toBeGreaterThan(4);
  });

  it("docs/executing.md answer as its comments say", async () => {
    const script = blocksOf("docs/executing.md").join("");
    const answers = (await shell(script)).trim().split("\n");
    const promised = [...script.matchAll(/^# (\{.*)$/gm)].map(([, text]) => JSON.parse(text.replace(", …", "")));
    expect(answers.map((line) => JSON.parse(line))).toMatchObject(promised);
  });

  it.each([
    ["docs/settings.md", [{ port: 9000, egressAllow: "127.0.0.1:3000" }]],
    ["docs/operations.md", [{ role: "api" }, { role: "worker" }]],
  ])("%s start the service with valid settings", async (page, expected) => {
    // Each command that would start a service prints its environment instead, and a key's file has a made-up key.
    const standIns = `
      scriptyard() { "${process.execPath}" -p "JSON.stringify(process.env)"; }
      npm() { scriptyard; }
      cat() { printf %032d 0; }`;
    const lines = (await shell(`${standIns}\n${blocksOf(page).join("")}wait`)).trim().split("\n");
    const settings = lines.map((line) => readSettings(JSON.parse(line)));
    expect(settings.sort((a, b) => a.port - b.port)).toMatchObject(expected);
  });
});

it("the request of docs/limits.md times out", async () => {
  const [, body] = /^```json\n(.*?)^```/ms.exec(readFileSync(packagePath("docs", "limits.md"), "utf8"));
  const { error } = await (await service.newTenant()).execute(JSON.parse(body));
  expect(error.code).toBe("timeout");
});
