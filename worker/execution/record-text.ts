// Writes and reads a record in its stored form, in which the credentials in its calls are encrypted.

import { openHeaders } from "../../catalog/urls.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { type Hidden, hideCredentials, restoreCredentials } from "../../core/credentials.ts";
import type { Execution } from "../../core/execution.ts";
import { timeOfId } from "../../core/ids.ts";
import { KB } from "../../core/limits.ts";
import type { RecordedCall, RunRecord } from "../../core/record.ts";
import { PLACEHOLDER_START } from "../../core/script/secret-placeholder.ts";
import { seal, unseal } from "../../core/sealing.ts";
import type { Keyring } from "../../db/tenants/installation.ts";

const STEP_CHARS = 256 * KB;
/** So many of a visitor's credentials are looked for in a record, the longest first. */
const KNOWN_CREDENTIALS = 16;

const placeOf = (tenantId: string): string => `recorded call ${tenantId}`;

/** The tokens in the credential headers of the request that started the run. The script may have copied them anywhere. */
export function visitorsCredentials(keyring: Keyring, row: Execution): string[] {
  const headers: [string, string][] = JSON.parse(openHeaders(keyring, row) ?? "[]");
  const tokens = headers.flatMap(([, value]) =>
    value.split(/; */).map((part) => part.replace(/^[\w.-]+[ =](?=[^=])/, "")),
  );
  // Digits alone could be a number in a call's JSON.
  const usable = tokens.filter((token) => /^(?=.*[a-z])[^"\\]{8,}$/i.test(token) && !token.includes(PLACEHOLDER_START));
  return usable.sort((a, b) => b.length - a.length).slice(0, KNOWN_CREDENTIALS);
}

function sealCall(keyring: Keyring, tenantId: string, call: RecordedCall, known: string[]): RecordedCall {
  const [args, answer] = [hideCredentials(call.args, known), hideCredentials(call.answer?.text ?? "", known)];
  if (args.hidden.length + answer.hidden.length === 0) return call;
  return {
    ...call,
    args: args.text,
    answer: call.answer && { ...call.answer, text: answer.text },
    sealed: seal(keyring.sealing, JSON.stringify([args.hidden, answer.hidden]), placeOf(tenantId)),
  };
}

function openCall(keyring: Keyring, tenantId: string, { sealed, ...call }: RecordedCall): RecordedCall {
  if (!sealed) return call;
  const [args, answer]: [Hidden, Hidden] = JSON.parse(unseal(keyring.sealing, sealed, placeOf(tenantId)));
  return {
    ...call,
    args: restoreCredentials(call.args, args),
    answer: call.answer && { ...call.answer, text: restoreCredentials(call.answer.text, answer) },
  };
}

/** The record as it was made, and its text. */
export function readRecord(keyring: Keyring, tenantId: string, text: string): { text: string; record: RunRecord } {
  const record: RunRecord = JSON.parse(text);
  if (!record.calls?.some((call) => call.sealed)) return { text, record };
  record.calls = record.calls.map((call) => openCall(keyring, tenantId, call));
  return { text: JSON.stringify(record), record };
}

/** Splits the calls into groups that are each small enough to write out in one go. */
function stepsOf(calls: RecordedCall[]): RecordedCall[][] {
  const steps: RecordedCall[][] = [];
  let [from, chars] = [0, 0];
  for (const [index, { args, answer }] of calls.entries()) {
    chars += args.length + (answer?.text.length ?? 0);
    if (chars < STEP_CHARS && index < calls.length - 1) continue;
    steps.push(calls.slice(from, index + 1));
    [from, chars] = [index + 1, 0];
  }
  return steps;
}

/** As JSON. A record may hold 16 MB of calls, so they are written a few at a time, between other tenants' work. */
export async function writeRecord(keyring: Keyring, row: Execution, record: RunRecord): Promise<string> {
  if (!record.calls) return JSON.stringify(record);
  const { tenantId, id } = row;
  const known = visitorsCredentials(keyring, row);
  const steps = stepsOf(record.calls);
  let calls = "";
  for (const step of steps) {
    if (steps.length > 1) await throttle.yield(tenantId, "records", { rank: timeOfId(id) });
    const sealed = step.map((call) => sealCall(keyring, tenantId, call, known));
    calls += (calls && ",") + JSON.stringify(sealed).slice(1, -1);
  }
  return `${JSON.stringify({ ...record, calls: undefined }).slice(0, -1)},"calls":[${calls}]}`;
}
