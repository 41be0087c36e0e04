// Real servers and processes for a load test, all on loopback and all gone when it ends.

import { chmodSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchService, OPERATOR_KEY } from "../test/processes.ts";
import { createTenant } from "./requests.js";

export const scratch = mkdtempSync(join(tmpdir(), "scriptyard-load-"));
chmodSync(scratch, 0o755);
process.on("exit", () => rmSync(scratch, { recursive: true, force: true, maxRetries: 5 }));
process.on("SIGINT", () => process.exit(1));

let folders = 0;
export const newFolder = () => join(scratch, `data-${folders++}`);

/** Sends a request of requests.js, or a path to GET. It throws unless the answer is a success. */
export function caller(url, key) {
  const call = async (request) => {
    const { method = "GET", path, body } = typeof request === "string" ? { path: request } : request;
    const text = typeof body === "object" ? JSON.stringify(body) : body;
    const response = await fetch(url + path, { method, body: text, headers: { authorization: `Bearer ${key}` } });
    const answer = await response.text();
    if (!response.ok) throw new Error(`${method} ${path} answered ${response.status}: ${answer.slice(0, 300)}`);
    return answer.startsWith("{") ? JSON.parse(answer) : answer;
  };
  return Object.assign(call, { url, key });
}

/** With no settings, it is what `npm start` runs. Its log is read and thrown away. */
export async function startService(env = {}) {
  const service = launchService({ SCRIPTYARD_DATA_DIR: newFolder(), ...env });
  const url = await service.ready;
  service.child.stdout.removeAllListeners("data").resume();
  const operator = caller(url, OPERATOR_KEY);
  let tenants = 0;
  return Object.assign(service, {
    url,
    operator,
    async newTenant() {
      const { id, admin_key } = await operator(createTenant(`load-${process.pid}-${service.child.pid}-${tenants++}`));
      return Object.assign(caller(url, admin_key), { id });
    },
    metric: async (name) => Number(new RegExp(`^${name} (.*)$`, "m").exec(await operator("/metrics"))[1]),
  });
}

/** Calls `work(index)` for each index below `count`, so many at a time. */
export async function inParallel(count, atOnce, work) {
  let next = 0;
  const lane = async () => {
    while (next < count) await work(next++);
  };
  await Promise.all(Array.from({ length: atOnce }, lane));
}

export const percentile = (numbers, share) =>
  numbers.toSorted((a, b) => a - b)[Math.floor(share * (numbers.length - 1))];
