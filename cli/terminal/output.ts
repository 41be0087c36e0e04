// All that a command writes passes through here, where control codes are made harmless.

import { writeJson } from "../../core/json.ts";

const STYLES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 } as const;
export type Style = keyof typeof STYLES;

// Styles travel as marks that no script can guess, and become escape codes only after the text has been cleaned.
const MARK = `\ue000${Math.random().toString(36).slice(2)}`;
const MARKS = new RegExp(`${MARK}:(\\d+);`, "g");
const CONTROLS = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;

const mode = { isJson: false, isPlain: false, hasStatusLine: false };

export function useTerminal(chosen: { isJson: boolean; isPlain: boolean }): void {
  Object.assign(mode, chosen);
  // `scriptyard logs | head` closes the pipe early.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));
}

export const isJson = (): boolean => mode.isJson;
export const paint = (style: Style, text: string): string => `${MARK}:${STYLES[style]};${text}${MARK}:0;`;

/** Control codes are spelt as JSON spells them, so JSON stays valid and keeps its value. */
function printable(text: string): string {
  return text
    .replaceAll("\r\n", "\n")
    .replace(CONTROLS, (code) => `\\u${code.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

export const widthOf = (text: string): number => [...printable(text).replace(MARKS, "")].length;

const isTerminal = (stream: NodeJS.WriteStream): boolean => stream.isTTY === true && process.env.TERM !== "dumb";

/** Whether the answer goes to a screen, rather than to a pipe or a file. */
export const isReadByPerson = (): boolean => process.stdout.isTTY === true;

function render(stream: NodeJS.WriteStream, text: string): string {
  const hasColour = isTerminal(stream) && !mode.isPlain && !process.env.NO_COLOR;
  return printable(text).replace(MARKS, hasColour ? "\x1b[$1m" : "");
}

/** Shows one line at the foot of a terminal until the next is shown, or anything else is written. */
export function showStatus(text: string): void {
  if (!isTerminal(process.stderr) || (!text && !mode.hasStatusLine)) return;
  mode.hasStatusLine = text !== "";
  process.stderr.write(`\r\x1b[K${render(process.stderr, text.slice(0, (process.stderr.columns || 80) - 1))}`);
}

function write(stream: NodeJS.WriteStream, text: string): void {
  showStatus("");
  stream.write(`${render(stream, text)}\n`);
}

/** The answer, on standard output. */
export const print = (text: string): void => write(process.stdout, text);

/** Anything else, on standard error. With --json there is only the answer. */
export function note(text: string): void {
  if (!mode.isJson) write(process.stderr, text);
}

export const warn = (text: string): void => note(`${paint("yellow", "warning:")} ${text}`);
export const done = (text: string): string => `${paint("green", "✓")} ${text}`;
export const indent = (text: string, by = "  "): string => text.replace(/^(?=.)/gm, by);
export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;

/** Lays out the text of the JSON rather than its value, so that digits and the order of keys stay. */
export function prettyJson(value: unknown): string {
  let [depth, isInString] = [0, false];
  const newLine = (): string => `\n${"  ".repeat(depth)}`;
  return writeJson(value).replace(/\\.|"|\{\}|\[\]|[{}[\],:]/g, (token) => {
    if (token === '"') isInString = !isInString;
    if (isInString || token === '"' || token.length === 2) return token;
    if (token === ":") return ": ";
    if (token === ",") return `,${newLine()}`;
    const opens = token === "{" || token === "[";
    depth += opens ? 1 : -1;
    return opens ? token + newLine() : newLine() + token;
  });
}

/** Prints the value with --json, and otherwise the words for it. */
export function answer(value: unknown, inWords: () => string): void {
  const text = mode.isJson ? prettyJson(value) : inWords();
  if (text) print(text);
}
