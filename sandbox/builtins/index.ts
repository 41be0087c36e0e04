import { BUILTINS } from "../../core/limits.ts";
import { type Builtin, type BuiltinContext, tooLarge } from "./arguments.ts";
import { base64 } from "./base64.ts";
import { compression } from "./compression.ts";
import { ciphers } from "./crypto/ciphers.ts";
import { digests } from "./crypto/digests.ts";
import { keyPairs } from "./crypto/key-pairs.ts";
import { dates } from "./dates.ts";
import { encodings } from "./encodings.ts";
import { inspection } from "./inspection.ts";
import { intl } from "./intl.ts";
import { locales } from "./locales.ts";
import { urls } from "./urls.ts";
import { wasm } from "./wasm.ts";

export const BUILTIN_FUNCTIONS: ReadonlyMap<string, Builtin> = new Map(
  Object.entries({
    ...base64,
    ...ciphers,
    ...compression,
    ...dates,
    ...keyPairs,
    ...digests,
    ...encodings,
    ...inspection,
    ...intl,
    ...locales,
    ...urls,
    ...wasm,
  }),
);

const NO_BYTES = new Uint8Array(0);

/** Answers the guest's `callBuiltin`. What the function throws goes back as a value. */
export function runBuiltin(request: string, bytes: Uint8Array | undefined, run: BuiltinContext): string | Uint8Array {
  try {
    if (request.length > BUILTINS.requestChars) throw tooLarge("The argument", BUILTINS.requestChars, "characters");
    const [name, args] = JSON.parse(request);
    const builtin = BUILTIN_FUNCTIONS.get(name);
    if (!builtin || !Array.isArray(args)) throw new TypeError("There is no such function.");
    const value = builtin(args, bytes ?? NO_BYTES, run);
    return value instanceof Uint8Array ? value : JSON.stringify({ value });
  } catch (error) {
    // The run has been ended.
    if (typeof error === "symbol") throw error;
    const { name, message, code } = error as Error & { code?: string };
    return JSON.stringify({ error: { name, message, code } });
  }
}
