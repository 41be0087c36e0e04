// The entry of a sandbox process. Its work is done on a thread, since scripts need a larger stack than this one has.

import { Worker } from "node:worker_threads";
import { packagePath } from "../core/paths.ts";
import { STACK_MB } from "./protocol/messages.ts";
import { prepareProcess } from "./seccomp/confinement.ts";

// A terminal or a service manager signals the whole process group, but the worker may still have runs to finish here.
for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, () => {});

await prepareProcess();
const options = { workerData: JSON.parse(process.argv[2] ?? ""), resourceLimits: { stackSizeMb: STACK_MB } };
new Worker(packagePath("dist", "sandbox", "process-thread.js"), options);
