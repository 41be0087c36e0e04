import { expect, test } from "vitest";
import { deployGranted } from "../../test/granted.ts";
import { listen } from "../../test/servers/listen.ts";
import { sharedService } from "../../test/service.ts";

const admin = await (await sharedService()).newTenant();
const deploy = (source, manifest) => deployGranted(admin, { "index.js": source }, manifest);
const configure = ({ name }, values) => admin.put(`/scripts/${name}/config`, values);

const config = {
  RATE: { type: "number", defaultValue: 1.5 },
  ON: { type: "checkbox", defaultValue: false },
  UNIT: { type: "string", defaultValue: "%" },
  LATER: { type: "string" },
};

test("process.env is the config as text, with nothing of the server's, and each run has its own", async () => {
  const script = await deploy(
    "export default () => { const seen = { ...process.env }; process.env.UNIT = process.env.NEW = 'x'; return seen; }",
    { config },
  );
  const expected = { RATE: "1.5", ON: "false", UNIT: "%" };
  expect([await script.run(), await script.run()]).toEqual([expected, expected]);
});

test("a value that changes or is added later is seen, at the top level too, and a replay sees what its run saw", async () => {
  const script = await deploy(
    `const later = process.env.LATER ?? "unset"; export default () => [later, process.env.RATE, "LATER" in process.env]`,
    { config },
  );
  const runs = [await script.execute()];
  for (const values of [{ LATER: "a", RATE: 2 }, { LATER: "b" }, {}]) {
    await configure(script, values);
    runs.push(await script.execute());
  }
  expect(runs.map(({ value }) => value)).toEqual([
    ["unset", "1.5", false],
    ["a", "2", true],
    ["b", "1.5", true],
    ["unset", "1.5", false],
  ]);
  await configure(script, { LATER: "c", RATE: 9 });
  for (const { id, value } of runs)
    expect(await admin.post(`/executions/${id}/replay`)).toMatchObject({ same: true, execution: { value } });
});

test("a top level keeps its snapshot if it reads a name that is absent, and not if it reads config", async () => {
  const warningsOf = async (name) =>
    (
      await admin.deploy(
        `reads-${name.toLowerCase()}`,
        `const value = process.env.${name}; export default () => value`,
        { manifest: { config } },
      )
    ).warnings;
  expect(await warningsOf("DEBUG")).toEqual([]);
  expect(await warningsOf("RATE")).toMatchObject([{ message: expect.stringContaining("config") }]);
});

test("a granted secret is there as its placeholder, until the grant is revoked", async () => {
  const sent = [];
  const url = await listen((request, response) => response.end(String(sent.push(request.headers["x-key"]))));
  await admin.put("/secrets/API_KEY", { value: "sk_live_7f3a9c51d2e8", urls: [`${url}/*`] });
  await admin.put("/secrets/OTHER", { value: "not for this script", sign: true });
  const script = await deploy(
    `const key = process.env.API_KEY;
    export default async () => { await fetch("${url}", { headers: { "x-key": key ?? "none" } }); return [key, process.env.OTHER]; }`,
    { permissions: { allowed_urls: [`${url}/*`], secrets: ["API_KEY"] } },
  );
  const [first, second] = [await script.execute(), await script.execute()];
  expect(first.value).toEqual([expect.stringMatching(/^scriptyard_secret_/), null]);
  expect(second.value).not.toEqual(first.value);
  expect(await admin.post(`/executions/${first.id}/replay`)).toMatchObject({ same: true });

  const { data } = await admin.get(`/grants?script=${script.name}`);
  await admin.post(`/grants/${data.find(({ capability }) => capability === "platform.secrets").id}/revoke`);
  expect(await script.run()).toEqual([null, null]);
  expect(sent).toEqual(["sk_live_7f3a9c51d2e8", "sk_live_7f3a9c51d2e8", "none"]);
});

test("reading a secret that is granted but not stored says how to store it", async () => {
  const script = await deploy("export default (name) => process.env[name]", {
    config,
    permissions: { secrets: ["UNSTORED"] },
  });
  expect(await script.run("UNIT")).toBe("%");
  expect((await script.execute("UNSTORED")).error.message).toContain("PUT /secrets/UNSTORED");
});

test("a fetch handler is given it", async () => {
  const script = await deploy(
    `export default { fetch: async (request, env) => Response.json([request.method, await request.text(), env.UNIT], { status: 201 }) }`,
    { config },
  );
  expect(await script.run({ method: "POST", url: "https://example.com/", body: "hi" })).toEqual({
    status: 201,
    headers: { "content-type": "application/json" },
    body: '["POST","hi","%"]',
  });
});
