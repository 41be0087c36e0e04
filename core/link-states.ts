// What has become of a run's signal links. The worker stores this in the execution's row, for the links' pages.

export interface LinkStates {
  /** The links whose signal the script has been given, each by the id of the call that made it. */
  received: number[];
  /**
   * By name. No wait can take a signal from a link before `firstOpen`. The links from there to `lastOutrun` belong to
   * a wait that lost a race to another link.
   */
  names: [name: string, firstOpen: number, lastOutrun: number][];
}

export type LinkState = "open" | "received" | "replaced" | "outrun";

export function stateOfLink(text: string | null, name: string, linkId: number): LinkState {
  const { received, names }: LinkStates = text === null ? { received: [], names: [] } : JSON.parse(text);
  const [, firstOpen = 0, lastOutrun = 0] = names.find(([each]) => each === name) ?? [];
  if (received.includes(linkId)) return "received";
  if (linkId < firstOpen) return "replaced";
  return linkId <= lastOutrun ? "outrun" : "open";
}
