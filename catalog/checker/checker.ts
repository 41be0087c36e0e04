import type { Problem } from "../../core/errors.ts";
import type { Spec } from "../../core/execution.ts";
import { writeJson } from "../../core/json.ts";
import { MANIFEST, MB } from "../../core/limits.ts";
import { FairPool } from "../../core/threads/fair-pool.ts";
import { OverBudget } from "../../manifest/schema/budget.ts";
import { TOO_MUCH_WORK } from "../../manifest/schema/check.ts";
import { patternWeight } from "../../manifest/schema/patterns.ts";
import {
  type Contract,
  checkContract,
  type PreparedContract,
  prepareContract,
  type SentValue,
} from "../../manifest/script/contract.ts";
import type { Declaring, Plan } from "../plan.ts";
import { CheckerThread, type CheckJob, type CheckResult } from "./thread-handle.ts";

type Side = Contract["side"];
type Subject = Pick<Plan, "tenant" | "version" | "draft">;

interface Known {
  text: string;
  /** Only one that is quick to read is read on the main thread. */
  inline: PreparedContract | undefined;
}

/** Schemas and ports describe the script's main call, not its other exports or its handlers. */
const isMainCall = (spec: Spec): boolean => !spec.target && !spec.http && (spec.export ?? "default") === "default";

/** Holds inputs and results to their version's schemas and ports: at once where that is quick, else on a thread. */
export class ContractChecker {
  readonly #known = { input: new WeakMap<Declaring, Known>(), value: new WeakMap<Declaring, Known>() };
  // What waits here is bounded already: as requests under way, or as running executions.
  readonly #pool = new FairPool<CheckJob, CheckResult>(() => new CheckerThread(), {
    threads: MANIFEST.checkThreads,
    idleMs: 30_000,
  });

  inputProblems(subject: Subject, spec: Spec, text: string | null): Promise<Problem[]> {
    return this.#check(subject, spec, "input", { text, isSpread: spec.spread === true });
  }

  outputProblems(subject: Subject, spec: Spec, text: string): Promise<Problem[]> {
    return this.#check(subject, spec, "value", { text, isSpread: false });
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  #contractOf(version: Declaring, side: Side): Known | undefined {
    const { input, inputPorts, output, outputPorts } = version.manifest;
    const [schema, ports] = side === "input" ? [input, inputPorts] : [output, outputPorts];
    if (schema === undefined && !ports) return undefined;
    let known = this.#known[side].get(version);
    if (!known) {
      const text = writeJson({ side, schema, ports } satisfies Contract);
      known = { text, inline: patternWeight(text) <= MANIFEST.inlineSchemaChars ? prepareContract(text) : undefined };
      this.#known[side].set(version, known);
    }
    return known;
  }

  async #check({ tenant, version, draft }: Subject, spec: Spec, side: Side, value: SentValue): Promise<Problem[]> {
    const declaring = version ?? draft;
    const known = declaring && isMainCall(spec) && this.#contractOf(declaring, side);
    if (!known) return [];
    const chars = value.text?.length ?? 0;
    if (known.inline && chars <= MANIFEST.inlineValueChars) {
      try {
        return checkContract(known.inline, value, true);
      } catch (error) {
        if (!(error instanceof OverBudget)) throw error;
      }
    }
    const timeoutMs = MANIFEST.checkMs + (MANIFEST.checkMsPerMb * (chars + known.text.length)) / MB;
    const problems = await this.#pool.run(tenant.id, { contract: known.text, value, timeoutMs });
    return problems ?? [{ path: side, message: TOO_MUCH_WORK }];
  }
}
