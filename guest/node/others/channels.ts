// node:diagnostics_channel. Nothing of the service's publishes to it, but packages do.

import { unavailable } from "../../web/shared/unavailable.ts";

type Subscriber = (message: unknown, name: unknown) => void;

class Channel {
  readonly name: unknown;
  #subscribers: Subscriber[] = [];

  constructor(name: unknown) {
    this.name = name;
  }

  get hasSubscribers(): boolean {
    return this.#subscribers.length > 0;
  }

  subscribe(subscriber: Subscriber): void {
    this.#subscribers = [...this.#subscribers, subscriber];
  }

  unsubscribe(subscriber: Subscriber): boolean {
    const at = this.#subscribers.indexOf(subscriber);
    if (at >= 0) this.#subscribers = this.#subscribers.toSpliced(at, 1);
    return at >= 0;
  }

  publish(message: unknown): void {
    for (const subscriber of this.#subscribers) subscriber(message, this.name);
  }
}

const byName = new Map<unknown, Channel>();

function channel(name: unknown): Channel {
  if (!byName.has(name)) byName.set(name, new Channel(name));
  return byName.get(name) as Channel;
}

/** Nothing can subscribe to one, so tracing is only calling. */
function tracingChannel(): object {
  const call = (work: () => unknown, _: unknown, self: unknown, ...args: unknown[]): unknown =>
    Reflect.apply(work, self, args);
  return {
    hasSubscribers: false,
    traceSync: call,
    tracePromise: call,
    traceCallback: (work: () => unknown, _position: unknown, ...rest: [unknown, unknown]) => call(work, ...rest),
    subscribe: unavailable("node:diagnostics_channel.TracingChannel.subscribe"),
  };
}

export const channels = {
  Channel,
  channel,
  tracingChannel,
  hasSubscribers: (name: unknown) => channel(name).hasSubscribers,
  subscribe: (name: unknown, subscriber: Subscriber) => channel(name).subscribe(subscriber),
  unsubscribe: (name: unknown, subscriber: Subscriber) => channel(name).unsubscribe(subscriber),
};
