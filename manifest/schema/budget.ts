import { MANIFEST } from "../../core/limits.ts";
import { isObject } from "../checking/json.ts";

export class OverBudget extends Error {}

/** How many values and characters there are in a value, counted no further than `enough`. */
function sizeOf(root: unknown, enough: number): number {
  let size = 1;
  for (const pending = [root]; pending.length > 0 && size < enough; ) {
    const value = pending.pop();
    if (typeof value === "string") size += value.length;
    else if (Array.isArray(value)) {
      size += value.length;
      if (size < enough) for (const item of value) pending.push(item);
    } else if (isObject(value)) {
      const keys = Object.keys(value);
      size += 2 * keys.length;
      if (size < enough) for (const key of keys) pending.push(key, value[key]);
    }
  }
  return size;
}

/**
 * The work that one validation may do. It grows with the value, so a small request cannot buy a long check.
 * An inline budget is a small one for the main thread: a check that exceeds it starts again on a thread.
 */
export class Budget {
  readonly #value: unknown;
  readonly #isInline: boolean;
  #spent = 0;
  #linearSteps = 0;
  #allowed: number | undefined;

  constructor(value: unknown, isInline: boolean) {
    this.#value = value;
    this.#isInline = isInline;
  }

  spend(steps: number): void {
    this.#spent += steps;
    if (this.#isInline && this.#spent > MANIFEST.inlineSchemaSteps) throw new OverBudget();
    const { minSchemaSteps, maxSchemaSteps, schemaStepsPerUnit } = MANIFEST;
    if (this.#spent <= minSchemaSteps) return;
    this.#allowed ??= Math.min(
      maxSchemaSteps,
      minSchemaSteps + schemaStepsPerUnit * sizeOf(this.#value, maxSchemaSteps / schemaStepsPerUnit),
    );
    if (this.#spent > this.#allowed) throw new OverBudget();
  }

  /** For work that, on a thread, is bounded by the deadline instead. */
  spendInline(steps: number): void {
    if (this.#isInline) this.spend(steps);
  }

  /** Whether RE2 should do a match of this worst case. It is slow on ordinary text, so it gets only so many. */
  takeLinearMatch(steps: number): boolean {
    this.spendInline(steps);
    if (this.#linearSteps + steps > MANIFEST.linearPatternSteps) return false;
    this.#linearSteps += steps;
    return true;
  }

  /** For one pass over a text, in which a character costs far less than a step. */
  spendOnText(chars: number): void {
    this.spend(1 + chars / 16);
  }

  /** Listing the keys of a large object sorts them, so each costs several steps. */
  keysOf(object: object): string[] {
    const keys = Object.keys(object);
    this.spend(keys.length * (keys.length > 100 ? 8 : 1));
    return keys;
  }
}
