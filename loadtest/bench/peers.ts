import { execFile, spawnSync } from "node:child_process";
import { copyFileSync, existsSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { promisify } from "node:util";
import { packagePath } from "../../core/paths.ts";
import { freePort, launch, until } from "../../test/processes.ts";
import type { PeerName, PeerResult } from "../peers/run-peer.ts";
import { scratch } from "../scratch.ts";
import { buildProgram } from "./program.ts";
import { checkValue, type Workload } from "./workloads.ts";

const folder = packagePath("loadtest", "peers");

export function installPeers() {
  if (existsSync(join(folder, "node_modules", "workerd"))) return;
  const { status } = spawnSync("npm", ["ci", "--ignore-scripts", "--no-audit", "--no-fund"], {
    cwd: folder,
    stdio: "inherit",
  });
  if (status !== 0) throw new Error("The peers could not be installed.");
}

export const QUICKJS_PEERS: PeerName[] = ["run", "@sebastianwessel/quickjs"];

/** Runs a second, of so many processes together. */
export async function measurePeer(peer: PeerName, workload: Workload, seconds: number, processes: number) {
  const file = join(scratch, "workload.json");
  writeFileSync(file, JSON.stringify(workload));
  const program = buildProgram(join(folder, "run-peer.ts"), folder);
  const one = () => promisify(execFile)(process.execPath, [program, peer, file, String(seconds)]);
  const results = (await Promise.all(Array.from({ length: processes }, one))).map(
    ({ stdout }): PeerResult => JSON.parse(stdout),
  );
  for (const { value } of results) checkValue(peer, workload, value);
  return results.reduce((sum, { perSecond }) => sum + perSecond, 0);
}

const HANDLER = `export default {
  fetch: async (request) => Response.json({ status: "succeeded", value: workload.default((await request.json()).input) }),
};`;

const configFor = (port: number) => `using Workerd = import "/workerd/workerd.capnp";
const config :Workerd.Config = (
  services = [(name = "main", worker = (
    modules = [(name = "loader.js", esModule = embed "loader.js")],
    compatibilityDate = "2025-06-01",
    compatibilityFlags = ["experimental"],
    bindings = [(name = "LOADER", workerLoader = ()), (name = "SCRIPT", text = embed "script.js")]))],
  sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")]);`;

export async function startWorkerd({ script }: Workload) {
  const port = await freePort();
  copyFileSync(join(folder, "workerd-loader.js"), join(scratch, "loader.js"));
  writeFileSync(join(scratch, "script.js"), `${script}\n${HANDLER}`);
  writeFileSync(join(scratch, "config.capnp"), configFor(port));
  const binary: string = createRequire(join(folder, "package.json"))("workerd").default;
  const workerd = launch(binary, ["serve", "--experimental", join(scratch, "config.capnp")]);
  const url = `http://127.0.0.1:${port}`;
  await until(() => {
    if (workerd.child.exitCode !== null) throw new Error(`workerd exited: ${workerd.output}`);
    return fetch(`${url}/warm`, { method: "HEAD" }).catch(() => false);
  });
  return Object.assign(workerd, { url, key: "none" });
}
