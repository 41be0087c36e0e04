import type { Backend } from "./backends/backend.ts";

/** What workers can be told to look at sooner than they would have. */
type Matter = "schedule" | "queue" | "callback";

export function tellWorkers(backend: Backend, matter: Matter, ...ids: string[]): void {
  backend.publish("outbox", [matter, ...ids].join(" "));
}

export function whenTold(backend: Backend, matter: Matter, listener: (...ids: string[]) => void): void {
  backend.subscribe("outbox", (text) => {
    const [told, ...ids] = text.split(" ");
    if (told === matter) listener(...ids);
  });
}
