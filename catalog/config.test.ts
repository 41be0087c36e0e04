import { describe, expect, test } from "vitest";
import { deployGranted } from "../test/granted.ts";
import { openService } from "../test/service.ts";

const service = await openService();
const admin = await service.newTenant();

describe("config", () => {
  const fields = {
    title: { type: "string", required: true },
    site: { type: "url" },
    percent: { type: "number", defaultValue: 10 },
    enabled: { type: "checkbox" },
    tint: { type: "color" },
    extra: { type: "json" },
    size: { type: "select", options: [{ value: "s" }, { value: "m" }] },
    logo: { type: "file" },
  };
  const index = `import { config } from "scriptyard";
    export default () => [config, import.meta.env.title, Object.isFrozen(config.extra)]`;
  const deploy = () => deployGranted(admin, { "index.js": index }, { config: fields });

  test("a run sees the values, frozen and with defaults, and a change from the next run in any process", async () => {
    const [script, second] = [await deploy(), await service.cluster.start()];
    const values = {
      site: "example.com",
      enabled: false,
      tint: "#369",
      extra: { a: [1] },
      size: "m",
      logo: "logo.png",
    };
    for (const title of ["one", "two"]) {
      await admin.put(`/scripts/${script.name}/config`, { ...values, title });
      const seen = await admin.at(second.url).run({ script: script.name });
      expect(seen).toEqual([{ ...values, title, site: "https://example.com", percent: 10 }, title, true]);
    }
  });

  test("every value that does not fit is named, and nothing is stored", async () => {
    const path = `/scripts/${(await deploy()).name}/config`;
    const values = { site: "http://", percent: "1", enabled: 1, tint: "red", size: "l", logo: 1, titel: "a" };
    const { status, body } = await admin.send("PUT", path, values);
    expect([status, body.error.details.map((problem) => problem.path)]).toEqual([
      422,
      ["title", ...Object.keys(values)],
    ]);
    expect(await admin.get(path)).toMatchObject({ values: {}, effective: null });
  });

  test("a version is not released until its required values are set", async () => {
    const { name, run } = await deployGranted(admin, "return 1");
    expect((await admin.deploy(name, index, { manifest: { config: fields } })).released).toBe(false);
    const release = () => admin.send("PUT", `/scripts/${name}/release`, { version: 2 });
    expect((await release()).body.error.message).toContain("config.title: is required");
    await admin.put(`/scripts/${name}/config`, { title: "a" });
    expect((await release()).status).toBe(200);
    expect((await run())[1]).toBe("a");
  });

  test("a first version whose required value is missing does not run, and says which", async () => {
    expect((await (await deploy()).execute()).error.message).toContain("title: is required");
  });
});
