import { readFileSync } from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { openTerminal } from "../../test/command.ts";
import { CLIENT, startProvider } from "../../test/servers/oauth-provider.ts";
import { openService } from "../../test/service.ts";

const service = await openService();
const folderWith = openTerminal({ SCRIPTYARD_URL: service.url }, { isInProcess: true });
const operator = folderWith({}, { SCRIPTYARD_KEY: service.operator.key });

async function newCustomer() {
  const admin = await service.newTenant();
  return { ...folderWith({}, { SCRIPTYARD_KEY: admin.key }), admin, flag: `--tenant ${admin.id}` };
}

async function said(terminal, words, more) {
  const { stdout, stderr } = await terminal.run(words, more);
  return stdout + stderr;
}

test("the operator ships a script, and tenants install, pin and uninstall it", async () => {
  const [own, served] = [await newCustomer(), await newCustomer()];
  const manifest = { capabilities: ["platform.kv"], config: { list: { type: "string", required: true } } };
  operator.write({ "index.js": "export default () => scriptyard.config.list", "mod-manifest.json": manifest });
  expect(await said(operator, "deploy --name sync")).toContain("scriptyard install sync --tenant");
  expect(await said(own, "installs available")).toMatch(/sync +v1 +- +platform.kv/);
  expect(await said(own, "install sync")).toContain("grants approve --script sync --version 1");
  expect((await own.run("install sync --approve")).code).toBe(2);
  await own.json("grants approve --script sync");
  expect(await own.json('install sync --pin 1 --config {"list":"a"}')).toMatchObject({ status: "pinned" });
  expect(await said(operator, `install sync ${served.flag} --approve`)).toContain("config is not complete");
  await operator.json(`install sync ${served.flag} --config {"list":"b"}`);
  expect((await served.json("execute sync")).value).toBe("b");

  operator.write({ "index.js": "export default () => 2" });
  await operator.json("deploy --name sync --no-release");
  expect(await said(operator, "scripts versions sync")).toContain("v1 (released)");
  expect(await said(operator, "compare sync")).toContain(`of the tenant ${served.admin.id}: different`);
  expect(await said(operator, "release sync --canary 10")).toContain("10% of tenants");
  await operator.json("promote sync");
  expect(await said(operator, "installs list sync")).toMatch(/v2 +v2 +current\n.* v1 +v1 +pinned/);
  expect((await own.json("install sync --no-pin")).version).toBe(2);
  await operator.json("rollback sync");
  expect(await said(operator, `installs get sync ${served.flag}`)).toMatch(/version +v1/);

  expect(await said(operator, "scripts delete sync --yes")).toContain("scriptyard installs list sync");
  expect(await said(own, "uninstall sync")).toMatch(/grants, config, kv, schedules and URL.*--yes/);
  expect((await own.run("uninstall sync --yes --if-match stale")).code).toBe(1);
  await own.json("uninstall sync --yes");
  await operator.json(`uninstall sync ${served.flag} --yes`);
  expect((await operator.run(`uninstall sync ${served.flag} --json`)).json.error.code).toBe("not_found");
  await operator.json("scripts delete sync --yes");
});

test("a tenant connects through the operator's provider, or through one of its own", async () => {
  const [customer, { url, close }] = [await newCustomer(), await startProvider()];
  onTestFinished(close);
  const set = `providers set crm --token-url ${url}/token --client-id yard --allow-url ${url}/api/*`;
  const secret = { stdin: CLIENT.client_secret };
  await operator.json(`${set} --authorize-url ${url}/authorize`, secret);
  expect((await operator.json("providers set crm --scope read")).scopes).toEqual(["read"]);
  expect(await said(customer, "providers")).toMatch(/crm \(shared\) +consent/);
  expect((await customer.json("providers get crm")).shared).toBe(true);
  expect(await said(customer, "connections set crm")).toContain("scriptyard connections authorize crm");
  await fetch((await customer.run("connections authorize crm")).stdout);
  expect(await said(customer, "connections")).toMatch(/crm +crm +connected/);
  await customer.json("connections set old --provider crm --refresh-token", { stdin: "made-up" });
  expect(await said(customer, "connections get old")).toMatch(/provider +crm/);

  expect(await customer.json(set, secret)).toMatchObject({ shared: false });
  expect(await said(customer, "providers get crm")).toContain("client credentials");
  await customer.json("connections set crm");
  await customer.json("connections delete crm --yes");
  await customer.json("providers delete crm --yes");
});

test("the operator sees whose usage and failures they are, and suspends a tenant", async () => {
  const customer = await newCustomer();
  const { admin } = customer;
  await admin.execute({ code: "null.a" });
  for (const words of ["usage", "failures", "usage --csv"]) expect(await said(operator, words)).toContain(admin.name);
  expect(await said(customer, "failures")).toMatch(/^SCRIPT.*\n\(code\) +1 .*TypeError/);
  await operator.json("usage --csv --output bill.csv");
  expect(readFileSync(operator.path("bill.csv"), "utf8")).toMatch(/^\ufefftenant,tenant_name,/);

  await operator.json(`tenants suspend ${admin.id}`);
  expect(await said(operator, "tenants")).toContain(`${admin.name} (suspended)`);
  expect((await admin.send("POST", "/execute", { code: "1" })).status).toBe(403);
  await operator.json(`tenants resume ${admin.id}`);
  expect(await admin.run({ code: "1" })).toBe(1);
});
