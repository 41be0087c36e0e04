import type { Backend } from "./backends/backend.ts";

/** What workers can be told to look at sooner than they would have. */
type Matter = "schedule" | "queue" | "callback" | "check";

export function tellWorkers(backend: Backend, matter: Matter): void {
  backend.publish("outbox", matter);
}

export function whenTold(backend: Backend, matter: Matter, listener: () => void): void {
  backend.subscribe("outbox", (told) => told === matter && listener());
}
