// What a run is asked to do, and how that is put to the sandbox.

import type { Invocation } from "../../sandbox/protocol/guest.ts";
import type { EarlierSegments, Followed } from "../../sandbox/protocol/messages.ts";
import type { Start } from "../../sandbox/protocol/runner.ts";
import type { LiveIo } from "./live-io.ts";
import type { Replay } from "./replay-io.ts";
import type { LiveRequest } from "./run-io.ts";

export interface RunRequest extends LiveRequest, Pick<Start, "tenantId" | "source" | "isDedicated" | "crashes"> {
  invocation?: Invocation;
  /** JSON text. */
  input?: string | null;
  config?: string | null;
  /** If this is given, `host` is never called. */
  replay?: Replay;
}

/** The part of a request that does not depend on who the tenant is. */
export type SandboxRequest = Omit<RunRequest, "tenantId" | "limits" | "isDedicated" | "crashes">;

/** The time allowed for following a record. That is no more work than making it was, but the machine may be busier. */
export const catchUpMs = (cpuMs: number): number => 10_000 + 4 * Math.ceil(cpuMs);

/**
 * The record goes to the sandbox with the events that are already due, which saves most wakes a second slice. `cpuMs` is
 * what this segment has computed so far.
 */
export function historyOf(request: RunRequest, io: LiveIo, seed: string | null, cpuMs: number): EarlierSegments {
  const { earlier, heap = null, waitStore } = request;
  const { omitted, uncheckedWakes, parked } = earlier ?? {};
  const { clock, borrowed, calls, order } = io.recorder.recording;
  const { blockedAfter } = io.standing;
  const start = omitted
    ? { madeCalls: omitted.places.length, blockedAfter: blockedAfter && blockedAfter - omitted.wakes }
    : { uncheckedWakes, blockedAfter };
  return {
    record: JSON.stringify({ seed: seed ?? undefined, clock, borrowed, calls, order, ...start } as Followed),
    heap,
    allowedMs: catchUpMs((parked?.cpuMs ?? 0) - (omitted?.cpuMs ?? 0) + cpuMs + order.length),
    aheadMs: waitStore?.aheadMs ?? 0,
    wakes: io.takeReady(),
  };
}

export function startOf(
  request: RunRequest,
  { crashes, origin, history }: Pick<Start, "crashes" | "origin" | "history">,
): Start {
  const { tenantId, source, limits, isDedicated, invocation, replay, config = null, input = null } = request;
  const recorded = replay?.recording;
  // biome-ignore format: mostly passed on
  return {
    tenantId, source, limits, isDedicated, crashes, config, origin, history, input: history?.heap ? null : input,
    replayed: recorded ? { seed: recorded.seed, clock: recorded.clock, borrowed: recorded.borrowed ?? [] } : null,
    invocation: invocation && invocation.kind !== "main" ? JSON.stringify(invocation) : null,
  };
}
