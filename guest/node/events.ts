// The `events` package, with what Node has gained since.

import EventEmitter, { type Listener } from "events/events.js";
import type { AbortSignal } from "../web/abort.ts";
import { abortError } from "./shared/errors.ts";

type Source = EventEmitter | AbortSignal;
type Options = { signal?: AbortSignal; close?: string[]; highWaterMark?: number };
type Pausable = { pause(): void; resume(): void };

const errorMonitor = Symbol("events.errorMonitor");

/** Gives what removes the listener again. */
function listen(source: Source, name: string, listener: Listener): () => void {
  if ("on" in source) {
    source.on(name, listener);
    return () => void source.off(name, listener);
  }
  source.addEventListener(name, listener);
  return () => source.removeEventListener(name, listener);
}

function on(source: Source, name: string, options: Options = {}): AsyncIterableIterator<unknown[]> {
  const { signal, close = [], highWaterMark = Number.POSITIVE_INFINITY } = options;
  if (signal?.aborted) throw abortError(signal.reason);
  const heard: unknown[][] = [];
  const waiting: PromiseWithResolvers<IteratorResult<unknown[]>>[] = [];
  let failure: { error: unknown } | undefined;
  let isPaused = false;
  const settle = (): void => {
    while (waiting.length > 0 && (heard.length > 0 || removers.length === 0)) {
      const [next, value] = [waiting.shift(), heard.shift()];
      if (!value && failure) next?.reject(failure.error);
      else next?.resolve(value ? { value, done: false } : { value, done: true });
      if (!value) failure = undefined;
    }
    if (removers.length === 0 || (isPaused ? heard.length > 0 : heard.length <= highWaterMark)) return;
    isPaused = !isPaused;
    (source as unknown as Pausable)[isPaused ? "pause" : "resume"]();
  };
  const end = (error?: { error: unknown }): void => {
    failure = error;
    for (const remove of removers.splice(0)) remove();
    settle();
  };
  const removers = [
    listen(source, name, (...args) => heard.push(args) && settle()),
    ...close.map((closing) => listen(source, closing, () => end())),
  ];
  if (name !== "error" && "on" in source) removers.push(listen(source, "error", (error) => end({ error })));
  if (signal) removers.push(listen(signal, "abort", () => end({ error: abortError(signal.reason) })));
  return {
    next() {
      const next = Promise.withResolvers<IteratorResult<unknown[]>>();
      waiting.push(next);
      settle();
      return next.promise;
    },
    async return() {
      end();
      return { value: undefined, done: true };
    },
    [Symbol.asyncIterator]() {
      return this;
    },
  };
}

function once(source: Source, name: string, { signal }: Options = {}): Promise<unknown[]> {
  return new Promise((resolve, reject) => {
    if (signal?.aborted) throw abortError(signal.reason);
    const ending = (settle: (value: never) => void) => (value: unknown) => {
      for (const remove of removers) remove();
      settle(value as never);
    };
    const removers = [listen(source, name, (...args) => ending(resolve)(args))];
    if (name !== "error" && "on" in source) removers.push(listen(source, "error", ending(reject)));
    if (signal) removers.push(listen(signal, "abort", () => ending(reject)(abortError(signal.reason))));
  });
}

const { emit } = EventEmitter.prototype;
EventEmitter.prototype.emit = function (name, ...args) {
  if (name === "error") emit.call(this, errorMonitor, ...args);
  return emit.call(this, name, ...args);
};

export default Object.assign(EventEmitter, {
  on,
  once,
  errorMonitor,
  getEventListeners: (emitter: EventEmitter, name: string) => emitter.listeners(name),
  getMaxListeners: (emitter: EventEmitter) => emitter.getMaxListeners?.() ?? EventEmitter.defaultMaxListeners,
  setMaxListeners(count: number, ...sources: Source[]): void {
    if (sources.length === 0) EventEmitter.defaultMaxListeners = count;
    // An EventTarget never warns here.
    for (const source of sources) if ("on" in source) source.setMaxListeners(count);
  },
  addAbortListener(signal: AbortSignal, listener: Listener): object {
    if (signal.aborted) queueMicrotask(listener);
    return { [Symbol.for("Symbol.dispose")]: listen(signal, "abort", listener) };
  },
});
