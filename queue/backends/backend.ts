import type { Job, Queue, Worker } from "bullmq";

/** `done`: executions that ended or parked. `cancel`, `signal`, `part`: the id of a running one. `cache`: renew now. */
export type Channel = "done" | "cancel" | "signal" | "part" | "cache" | "event" | "outbox";

/** BullMQ and a message bus, on Redis or on Postgres. Both may lose anything: Postgres's rows are the truth. */
export interface Backend {
  readonly name: "Redis" | "Postgres";
  /** As far as this process knows without asking. */
  readonly isUp: boolean;
  queue<T>(name: string): Queue<T>;
  worker<T>(name: string, take: (job: Job<T>) => Promise<unknown>, concurrency: number): Worker<T>;
  /** At most 7,900 bytes. It reaches every process, this one too, or none. */
  publish(channel: Channel, text: string): void;
  subscribe(channel: Channel, listener: (text: string) => void): void;
  close(): Promise<void>;
}

export interface BackendOptions {
  url: string;
  /** Keeps installations that share a server apart. */
  namespace: string;
  onError(error: unknown): void;
}

/** A job only says that there is work, so a dead worker's is soon taken back, and none is kept. */
export const WORKER_OPTIONS = {
  lockDuration: 5_000,
  stalledInterval: 5_000,
  maxStalledCount: 1_000,
  runRetryDelay: 500,
  removeOnComplete: { count: 0 },
  removeOnFail: { count: 0 },
};

/** One bus channel carries all of ours, each message after its channel's name. */
export class Listeners {
  readonly #byChannel = new Map<string, ((text: string) => void)[]>();

  add(channel: Channel, listener: (text: string) => void): void {
    this.#byChannel.set(channel, [...(this.#byChannel.get(channel) ?? []), listener]);
  }

  hear(message: string): void {
    const split = message.indexOf(" ");
    for (const listener of this.#byChannel.get(message.slice(0, split)) ?? []) listener(message.slice(split + 1));
  }
}
