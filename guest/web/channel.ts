import { feature, startTimer } from "../core/bridge.ts";
import type * as Clone from "./clone.ts";
import type * as Events from "./event-target.ts";
import { defineInterface, typeError } from "./shared/interface.ts";

const { Event, EventTarget, defineHandler, fire } = feature<typeof Events>("event-target");

const KEY = Symbol();
let entangle: (first: MessagePort, second: MessagePort) => void;

export class MessageEvent extends Event {
  readonly #data: unknown;

  constructor(type: unknown, init?: { data?: unknown; bubbles?: unknown }) {
    super(type, init);
    this.#data = init?.data ?? null;
  }

  get data(): unknown {
    return this.#data;
  }
}

export class MessagePort extends EventTarget {
  #other: MessagePort | undefined;
  /** Messages that came before anything listened. Gone once the port has started. */
  #early: unknown[] | undefined = [];

  static {
    entangle = (first, second) => {
      first.#other = second;
      second.#other = first;
    };
  }

  constructor(key?: symbol) {
    if (key !== KEY) throw typeError("Illegal constructor", "ERR_ILLEGAL_CONSTRUCTOR");
    super();
  }

  /** As in Node, any listener for messages starts the port. */
  override addEventListener(...args: Parameters<Events.EventTarget["addEventListener"]>): void {
    super.addEventListener(...args);
    if (args[0] === "message") this.start();
  }

  postMessage(message: unknown, options?: unknown[] | { transfer?: unknown[] }): void {
    const transfer = Array.isArray(options) ? options : options?.transfer;
    const isPrimitive = message === null || !["object", "function", "symbol"].includes(typeof message);
    const data = isPrimitive ? message : feature<typeof Clone>("clone").structuredClone(message, { transfer });
    if (this.#other) this.#other.#receive(data);
  }

  start(): void {
    const early = this.#early ?? [];
    this.#early = undefined;
    for (const data of early) this.#receive(data);
  }

  close(): void {
    if (this.#other) this.#other.#other = undefined;
    this.#other = undefined;
  }

  #receive(data: unknown): void {
    if (this.#early) this.#early.push(data);
    else startTimer(() => fire(this, new MessageEvent("message", { data })), 0, { quiet: true });
  }
}

export class MessageChannel {
  readonly port1 = new MessagePort(KEY);
  readonly port2 = new MessagePort(KEY);

  constructor() {
    entangle(this.port1, this.port2);
  }
}

defineHandler(MessagePort.prototype, "message");
defineInterface(MessageEvent, "MessageEvent", ["type", "data"]);
defineInterface(MessagePort, "MessagePort");
defineInterface(MessageChannel, "MessageChannel");
