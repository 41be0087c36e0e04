import { expect, test } from "vitest";
import { shortId } from "../../sdk/short-id.ts";
import { openTerminal, SHOP } from "../../test/command.ts";
import { OPERATOR_KEY } from "../../test/processes.ts";
import { startBackend } from "../../test/servers/backend.ts";
import { openService } from "../../test/service.ts";

const service = await openService();
const admin = await service.newTenant();
const folderWith = openTerminal({ SCRIPTYARD_URL: service.url }, { isInProcess: true });
const as = (key, files) => folderWith(files, { SCRIPTYARD_KEY: key });
const here = as(admin.key);
const CANCELS = {
  "index.js": "export default (id) => orders.cancel(id)",
  "mod-manifest.json": { xript: "0.7", name: "cancels", version: "1.0.0", capabilities: ["orders"] },
};

test("a call is shown, approved and denied, and its people are named", async () => {
  await admin.put("/manifests/shop", SHOP);
  const { token } = await here.json("tokens create --role developer --subject u-1 --name Support");
  const developer = as(token, CANCELS);
  const { grants } = await developer.json("deploy --app shop");
  await here.json(`grants approve ${grants[0].id} --version 1 --expires 1d`);
  const [changed] = (await here.json(`grants approve ${grants[0].id} --each-call`)).data;
  expect(changed).toMatchObject({ each_call: true, expires_at: expect.any(String) });
  expect((await here.json(`grants approve ${changed.id} --reset expires_at`)).data[0].expires_at).toBe(null);

  const { url } = await startBackend(() => ({ value: true }));
  await admin.put("/manifests/shop/endpoint", { url });
  const ask = async () => /approvals get (\S+)/.exec((await developer.run('execute cancels -i "A-1"')).stderr)[1];
  const first = await ask();
  expect((await here.run(`approvals get ${shortId(first)}`)).stdout).toMatch(
    /orders\.cancel.*Support \(u-1\).*\nid: "A-1"/s,
  );
  expect((await here.json(`approvals get ${first}`)).args).toEqual(["A-1"]);
  const denied = await here.run(`approvals deny ${first} --note Shipped --wait`);
  expect(denied).toMatchObject({ code: 1, stderr: expect.stringContaining("denied: Shipped") });
  expect((await here.run(`approvals approve ${first} --json`)).json.error.code).toBe("conflict");
  expect((await here.json(`approvals approve ${await ask()} --wait`)).value).toBe(true);
  expect((await here.run(`approvals get ${changed.id} --json`)).json.error.code).toBe("not_found");

  for (const words of [
    "approvals",
    "grants",
    "scripts versions cancels",
    "executions --subject u-1",
    "audit --subject u-1 --action script",
  ])
    expect((await here.run(words)).stdout, words).toContain("Support (u-1)");
  expect((await here.json("executions --subject u-2")).data).toEqual([]);
});

test("a local run takes such a call as approved, and says so", async () => {
  const app = { ...SHOP, capabilities: { orders: { description: "Orders.", approval: "each_call" } } };
  const folder = as("", { ...CANCELS, "app-manifest.json": app });
  const words = 'run -i "A-1" --bindings {"orders.cancel":true}';
  expect((await folder.run(words)).stderr).toContain("each call of orders.cancel() waits for a person's approval");
  expect((await folder.json(words)).calls).toEqual([{ name: "orders.cancel", args: ["A-1"], needs_approval: true }]);
});

test("a viewer reads the settings, and only an admin changes them", async () => {
  const own = as((await service.newTenant()).key);
  const viewer = as((await own.json("keys create support --role viewer")).key);
  expect((await own.json("settings set --two-person")).two_person).toBe(true);
  expect((await viewer.run("settings set --no-two-person --json")).json.error.code).toBe("forbidden");
  expect((await viewer.run("settings get")).stdout).toMatch(/two_person +on/);
});

test("the last admin key is deleted only after a warning", async () => {
  const own = as((await service.newTenant()).key);
  const [{ id }] = (await own.json("keys list")).data;
  expect(await own.run(`keys delete ${id}`)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining("last admin key"),
  });
  expect(await own.json(`keys delete ${id} --yes`)).toEqual({ deleted: id });
});

test("the operator stores, changes and deletes an issuer", async () => {
  const operator = as(OPERATOR_KEY);
  const made = await operator.json(
    `issuers set company --issuer https://login.example.com --audience yard --tenant ${admin.name} --role-claim groups --role cn=support=viewer --client-id yard --client-secret`,
    { stdin: "a client's secret" },
  );
  expect(made).toMatchObject({
    roles: { "cn=support": "viewer" },
    has_client_secret: true,
    tenant: expect.any(String),
  });
  const changed = await operator.json("issuers set company --tenant-claim org --reset client_secret");
  expect(changed).toMatchObject({ tenant: null, tenant_claim: "org", has_client_secret: false, client_id: "yard" });
  expect((await operator.run("issuers get company")).stdout).toContain("cn=support=viewer");
  expect((await operator.run("issuers set company --role support=boss")).code).toBe(2);
  await operator.json("issuers delete company --yes");
  expect((await operator.json("issuers")).data).toEqual([]);
});
