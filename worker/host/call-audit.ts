import type { Held, Need } from "../../catalog/rights.ts";
import type { Execution } from "../../core/execution.ts";
import { BINDING, STORED } from "../../core/limits.ts";
import type { AuditEntry } from "../../db/audit/entries.ts";

export type WriteAudit = (entry: AuditEntry) => void;

interface Tally {
  entry: AuditEntry;
  repeats: number;
}

/**
 * One run's gated calls in the audit log. The first of each kind has a row at once; its repeats share one
 * more, with their count, when the run ends.
 */
export class CallAudit {
  readonly #execution: Execution;
  readonly #write: WriteAudit;
  readonly #tallies = new Map<string, Tally>();

  constructor(execution: Execution, write: WriteAudit) {
    this.#execution = execution;
    this.#write = write;
  }

  note(binding: string, need: Need, held: Held | undefined): void {
    // A script chooses the pieces that it asks for, so past a point only the grant tells its calls apart.
    const isCrowded = this.#tallies.size >= BINDING.auditRows;
    const capability = isCrowded && !held ? "(others)" : need.capability;
    const resource = isCrowded ? held?.resource : (need.auditedAs ?? need.resource)?.slice(0, STORED.urlChars);
    const name = isCrowded && !held ? "(others)" : binding;
    const key = JSON.stringify([name, capability, resource, held?.grantId]);
    const known = this.#tallies.get(key);
    if (known) {
      known.repeats++;
      return;
    }
    const { tenantId, id, script, version, spec, person } = this.#execution;
    const entry = {
      tenantId,
      actor: script === null ? spec.actor : `script:${script}`,
      person,
      action: held ? "call.allowed" : "call.denied",
      script,
      executionId: id,
      details: {
        binding: name,
        capability,
        resource: resource || undefined,
        pattern: need.auditedAs && held?.resource,
        grant_id: held?.grantId,
        version,
        count: 1,
      },
    };
    this.#write(entry);
    this.#tallies.set(key, { entry, repeats: 0 });
  }

  close(): void {
    for (const { entry, repeats } of this.#tallies.values())
      if (repeats > 0) this.#write({ ...entry, details: { ...entry.details, count: repeats, repeats: true } });
  }
}
