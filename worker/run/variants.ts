// An image holds whether its program can make code from text, and the names in its `process.env`. So a program has an
// image for each choice of these, and a run gets the one that its own grants and config call for.

import type { Plan } from "../../catalog/plan.ts";
import { findHeld, type Need } from "../../catalog/rights.ts";
import { rawMembers } from "../../core/json.ts";
import { mayWait } from "../../sandbox/protocol/features.ts";
import type { Source } from "../../sandbox/protocol/messages.ts";
import { secretNamesOf } from "../host/services/secrets.ts";

export type Variant = Pick<Source, "evaluation" | "env">;

export const EVAL: Need = { capability: "platform.eval" };

const KEPT_VARIANTS = 8;
/** A fetch handler is given `process.env`. */
const MAY_READ_ENV = /\b(?:process|__env|fetch|eval|Function)\b/;
const USUAL: Variant = {};

export class Variants {
  readonly mayWait: boolean;
  readonly #source: Source;
  readonly #mayReadEnv: boolean;
  #others: Map<string, Source> | undefined;

  constructor(source: Source) {
    this.mayWait = mayWait(source.code);
    this.#source = source;
    this.#mayReadEnv =
      source.platform !== undefined && (source.environment.http === true || MAY_READ_ENV.test(source.code));
  }

  /** `config` is JSON text. */
  choose({ rights }: Plan, config: string | null): Variant {
    const mayEval = rights.held.length > 0 && findHeld(rights, EVAL) !== undefined;
    const env = this.#mayReadEnv && { config: [...rawMembers(config ?? "{}").keys()], secrets: secretNamesOf(rights) };
    const hasNames = env && env.config.length + env.secrets.length > 0;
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
