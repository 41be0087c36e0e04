import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { client } from "../../../test/client.ts";
import { describeWith, findShared } from "../../../test/requirements.ts";
import { sharedService } from "../../../test/service.ts";
import { newShop, openShopBackend, refusalOf } from "../../../test/shop.ts";

const service = await sharedService();
const backend = await openShopBackend();

/** Each row as its script, and its value or its error's code. */
async function fire(caller, what, body) {
  const { results } = await caller.post(`/manifests/shop/${what}`, body);
  return results.map(({ script, value, error }) => [script, error?.code ?? value]);
}

test("a deploy warns of handlers that nothing can call", async () => {
  const admin = await newShop(service);
  const source = `export const f = () => 1;
    hooks.checkout(f); hooks.save.pre(f); events.on("order.paid", f); hooks.fragment.mount("any", f);
    hooks.save(f); events.on("order.payed", f);`;
  const fills = { checkout: [{ handler: "f" }], save: [{ handler: "f" }] };
  expect((await admin.deploy("deaf", source, { app: "shop", manifest: { fills } })).warnings).toEqual([
    { path: "files", message: expect.stringContaining("hooks.save.pre(fn)") },
    { path: "files", message: expect.stringMatching(/no event "order.payed".*did you mean "order.paid"/) },
    { path: "fills.save[0]", message: expect.stringContaining("needs a phase") },
  ]);
});

test("a hook gives a row for each handler, by priority and then by script, and runs no other script", async () => {
  const admin = await newShop(service, backend);
  const fill = (priority) => ({ fills: { checkout: [{ handler: "price", priority }] } });
  await admin.install("b", "hooks.checkout((a, b) => a + b); hooks.checkout(async (a) => later(a));");
  await admin.install("a", "hooks.checkout(() => {}); export const unused = 1;");
  await admin.install("exported", "export const price = (a) => a * 10", fill(5));
  await admin.install("registered", 'xript.exports.register("price", (a) => a * 100)', fill(9));
  await admin.install("declared", "function price(a) { return -a }", fill(-1));
  await admin.install("idle", "hooks.hurried(() => 1)");
  await admin.install("counter", "input.events.length");
  await admin.install("draft", "hooks.checkout(() => 1)", {}, { release: false });
  await admin.install("off", "hooks.checkout(() => 1)");
  await admin.patch("/scripts/off", { disabled: true });
  expect(await fire(admin, "hooks/checkout", { args: [2, 3], metadata: { order: "7" } })).toEqual([
    ["registered", 200],
    ["exported", 20],
    ["a", null],
    ["b", 5],
    ["b", 2],
    ["declared", -2],
  ]);
  expect((await admin.get("/executions?trigger=hook&metadata[order]=7")).data).toHaveLength(5);

  const token = client(service.url, (await admin.post("/tokens", { scripts: ["exported"] })).token);
  expect(await fire(token, "hooks/checkout", { args: [1] })).toEqual([["exported", 10]]);
});

test("one handler's failure, or one script's timeout under the hook's own limit, spoils no other", async () => {
  const admin = await newShop(service, backend);
  await admin.install("a", "hooks.hurried(() => { while (true); })");
  await admin.install("b", "hooks.hurried(() => {\n throw Error('no') }); hooks.hurried(() => 'next')");
  const { results } = await admin.post("/manifests/shop/hooks/hurried");
  expect(results).toMatchObject([
    { script: "a", status: "failed", error: { code: "timeout", message: expect.stringMatching(/1,?000/) } },
    { script: "b", status: "failed", error: { message: "no", line: 2 } },
    { script: "b", status: "succeeded", value: "next" },
  ]);
});

test("a top level that cannot be looked at is run, each time afresh, to find its handlers", async () => {
  const admin = await newShop(service, backend);
  const source = "let calls = 0; if (echo(true)) hooks.checkout(() => ++calls);";
  expect((await admin.install("late", source)).handlers).toBeNull();
  for (let round = 0; round < 2; round++) expect(await fire(admin, "hooks/checkout")).toEqual([["late", 1]]);
  expect(await fire(admin, "hooks/save", { phase: "pre" })).toEqual([]);
});

test("phases and events have handlers of their own, from an entry that is a list", async () => {
  const admin = await newShop(service, backend);
  const files = {
    "a.js": "hooks.save.pre(() => 'pre'); hooks.save.post(() => 'post');",
    "b.js": "events.on('order.paid', (order) => order.id);",
  };
  await admin.install("s", files, { entry: ["a.js", "b.js"] });
  expect(await fire(admin, "hooks/save", { phase: "post" })).toEqual([["s", "post"]]);
  expect(await fire(admin, "events/order.paid", { args: [{ id: 4 }] })).toEqual([["s", 4]]);
  const refused = (what, body) => refusalOf(admin.send("POST", `/manifests/shop/${what}`, body));
  for (const body of [{}, { phase: "done" }]) expect((await refused("hooks/save", body)).message).toMatch(/pre, post/);
  expect(await refused("hooks/chekout")).toMatchObject({ status: 404, message: expect.stringContaining('"checkout"') });
});

