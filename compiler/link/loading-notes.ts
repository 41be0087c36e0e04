// A program says which package is loading, so that a limit which ends the run meanwhile can name it.

import { NOTE_LOADING } from "../../core/script/packages.ts";

/** A statement that names the package, or says that none is loading any more. */
export function noteLoading(specifier?: string): string {
  return `globalThis["${NOTE_LOADING}"]?.(${JSON.stringify(specifier) ?? ""});`;
}
