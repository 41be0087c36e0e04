import { readFileSync } from "node:fs";
import { build } from "esbuild";
import { packagePath } from "../../core/paths.ts";
import { bundleLibrary } from "../../test/libraries.ts";
import type { Caller } from "../caller.ts";
import { deploy, SUM } from "../requests.ts";

export interface Workload {
  name: string;
  source: string;
  /** The source, bundled for the peers. */
  script: string;
  input: unknown;
  /** The right answer. */
  value: unknown;
}

const read = (name: string) => readFileSync(packagePath("loadtest", "workloads", name), "utf8");
const order: unknown = JSON.parse(read("order.json"));

// React wants these two to load, and the QuickJS peers lack them. It does not use them to render.
const SHIMS =
  "globalThis.MessageChannel ??= class { port1 = {} }; globalThis.TextEncoder ??= class { encode() { return [] } };";

async function prepare(name: string): Promise<Workload> {
  const { outputFiles } = await build({
    entryPoints: [packagePath("loadtest", "workloads", `${name}.js`)],
    bundle: true,
    write: false,
    format: "iife",
    globalName: "workload",
    define: { "process.env.NODE_ENV": '"production"' },
  });
  const script = `${SHIMS}\n${outputFiles[0]?.text}`;
  const input = name === "add" ? SUM.input : order;
  // Node's own answer is the one that all must give.
  const value = new Function("MessageChannel", `${script}; return workload`)(
    class {
      port1 = {};
    },
  ).default(input);
  return { name, source: read(`${name}.js`), script, input, value };
}

export const WORKLOADS = await Promise.all([prepare("add"), prepare("price"), prepare("validate"), prepare("render")]);
export const [ADD, , , RENDER] = WORKLOADS;

export const LIBRARIES = {
  zod: await bundleLibrary("zod"),
  react: await bundleLibrary("react"),
  "react-dom/server": await bundleLibrary("react-dom/server", { external: ["react"] }),
};

export async function deployAll(tenant: Caller) {
  for (const [specifier, source] of Object.entries(LIBRARIES)) {
    await tenant({ method: "PUT", path: `/libraries/${specifier}`, body: { version: "1", source } });
  }
  for (const { name, source } of WORKLOADS) await tenant(deploy(name, source));
}

export function checkValue(who: string, { name, value }: Workload, given: unknown) {
  if (JSON.stringify(given) !== JSON.stringify(value))
    throw new Error(`${who} gave a wrong answer for ${name}: ${JSON.stringify(given)}`);
}
