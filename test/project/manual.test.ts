import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { packagePath } from "../../core/paths.ts";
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
});
