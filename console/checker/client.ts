import type { Answer, Checker, Question } from "./protocol.ts";

/** The name of the worker's file, from the build. */
declare const CHECKER_FILE: string;
declare const trustedTypes:
  | { createPolicy(name: string, rules: { createScriptURL(): string }): { createScriptURL(given: string): string } }
  | undefined;

type Waiting = Map<number, { resolve(value: never): void; reject(error: Error): void }>;

/** It takes seconds to start, so it stays for as long as the page does. */
let running: { worker: Worker; waiting: Waiting } | undefined;
let trustedUrl: string | undefined;
let lastId = 0;

function workerUrl(): string {
  const { href } = new URL(CHECKER_FILE, import.meta.url);
  if (typeof trustedTypes === "undefined") return href;
  // The page may make this policy once, and no other.
  trustedUrl ??= trustedTypes.createPolicy("type-checker", { createScriptURL: () => href }).createScriptURL("");
  return trustedUrl;
}

function start(): NonNullable<typeof running> {
  const worker = new Worker(workerUrl(), { type: "module" });
  const waiting: Waiting = new Map();
  worker.addEventListener("message", ({ data: { id, value, error } }: MessageEvent<Answer>) => {
    if (error === undefined) waiting.get(id)?.resolve(value as never);
    else waiting.get(id)?.reject(new Error(`The type checker failed: ${error}`));
    waiting.delete(id);
  });
  worker.addEventListener("error", () => {
    running = undefined;
    worker.terminate();
    for (const { reject } of waiting.values()) reject(new Error("The type checker could not be loaded."));
  });
  return { worker, waiting };
}

/** The first question fetches the checker. */
export function askChecker<M extends keyof Checker>(
  method: M,
  ...args: Parameters<Checker[M]>
): Promise<ReturnType<Checker[M]>> {
  return new Promise((resolve, reject) => {
    running ??= start();
    running.waiting.set(++lastId, { resolve, reject });
    running.worker.postMessage({ id: lastId, method, args } satisfies Question);
  });
}
