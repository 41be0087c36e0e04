import { WAITS } from "../../core/limits.ts";
import type { LinkStates } from "../../core/link-states.ts";
import type { LinkRange, Parked, PendingWait, RecordedCall, RunRecord } from "../../core/record.ts";
import { SLEEP, WAIT_FOR, WATCH_RANK } from "../../sandbox/protocol/guest.ts";
import type { HostCall } from "../../sandbox/protocol/messages.ts";
import { readWait } from "./read-wait.ts";
import type { ArrivedSignal, WantedSignals } from "./wait-store.ts";

const errorText = (isSleep: boolean, name: string, reason: string, code: string): string =>
  JSON.stringify({ error: { name, message: `${isSleep ? "sleep" : "waitFor"}(): ${reason}.`, code } });

/** The answer that the script gets for each way that a wait can end. */
export const WaitAnswer = {
  invalid({ name }: HostCall, error: Error): string {
    if (error instanceof RangeError) return errorText(name === SLEEP, "RangeError", error.message, "E_OUT_OF_RANGE");
    return errorText(name === SLEEP, "TypeError", error.message, "E_INVALID_ARG");
  },
  signalled: ({ number, link, data }: ArrivedSignal): string =>
    `{"value":{${link === null ? "" : `"link":${link},`}"number":${number},"data":${data}}}`,
  expired({ signal, untilMs, isOpenEnded }: PendingWait): string {
    if (signal === undefined) return '{"value":null}';
    const by = isOpenEnded ? "within the year that a run may wait" : `by ${new Date(untilMs).toJSON()}`;
    return errorText(false, "TimeoutError", `no signal "${signal}" came ${by}`, "E_TIMEOUT");
  },
  /** The guest withdraws a wait that has lost a race. It gets the deadline back, in case the script awaits it again. */
  withdrawn: ({ untilMs, isOpenEnded }: PendingWait): string =>
    `{"value":{"withdrawn":true,"until":${isOpenEnded ? null : untilMs}}}`,
  refused: ({ signal }: PendingWait, reason: string): string =>
    errorText(signal === undefined, "Error", reason, "E_CANNOT_WAIT"),
};

