// The entry point of a compiler thread.
import childProcess from "node:child_process";
import { EventEmitter } from "node:events";
import { PassThrough, Writable } from "node:stream";
import { MessageChannel, parentPort } from "node:worker_threads";
import { ownTask } from "../../core/threads/cpu-time.ts";
import { lowerThreadPriority } from "../../core/threads/priority.ts";
import { compile } from "../compile.ts";
import type { Source } from "../source.ts";
import type { ThreadReply } from "./thread-handle.ts";

/** As much of a child process as esbuild uses. The real one is the main thread's: see `EsbuildProcess`. */
function spawnOnMainThread(command: string, args: string[]): object {
  const { port1: port, port2: theirs } = new MessageChannel();
  parentPort?.postMessage({ spawn: { command, args, port: theirs } } satisfies ThreadReply, [theirs]);
  const stdin = new Writable({
    write(chunk: Buffer, _encoding, done) {
      const copy = new Uint8Array(chunk);
      port.postMessage(copy, [copy.buffer]);
      done();
    },
  });
  const stdout = new PassThrough();
  port.on("message", (bytes) => stdout.write(bytes)).on("close", () => stdout.end());
  const controls = { kill: () => port.close(), ref: () => port.ref(), unref: () => port.unref() };
  return Object.assign(new EventEmitter(), { stdin, stdout }, controls);
}

lowerThreadPriority();

// Each thread has its own copy of the module.
Object.assign(childProcess, { spawn: spawnOnMainThread });

function reply(message: ThreadReply): void {
  parentPort?.postMessage(message);
}

reply({ task: ownTask() });

parentPort?.on("message", (source: Source) => {
  compile(source).then(
    (compiled) => reply({ compiled }),
    (error) => reply({ bug: error instanceof Error ? (error.stack ?? error.message) : String(error) }),
  );
});
