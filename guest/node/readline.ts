// Lines from a stream. There is no terminal, so nothing here edits a line or keeps a history.

import type { Listener } from "events/events.js";
import type { Readable } from "readable-stream/lib/stream.js";
import { feature } from "../core/bridge.ts";
import type { AbortSignal } from "../web/abort.ts";
import type * as Events from "./events.ts";
import { abortError, coded, wrongType } from "./shared/errors.ts";

type Output = { write(text: string, done?: () => void): boolean };
type Options = { input: Readable; output?: Output; prompt?: string; signal?: AbortSignal };
type Answer = (line: string) => void;
type Decoder = { write(bytes: unknown): string };

const EventEmitter = feature<typeof Events>("node:events").default;
const { StringDecoder } = feature<{ default: { StringDecoder: new () => Decoder } }>("node:string_decoder").default;

const LINE_END = /\r\n|[\n\r]/;

class Interface extends EventEmitter {
  readonly input: Readable;
  readonly output: Output | undefined;
  readonly terminal = false;
  closed = false;
  paused = false;
  readonly #decoder = new StringDecoder();
  #prompt: string;
  #rest = "";
  /** A `\r\n` that is split between two chunks ends one line, however long the second chunk takes. */
  #endedWithReturn = false;
  #answer: Answer | undefined;
  #lines: AsyncIterableIterator<string> | undefined;

  constructor(given: Options | Readable, output?: Output) {
    super();
    const options: Options = given && "input" in given ? given : { input: given, ...(output && { output }) };
    const { input, signal } = options;
    if (typeof input?.on !== "function") throw wrongType("input", "a readable stream");
    this.input = input;
    this.output = options.output;
    this.#prompt = options.prompt ?? "> ";
    const listeners: Record<string, Listener> = {
      data: (chunk) => this.#take(chunk),
      error: (error) => this.emit("error", error),
      end: () => {
        if (this.#rest) this.emit("line", this.#rest);
        this.close();
      },
    };
    for (const [name, listener] of Object.entries(listeners)) {
      input.on(name, listener);
      this.once("close", () => input.off(name, listener));
    }
    if (signal) EventEmitter.addAbortListener(signal, () => this.close());
    input.resume();
  }

  getPrompt(): string {
    return this.#prompt;
  }

  setPrompt(prompt: string): void {
    this.#prompt = prompt;
  }

  prompt(): void {
    this.resume();
    this.output?.write(this.#prompt);
  }

  question(query: string, ...rest: unknown[]): unknown {
    if (this.closed) throw coded(new Error("readline was closed"), "ERR_USE_AFTER_CLOSE");
    const answer = rest.pop() as Answer;
    const { signal } = (rest[0] ?? {}) as Partial<Options>;
    if (signal?.aborted) return;
    signal?.addEventListener("abort", () => {
      if (this.#answer === answer) this.#answer = undefined;
    });
    this.#answer ??= answer;
    this.resume();
    this.output?.write(query);
    return;
  }

  write(chunk: unknown): void {
    this.resume();
    this.#take(chunk);
  }

  pause(): this {
    if (this.paused) return this;
    this.input.pause();
    this.paused = true;
    this.emit("pause");
    return this;
  }

  resume(): this {
    if (!this.paused) return this;
    this.input.resume();
    this.paused = false;
    this.emit("resume");
    return this;
  }

  close(): void {
    if (this.closed) return;
    this.pause();
    this.closed = true;
    this.emit("close");
  }

  [Symbol.asyncIterator](): AsyncIterableIterator<string> {
    this.#lines ??= firstOfEach(EventEmitter.on(this, "line", { close: ["close"], highWaterMark: 1_024 }));
    return this.#lines;
  }

  #take(chunk: unknown): void {
    const text = typeof chunk === "string" ? chunk : this.#decoder.write(chunk);
    if (!text) return;
    const lines = (this.#endedWithReturn && text[0] === "\n" ? text.slice(1) : text).split(LINE_END);
    this.#endedWithReturn = text.endsWith("\r");
    lines[0] = this.#rest + lines[0];
    this.#rest = lines.pop() as string;
    for (const line of lines) {
      const answer = this.#answer;
      this.#answer = undefined;
      if (answer) answer(line);
      else this.emit("line", line);
    }
  }
}

function firstOfEach(events: AsyncIterableIterator<unknown[]>): AsyncIterableIterator<string> {
  return {
    ...(events as AsyncIterableIterator<never>),
    next: () => events.next().then(({ done, value }) => ({ done, value: value?.[0] }) as IteratorResult<string>),
  };
}

class PromisedInterface extends Interface {
  override question(query: string, options?: { signal?: AbortSignal }): Promise<string> {
    return new Promise((resolve, reject) => {
      const signal = options?.signal;
      if (signal) EventEmitter.addAbortListener(signal, () => reject(abortError(signal.reason)));
      super.question(query, options, resolve);
    });
  }
}

/** The functions that move a terminal's cursor only write its escapes, to whatever stream they are given. */
function escaping(textOf: (...numbers: number[]) => string) {
  return (stream: Output | undefined, ...args: unknown[]): boolean => {
    const done = args.find((arg) => typeof arg === "function") as (() => void) | undefined;
    const text = textOf(...args.filter((arg) => typeof arg === "number"));
    if (stream && text) return stream.write(text, done);
    if (done) queueMicrotask(done);
    return true;
  };
}

const move = (by: number, back: string, forth: string): string =>
  by ? `\x1b[${Math.abs(by)}${by < 0 ? back : forth}` : "";

type Arguments = ConstructorParameters<typeof Interface>;

export const promises = {
  Interface: PromisedInterface,
  createInterface: (...args: Arguments) => new PromisedInterface(...args),
};

export default {
  Interface,
  createInterface: (...args: Arguments) => new Interface(...args),
  promises,
  cursorTo: escaping((x, y) => (y === undefined ? `\x1b[${x + 1}G` : `\x1b[${y + 1};${x + 1}H`)),
  moveCursor: escaping((dx, dy) => move(dx, "D", "C") + move(dy, "A", "B")),
  clearLine: escaping((side) => `\x1b[${side < 0 ? 1 : side > 0 ? 0 : 2}K`),
  clearScreenDown: escaping(() => "\x1b[0J"),
};
