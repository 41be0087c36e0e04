import { fail, timeOrigin } from "../core/bridge.ts";
import { defineInterface, domException, requireArguments, typeError } from "./shared/interface.ts";

interface EventInit {
  bubbles?: unknown;
  cancelable?: unknown;
  composed?: unknown;
  detail?: unknown;
}

/** What a dispatch changes in its event. */
interface Flight {
  target: EventTarget | null;
  isUnderWay: boolean;
  isPassive: boolean;
  isStopped: boolean;
  isTrusted: boolean;
}

type Callback = ((event: Event) => unknown) | { handleEvent?(event: Event): unknown };
type ListenerOptions = {
  capture?: unknown;
  once?: unknown;
  passive?: unknown;
  signal?: EventTarget & { aborted: boolean };
};

interface Listener {
  callback: Callback;
  capture: boolean;
  once: boolean;
  passive: boolean;
  isRemoved: boolean;
}

let flightOf: (event: Event) => Flight;

export class Event {
  readonly #type: string;
  readonly #init: Record<"bubbles" | "cancelable" | "composed", boolean>;
  readonly #timeStamp = Date.now() - timeOrigin();
  readonly #flight: Flight = { target: null, isUnderWay: false, isPassive: false, isStopped: false, isTrusted: false };
  #isCancelled = false;
  #cancelsBubble = false;

  static {
    flightOf = (event) => event.#flight;
  }

  constructor(...args: [type?: unknown, init?: EventInit]) {
    requireArguments(args, "type");
    const [type, init] = args;
    this.#type = `${type}`;
    this.#init = { bubbles: !!init?.bubbles, cancelable: !!init?.cancelable, composed: !!init?.composed };
  }

  get type(): string {
    return this.#type;
  }

  get bubbles(): boolean {
    return this.#init.bubbles;
  }

  get cancelable(): boolean {
    return this.#init.cancelable;
  }

  get composed(): boolean {
    return this.#init.composed;
  }

  get timeStamp(): number {
    return this.#timeStamp;
  }

  get isTrusted(): boolean {
    return this.#flight.isTrusted;
  }

  get target(): EventTarget | null {
    return this.#flight.target;
  }

  get srcElement(): EventTarget | null {
    return this.#flight.target;
  }

  get currentTarget(): EventTarget | null {
    return this.#flight.isUnderWay ? this.#flight.target : null;
  }

  get eventPhase(): number {
    return this.#flight.isUnderWay ? 2 : 0;
  }

  get defaultPrevented(): boolean {
    return this.#isCancelled;
  }

  get returnValue(): boolean {
    return !this.#isCancelled;
  }

  get cancelBubble(): boolean {
    return this.#cancelsBubble;
  }

  set cancelBubble(value: unknown) {
    if (value) this.#cancelsBubble = true;
  }

  composedPath(): unknown[] {
    return this.#flight.isUnderWay ? [this.#flight.target] : [];
  }

  preventDefault(): void {
    if (this.#init.cancelable && !this.#flight.isPassive) this.#isCancelled = true;
  }

  stopPropagation(): void {
    this.#cancelsBubble = true;
  }

  stopImmediatePropagation(): void {
    this.#cancelsBubble = true;
    this.#flight.isStopped = true;
  }
}

export class CustomEvent extends Event {
  readonly #detail: unknown;

  constructor(...args: [type?: unknown, init?: EventInit]) {
    super(...args);
    this.#detail = args[1]?.detail ?? null;
  }

  get detail(): unknown {
    return this.#detail;
  }
}

const readOptions = (options: unknown): ListenerOptions =>
  typeof options === "object" && options ? options : { capture: options };

export class EventTarget {
  readonly #listeners = new Map<string, Listener[]>();

  addEventListener(type: unknown, callback: Callback | null, options?: unknown): void {
    const { capture, once, passive, signal } = readOptions(options);
    if (callback === null || callback === undefined || signal?.aborted) return;
    if (Object(callback) !== callback)
      throw typeError("A listener must be a function or an object.", "ERR_INVALID_ARG_TYPE");
    const name = `${type}`;
    if (this.#find(name, callback, !!capture)) return;
    const listener = { callback, capture: !!capture, once: !!once, passive: !!passive, isRemoved: false };
    if (!this.#listeners.get(name)?.push(listener)) this.#listeners.set(name, [listener]);
    signal?.addEventListener("abort", () => this.#remove(name, listener), { once: true });
  }

  removeEventListener(type: unknown, callback: Callback, options?: unknown): void {
    const listener = this.#find(`${type}`, callback, !!readOptions(options).capture);
    if (listener) this.#remove(`${type}`, listener);
  }

  dispatchEvent(event: Event): boolean {
    if (!(event instanceof Event)) throw typeError('The "event" argument must be an Event.', "ERR_INVALID_ARG_TYPE");
    const flight = flightOf(event);
    if (flight.isUnderWay)
      throw domException(`The event "${event.type}" is already being dispatched`, "InvalidStateError");
    Object.assign(flight, { target: this, isUnderWay: true });
    for (const listener of [...(this.#listeners.get(event.type) ?? [])]) {
      if (flight.isStopped) break;
      if (listener.isRemoved) continue;
      if (listener.once) this.#remove(event.type, listener);
      flight.isPassive = listener.passive;
      notify(listener.callback, this, event);
    }
    Object.assign(flight, { isUnderWay: false, isPassive: false, isStopped: false });
    return !event.defaultPrevented;
  }

  #find(type: string, callback: Callback, capture: boolean): Listener | undefined {
    return this.#listeners.get(type)?.find((other) => other.callback === callback && other.capture === capture);
  }

  #remove(type: string, listener: Listener): void {
    const listeners = this.#listeners.get(type) ?? [];
    if (!listener.isRemoved) listeners.splice(listeners.indexOf(listener), 1);
    listener.isRemoved = true;
  }
}

function notify(callback: Callback, target: EventTarget, event: Event): void {
  try {
    if (typeof callback === "function") callback.call(target, event);
    else callback.handleEvent?.(event);
  } catch (error) {
    // As in Node, it is uncaught: whoever dispatched the event never sees it.
    void Promise.resolve(error).then(fail);
  }
}

/** Dispatches an event that the platform made, not the script. */
export function fire(target: EventTarget, event: Event): void {
  flightOf(event).isTrusted = true;
  EventTarget.prototype.dispatchEvent.call(target, event);
}

/** Adds a property such as `onabort`, whose handler keeps the place among the listeners where it was first set. */
export function defineHandler(prototype: EventTarget, type: string): void {
  const handlers = new WeakMap<EventTarget, ((event: Event) => unknown) | null>();
  Object.defineProperty(prototype, `on${type}`, {
    configurable: true,
    get(this: EventTarget): unknown {
      return handlers.get(this) ?? null;
    },
    set(this: EventTarget, handler: unknown): void {
      if (!handlers.has(this)) this.addEventListener(type, (event) => handlers.get(this)?.call(this, event));
      handlers.set(this, typeof handler === "function" ? (handler as () => unknown) : null);
    },
  });
}

defineInterface(Event, "Event", ["type", "defaultPrevented", "cancelable", "timeStamp"]);
defineInterface(CustomEvent, "CustomEvent");
defineInterface(EventTarget, "EventTarget", []);
Object.assign(Event, { NONE: 0, CAPTURING_PHASE: 1, AT_TARGET: 2, BUBBLING_PHASE: 3 });
