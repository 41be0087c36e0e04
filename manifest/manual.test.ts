import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../core/paths.ts";
import { checkAppManifest } from "./app/check.ts";
import { checkFragmentSources } from "./fragments/declarations.ts";
import { scanSources } from "./scan/scan.ts";
import { checkScriptManifest, crossCheck } from "./script/check.ts";
import { parsePluginToml } from "./script/plugin-toml.ts";
import { urlMatches } from "./script/url-pattern.ts";

const manual = readFileSync(packagePath("docs", "manifests.md"), "utf8");
const blocks = [...manual.matchAll(/^```\w+ ?(\w*)\n(.*?)^```$/gms)].map(([, kind, text]) => ({ kind, text }));
const examples = (wanted) => blocks.filter(({ kind }) => kind === wanted).map(({ text }) => text);
const [shop, till, outlet] = examples("app").map((text) => JSON.parse(text));
const CLEAN = { ok: true, warnings: [] };

test("the manual has no example that goes unchecked", () => {
  expect(blocks.map(({ kind }) => kind)).toEqual(["app", "app", "app", "scan", "script", "plugin"]);
});

test("its apps are accepted without a warning", () => {
  expect(checkAppManifest(shop, () => undefined)).toMatchObject(CLEAN);
  expect(checkAppManifest(till, () => undefined)).toMatchObject(CLEAN);
  expect(checkAppManifest(outlet, () => shop)).toMatchObject(CLEAN);
});

test("its script fits its app", () => {
  const script = JSON.parse(examples("script")[0]);
  expect(checkScriptManifest(script, () => undefined)).toMatchObject(CLEAN);
  expect(crossCheck(script, shop)).toEqual({ errors: [], warnings: [] });
  expect(checkFragmentSources(script, {})).toEqual({ errors: [], warnings: [] });
});

test("its annotated function adds a binding to its app", () => {
  expect(scanSources({ "orders.ts": examples("scan")[0] }, shop).added).toEqual(["orders.cancel"]);
});

test("its plugin is accepted without a warning", () => {
  expect(parsePluginToml(examples("plugin")[0])).toMatchObject(CLEAN);
});

test("its URL patterns match as it says", () => {
  const rows = [...manual.matchAll(/^\| `(\S+)` +\| `(\S+)` +\| (yes|no) +\|$/gm)];
  expect(rows.length).toBeGreaterThan(0);
  for (const [row, pattern, url, answer] of rows) expect(urlMatches(pattern, new URL(url)), row).toBe(answer === "yes");
});
