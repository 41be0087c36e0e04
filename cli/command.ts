import { parseDuration } from "../core/duration.ts";
import { misuse } from "./failure.ts";

/** The flags that every command takes. */
export interface GlobalFlags {
  json?: boolean;
  url?: string;
  key?: string;
  tenant?: string;
}

/** Turns a flag's text into its value, or throws what is wrong with it. */
export type Parse = ((text: string, previous: never) => unknown) & { offered?: readonly string[] };
export type Flag = [spelling: string, description: string, values?: Parse | readonly string[]];

export interface Command<Args = never, Flags = never> {
  /** Its words, then its arguments: `grants approve [ids...]`. */
  usage: string;
  summary: string;
  /** What `--help` adds to the summary. */
  more?: string;
  flags?: Flag[];
  /** Each without the leading `scriptyard`, unless it has that word further on. */
  examples: string[];
  /** Gives false where the answer is a failure that it has already shown. */
  run(args: Args, flags: Flags & GlobalFlags): Promise<unknown>;
}

export function command<Args extends unknown[] = [], Flags = object>(definition: Command<Args, Flags>): Command {
  return definition;
}

export const wordsOf = ({ usage }: Command): string[] => usage.split(" ").filter((word) => /^\w/.test(word));

/** Whether its group's name alone runs it: `scriptyard grants` lists them. */
export const isDefault = (each: Command): boolean => wordsOf(each)[1] === "list" && !each.usage.includes("<");

export function wholeNumber(text: string): number {
  if (/^\d{1,15}$/.test(text) && Number(text) > 0) return Number(text);
  throw misuse(`${JSON.stringify(text)} is not a whole number above 0.`);
}

export function portNumber(text: string): number {
  if (wholeNumber(text) <= 65_535) return Number(text);
  throw misuse(`${text} is not a port: the highest is 65535.`);
}

/** `3` or `v3`. */
export const versionNumber = (text: string): number => wholeNumber(text.replace(/^v(?=\d)/, ""));

export function percentage(text: string): number {
  const value = /^\d+(\.\d+)?%?$/.test(text) ? Number.parseFloat(text) : Number.NaN;
  if (value <= 100) return value;
  throw misuse(`${JSON.stringify(text)} is not a percentage from 0 to 100.`);
}

export const repeated = (text: string, previous: string[] = []): string[] => [...previous, text];

/** For a flag that takes several of these. The shell offers them, and the service judges what is given. */
export const offering = (offered: readonly string[], parse: Parse): Parse =>
  Object.assign((text: string, previous: never) => parse(text, previous), { offered });

export function durationMs(text: string): number {
  const ms = parseDuration(text);
  if (ms) return ms;
  throw misuse(`${JSON.stringify(text)} is not a duration. Give it a unit, as in 500ms, 30s, 15m, 2h or 7d.`);
}

export const durationOrZeroMs = (text: string): number =>
  text === "0" || parseDuration(text) === 0 ? 0 : durationMs(text);

function timeFrom(text: string, direction: 1 | -1): string {
  const ms = parseDuration(text);
  const time = ms !== undefined && new Date(Date.now() + direction * ms).toJSON();
  if (time) return time;
  // `Date` would carry the 31st of April over into May.
  const day = text.slice(0, 10);
  const isDay = /^\d{4}-\d\d-\d\d/.test(day) && new Date(day).toJSON()?.startsWith(day);
  if (isDay && !Number.isNaN(Date.parse(text))) return new Date(text).toISOString();
  throw misuse(`${JSON.stringify(text)} is neither a span, such as 2h or 7d, nor a date, such as 2030-01-31.`);
}

export const timeAgo = (text: string): string => timeFrom(text, -1);
export const timeAhead = (text: string): string => timeFrom(text, 1);

/** `name=value`, split at the first sign. */
export function pairOf(text: string): [string, string] {
  const sign = text.indexOf("=");
  if (sign < 1) throw misuse(`${JSON.stringify(text)} is not of the form NAME=VALUE.`);
  return [text.slice(0, sign), text.slice(sign + 1)];
}
