import { expect, test } from "vitest";
import { shortId } from "../../sdk/short-id.ts";
import { openTerminal } from "../../test/command.ts";
import { openService } from "../../test/service.ts";
import { wholeId } from "./short-ids.ts";

const service = await openService();
const admin = await service.newTenant();
const here = openTerminal({ SCRIPTYARD_URL: service.url, SCRIPTYARD_KEY: admin.key }, { isInProcess: true })();
const onScreen = async (words, env) => (await here.run(words, { isTerminal: true, env })).stdout;

test("a list has short ids on a terminal, and whole ones in a pipe and in JSON", async () => {
  const { id } = await admin.execute({ code: "1" });
  for (const words of ["executions", "logs"]) {
    expect(await onScreen(words)).toContain(shortId(id));
    expect(await onScreen(words)).not.toContain(id);
    expect(await onScreen(`${words} --json`)).toContain(id);
    expect((await here.run(words)).stdout).toContain(id);
  }
});

test("an execution is found by its short id behind pages of newer ones, and within its batch", async () => {
  await admin.deploy("echo", "input");
  const { id } = await admin.execute({ script: "echo", input: "old" });
  const { data } = await admin.post("/execute/batch", { script: "echo", inputs: [...Array(60).keys()] });
  expect(await here.json(`executions get ${shortId(id).toUpperCase()}`)).toMatchObject({ id, value: "old" });
  expect((await here.json(`executions get ${shortId(data[7].id)}`)).value).toBe(7);
  expect((await here.json(`replay ${shortId(id)}`)).same).toBe(true);
  expect((await here.json(`audit list --execution ${shortId(id)}`)).data).toMatchObject([{ execution_id: id }]);
});

test("a group of failures shows its pattern, and its short id lists its runs", async () => {
  await admin.deploy("fails", 'throw new Error("answered " + input)');
  await admin.post("/execute/batch", { script: "fails", inputs: [401, 503] });
  const [, short] = /(\w{8}-\w{6}) +index.js:1 +2 +Error: answered \*/.exec(await onScreen("failures"));
  expect((await here.json(`executions list --failed-like ${short}`)).data).toHaveLength(2);
});

test("a waiting run is signalled and cancelled by its short id", async () => {
  await admin.deploy("waits", 'await scriptyard.waitFor("go")');
  const start = async () => shortId((await admin.execute({ script: "waits", async: true })).id);
  expect((await here.json(`signal ${await start()} go --data 5 --wait`)).value).toBe(5);
  expect((await here.run(`executions cancel ${await start()}`)).stdout).toContain("Cancelled");
});

test("grants are decided by short ids, and none is if one is unknown", async () => {
  await admin.deploy("asks", "1", { manifest: { capabilities: ["platform.kv"] } });
  const [short] = /\w{8}-\w{6}/.exec(await onScreen("grants --script asks"));
  expect((await here.run(`grants approve ${short} 00000000-abcdef`)).stderr).toContain("no grant with the short id");
  expect((await here.json(`grants get ${short}`)).status).toBe("pending");
  expect((await here.json(`grants approve ${short}`)).data).toMatchObject([{ status: "approved" }]);
});

test("a runner is told to give the whole id, which works", async () => {
  const made = await here.json("keys create runs");
  const env = { SCRIPTYARD_KEY: made.key };
  const { id } = await here.json("execute --code 1");
  expect((await here.run(`executions get ${shortId(id)}`, { env })).stderr).toContain("Give the whole id");
  expect((await here.json(`executions get ${id}`, { env })).value).toBe(1);
  expect(await onScreen("keys")).toContain(shortId(made.id));
  expect(await here.json(`keys delete ${shortId(made.id)}`)).toEqual({ deleted: made.id });
});

test("a tenant is found by its short id, or by a name that looks like one", async () => {
  const env = { SCRIPTYARD_KEY: service.operator.key };
  const { id, name } = await here.json("tenants create customer-123abc", { env });
  for (const given of [name, shortId(id)]) {
    expect((await here.json(`tenants get ${given}`, { env })).id).toBe(id);
    expect((await here.json(`keys --tenant ${given}`, { env })).data).toHaveLength(1);
    expect((await here.json(`whoami --tenant ${given}`, { env })).tenant.id).toBe(id);
  }
});

test("a short id that fits two is refused, with both", async () => {
  const ids = ["019b76da-a800-7001-8c1f-5e2d9a4b7c30", "019b76da-a800-7000-9000-0000004b7c30"];
  async function* rows() {
    for (const id of ids) yield { id };
  }
  await expect(wholeId("key", shortId(ids[0]), rows)).rejects.toThrow(ids.join("\n  "));
});
