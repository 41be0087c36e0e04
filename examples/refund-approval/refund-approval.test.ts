import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { packagePath } from "../../core/paths.ts";
import { openTerminal } from "../../test/command.ts";
import { deployExample } from "../../test/example.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { sharedService, until } from "../../test/service.ts";

const admin = await (await sharedService()).newTenant();
const folderWith = openTerminal({ SCRIPTYARD_URL: admin.url, SCRIPTYARD_KEY: admin.key });
const read = (file) => readFileSync(packagePath("examples", "refund-approval", file), "utf8");
const input = { order: "A-17", cents: 12_000 };

test("a manager is reminded, and the refund is made once, by a link or by the command", async () => {
  const world = await startBackend(() => ({}));
  onTestFinished(world.close);
  await deployExample(admin, "refund-approval", (text) =>
    text.replace(/https:\/\/(\w+)\.example\.com/g, `${world.url}/$1`),
  );
  await admin.put("/scripts/refund-approval/config", { remind_after: "1s" });
  const { id } = await admin.execute({ script: "refund-approval", input });
  const reminder = await until(() => world.requests[1]?.call.text);
  expect(reminder).toContain("Reminder: refund 120.00 for A-17?");
  await fetch(/Approve: (\S+)/.exec(reminder)[1], { method: "POST" });
  expect((await admin.finished(id)).value).toBe("approved");

  await admin.put("/scripts/refund-approval/config", {});
  const folder = folderWith();
  const { stderr } = await folder.run(["execute", "refund-approval", "--input", JSON.stringify(input)]);
  expect(stderr).toContain("waiting for approved or declined until");
  const [, other] = /scriptyard signal (\S+)/.exec(stderr);
  expect((await folder.run(`signal ${other} decline`)).stderr).toContain("It waits for approved or declined.");
  expect((await folder.run(`signal ${other} declined --wait`)).stdout).toBe('"declined"\n');
  expect(world.requests.filter(({ url }) => url === "/pay/refunds")).toMatchObject([{ call: input }]);
});

test("its week passes at once in a test, and in the README's command", async () => {
  const tests = `import { expect, run, test } from "scriptyard/test";
    const responses = { "https://chat.example.com/managers": {}, "https://pay.example.com/refunds": {} };
    const flow = async (signals) => {
      const { value, waited_ms, calls } = await run({ input: ${JSON.stringify(input)}, responses, signals });
      return [value, Math.round(waited_ms / 864e5), calls.filter(({ name }) => name === "platform.fetch").length];
    };
    test("nobody answers", async () => expect(await flow([])).toEqual(["expired", 6, 3]));
    test("at once", async () => expect(await flow({ declined: true })).toEqual(["declined", 0, 1]));
    test("after a reminder", async () => expect(await flow([{ name: "approved", after: "3d" }])).toEqual(["approved", 3, 3]));`;
  const folder = folderWith({
    "index.ts": read("index.ts"),
    "mod-manifest.json": read("mod-manifest.json"),
    "index.test.ts": tests,
  });
  expect(await folder.json("test")).toMatchObject({ passed: 3, failed: 0 });
  expect((await folder.shell(/```sh\n([^`]+)```/.exec(read("README.md"))[1])).stdout).toBe('"approved"\n');
});