const LINK_IN_ANSWER = /^\{"value":\{"link":(\d+),/;
const ANY_LINK: LinkRange = [0, 2 ** 31 - 1];

/** If a link's signal answered this call: as much of the answer as says which link that was. */
export const linkAnswerOf = ({ name, answer }: RecordedCall): string | undefined =>
  name === WAIT_FOR ? LINK_IN_ANSWER.exec(answer?.text ?? "")?.[0] : undefined;

export const isWatch = ({ rank }: PendingWait): boolean => rank === WATCH_RANK;

const linksOf = ({ links }: PendingWait): LinkRange => links ?? ANY_LINK;

function mayHear(wait: PendingWait, { name, link }: ArrivedSignal): boolean {
  const [first, last] = linksOf(wait);
  return wait.signal === name && (link === null || (link >= first && link <= last));
}

/** A run's calls of `sleep` and `waitFor` that have no answer yet, and the rule for which of them gets a signal. */
export class PendingWaits {
  readonly #byId: Map<number, PendingWait>;
  /** For each name, the number of the last signal that a wait has taken, of those that came by no link. */
  readonly #given: Map<string, number>;
  /** The links whose signals waits have taken, and those that only a watch has heard. */
  readonly #taken = new Set<number>();
  readonly #heard = new Set<number>();
  /** By name, the links of the latest wait that had any. */
  readonly #latest = new Map<string, { links: LinkRange; isOutrun: boolean }>();
  /** Whether the script is handling a link's signal. A wait that it withdraws meanwhile has lost a race to that link. */
  #isHandlingLink = false;
  /** The name of the signal that a wait took last in this segment. */
  lastTaken: string | undefined;

  constructor(earlier: RunRecord | undefined) {
    const { waits = [], given, links = [] } = earlier?.parked ?? {};
    this.#byId = new Map(waits.map((wait) => [wait.id, wait]));
    this.#given = new Map(given);
    for (const [name, range, isOutrun] of links) this.#latest.set(name, { links: range, isOutrun });
    for (const { name, args, answer } of earlier?.calls ?? []) {
      const link = name === WAIT_FOR && LINK_IN_ANSWER.exec(answer?.text ?? "")?.[1];
      if (link) (JSON.parse(args)[2] === WATCH_RANK ? this.#heard : this.#taken).add(Number(link));
    }
  }

  get all(): PendingWait[] {
    return [...this.#byId.values()];
  }

  get size(): number {
    return this.#byId.size;
  }

  get standing(): Pick<Parked, "waits" | "given" | "links"> {
    const standing = { waits: this.all, given: [...this.#given] };
    if (this.#latest.size === 0) return standing;
    return { ...standing, links: Array.from(this.#latest, ([name, { links, isOutrun }]) => [name, links, isOutrun]) };
  }

  get linkStates(): LinkStates | undefined {
    if (this.#latest.size + this.#taken.size === 0) return undefined;
    const takers = this.all.filter((wait) => !isWatch(wait));
    const outrun: LinkRange[] = [];
    const names = Array.from(this.#latest, ([name, { links, isOutrun }]): LinkStates["names"][number] => {
      const awaited = takers.filter((wait) => wait.signal === name && linksOf(wait)[1] > 0);
      if (isOutrun && awaited.length === 0) outrun.push(links);
      const firstOpen = Math.min(links[0], ...awaited.map((wait) => linksOf(wait)[0]));
      return [name, firstOpen, outrun.at(-1) === links ? links[1] : 0];
    });
    const heard = [...this.#heard].filter((link) => !outrun.some(([first, last]) => link >= first && link <= last));
    return { received: [...this.#taken, ...heard], names };
  }

  get(id: number): PendingWait | undefined {
    return this.#byId.get(id);
  }

  /** Throws the error that the script is to get. Times are by the run's clock. */
  add(call: HostCall, nowMs: number, originMs: number): PendingWait {
    if (this.size >= WAITS.pending) throw new RangeError(`the run has the limit of ${WAITS.pending} waits under way`);
    const wait = readWait(call, nowMs, originMs);
    this.#byId.set(wait.id, wait);
    const { signal, links } = wait;
    // A wait with a negative id is one that the guest makes for a wait that has lost a race.
    if (signal && links && wait.id > 0 && links[0] >= (this.#latest.get(signal)?.links[0] ?? 1))
      this.#latest.set(signal, { links, isOutrun: false });
    return wait;
  }

  delete(id: number): void {
    this.#byId.delete(id);
  }

  noteWithdrawn(wait: PendingWait): void {
    const latest = wait.signal && !isWatch(wait) ? this.#latest.get(wait.signal) : undefined;
    if (latest && this.#isHandlingLink && latest.links[0] === wait.links?.[0]) latest.isOutrun = true;
  }

  noteAsleep(): void {
    this.#isHandlingLink = false;
  }

  wantedSignals(): WantedSignals[] {
    const wanted = new Map<string, WantedSignals>();
    for (const wait of this.#byId.values()) {
      const name = wait.signal;
      if (name === undefined) continue;
      const entry = wanted.get(name) ?? { name, after: this.#given.get(name) ?? 0, count: 0, links: [], taken: [] };
      const [first, last] = linksOf(wait);
      wanted.set(name, entry);
      entry.count++;
      if (last === 0 || entry.links.some((range) => range[0] === first && range[1] === last)) continue;
      entry.links.push([first, last]);
      for (const link of this.#taken) if (link >= first && link <= last) entry.taken.push(link);
    }
    const name = this.lastTaken;
    if (name !== undefined && !wanted.has(name) && this.all.some(isWatch))
      wanted.set(name, { name, after: this.#given.get(name) ?? 0, count: 1, links: [], taken: [] });
    return [...wanted.values()];
  }

  hasTaker(signal: ArrivedSignal): boolean {
    return this.all.some((wait) => mayHear(wait, signal) && !isWatch(wait));
  }

  /** Picks the next wait to get the signal: a watch, or else the one with the highest rank, and then the oldest. */
  assign(signal: ArrivedSignal): PendingWait | undefined {
    const { name, number, link } = signal;
    const hearers = this.all.filter((wait) => mayHear(wait, signal));
    const watch = hearers.find(isWatch);
    if (watch && link !== null) this.#heard.add(link);
    if (watch || hearers.length === 0) return watch;
    if (link === null) this.#given.set(name, number);
    else this.#taken.add(link);
    this.#isHandlingLink = link !== null;
    this.lastTaken = name;
    return hearers.reduce((taker, wait) => ((wait.rank ?? 0) > (taker.rank ?? 0) ? wait : taker));
  }
}
