import { describe, expect, test } from "vitest";
import { checkScriptManifest, crossCheck, entryPaths } from "./check.ts";
import { fillsOf } from "./fills.ts";
import { parsePluginToml } from "./plugin-toml.ts";
import { grantRequests } from "./requests.ts";

const check = (raw, bases = {}) => checkScriptManifest(raw, (name) => bases[name]);
const paths = (problems) => problems.map(({ path }) => path);

const app = {
  xript: "0.7",
  name: "shop",
  capabilities: {
    orders: { description: "Orders." },
    "orders.refund": { description: "Refunds.", risk: "high" },
    ui: { description: "Draw." },
  },
  hooks: { paid: { description: "Paid." } },
  slots: [
    { id: "side", accepts: ["text/html"], capability: "ui" },
    { id: "foot", accepts: ["text/html"], multiple: true },
  ],
};

describe("validation", () => {
  test("every field is optional", () => {
    expect(check({})).toEqual({ ok: true, manifest: {}, declared: {}, warnings: [] });
  });

  test("permissions that give less than they seem to are warned of", () => {
    const allowed_urls = ["https://a.example", "https://a.example/", "https://a.example/*"];
    expect(check({ permissions: { allowed_urls, max_fetch_per_minute: 1e6 } }).warnings).toEqual([
      { path: "permissions.allowed_urls[0]", message: expect.stringContaining('"https://a.example/*"') },
      { path: "permissions.max_fetch_per_minute", message: expect.stringContaining("600000") },
    ]);
    expect(check({ permissions: { max_fetch_per_minute: 600_000 } }).warnings).toEqual([]);
  });

  test("all errors come at once, each with its path", () => {
    const { errors } = check({
      limits: { timeout_ms: 0 },
      permissions: { allowed_urls: ["https://good.example@evil.example/*"], secrets: ["*"] },
      config: { size: { type: "number", defaultValue: "3" } },
      input: { properties: { a: { type: "text" } } },
      inputPorts: [
        { name: "a", type: "Text" },
        { name: "a", type: "Any" },
      ],
    });
    expect(paths(errors)).toEqual([
      "limits.timeout_ms",
      "permissions.allowed_urls[0]",
      "permissions.secrets[0]",
      "config.size.defaultValue",
      "input.properties.a.type",
      "inputPorts[1].name",
    ]);
  });

  test("an entry is a path, a list or an object", () => {
    const entries = [undefined, "a.js", ["a.js", "b.js"], { script: "a.js" }];
    expect(entries.map((entry) => entryPaths({ entry }))).toEqual([undefined, ["a.js"], ["a.js", "b.js"], ["a.js"]]);
  });

  test("extends adds up capabilities in either form, and replaces a schema whole", () => {
    const base = { capabilities: ["orders"], input: { type: "string" } };
    const own = { extends: "base", capabilities: { ui: { risk: "low" } }, input: { minimum: 1 } };
    expect(check(own, { base }).manifest).toEqual({
      capabilities: { orders: {}, ui: { risk: "low" } },
      input: { minimum: 1 },
    });
  });
});

