// Which of a run's signal links a wait belongs to. Links are known by the ids of the calls that made them.

import { call } from "../../core/bridge.ts";

export type Links = [first: number, last: number];

/** By name: the links of the latest wait, and those that have been made since. */
const owned = new Map<unknown, Links>();
const newer = new Map<unknown, Links>();

export function signalUrl(name: string, options?: unknown): Promise<unknown> {
  const onStart = (_: unknown, id: number): void => void newer.set(name, [newer.get(name)?.[0] ?? id, id]);
  return call("platform.signalUrl", options === undefined ? [name] : [name, options], { onStart });
}

/** For a new wait: the links that were made since the last wait of its name, or else that wait's links. */
export function takeLinks(name: unknown): Links | undefined {
  const links = newer.get(name);
  if (links) owned.set(name, links);
  newer.delete(name);
  return owned.get(name);
}
