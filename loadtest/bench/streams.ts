// What moving a large blob costs, and how soon a streamed answer arrives. The api and the worker are apart.

import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { createGzip } from "node:zlib";
import { MB } from "../../core/limits.ts";
import { startEmbeddedPostgres } from "../../db/embedded/postgres.ts";
import type { Schemas } from "../../sdk/index.ts";
import { readProc, sandboxesOf } from "../../test/sandbox-processes.ts";
import type { Caller, Execution } from "../caller.ts";
import { deploy, execute } from "../requests.ts";
import { newFolder } from "../scratch.ts";
import { startService } from "../service.ts";
import { timeQuiet } from "./fairness.ts";
import { percentile } from "./percentile.ts";
import type { Report } from "./report.ts";
import { ADD } from "./workloads.ts";

const [MOVED_MB, EVENTS] = [500, 200];

const MOVER = `import { blobs } from "scriptyard";
  export default async ({ from, to }) => from
    ? (await blobs.put("large", await fetch(from))).size
    : (await fetch(to, { method: "PUT", body: (await blobs.get("large")).body })).json();`;

const TICKER = `export default () => new Response((async function* () {
  for (let n = 0; n < ${EVENTS}; n++) { yield Date.now() + "\\n"; await new Promise((done) => setTimeout(done, 20)); }
})());`;

async function sizeOf(body: AsyncIterable<Uint8Array>): Promise<number> {
  let bytes = 0;
  for await (const chunk of body) bytes += chunk.length;
  return bytes;
}

const megabytes = (count: number, each = randomBytes(MB)): Readable => Readable.from(Array(count).fill(each));

async function startSite() {
  const server = createServer(async (request, response) => {
    const count = Number(request.url?.split("/").at(-1));
    if (request.method === "PUT") response.end(String(await sizeOf(request)));
    else if (request.url?.startsWith("/zipped"))
      await pipeline(megabytes(count, Buffer.alloc(MB)), createGzip(), response.setHeader("content-encoding", "gzip"));
    else await pipeline(megabytes(count), response);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}

async function install(tenant: Caller, name: string, source: string, manifest: object): Promise<void> {
  const body = { files: { "index.js": source }, manifest: { ...manifest, limits: { timeout_ms: 300_000 } } };
  const { grants } = await tenant<Schemas["Deployment"]>({ method: "POST", path: `/scripts/${name}/versions`, body });
  for (const { id } of grants) await tenant({ method: "POST", path: `/grants/${id}/approve` });
}

const residentMb = (pid: number | undefined): number =>
  Number(/VmRSS:\s+(\d+)/.exec(readProc(pid, "status"))?.[1]) / 1_024;

export async function streams(report: Report): Promise<void> {
  const [postgres, site] = await Promise.all([startEmbeddedPostgres(newFolder()), startSite()]);
  const start = (role: string) =>
    startService({ DATABASE_URL: postgres.url, SCRIPTYARD_EGRESS_ALLOW: "127.0.0.1", SCRIPTYARD_ROLE: role });
  const [api, worker] = await Promise.all([start("api"), start("worker")]);
  const [tenant, quiet] = [await api.newTenant(), await api.newTenant()];
  await quiet(deploy("add", ADD.source));
  await install(tenant, "mover", MOVER, {
    capabilities: ["platform.blobs"],
    permissions: { allowed_urls: [`${site.url}/*`] },
  });
  await install(tenant, "ticker", TICKER, { capabilities: ["platform.http"] });

  const { url } = await tenant<{ url: string }>({ method: "PUT", path: "/scripts/ticker/url" });
  const delays: number[] = [];
  for await (const text of (await fetch(url)).body?.pipeThrough(new TextDecoderStream()) ?? [])
    for (const line of text.trim().split("\n")) delays.push(Date.now() - Number(line));
  const firsts: number[] = [];
  while (firsts.length < 20) {
    const reader = (await fetch(url)).body?.pipeThrough(new TextDecoderStream()).getReader();
    const text = (await reader?.read())?.value ?? "";
    firsts.push(Date.now() - Number.parseInt(text, 10));
    await reader?.cancel();
  }
  report.figure("an answer's first part, from being made to its caller: median ms", percentile(firsts, 0.5), {
    most: 50,
  });
  report.figure("each of its parts: p95 ms", percentile(delays, 0.95), { most: 50 });

  const run = async (input: object) => Number((await tenant<Execution>(execute("mover", input))).value);
  const [path, headers] = [`${api.url}/scripts/mover/blobs/large`, { authorization: `Bearer ${tenant.key}` }];
  const moves: Record<string, (count: number) => Promise<number>> = {
    "from fetch to a blob": (count) => run({ from: `${site.url}/${count}` }),
    "from a blob to fetch": () => run({ to: site.url }),
    "downloaded from the api": async () => sizeOf((await fetch(path, { headers })).body as AsyncIterable<Uint8Array>),
    "uploaded to the api": async (count) => {
      const response = await fetch(path, { method: "PUT", headers, body: megabytes(count), duplex: "half" });
      return ((await response.json()) as Schemas["Blob"]).size;
    },
    "unzipped from fetch to a blob": (count) => run({ from: `${site.url}/zipped/${count}` }),
  };
  await timeQuiet(quiet, 3);
  for (const move of Object.values(moves)) await move(1);
  const pids = [api.child.pid, worker.child.pid, ...sandboxesOf(worker.child.pid)];
  // Against the start, since a process keeps the memory that an earlier move has taken.
  const before = pids.map(residentMb);
  for (const [name, move] of Object.entries(moves)) {
    let [riseMb, isOver] = [0, false];
    const startedMs = performance.now();
    const moved = move(MOVED_MB).finally(() => (isOver = true));
    const timing = timeQuiet(quiet, 4);
    for (; !isOver; await sleep(20))
      riseMb = Math.max(riseMb, ...pids.map((pid, at) => residentMb(pid) - (before[at] ?? 0)));
    if ((await moved) !== MOVED_MB * MB) throw new Error(`Not all was moved ${name}.`);
    report.figure(`500 MB ${name}: MB a second`, (1_000 * MOVED_MB) / (performance.now() - startedMs));
    report.figure("  the most that a process's memory has risen, MB", riseMb, { most: 64 });
    report.figure("  a quiet tenant meanwhile: p95 ms", (await timing).p95Ms, { most: 100 });
  }
  site.close();
  await Promise.all([api.stop(), worker.stop()]);
  await postgres.stop();
}
