// Where a live run finds the values of its secrets. No message here repeats any of a file's text.

import { statSync } from "node:fs";
import { join } from "node:path";
// Node 20's own `parseEnv` loses the variable after an indented comment, or after a line with no "=".
import dotenv from "dotenv";
import { Failure } from "../failure.ts";
import { readText } from "../input.ts";
import { shownPath } from "../project/manifests.ts";

export const SIGNING_SECRET = "SCRIPTYARD_SIGNING_SECRET";

const asVariable = (name: string): string => name.toUpperCase().replace(/[.-]/g, "_");

/** With a prefix, or a stranger's manifest could ask for any credential in the environment by its name. */
export const variableOf = (name: string): string => `SCRIPT_SECRET_${asVariable(name)}`;

export const secretsFileOf = (root: string, named: string | undefined): string => named ?? join(root, ".env");

/** What the parser takes in silence, and the writer may have meant otherwise. */
function doubtAbout(written: string, value: string | undefined): string | undefined {
  if (value === undefined) return "is not of the form NAME=VALUE";
  if (/^[“”‘’„]/.test(written)) return "has curly quotation marks. Use straight ones";
  if (!/^["'`]/.test(written))
    return /^[^#]*\S#|^#\S/.test(written)
      ? 'has a "#", which would start a comment. Put the value in quotes'
      : undefined;
  if (value[0] === written[0]) return "has a quotation mark that is not closed, or text after the closing one";
  if (value.includes(`\\${written[0]}`))
    return "has an escaped quotation mark. Put the value in the other kind of quotes";
  return undefined;
}

export class SecretValues {
  /** As it is shown. */
  readonly file: string;
  readonly #lines: string[];
  readonly #parsed: Map<string, string>;

  /** A file that is `named` must be there. */
  constructor(root: string, named: string | undefined) {
    const path = secretsFileOf(root, named);
    // A folder of this name is usually Python's.
    const text = named !== undefined || statSync(path, { throwIfNoEntry: false })?.isFile() ? readText(path) : "";
    this.file = named ?? shownPath(path);
    this.#lines = text.split(/\r\n?|\n/);
    this.#parsed = new Map(Object.entries(dotenv.parse(text)));
  }

  secret(name: string): string | undefined {
    return this.#find(variableOf(name), [variableOf(name), name, asVariable(name)]);
  }

  signingSecret(): string | undefined {
    return this.#find(SIGNING_SECRET, [SIGNING_SECRET])?.trim();
  }

  #find(variable: string, keys: string[]): string | undefined {
    return keys.reduce((found, key) => found ?? this.#inFile(key), process.env[variable] || undefined);
  }

  #inFile(key: string): string | undefined {
    const start = new RegExp(`^\\s*(?:export\\s+)?${key.replace(/\W/g, "\\$&")}(?![\\w.-])\\s*[=:]?\\s*`);
    const at = this.#lines.findLastIndex((line) => start.test(line));
    const value = this.#parsed.get(key);
    const doubt = at >= 0 && doubtAbout(this.#lines[at]?.replace(start, "") ?? "", value);
    if (doubt) throw new Failure("invalid_text", `${this.file}, line ${at + 1}: ${key} ${doubt}.`);
    return value || undefined;
  }
}
