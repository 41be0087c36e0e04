import { describe, expect, test } from "vitest";
import { bundleLibrary } from "../../../test/libraries.ts";
import { openService } from "../../../test/service.ts";
import { newShop, refusalOf, SHOP } from "../../../test/shop.ts";

const service = await openService();
const admin = await newShop(service, undefined, {
  ...SHOP,
  libraries: { ledger: { description: "Sums.", capability: "orders" } },
});
const giving = (value) => `export default () => ${JSON.stringify(value)}`;
const refused = (name, files, more) => refusalOf(admin.send("POST", `/scripts/${name}/versions`, { files, ...more }));

describe("a version", () => {
  test("is built from several files, hashed by its content, and can be read back", async () => {
    const files = {
      "src/index.ts":
        'import rates from "../rates.json";\r\nimport { round } from "./round";\r\nexport default (n: number) => round(n * rates.eu);\r\nexport { round };',
      "src/round.ts": "\ufeffexport const round = Math.round;",
      "rates.json": '{"eu": 1.2}',
    };
    const first = await admin.deploy("tax", files);
    expect(first).toMatchObject({
      version: 1,
      released: true,
      snapshot: true,
      exports: ["default", "round"],
      warnings: [],
    });
    expect(await admin.execute({ script: "tax", input: 11 })).toMatchObject({
      value: 13,
      version: 1,
      hash: first.hash,
    });
    expect(await admin.deploy("tax", Object.fromEntries(Object.entries(files).reverse()))).toMatchObject({
      version: 2,
      hash: first.hash,
    });
    expect((await admin.deploy("tax", { ...files, "rates.json": '{"eu": 2}' })).hash).not.toBe(first.hash);
    expect((await admin.get("/scripts/tax/versions/1")).files).toEqual(files);
    expect((await admin.get("/scripts/tax/versions?cursor=3")).data).toMatchObject([
      { version: 2, released: false },
      { version: 1 },
    ]);
  });

  test("gets a number of its own among concurrent deploys", async () => {
    const made = await Promise.all([1, 2, 3, 4, 5].map((n) => admin.deploy("raced", `${n}`)));
    expect(made.map(({ version }) => version).sort()).toEqual([1, 2, 3, 4, 5]);
    for (const [index, { version }] of made.entries())
      expect(await admin.run({ script: "raced", version })).toBe(index + 1);
  });

  test.each([
    [
      "does not parse",
      { "index.js": "import './a.js'; export default 1", "a.js": "\nconst = 1" },
      { file: "a.js", line: 2, column: 7 },
    ],
    [
      "throws at its top level",
      { "index.ts": "type A = 1;\nexport default 1;\nnull!.x;" },
      { file: "index.ts", line: 3 },
    ],
    [
      "imports from outside its files",
      { "index.js": "export { default } from '../package.json'" },
      { file: "index.js", line: 1 },
    ],
  ])("that %s is refused, and the released one stays", async (_, files, place) => {
    const { version } = await admin.deploy("steady", giving("fine"));
    expect(await refused("steady", files)).toMatchObject({ status: 422, code: "compile_error", details: [place] });
    expect(await admin.get("/scripts/steady")).toMatchObject({ version, latest_version: version });
  });

  test("is refused an unknown capability, with the nearest, and a wide platform one", async () => {
    const asking = (capability) =>
      refused("asks", { "index.js": "1" }, { app: "shop", manifest: { capabilities: [capability] } });
    expect(await asking("ordres")).toMatchObject({
      code: "invalid_manifest",
      message: expect.stringContaining('"orders"'),
    });
    for (const wide of ["platform", "platform.net", "platform.db"])
      expect((await asking(wide)).code).toBe("invalid_manifest");
  });

  test("whose top level differs between runs says so, and runs it each time", async () => {
    const { snapshot, warnings } = await admin.deploy("dice", "const roll = Math.random(); export default () => roll");
    expect([snapshot, warnings.length]).toEqual([false, 1]);
    const imported = await admin.deploy("rate", 'import { config } from "scriptyard"; export default () => config.x');
    expect(imported.warnings[0].message).toContain("Read `scriptyard.config` in a function");
    expect(await admin.run({ script: "dice" })).not.toBe(await admin.run({ script: "dice" }));
  });

  test("is held to its schemas and its ports", async () => {
    const ports = { inputPorts: [{ name: "text", type: "Text" }], outputPorts: [{ name: "size", type: "Number" }] };
    await admin.deploy("node", {
      "main.js": "inputs.text().length || 'none'",
      "mod-manifest.json": `\ufeff${JSON.stringify(ports)}`,
    });
    expect(await admin.run({ script: "node", input: { text: "four" } })).toBe(4);
    expect((await admin.execute({ script: "node", input: { text: "" } })).error.code).toBe("invalid_output");
    expect(await refusalOf(admin.send("POST", "/execute", { script: "node", input: { text: 4 } }))).toMatchObject({
      status: 422,
      details: [{ path: "input.text" }],
    });
    await admin.deploy("typed", "export default (n) => n", {
      manifest: { input: { type: "integer" }, output: { maximum: 9 } },
    });
    expect((await admin.send("POST", "/execute", { script: "typed", args: ["1"] })).status).toBe(422);
    expect((await admin.execute({ script: "typed", input: 10 })).error.code).toBe("invalid_output");
  });

  test("has its stacks in the author's files, in logs too", async () => {
    await admin.deploy("broken", {
      "index.ts":
        'import { check } from "./lib/check";\nexport default () => {\n  console.log(new Error("seen"));\n  check(1);\n};',
      "lib/check.ts":
        "interface Unused {}\nexport function check(n: number): void {\n  throw new RangeError(`bad ` + n);\n}",
    });
    const { error, logs } = await admin.execute({ script: "broken" });
    expect(error).toMatchObject({
      name: "RangeError",
      file: "lib/check.ts",
      line: 3,
      frame: expect.stringContaining("> 3 |   throw"),
    });
    expect(error.stack).toMatch(/^RangeError: bad 1\n {4}at check \(lib\/check\.ts:3:\d+\)\n.*index\.ts:4:\d+\)?$/);
    expect(logs[0].message).toMatch(/^Error: seen\n.*index\.ts:3:\d+\)?$/);
  });
});

