// Writes and reads a record's pieces in their stored form, in which credentials and notes are encrypted.

import { openHeaders } from "../../catalog/urls.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { type Hidden, hideCredentials, restoreCredentials } from "../../core/credentials.ts";
import type { Execution } from "../../core/execution.ts";
import { timeOfId } from "../../core/ids.ts";
import { KB } from "../../core/limits.ts";
import type { RecordedCall } from "../../core/record.ts";
import type { Piece } from "../../core/record-pieces.ts";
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

type CallPart = Partial<RecordedCall>;

function sealCall(keyring: Keyring, tenantId: string, call: CallPart, known: string[]): CallPart {
  const [args, answer] = [hideCredentials(call.args ?? "", known), hideCredentials(call.answer?.text ?? "", known)];
  if (args.hidden.length + answer.hidden.length === 0) return call;
  return {
    ...call,
    ...(call.args && { args: args.text }),
    ...(call.answer && { answer: { ...call.answer, text: answer.text } }),
    sealed: seal(keyring.sealing, JSON.stringify([args.hidden, answer.hidden]), placeOf(tenantId)),
  };
}

function openCall(keyring: Keyring, tenantId: string, call: CallPart): void {
  if (!call.sealed) return;
  const [args, answer]: [Hidden, Hidden] = JSON.parse(unseal(keyring.sealing, call.sealed, placeOf(tenantId)));
  if (call.args) call.args = restoreCredentials(call.args, args);
  if (call.answer) call.answer.text = restoreCredentials(call.answer.text, answer);
  delete call.sealed;
}

/** Makes a stored piece what it was when it was written. */
export function openPiece(keyring: Keyring, tenantId: string, { calls = [], changes = [], notes = [] }: Piece): void {
  for (const call of calls) openCall(keyring, tenantId, call);
  for (const [, change] of changes) openCall(keyring, tenantId, change);
  for (const note of notes) note[1] = unseal(keyring.sealing, note[1], placeOf(tenantId));
}

/** As JSON. A piece may hold megabytes of calls, so they are written a few at a time, between other tenants' work. */
export async function writePiece(keyring: Keyring, row: Execution, piece: Piece): Promise<string> {
  const { tenantId, id } = row;
  const { calls, changes, notes, ...rest } = piece;
  const known = visitorsCredentials(keyring, row);
  let [text, pausedAt] = [JSON.stringify(rest).slice(0, -1), 0];
  async function addList<T>(name: string, items: T[] | undefined, sealed: (item: T) => unknown): Promise<void> {
    if (!items) return;
    text += `${text.length > 1 ? "," : ""}"${name}":[`;
    for (const [index, item] of items.entries()) {
      if (text.length - pausedAt >= STEP_CHARS) {
        pausedAt = text.length;
        await throttle.yield(tenantId, "records", { rank: timeOfId(id) });
      }
      text += (index > 0 ? "," : "") + JSON.stringify(sealed(item));
    }
    text += "]";
  }
  await addList("calls", calls, (call) => sealCall(keyring, tenantId, call, known));
  await addList("changes", changes, ([index, change]) => [index, sealCall(keyring, tenantId, change, known)]);
  await addList("notes", notes, ([subject, note]) => [subject, seal(keyring.sealing, note, placeOf(tenantId))]);
  return `${text}}`;
}
