// An image holds whether its program can make code from text, and the names in its `process.env`. So a program has an
// image for each choice of these, and a run gets the one that its own grants and config call for.

import type { Plan } from "../../catalog/plan.ts";
import { findHeld, type Need } from "../../catalog/rights.ts";
import { rawMembers } from "../../core/json.ts";
import { type PooledProgram, pooledProgram } from "../../sandbox/pool/pooled-program.ts";
import type { Source } from "../../sandbox/protocol/messages.ts";
import { secretNamesOf } from "../host/services/secrets.ts";

export type Variant = Pick<Source, "evaluation" | "env">;

export const EVAL: Need = { capability: "platform.eval" };

const KEPT_VARIANTS = 8;
/** A fetch handler is given `process.env`. */
const MAY_READ_ENV = /\b(?:process|fetch|eval|Function)\b/;
const USUAL: Variant = {};

export class Variants {
  readonly #source: Source;
  readonly #mayReadEnv: boolean;
  readonly #usual: PooledProgram;
  #others: Map<string, PooledProgram> | undefined;

  constructor(source: Source) {
    this.#source = source;
    this.#mayReadEnv = source.platform !== undefined && MAY_READ_ENV.test(source.code);
    this.#usual = pooledProgram(source);
  }

  /** `config` is JSON text. */
  choose({ rights }: Plan, config: string | null): Variant {
    const mayEval = rights.held.length > 0 && findHeld(rights, EVAL) !== undefined;
    const env = this.#mayReadEnv && { config: [...rawMembers(config ?? "{}").keys()], secrets: secretNamesOf(rights) };
    const hasNames = env && env.config.length + env.secrets.length > 0;
    return mayEval || hasNames ? { ...(mayEval && { evaluation: "granted" }), ...(hasNames && { env }) } : USUAL;
  }

  get({ evaluation, env }: Variant): PooledProgram {
    if (!evaluation && !env) return this.#usual;
    const key = JSON.stringify([evaluation, env]);
    let pooled = this.#others?.get(key);
    if (!pooled) {
      if (!this.#others || this.#others.size >= KEPT_VARIANTS) this.#others = new Map();
      pooled = pooledProgram({ ...this.#source, evaluation, env });
      this.#others.set(key, pooled);
    }
    return pooled;
  }
}
