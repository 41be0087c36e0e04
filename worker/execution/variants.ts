// A snapshot fixes whether `eval` exists, and which names `process.env` has. So a program has one snapshot for each
// choice of these, called a variant, and a run gets the one that matches its grants and config.

import type { Plan } from "../../catalog/plan.ts";
import { findHeld, type Need } from "../../catalog/rights.ts";
import { secretNamesOf } from "../../catalog/secrets.ts";
import { rawMembers } from "../../core/json.ts";
import { mayWait } from "../../sandbox/protocol/features.ts";
import type { Source } from "../../sandbox/protocol/messages.ts";

export type Variant = Pick<Source, "evaluation" | "env">;

export const EVAL: Need = { capability: "platform.eval" };

const KEPT_VARIANTS = 8;
const USUAL: Variant = {};

export class Variants {
  readonly mayWait: boolean;
  readonly #source: Source;
  /** The config that the last run had, and its names. A config may be large, and seldom changes. */
  #config = { text: "{}", names: [] as string[] };
  #others: Map<string, Source> | undefined;

  constructor(source: Source) {
    this.mayWait = mayWait(source.code);
    this.#source = source;
  }

  /** `config` is JSON text. */
  choose({ rights }: Plan, config: string | null): Variant {
    const mayEval = rights.held.length > 0 && findHeld(rights, EVAL) !== undefined;
    const text = config ?? "{}";
    if (text !== this.#config.text) this.#config = { text, names: [...rawMembers(text).keys()] };
    const env = { config: this.#config.names, secrets: secretNamesOf(rights) };
    const hasNames = env.config.length + env.secrets.length > 0;
    return mayEval || hasNames ? { ...(mayEval && { evaluation: "granted" }), ...(hasNames && { env }) } : USUAL;
  }

  get({ evaluation, env }: Variant): Source {
    if (!evaluation && !env) return this.#source;
    const key = JSON.stringify([evaluation, env]);
    let source = this.#others?.get(key);
    if (!source) {
      if (!this.#others || this.#others.size >= KEPT_VARIANTS) this.#others = new Map();
      source = { ...this.#source, evaluation, env };
      this.#others.set(key, source);
    }
    return source;
  }
}
