// The body of a sandbox process. It loads what it needs, puts itself under the seccomp filter, and serves the worker.

import { Socket } from "node:net";
import { workerData } from "node:worker_threads";
import { SlotTable } from "../core/concurrency/slot-table.ts";
import { RUN } from "../core/limits.ts";
import { loadAssets } from "./protocol/assets.ts";
import { decoder, type Handlers, Sender } from "./protocol/channel.ts";
import { FROM_SANDBOX, MOST_READINGS, TO_SANDBOX, type ToSandbox } from "./protocol/message-schema.ts";
import type { Output, Source } from "./protocol/messages.ts";
import type { RunControl, RunEvents } from "./protocol/runner.ts";
import { Pool } from "./scheduler/pool.ts";
import type { PoolSize } from "./scheduler/size.ts";
import { confine, SOCKET_FD } from "./seccomp/confinement.ts";
import { inPlace } from "./thread/in-place.ts";

// Not `process.exit`, which waits for threads that may be in the middle of native code.
const die = (): void => void process.kill(process.pid, "SIGKILL");

const assets = await loadAssets();
const socket = new Socket({ fd: SOCKET_FD }).on("close", die).on("error", die);
const sender = new Sender(socket, FROM_SANDBOX);
sender.send("ready", await confine());

const pool = new Pool(assets, workerData as PoolSize, {
  onError: (error: NodeJS.ErrnoException) => sender.send("threadFailed", (error.code ?? error.name).slice(0, 64)),
  inPlace: (ring) => inPlace(assets, ring),
});
const sources = new Map<number, Source>();
const runs = new SlotTable<RunControl>();

/** Sends the output's calls as separate messages, and returns the rest, cut to what a record can hold. */
function remainderOf(output: Output | null, id: number, tenantId: string): Output | null {
  if (!output) return null;
  for (const call of output.calls) sender.send("call", [id, call], tenantId, call.args.length);
  let room = RUN.recordBytes;
  const borrowed: Output["borrowed"] = [];
  for (const [hash, text] of output.borrowed) {
    if (room < 0) break;
    borrowed.push([hash, text.slice(0, RUN.recordBytes)]);
    room -= 64 + text.length;
  }
  return { ...output, calls: [], clock: output.clock.slice(0, MOST_READINGS), borrowed };
}

const eventsOf = (id: number, tenantId: string): RunEvents => ({
  paused(pause) {
    pause.output = remainderOf(pause.output, id, tenantId);
    sender.send("paused", [id, pause], tenantId, pause.call?.args.length);
  },
  ended(end) {
    runs.delete(id, { isOwn: false });
    end.output = remainderOf(end.output, id, tenantId);
    sender.send("ended", [id, end], tenantId, (end.value ?? end.savedHeap ?? end.failure?.data)?.length);
  },
});

// A run may have ended while a message about it was on its way.
const handlers: Handlers<ToSandbox> = {
  ping: () => sender.send("pong", pool.figures),
  define: ([id, code, rest]) => sources.set(id, { code, ...rest }),
  forget: (id) => sources.delete(id),
  start([id, program, start]) {
    const source = sources.get(program) as Source;
    runs.set(id, pool.start({ ...start, source }, eventsOf(id, start.tenantId)));
  },
  wake: ([id, wakes]) => runs.get(id)?.wake(wakes),
  stop: (id) => runs.get(id)?.stop(),
  withdraw: (id) => runs.get(id)?.withdraw(),
};
socket.on("data", decoder(TO_SANDBOX, handlers, Number.POSITIVE_INFINITY));
