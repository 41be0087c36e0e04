// node:diagnostics_channel. Nothing of the service's publishes to it, but packages do.

import { requireFunction } from "../shared/errors.ts";

type Subscriber = (message: unknown, name: unknown) => void;
type Work = (...args: unknown[]) => unknown;
type Transform = (message: unknown) => unknown;
interface Store {
  run(value: unknown, work: () => unknown): unknown;
}

class Channel {
  readonly name: unknown;
  #subscribers: Subscriber[] = [];
  readonly #stores = new Map<Store, Transform>();

  constructor(name: unknown) {
    this.name = name;
  }

  get hasSubscribers(): boolean {
    return this.#subscribers.length + this.#stores.size > 0;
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

  bindStore(store: Store, transform: Transform = (message) => message): void {
    this.#stores.set(store, transform);
  }

  unbindStore(store: Store): boolean {
    return this.#stores.delete(store);
  }

  runStores(message: unknown, work: Work, self?: unknown, ...args: unknown[]): unknown {
    let run = (): unknown => {
      this.publish(message);
      return Reflect.apply(work, self, args);
    };
    for (const [store, transform] of this.#stores) {
      const inner = run;
      run = () => store.run(transform(message), inner);
    }
    return run();
  }
}

const byName = new Map<unknown, Channel>();

function channel(name: unknown): Channel {
  if (!byName.has(name)) byName.set(name, new Channel(name));
  return byName.get(name) as Channel;
}

const STAGES = ["start", "end", "asyncStart", "asyncEnd", "error"] as const;
type ByStage<T> = Record<(typeof STAGES)[number], T>;
type Trace = { result?: unknown; error?: unknown };

/** The five channels that tell of one kind of work, and the ways to run such work. */
function tracingChannel(given: string | ByStage<Channel>): object {
  const stages = Object.fromEntries(
    STAGES.map((stage) => [stage, typeof given === "string" ? channel(`tracing:${given}:${stage}`) : given[stage]]),
  ) as ByStage<Channel>;
  const isHeard = (): boolean => STAGES.some((stage) => stages[stage].hasSubscribers);
  const fail = (trace: Trace, error: unknown): void => stages.error.publish(Object.assign(trace, { error }));

  function traced(trace: Trace, work: () => unknown): unknown {
    return stages.start.runStores(trace, () => {
      try {
        return work();
      } catch (error) {
        fail(trace, error);
        throw error;
      } finally {
        stages.end.publish(trace);
      }
    });
  }

  return {
    ...stages,
    get hasSubscribers() {
      return isHeard();
    },
    subscribe(subscribers: Partial<ByStage<Subscriber>>): void {
      for (const stage of STAGES) if (subscribers[stage]) stages[stage].subscribe(subscribers[stage]);
    },
    unsubscribe: (subscribers: Partial<ByStage<Subscriber>>): boolean =>
      STAGES.filter((stage) => subscribers[stage] && !stages[stage].unsubscribe(subscribers[stage])).length === 0,
    traceSync(work: Work, trace: Trace = {}, self?: unknown, ...args: unknown[]): unknown {
      if (!isHeard()) return Reflect.apply(work, self, args);
      return traced(trace, () => Object.assign(trace, { result: Reflect.apply(work, self, args) }).result);
    },
    tracePromise(work: Work, trace: Trace = {}, self?: unknown, ...args: unknown[]): unknown {
      if (!isHeard()) return Reflect.apply(work, self, args);
      const settle = (): void => {
        stages.asyncStart.publish(trace);
        stages.asyncEnd.publish(trace);
      };
      const onResult = (result: unknown): unknown => {
        trace.result = result;
        settle();
        return result;
      };
      const onError = (error: unknown): never => {
        fail(trace, error);
        settle();
        throw error;
      };
      return traced(trace, () => Promise.resolve(Reflect.apply(work, self, args)).then(onResult, onError));
    },
    traceCallback(work: Work, position = -1, trace: Trace = {}, self?: unknown, ...args: unknown[]): unknown {
      if (!isHeard()) return Reflect.apply(work, self, args);
      const callback = requireFunction(args.at(position), "callback");
      function tracedCallback(this: unknown, ...outcome: unknown[]): unknown {
        if (outcome[0]) fail(trace, outcome[0]);
        else trace.result = outcome[1];
        return stages.asyncStart.runStores(trace, () => {
          try {
            return Reflect.apply(callback, this, outcome);
          } finally {
            stages.asyncEnd.publish(trace);
          }
        });
      }
      return traced(trace, () => Reflect.apply(work, self, args.with(position, tracedCallback)));
    },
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
