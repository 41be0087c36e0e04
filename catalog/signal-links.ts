// A signal's URL holds all that it stands for, sealed. So making one stores nothing, and a forged one costs no query.

import { seal, UnsealError, unseal } from "../core/sealing.ts";
import type { Keyring } from "../db/tenants/installation.ts";

export const SIGNAL_PREFIX = "/s/";
const BOUND_TO = "signal url";

export interface SignalLink {
  tenantId: string;
  /** The execution's. */
  id: string;
  name: string;
  /** Tells it from the run's other URLs. */
  link: string;
  /** Its page's heading, or empty. */
  title: string;
}

export function sealLink(keyring: Keyring, { tenantId, id, link, title }: SignalLink): string {
  for (;;) {
    const token = seal(keyring.sealing, `${tenantId} ${id} ${link} ${title}`, BOUND_TO);
    // Programs that find links in text take these for punctuation.
    if (!/[_-]$/.test(token)) return token;
  }
}

export function openLink(keyring: Keyring, token: string): SignalLink | undefined {
  try {
    const [tenantId = "", id = "", call, name = "", ...words] = unseal(keyring.sealing, token, BOUND_TO).split(" ");
    return { tenantId, id, name, link: `${call} ${name}`, title: words.join(" ") };
  } catch (error) {
    if (error instanceof UnsealError) return undefined;
    throw error;
  }
}
