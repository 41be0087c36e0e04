import { expect, test } from "vitest";
import { packagePath } from "../core/paths.ts";
import { openTerminal } from "../test/command.ts";

const folderWith = openTerminal();

test("settings can come straight from the environment, in strict TypeScript", async () => {
  const folder = folderWith({
    "backend.mts": `import { createScriptyard, verifyCallback } from "scriptyard/sdk";
      declare const env: Record<string, string | undefined>;
      createScriptyard({ url: env.SCRIPTYARD_URL, key: env.SCRIPTYARD_KEY });
      verifyCallback(new Request(""), { secret: env.SCRIPTYARD_SIGNING_SECRET });
      // @ts-expect-error It still cannot be left out.
      createScriptyard({ url: env.SCRIPTYARD_URL });`,
  });
  folder.install("scriptyard");
  const tsc = `node '${packagePath("node_modules", "typescript", "bin", "tsc")}'`;
  const checked = await folder.shell(`${tsc} --strict --noEmit --skipLibCheck --module nodenext backend.mts`);
  expect(checked).toMatchObject({ code: 0, stdout: "" });
});
