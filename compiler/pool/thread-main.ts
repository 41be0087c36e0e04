// The entry point of a compiler thread.
import type { ChildProcess } from "node:child_process";
import { subscribe } from "node:diagnostics_channel";
import { parentPort, workerData } from "node:worker_threads";
import { compile } from "../compile.ts";
import { retireEsbuild } from "../link/esbuild.ts";
import type { ThreadData, ThreadReply, ThreadRequest } from "./thread-handle.ts";

const { esbuildPid } = workerData as ThreadData;
const children = new Map<ChildProcess, Promise<void>>();

// esbuild does not show its process, and the pool must be able to end it even when this thread cannot.
subscribe("child_process", (message) => {
  const child = (message as { process: ChildProcess }).process;
  child.once("spawn", () => {
    const pid = child.pid ?? 0;
    Atomics.store(esbuildPid, 0, pid);
    const exited = new Promise<void>((resolve) => {
      child.once("exit", () => {
        Atomics.compareExchange(esbuildPid, 0, pid, 0);
        children.delete(child);
        resolve();
      });
    });
    children.set(child, exited);
  });
});

// Only the thread that started a process can reap it, so it waits for that before it goes.
async function stop(): Promise<void> {
  await retireEsbuild();
  for (const child of children.keys()) child.kill("SIGKILL");
  await Promise.all(children.values());
  process.exit(0);
}

function reply(message: ThreadReply): void {
  parentPort?.postMessage(message);
}

parentPort?.on("message", (request: ThreadRequest) => {
  if (request === "stop") void stop();
  else {
    compile(request).then(
      (compiled) => reply({ compiled }),
      (error) => reply({ bug: error instanceof Error ? (error.stack ?? error.message) : String(error) }),
    );
  }
});
