import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../core/paths.ts";
import { openTerminal } from "../test/command.ts";
import { freePort, until } from "../test/processes.ts";

const folder = openTerminal()();
const [port, backendPort] = [await freePort(), await freePort()];
const service = folder.start(`serve --port ${port} --egress-allow 127.0.0.1:${backendPort}`);
await until(() => service.output.includes(`ready at http://127.0.0.1:${port}`), 60_000);

async function expectExamples(page) {
  const blocks = [...readFileSync(packagePath("docs", page), "utf8").matchAll(/^```(\w+) ?(\S*)\n(.*?)^```/gms)];
  expect(blocks.length).toBeGreaterThan(5);
  let cwd = ".";
  for (const [, language, path, text] of blocks) {
    if (language !== "sh") folder.write({ [join(cwd, path)]: text });
    for (const line of language === "sh" ? text.trim().split("\n") : []) {
      const [, expected = ""] = line.split("# → ");
      if (line.startsWith("cd ")) cwd = join(cwd, line.slice("cd ".length));
      else {
        const { code, stdout, stderr } = await folder.shell(line, { cwd });
        expect({ code, stdout }, `${line}\n${stderr}`).toEqual({ code: 0, stdout: expect.stringContaining(expected) });
      }
    }
  }
}

test.each(["cli.md", "integrations.md"])(
  "the examples of %s work in turn, beside a service and with no set-up",
  expectExamples,
  180_000,
);

test("the backend that init makes serves its script", async () => {
  await folder.json("init store --type app");
  const inApp = { cwd: "store" };
  expect(await folder.shell("npm install --offline --no-audit --ignore-scripts", inApp)).toMatchObject({ code: 0 });
  const { secret } = await folder.json("keys signing-secret");
  const env = { PORT: String(backendPort), SCRIPTYARD_SIGNING_SECRET: secret };
  const backend = folder.start([], { ...inApp, program: "server.js", env });
  await until(() => backend.output.includes("are served"));
  await folder.json(`manifests push --endpoint http://127.0.0.1:${backendPort}`, inApp);
  await folder.json("deploy scripts/rebate --name served", inApp);
  await folder.json("grants approve --script served");
  expect((await folder.json(["execute", "served", "--input", '{"id": "a1"}'])).value).toBe(12);
});
