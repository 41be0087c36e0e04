// Requests that arrive at a set rate, whether or not the last have been answered: at a new process, and past capacity.

import { randomUUID } from "node:crypto";
import { connect, type Socket } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { until } from "../../test/processes.ts";
import type { Caller } from "../caller.ts";
import { deploy, execute, SUCCESS, SUM } from "../requests.ts";
import { newFolder } from "../scratch.ts";
import { startService } from "../service.ts";
import { percentile } from "./percentile.ts";
import type { Report } from "./report.ts";
import { ADD } from "./workloads.ts";
import { drive, type Timing } from "./wrk.ts";

const CONNECTIONS = 10_000;
const REQUEST = execute("add", SUM.input);

interface Answer {
  /** Since the first request. */
  dueMs: number;
  tookMs: number;
  isShed: boolean;
}

/** The SDK's call, on bare sockets, since an HTTP client would cost more than the service's refusal does. */
async function offer({ url, key }: Pick<Caller, "url" | "key">, perSecond: number, seconds: number): Promise<Answer[]> {
  const { body } = REQUEST;
  const head = `POST /execute HTTP/1.1\r\nhost: bench\r\nauthorization: Bearer ${key}\r\ncontent-length: ${body.length}`;
  const answers: Answer[] = [];
  const [idle, due] = [[] as Socket[], new Map<Socket, number>()];
  const startedMs = performance.now();
  let wrong: unknown;
  function open(): Socket {
    const socket = connect({ port: Number(new URL(url).port), host: "127.0.0.1", noDelay: true }).setEncoding("latin1");
    socket.on("error", (error) => (wrong = error));
    return socket.on("data", (text: string) => {
      const [dueMs, isShed] = [due.get(socket) ?? 0, text.startsWith("HTTP/1.1 503")];
      if (!isShed && !text.includes(SUCCESS)) wrong = new Error(`A wrong answer: ${text}`);
      answers.push({ dueMs, tookMs: performance.now() - startedMs - dueMs, isShed });
      idle.push(socket);
    });
  }
  const total = Math.round(perSecond * seconds);
  for (let sent = 0; sent < total && !wrong; await sleep(2)) {
    for (; sent < Math.min((perSecond * (performance.now() - startedMs)) / 1_000, total); sent++) {
      const socket = idle.pop() ?? (due.size < CONNECTIONS ? open() : undefined);
      if (!socket) break;
      due.set(socket, (1_000 * sent) / perSecond);
      socket.write(`${head}\r\nidempotency-key: ${randomUUID()}\r\n\r\n${body}`);
    }
  }
  await until(() => wrong || answers.length === total, 120_000);
  for (const socket of due.keys()) socket.destroy();
  if (wrong) throw wrong;
  return answers;
}

const tookOf = (answers: Answer[], share: number): number =>
  percentile(
    answers.map(({ tookMs }) => tookMs),
    share,
  );

export async function coldStart(report: Report, { rounds }: Timing) {
  const env = { SCRIPTYARD_DATA_DIR: newFolder() };
  const first = await startService(env);
  const tenant = await first.newTenant();
  await tenant(deploy("add", ADD.source));
  await first.stop("SIGTERM");
  async function start(more = {}) {
    const startedMs = performance.now();
    const service = await startService({ ...env, ...more });
    await until(async () => (await fetch(`${service.url}/readyz`)).ok);
    return { service, to: { ...tenant, url: service.url }, readyMs: performance.now() - startedMs };
  }
  const [p99s, shares, delays]: [number[], number[], number[]] = [[], [], []];
  for (let round = 0; round < rounds; round++) {
    const steady = await start();
    const answers = await offer(steady.to, 1_000, 5);
    if (answers.some(({ isShed }) => isShed)) throw new Error("A new process refused a request.");
    p99s.push(tookOf(answers, 0.99));
    await steady.service.stop("SIGTERM");

    const busy = await start();
    const rateFor = async (seconds: number) => (await drive(busy.to, REQUEST, seconds, { isKeyed: true })).perSecond;
    const [first] = [await rateFor(1), await rateFor(4)];
    shares.push(first / (await rateFor(2)));
    await busy.service.stop("SIGTERM");

    const cold = await start({ SCRIPTYARD_WARM_UP_MS: "0" });
    delays.push(busy.readyMs - cold.readyMs);
    await cold.service.stop("SIGTERM");
  }
  report.figure("1,000 a second for 5 s from /readyz on: p99 ms", percentile(p99s, 0.5), { most: 250 });
  report.figure("in the worst round", Math.max(...p99s));
  report.figure("the first second's rate ÷ that of the sixth and seventh", percentile(shares, 0.5), { least: 0.7 });
  report.figure("ms that the warm-up adds to a start", percentile(delays, 0.5), { most: 3_000 });
}

export async function overload(report: Report, { seconds, rounds }: Timing) {
  const service = await startService();
  const tenant = await service.newTenant();
  await tenant(deploy("add", ADD.source));
  const capacity = async () => (await drive(tenant, REQUEST, seconds, { isKeyed: true, connections: 64 })).perSecond;
  await capacity();
  await capacity();
  // The first seconds are a burst, which is let in. On a slow machine, refusals take up to five to begin.
  const [burstMs, spanMs] = [6_000, 2_000 * seconds];
  const figures: Record<"share" | "shedMs" | "servedMs", number>[] = [];
  for (let round = 0; round < rounds; round++) {
    const best = await capacity();
    const answers = await offer(tenant, 2 * best, (burstMs + spanMs) / 1_000);
    const late = answers.filter(({ dueMs, tookMs }) => dueMs + tookMs > burstMs && dueMs + tookMs < burstMs + spanMs);
    const [shed, served] = [late.filter(({ isShed }) => isShed), late.filter(({ isShed }) => !isShed)];
    const share = (1_000 * served.length) / spanMs / best;
    figures.push({ share, shedMs: tookOf(shed, 0.5), servedMs: tookOf(served, 0.5) });
  }
  const median = (name: keyof (typeof figures)[number]) =>
    percentile(
      figures.map((each) => each[name]),
      0.5,
    );
  report.figure("successes at twice capacity ÷ at capacity", median("share"), { least: 0.8 });
  report.figure("median ms to a 503", median("shedMs"));
  report.figure("median ms to a success", median("servedMs"));
  await service.stop("SIGTERM");
}
