// Finds the values of secrets in a file's text: those that are known, and those that stand beside a secret's name.

import { fileBytes } from "../../core/file-bytes.ts";
import { type FileContent, textIfAny } from "../../core/files.ts";
import { variableOf } from "../local/secret-values.ts";

/** From this length on, a value is not taken to be in a file by chance. */
const DISTINCT_CHARS = 8;
/** A shorter value is found only beside its name. */
const SEARCHED_CHARS = 4;

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

/** A file that is not text may still have a value in it, in any encoding that keeps ASCII's codes. */
export function searchableText(file: FileContent): string {
  return (textIfAny(file) ?? fileBytes(file).toString("latin1").replaceAll("\0", "")).replace(/\r\n?/g, "\n");
}

const isDistinct = (value: string): boolean => value.length >= DISTINCT_CHARS;

/** Unlike a word, a number, a path or a URL with no password, which a name may be given for many other reasons. */
export function looksLikeCredential(value: string): boolean {
  if (value.includes("-----BEGIN ")) return true;
  if (!isDistinct(value) || /\s|^\.{0,2}\/|^\w+:\/\/[^@]*$/.test(value)) return false;
  return /[a-z]/i.test(value) && (/\d/.test(value) || value.length >= 16);
}

/** The ways in which a value is written into JSON, source, a URL or base64, and its UTF-8 within a binary file. */
function spellingsOf(value: string): string[] {
  const bytes = Buffer.from(value);
  const inJson = JSON.stringify(value).slice(1, -1);
  const inBase64 = bytes.toString("base64").slice(0, Math.floor((4 * bytes.length) / 3));
  return [
    value,
    inJson,
    inJson.replaceAll("/", "\\/"),
    encodeURIComponent(value.toWellFormed()),
    inBase64,
    bytes.toString("latin1"),
  ];
}

/** A short value counts only as a whole word, and in code only as a whole string. */
export function hasValue(text: string, value: string, isCode: boolean): boolean {
  if (isDistinct(value)) return spellingsOf(value).some((spelling) => text.includes(spelling));
  if (value.length < SEARCHED_CHARS) return false;
  const whole = isCode ? `(["'\`])${escaped(value)}\\1` : `(?<![\\w-]|\\w\\.)${escaped(value)}(?![\\w-]|\\.\\w)`;
  return new RegExp(whole).test(text);
}

/** Stands for a value that is kept elsewhere, or yet to be filled in. */
const NO_VALUE = /^(\$\{|\$[A-Z_]+$|\$\(|\{\{|%\w+%$|<.*>$|[.…*]+$|(null|true|false|undefined)$|(process\.)?env\.)/;
const QUOTED = `"((?:[^"\\\\\\n]|\\\\.){1,8192})"|'([^'\\n]{1,8192})'|\`([^\`]{1,8192})\``;
// A value that opens a quotation and does not close it on its line is a key in PEM.
const BARE = `["']?([^\\s"'\`,;#{[<][^\\s"',;<]{0,8192})`;
/** Between a name and its value in a table, in XML, or in a list of `{name, value}`. */
const LOOSE_SEPARATOR = `["']?,?\\s{1,40}["']?value["']?[ ]?[:=][ ]?|["']?[,;\\t>][ ]?`;

/** The values that the text gives to a secret's name, as in `.env`, JSON, YAML, TOML, a shell script or source. */
export function valuesBesideName(text: string, name: string, isCode: boolean): string[] {
  const variable = variableOf(name);
  const bare = variable.slice(variableOf("").length);
  const anySpelling = bare.split("_").map(escaped).join("[-_.]?");
  const separator = `(["'\\]]{0,2}[ \\t]{0,40}[=:](?![=>])[ \\t]{0,40})${isCode ? "" : `|${LOOSE_SEPARATOR}`}`;
  const assignment = new RegExp(
    `(?<![\\w-])((?:${variableOf("")})?${anySpelling})(?:${separator})(?:${QUOTED}${isCode ? "" : `|${BARE}`})`,
    "gi",
  );
  return [...text.matchAll(assignment)].flatMap(([, written = "", equals, ...forms]) => {
    const value = forms.find(Boolean)?.trim() ?? "";
    // Code often keeps a secret's name in a constant, for `secret(NAME)`.
    if (value === "" || NO_VALUE.test(value) || value.includes("${") || variableOf(value) === variable) return [];
    // Data has keys such as "token" and "key" that are nobody's secret.
    const isItsName = [name, bare, variable].includes(written) && !/^[a-z]+$/.test(written);
    return (isItsName && equals && !isCode) || looksLikeCredential(value) ? [value] : [];
  });
}
