import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../core/paths.ts";
import { cleanEnv, launch } from "../test/processes.ts";
import { describeWith, findProgram } from "../test/requirements.ts";
import { openService } from "../test/service.ts";

const service = await openService();

const RUNNERS = {
  js: [process.execPath, "--input-type=module", "-e"],
  sh: ["sh", "-ec"],
  python: ["python3", "-c"],
};

const blocksOf = (page) => [...readFileSync(packagePath("docs", page), "utf8").matchAll(/^```(\w*)\n(.*?)^```$/gms)];

/** Runs a page's examples in one language as one program, which must print what the arrows say. */
async function expectExamples(page, language, { key }) {
  const program = blocksOf(page)
    .flatMap(([, kind, code]) => (kind === language ? code : []))
    .join("\n");
  const [command, ...flags] = RUNNERS[language];
  const env = {
    ...cleanEnv(),
    SCRIPTYARD_URL: service.url,
    SCRIPTYARD_KEY: key,
    FORCE_COLOR: "0",
    NO_COLOR: undefined,
    no_proxy: "*",
  };
  const run = launch(command, [...flags, program], { cwd: packagePath(), env });
  const code = await run.exited;
  expect(run.output.trimEnd().split("\n")).toEqual([...program.matchAll(/ → (.*)/g)].map(([, line]) => line));
  expect(code).toBe(0);
}

test.each(["bindings.md", "people.md", "plugins.md", "releases.md"])(
  "the examples of %s print what it says",
  async (page) => {
    expect(new Set(blocksOf(page).map(([, kind]) => kind))).toEqual(new Set(["js"]));
    await expectExamples(page, "js", await service.newTenant());
  },
);

describeWith(findProgram("curl") && findProgram("python3"), "curl and Python")("sdk.md", () => {
  test("its examples print what it says, in each language", async () => {
    const tenant = await service.newTenant();
    const languages = new Set(blocksOf("sdk.md").map(([, kind]) => kind));
    expect([...languages]).toEqual(Object.keys(RUNNERS));
    for (const language of languages) await expectExamples("sdk.md", language, tenant);
  });
});