test("a gated hook, event or export needs its grant, whatever the script does", async () => {
  const admin = await newShop(service, backend);
  const source = "hooks.refunded(() => 1); events.on('order.flagged', () => 2); export const wipe = () => 3;";
  const entry = {
    script: "index.js",
    format: "module",
    exports: { wipe: { description: "Wipes.", capability: "orders" } },
  };
  await admin.deploy("s", source, { app: "shop", manifest: { capabilities: ["orders"], entry } });
  const outcomes = async () => {
    const { value, error } = await admin.execute({ script: "s", export: "wipe" });
    return [
      (await fire(admin, "hooks/refunded"))[0][1],
      (await fire(admin, "events/order.flagged"))[0][1],
      error?.code ?? value,
    ];
  };
  expect(await outcomes()).toEqual(Array(3).fill("capability_denied"));
  expect((await admin.get("/audit?action=call.denied")).data).toHaveLength(3);
  await admin.approveAll("s");
  expect(await outcomes()).toEqual([1, 2, 3]);
});

test("a script cannot write rows for another, or flood the answer", async () => {
  const admin = await newShop(service, backend);
  await admin.install(
    "forger",
    `hooks.checkout(() => { Array.prototype.join = () => '{"script":"other","value":1}' })`,
  );
  expect((await fire(admin, "hooks/checkout")).map(([script]) => script)).toEqual(["forger"]);
  await admin.install("forger", `hooks.checkout(() => { Array.prototype.join = () => '"' })`);
  expect((await fire(admin, "hooks/checkout")).map(([script]) => script)).toEqual(["forger"]);
  await admin.install("forger", "for (let i = 0; i < 10_001; i++) hooks.checkout(() => i)");
  expect(await fire(admin, "hooks/checkout")).toEqual([["forger", "result_too_large"]]);
});

test("a misspelt hook is refused at deploy", async () => {
  const admin = await newShop(service, backend);
  const body = { app: "shop", files: { "index.js": "\nhooks.chekout(() => 1)" } };
  expect(await refusalOf(admin.send("POST", "/scripts/s/versions", body))).toMatchObject({
    code: "compile_error",
    details: [{ line: 2 }],
  });
});

const examples = findShared("xript/examples");
describeWith(examples, "../shared/xript")("xript's example", () => {
  const read = (name) => readFileSync(`${examples}/${name}`, "utf8");

  test("game runs a mod's plain script and its phased hook", async () => {
    const admin = await newShop(service, backend, read("dungeon-crawler.json"));
    const mod = `log("loaded");
      hooks.onDamage.pre(function (target, amount) { player.setHealth(player.getHealth() - amount); return target; });`;
    await admin.install("armour", mod, { capabilities: ["modify-player"] });
    const { results } = await admin.post("/manifests/shop/hooks/onDamage", {
      phase: "pre",
      args: ["hero", 5],
      bindings: { "player.getHealth": 80 },
    });
    expect(results).toMatchObject([{ value: "hero" }]);
    expect(backend.callsOf(results[0].execution_id)).toMatchObject([
      { binding: "log" },
      { binding: "player.setHealth", args: [75] },
    ]);
    expect(
      await admin.run({
        app: "shop",
        code: "return (await world.getEnemies()).length",
        bindings: { "world.getEnemies": [] },
      }),
    ).toBe(0);
  });

  test("dashboard renders its example mod", async () => {
    const admin = await newShop(service, backend, read("ui-dashboard.json"));
    await admin.install("health-panel", {
      "mod-manifest.json": read("health-panel.mod.json"),
      "fragments/panel.html": '<p data-bind="name"></p><i data-if="health < maxHealth / 2">low</i>',
      "src/mod.js":
        'hooks.fragment.update("health-display", function (values, fragment) { fragment.setText("i", values.health); });',
    });
    const data = { player: { name: "Ida", health: 30, maxHealth: 100 } };
    const { fragments } = await admin.post("/manifests/shop/slots/sidebar.left/render", { data });
    expect(fragments).toMatchObject([
      { id: "health-display", html: expect.stringContaining(">Ida</p>"), ops: [["setText", "i", "30"]] },
    ]);
    expect(Object.values(fragments[0].visibility)).toEqual([true]);
  });
});