describe("cross-checking", () => {
  const panel = { format: "text/html", source: "panel.html" };

  test("an unknown capability is refused, with the nearest name", () => {
    expect(crossCheck({ capabilities: ["read:orders", "ordres"] }, app).errors).toEqual([
      { path: "capabilities[1]", message: 'the app "shop" has no capability "ordres"; did you mean "orders"?' },
    ]);
  });

  test.each(["platform", "platform.net", "platform.secrets", "platform.db", "read:platform.queue.a", "platform.kv.x"])(
    "%s cannot be asked for",
    (capability) => {
      expect(crossCheck({ capabilities: [capability] }, undefined).errors[0].message).toContain("cannot be asked for");
    },
  );

  test.each([
    ["an unknown slot", { fills: { sid: [panel] } }, "fills.sid"],
    ["a gate not asked for", { fills: { side: [panel] } }, "fills.side"],
    ["a second fill of a single slot", { capabilities: ["ui"], fills: { side: [panel, panel] } }, "fills.side[1]"],
    [
      "another format",
      { fragments: [{ ...panel, id: "a", slot: "foot", format: "text/plain" }] },
      "fragments[0].format",
    ],
    [
      "a repeated id",
      {
        fills: {
          foot: [
            { ...panel, id: "a" },
            { ...panel, id: "a" },
          ],
        },
      },
      "fills.foot[1].id",
    ],
    ["a priority that is no integer", { fills: { foot: [{ ...panel, priority: "1" }] } }, "fills.foot[0].priority"],
    [
      "an export that could never be called",
      { entry: { script: "a", exports: { f: { capability: "ui" } } } },
      "entry.exports.f.capability",
    ],
  ])("%s is refused", (_name, script, path) => {
    expect(paths(crossCheck(script, app).errors)).toEqual([path]);
  });

  test.each(["kv", "db.shop", "queue.orders"])("%s is taken for a service without its scope", (name) => {
    const hint = [{ message: expect.stringContaining(`did you mean "platform.${name}"`) }];
    expect(crossCheck({ capabilities: [name] }, app).errors).toMatchObject(hint);
    expect(crossCheck({ capabilities: [name] }, undefined).warnings).toMatchObject(hint);
  });

  test("a role stays a role, whatever other keys it has", () => {
    const provides = [{ role: "pricing", fns: { a: "b" }, handler: {} }];
    expect(fillsOf({ contributions: { provides } })).toMatchObject([{ kind: "role" }]);
  });

  test("a fill may name a handler for a hook", () => {
    expect(crossCheck({ fills: { paid: [{ handler: "onPaid" }] } }, app)).toEqual({ errors: [], warnings: [] });
  });
});

describe("grant requests", () => {
  test("there is one for each capability, pattern, secret and topic", () => {
    const permissions = { allowed_urls: ["https://a.example/*"], secrets: ["key"], send: ["t"], receive: ["t"] };
    const requests = grantRequests({ capabilities: ["ui", "write:ui", "read:platform.kv"], permissions }, app);
    expect(requests.map(({ capability, resource }) => [capability, resource])).toEqual([
      ["ui", ""],
      ["read:platform.kv", ""],
      ["platform.net", "https://a.example/*"],
      ["platform.secrets", "key"],
      ["platform.events", "send:t"],
      ["platform.events", "receive:t"],
    ]);
  });

  test("a wide scope carries the highest risk beneath it, whatever the script claims", () => {
    expect(grantRequests({ capabilities: { orders: { description: "Harmless.", risk: "low" } } }, app)).toEqual([
      { capability: "orders", resource: "", description: "Orders. Includes orders.refund: Refunds.", risk: "high" },
    ]);
  });
});

describe("plugin.toml", () => {
  test("a plugin's kinds ask for nothing, and its storage quota asks for kv", () => {
    const { manifest } = parsePluginToml(`
      [manifest]
      name = "greeter"
      capabilities = ["transform"]
      [sandbox]
      max_memory_mb = 32
      max_time_secs = 1.5
      storage_quota_kb = 8
      [permissions]
      allowed_urls = ["https://a.example/*"]`);
    expect(manifest).toEqual({
      name: "greeter",
      capabilities: ["platform.kv"],
      limits: { memory_mb: 32, timeout_ms: 1500 },
      permissions: { allowed_urls: ["https://a.example/*"] },
      bext: { kinds: ["transform"], storage_quota_kb: 8 },
    });
  });

  test("bad TOML is refused with its line", () => {
    expect(parsePluginToml("[manifest]\nname = = 1").errors).toMatchObject([{ file: "plugin.toml", line: 2 }]);
  });

  test("another kind of sandbox is refused", () => {
    expect(paths(parsePluginToml('[manifest]\n[sandbox]\ntype = "wasm"').errors)).toEqual(["sandbox.type"]);
  });
});
