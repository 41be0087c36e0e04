// The system's resolver holds one of two threads for each look-up, and cannot be interrupted. Whoever runs a slow name
// server could stall every look-up in the process, ours for Postgres and Redis too. So we ask the name servers ourselves.

import { lookup, Resolver } from "node:dns/promises";
import { FairSemaphore, perKey } from "../../core/concurrency/fair-semaphore.ts";
import { NAMES } from "../../core/limits.ts";
import { type NameFiles, NameSettings, SYSTEM_FILES } from "./name-settings.ts";

/** With one family's addresses in hand, the other's get this much longer. Some servers never answer for IPv6. */
const OTHER_FAMILY_MS = 250;
const QUESTION = { timeout: 2_000, tries: 3 };
/** After any other failure, a later search domain might give another host's address. */
const NOT_THERE = ["ENOTFOUND", "ENODATA", "ESERVFAIL", "EREFUSED", "EBADNAME"];

const failure = (code: string): Error => Object.assign(new Error(code), { code });
const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? "";

async function askBothFamilies(resolver: Resolver, name: string): Promise<string[]> {
  const questions = [resolver.resolve4(name), resolver.resolve6(name)];
  const found: string[][] = [[], []];
  const all = Promise.allSettled(questions.map(async (question, family) => (found[family] = await question)));
  await Promise.any(questions).catch(({ errors }: AggregateError) => {
    throw errors.find((error) => !NOT_THERE.includes(codeOf(error))) ?? errors[0];
  });
  let timer: NodeJS.Timeout | undefined;
  await Promise.race([all, new Promise((resolve) => (timer = setTimeout(resolve, OTHER_FAMILY_MS)))]);
  clearTimeout(timer);
  return found.flat();
}

/** Looks up the names of outgoing calls: in the hosts file, and then in DNS with the machine's search domains. */
export class NameResolver {
  readonly #settings: NameSettings;
  readonly #servers: string[] | undefined;
  readonly #perTenant = new FairSemaphore(perKey(NAMES.perTenant));
  readonly #system = new FairSemaphore(perKey(1));

  constructor({ servers, files = SYSTEM_FILES }: { servers?: string[]; files?: NameFiles } = {}) {
    this.#settings = new NameSettings(files);
    this.#servers = servers;
  }

  /** Fails with an error that has a `code`. `isOperators`: the operator gave this very name. */
  async resolve(tenantId: string, host: string, isOperators: boolean): Promise<string[]> {
    const name = host.toLowerCase();
    const listed = this.#settings.addressesOf(name);
    if (listed) return listed;
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), NAMES.timeoutMs);
    const { signal } = deadline;
    const free = await this.#perTenant.acquire(tenantId, signal);
    try {
      return await this.#askServers(name, signal);
    } catch (error) {
      // The system may know these in other ways, such as mDNS, and no tenant runs a server for them.
      const isLocal = isOperators || /^[^.]+$|\.local\.?$/.test(name);
      if (signal.aborted || !isLocal) throw signal.aborted ? failure("ETIMEOUT") : error;
      return await this.#askSystem(tenantId, name, signal);
    } finally {
      clearTimeout(timer);
      free?.();
    }
  }

  async #askServers(name: string, signal: AbortSignal): Promise<string[]> {
    signal.throwIfAborted();
    // One for each look-up: it can be cancelled, and what it learns of a slow server delays nobody else.
    const resolver = new Resolver(QUESTION);
    if (this.#servers) resolver.setServers(this.#servers);
    signal.addEventListener("abort", () => resolver.cancel());
    try {
      let code = "ENOTFOUND";
      for (const candidate of this.#settings.candidatesFor(name)) {
        try {
          return await askBothFamilies(resolver, candidate);
        } catch (error) {
          if (!NOT_THERE.includes(codeOf(error))) throw error;
          if (codeOf(error) === "ESERVFAIL") code = "EAI_AGAIN";
        }
      }
      throw failure(code);
    } finally {
      resolver.cancel();
    }
  }

  /** One at a time, which leaves a thread for our own connections. A tenant has one place in the line. */
  async #askSystem(tenantId: string, name: string, signal: AbortSignal): Promise<string[]> {
    const places = [
      await this.#system.acquire(`tenant ${tenantId}`, signal),
      await this.#system.acquire("all", signal),
    ];
    const answer = signal.aborted ? Promise.reject(failure("ETIMEOUT")) : lookup(name, { all: true });
    return new Promise((resolve, reject) => {
      signal.addEventListener("abort", () => reject(failure("ETIMEOUT")));
      answer
        .then((found) => resolve(found.map(({ address }) => address)), reject)
        .finally(() => {
          for (const free of places) free?.();
        });
    });
  }
}
