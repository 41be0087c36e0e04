// The options of `util.inspect`.

import { BUILTINS } from "../../../core/limits.ts";
import type { Layout } from "../../../sandbox/builtins/sketch.ts";

export const defaultOptions = {
  showHidden: false,
  depth: 2 as number | null,
  colors: false,
  customInspect: true,
  showProxy: false,
  maxArrayLength: 100 as number | null,
  maxStringLength: 10_000 as number | null,
  breakLength: 80,
  compact: 3 as number | boolean,
  sorted: false as boolean | ((a: string, b: string) => number),
  getters: false as boolean | "get" | "set",
  numericSeparator: false,
};

export type Options = typeof defaultOptions;
export type InspectOptions = { [Name in keyof Options]?: Options[Name] | undefined };

// biome-ignore format: one table
export const colors: Record<string, [on: number, off: number]> = {
  reset: [0, 0], bold: [1, 22], dim: [2, 22], italic: [3, 23], underline: [4, 24], inverse: [7, 27], black: [30, 39],
  red: [31, 39], green: [32, 39], yellow: [33, 39], blue: [34, 39], magenta: [35, 39], cyan: [36, 39], white: [37, 39],
  gray: [90, 39], grey: [90, 39],
};

// biome-ignore format: one table
export const styles: Record<string, string> = {
  special: "cyan", number: "yellow", bigint: "yellow", boolean: "yellow", undefined: "grey", null: "bold", string: "green",
  symbol: "green", date: "magenta", regexp: "red", module: "underline",
};

export function stylize(options: Options, text: string, style: string): string {
  const color = options.colors && colors[styles[style] as string];
  return color ? `\x1b[${color[0]}m${text}\x1b[${color[1]}m` : text;
}

export const withDefaults = (given: InspectOptions): Options => ({
  ...defaultOptions,
  ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
});

/** Null stands for no limit. */
export const limited = (value: number | null, most: number): number => Math.min(Number(value ?? most) || 0, most);

/** What the host needs of them, as JSON can carry it. */
export function layoutOf(options: Options): Layout {
  const { compact, getters } = options;
  return {
    depth: limited(options.depth, BUILTINS.inspectDepth),
    maxArrayLength: Math.max(limited(options.maxArrayLength, BUILTINS.inspectMostValues / 2), 0),
    breakLength: limited(options.breakLength, Number.MAX_SAFE_INTEGER),
    compact: typeof compact === "number" ? limited(compact, Number.MAX_SAFE_INTEGER) : Boolean(compact),
    getters: typeof getters === "string" ? getters : Boolean(getters),
    showHidden: Boolean(options.showHidden),
    colors: Boolean(options.colors),
    sorted: options.sorted === true,
    numericSeparator: Boolean(options.numericSeparator),
  };
}
