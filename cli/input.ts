// What users hand to a command: files, standard input, and JSON in flags.

import { once } from "node:events";
import { fstatSync, readFileSync, statSync } from "node:fs";
import { codeFrame } from "../compiler/maps/code-frame.ts";
import { formatPath } from "../core/errors.ts";
import { compactJson, isNestedDeeper, isRecord } from "../core/json.ts";
import { MB, REQUEST } from "../core/limits.ts";
import { decodeText } from "../core/text.ts";
import { findRepeatedKey, REPEATED } from "../manifest/checking/repeated-key.ts";
import { parseJson } from "../sdk/json.ts";
import { Failure, misuse } from "./failure.ts";
import { withProgress } from "./terminal/progress.ts";

/** How long a parent process gets to begin writing to an input that it may only have left open. */
const SILENT_INPUT_MS = 100;

const tooLarge = (name: string): Failure =>
  new Failure("too_large", `${name} is larger than the limit of ${REQUEST.bodyBytes / MB} MB.`);

function decoded(name: string, bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch (error) {
    throw new Failure("invalid_text", `${name} ${(error as Error).message}`);
  }
}

export function readText(path: string): string {
  const stats = statSync(path);
  if (stats.isDirectory()) throw new Failure("file_error", `${path} is a folder. Name a file.`);
  if (stats.size > REQUEST.bodyBytes) throw tooLarge(path);
  return decoded(path, readFileSync(path));
}

export async function readStdin(): Promise<string> {
  const chunks: Buffer[] = [];
  let bytes = 0;
  for await (const chunk of process.stdin) {
    bytes += chunk.length;
    if (bytes > REQUEST.bodyBytes) throw tooLarge("Standard input");
    chunks.push(chunk);
  }
  return decoded("Standard input", Buffer.concat(chunks));
}

/** A file, or standard input for `-`. */
export const readSource = async (path: string): Promise<string> => (path === "-" ? readStdin() : readText(path));

/** What was piped or redirected into the command, if anything. */
export async function pipedText(): Promise<string | undefined> {
  const stats = fstatSync(0);
  if (stats.isSocket()) {
    try {
      await once(process.stdin, "readable", { signal: AbortSignal.timeout(SILENT_INPUT_MS) });
    } catch {
      process.stdin.destroy();
      return undefined;
    }
    if (process.stdin.readableLength === 0) return undefined;
  } else if (!stats.isFIFO() && !stats.isFile()) return undefined;
  const text = await withProgress("Reading standard input", readStdin());
  return text.trim() === "" ? undefined : text;
}

/** The text, once it is known to be JSON. It stays text, so that long integers and the order of keys survive. */
export function checkedJson(name: string, text: string, advice = ""): string {
  if (isNestedDeeper(text, REQUEST.jsonDepth))
    throw new Failure("invalid_json", `${name} is nested more than ${REQUEST.jsonDepth} levels deep.`);
  try {
    JSON.parse(text);
    return compactJson(text);
  } catch (error) {
    const [reason = "", offset] = (error as Error).message.split(/(?: in JSON)? at position /);
    const message = `${name} is not valid JSON`;
    if (offset === undefined)
      throw new Failure(
        "invalid_json",
        `${message}: ${reason.replace(/ is not valid JSON$/, "").replace(/\s+/g, " ")}.${advice}`,
      );
    const rows = text.slice(0, Number.parseInt(offset, 10)).split("\n");
    const [line, column] = [rows.length, (rows.at(-1)?.length ?? 0) + 1];
    const frame = codeFrame(text, line, column) ?? undefined;
    throw new Failure("invalid_json", `${message}.${advice}`, [
      { path: "", file: name, line, column, message: reason, frame },
    ]);
  }
}

/** Parsing would drop one of the two, and the service would never learn of it. */
function withoutRepeatedKey(name: string, text: string): string {
  const path = findRepeatedKey(text);
  if (!path) return text;
  throw new Failure("invalid_json", `${name} has a repeated key.`, [{ path: formatPath(path), message: REPEATED }]);
}

export const readJsonFile = (path: string): unknown =>
  parseJson(withoutRepeatedKey(path, checkedJson(path, readText(path))));

/** JSON as it stands, `@FILE`, or `-` for standard input. */
export async function jsonText(name: string, given: string): Promise<string> {
  if (given === "-") return checkedJson("Standard input", await readStdin());
  if (given.startsWith("@")) return checkedJson(given.slice(1), readText(given.slice(1)));
  const advice = /^[\w./\\-]+\.json$/i.test(given)
    ? ` For a file, write @${given}.`
    : given.includes('"')
      ? ""
      : " Text needs double quotes, which the shell may have taken away.";
  return checkedJson(name, given, advice);
}

export const jsonValue = async (name: string, given: string | undefined): Promise<unknown> =>
  given === undefined ? undefined : parseJson(await jsonText(name, given));

export async function jsonObject(
  name: string,
  given: string | undefined,
): Promise<Record<string, unknown> | undefined> {
  if (given === undefined) return undefined;
  const value = parseJson(withoutRepeatedKey(name, await jsonText(name, given)));
  if (isRecord(value)) return value;
  throw misuse(`${name} must be a JSON object, such as {"name": 1}.`);
}

export interface InputFlags {
  input?: string;
  inputFile?: string;
  args?: string;
}

/** A run's input as JSON text, or with `isSpread` the list of its arguments. */
export async function readInput(
  flags: InputFlags,
  mayBePiped = true,
): Promise<{ text: string | null; isSpread: boolean }> {
  const { input, inputFile, args } = flags;
  if ([input, inputFile, args].filter((each) => each !== undefined).length > 1)
    throw misuse("Give only one of --input, --input-file and --args.");
  if (args !== undefined) {
    const text = await jsonText("--args", args);
    if (!text.startsWith("[")) throw misuse("--args must be a JSON list, such as [1, 2].");
    return { text, isSpread: true };
  }
  const given = inputFile === undefined || inputFile === "-" ? (input ?? inputFile) : `@${inputFile}`;
  if (given !== undefined) return { text: await jsonText("--input", given), isSpread: false };
  const piped = mayBePiped ? await pipedText() : undefined;
  return { text: piped === undefined ? null : checkedJson("Standard input", piped), isSpread: false };
}

/** For a value on the command line: `3` and `true` are JSON, and so is anything in brackets or quotes. The rest is text. */
export function looseValue(name: string, text: string): unknown {
  if (/^\s*[[{"]/.test(text))
    return parseJson(checkedJson(name, text, " To give it as text, put it in double quotes."));
  // Digits that would not come back as they were typed, such as 1.10, are text.
  return /^(true|false|null|0|-?[1-9]\d*|-?(0|[1-9]\d*)\.\d*[1-9])$/.test(text) ? parseJson(text) : text;
}