describe("a script", () => {
  test("is released, rolled back, disabled and deleted", async () => {
    const run = (more) => admin.run({ script: "life", ...more });
    const status = async (method, path, body) => (await admin.send(method, path, body)).status;
    await admin.deploy("life", giving(1), { release: false });
    expect([await status("POST", "/execute", { script: "life" }), await run({ version: 1 })]).toEqual([409, 1]);
    await admin.deploy("life", giving(2));
    await admin.put("/scripts/life/release", { version: 1 });
    expect([await run(), await status("PUT", "/scripts/life/release", { version: 3 })]).toEqual([1, 404]);
    await admin.post("/scripts/life/rollback");
    expect([await run(), await status("POST", "/scripts/life/rollback")]).toEqual([2, 409]);
    await admin.patch("/scripts/life", { disabled: true });
    expect(await status("POST", "/execute", { script: "life", version: 1 })).toBe(409);
    await admin.patch("/scripts/life", { disabled: false });
    expect(await run()).toBe(2);
    await admin.delete("/scripts/life");
    expect(await status("POST", "/execute", { script: "life" })).toBe(404);
    expect([(await admin.deploy("life", giving("anew"))).version, await run()]).toEqual([1, "anew"]);
  });

  test("is not replaced by a version whose config is missing", async () => {
    await admin.deploy("tuned", giving("plain"));
    const config = { rate: { type: "number", required: true }, unit: { type: "string", defaultValue: "%" } };
    const source = 'import { config } from "scriptyard"; export default () => config.rate + import.meta.env.unit';
    expect((await admin.deploy("tuned", source, { manifest: { config } })).released).toBe(false);
    expect((await admin.send("PUT", "/scripts/tuned/release", { version: 2 })).status).toBe(422);
    expect((await admin.send("PUT", "/scripts/tuned/config", { rate: "high" })).status).toBe(422);
    expect((await admin.put("/scripts/tuned/config", { rate: 5 })).effective).toEqual({ rate: 5, unit: "%" });
    await admin.put("/scripts/tuned/release", { version: 2 });
    expect(await admin.run({ script: "tuned" })).toBe("5%");
    await admin.put("/scripts/tuned/config", { rate: 6 });
    expect(await admin.run({ script: "tuned" })).toBe("6%");
  });
});

describe("a library", () => {
  const store = (specifier, source, caller = admin) => caller.put(`/libraries/${specifier}`, { version: "1", source });
  const importing = (specifier) => `import value from "${specifier}"; export default () => value`;

  test("stays in a version as it was, while inline code gets the latest", async () => {
    const code = importing("@acme/rate");
    await store("@acme/rate", "export default 1");
    await admin.deploy("keeper", code);
    expect(await admin.run({ code })).toBe(1);
    await store("%40acme%2Frate", "export default 2");
    expect(await admin.run({ code })).toBe(2);
    await admin.delete("/libraries/@acme/rate");
    expect((await admin.execute({ code })).error.code).toBe("import_denied");
    expect(await admin.run({ script: "keeper" })).toBe(1);
  });

  test("that the app gates is checked before each run, also through another library", async () => {
    await store("ledger/sums", "export default 'gated'");
    await store("wrapper", 'export { default } from "ledger/sums"');
    const { grants } = await admin.install("counts", importing("wrapper"), { capabilities: ["orders"] });
    expect(await admin.run({ script: "counts" })).toBe("gated");
    await admin.post(`/grants/${grants[0].id}/revoke`);
    expect((await admin.execute({ script: "counts" })).error.code).toBe("capability_denied");
  });

  test("is its tenant's alone, unless it is the operator's", async () => {
    const other = await service.newTenant();
    await store("private", "export default 'mine'");
    await store("public", "export default 'all'", service.operator);
    expect((await other.execute({ code: importing("private") })).error.code).toBe("import_denied");
    expect(await other.run({ code: importing("public") })).toBe("all");
    expect((await other.send("PUT", "/libraries/public", { version: "2", source: "export {}" })).status).toBe(403);
    expect((await other.send("DELETE", "/libraries/public")).status).toBe(403);
  });

  test("is refused where it does not parse, or takes our name", async () => {
    expect((await refusalOf(admin.send("PUT", "/libraries/bad", { version: "1", source: "export {" }))).code).toBe(
      "compile_error",
    );
    expect((await admin.send("PUT", "/libraries/scriptyard", { version: "1", source: "export {}" })).status).toBe(422);
  });

  test("may be React, rendering from TSX", async () => {
    await store("react", await bundleLibrary("react"));
    for (const name of ["react/jsx-runtime", "react-dom/server"])
      await store(name, await bundleLibrary(name, { external: name.startsWith("react/") ? [] : ["react"] }));
    const source = `import { useState } from "react";
      import { renderToString } from "react-dom/server";
      const Count = ({ name }: { name: string }) => <b title={name}>{useState(2)[0]}</b>;
      export default (name: string) => renderToString(<Count name={name} />);`;
    expect((await admin.deploy("view", { "index.tsx": source })).snapshot).toBe(true);
    expect(await admin.run({ script: "view", input: "<" })).toBe('<b title="&lt;">2</b>');
  });
});
