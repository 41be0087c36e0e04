// A script holds only a secret's placeholder. Whatever it computes from that text is wrong, so this refuses the uses
// that it can see. It is loaded when a run gets its first placeholder.

import { PLACEHOLDER_CHARS, PLACEHOLDER_START } from "../../core/script/secret-placeholder.ts";
import { callBuiltin, checkBeforeSuccess, mayRefuse, replaceBuiltIn } from "../core/bridge.ts";
import { fromText } from "../web/shared/text-bytes.ts";

/** By placeholder, the secrets that this run has been given. */
export const secretNames = new Map<string, string>();

/** The placeholders whose character codes the script has read, and those that it has passed on to the host. */
const read = new Set<string>();
const passedOn = new Set<string>();

export function secretMisused(name: string | undefined, use: string): TypeError {
  const message = name
    ? `The secret "${name}" cannot be ${use}: a script holds only its placeholder. A secret can be sent by fetch, and can sign through sign(), node:crypto or crypto.subtle, as the end of an HMAC key or as a private key in PEM.`
    : `A secret's placeholder that is cut short, or from another run, cannot be ${use}. Call secret() in this run, and pass on all that it gives.`;
  return Object.assign(new TypeError(message), { code: "E_INVALID_ARG" });
}

const holdsTrace = (data: Uint8Array, placeholder: string): boolean =>
  callBuiltin("secret.trace", [placeholder], data) === true;

/** For data that is about to be hashed, encrypted or compressed. */
export function refuseInData(data: Uint8Array): void {
  for (const [placeholder, name] of secretNames) {
    if (holdsTrace(data, placeholder) && mayRefuse()) throw secretMisused(name, "hashed, encrypted or compressed");
  }
}

export function notePassedOn(name: string): void {
  for (const [placeholder, each] of secretNames) if (each === name) passedOn.add(placeholder);
}

/**
 * For what is about to leave the run. A hash written in JavaScript reads the codes of its key's characters, and so does
 * code that only escapes or encodes a text. The two differ in that the hash's output holds no trace of the placeholder.
 */
export function refuseHashedInScript(outgoing: string): void {
  for (const placeholder of secretNames.keys()) if (outgoing.includes(placeholder)) passedOn.add(placeholder);
  for (const placeholder of read) {
    if (passedOn.has(placeholder)) continue;
    if (!holdsTrace(fromText(outgoing, "utf8"), placeholder) && mayRefuse())
      throw secretMisused(secretNames.get(placeholder), "read character by character, as crypto-js and its like do");
    passedOn.add(placeholder);
  }
}

/** The characters whose codes were read last, for as long as they could be the start of a placeholder. */
let spelt = "";

function noteCode(code: number): void {
  const char = String.fromCharCode(code);
  const isNext = spelt.length >= PLACEHOLDER_START.length || char === PLACEHOLDER_START[spelt.length];
  spelt = isNext ? spelt + char : char === PLACEHOLDER_START[0] ? char : "";
  if (spelt.length < PLACEHOLDER_CHARS) return;
  if (secretNames.has(spelt)) read.add(spelt);
  spelt = "";
}

// A comparison of two texts reads them in turn, so it spells neither.
for (const name of ["charCodeAt", "codePointAt"] as const) {
  const original = Function.prototype.call.bind(String.prototype[name]);
  const first = original(PLACEHOLDER_START, 0);
  replaceBuiltIn(String.prototype, name, function (this: string, at: number): number {
    const code = original(this, at);
    if (code === first || spelt) noteCode(code);
    return code;
  });
}

checkBeforeSuccess(refuseHashedInScript);
