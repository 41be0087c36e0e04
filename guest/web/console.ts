// All of the console but its plain messages, which the core writes itself.

import type { LogLevel } from "../../sandbox/protocol/guest.ts";
import { format } from "./console/format.ts";
import { inspect, shownFrames } from "./console/inspect.ts";
import type { InspectOptions } from "./console/options.ts";
import { drawTable } from "./console/table.ts";

export { colors, defaultOptions, styles } from "./console/options.ts";
export { format, type InspectOptions, inspect };

export interface State {
  indent: string;
  /** `message` is only built while the log has room. */
  write(level: LogLevel, message: () => string): void;
}

type Method = (state: State, ...args: unknown[]) => void;

const INDENT = "  ";
const counts = new Map<string, number>();
const startTimes = new Map<string, number>();

const log: Method = (state, ...args) => state.write("log", () => format(args));

const group: Method = (state, ...label) => {
  if (label.length > 0) log(state, ...label);
  state.indent += INDENT;
};

const timeLog: Method = (state, label = "default", ...args) => {
  const startMs = startTimes.get(`${label}`);
  if (startMs === undefined) return state.write("warn", () => `No such label '${label}' for console.time()`);
  const tookMs = Date.now() - startMs;
  log(state, "%s: %s", `${label}`, tookMs < 1_000 ? `${tookMs}ms` : `${(tookMs / 1_000).toFixed(3)}s`, ...args);
};

/** `clear` and the profiler's methods are missing: as in Node without a terminal or a debugger, they do nothing. */
export const methods: Record<string, Method> = {
  assert(state, holds, ...args) {
    if (holds) return;
    const [first, ...rest] = args;
    const message = typeof first === "string" ? [`Assertion failed: ${first}`, ...rest] : ["Assertion failed", ...args];
    state.write("warn", () => format(message));
  },
  count(state, label = "default") {
    const count = (counts.get(`${label}`) ?? 0) + 1;
    counts.set(`${label}`, count);
    log(state, `${label}: ${count}`);
  },
  countReset: (_, label = "default") => counts.delete(`${label}`),
  dir: (state, value, options) => state.write("log", () => inspect(value, { ...(options as InspectOptions) })),
  dirxml: log,
  group,
  groupCollapsed: group,
  groupEnd(state) {
    state.indent = state.indent.slice(INDENT.length);
  },
  table(state, data, columns) {
    if (columns !== undefined && !Array.isArray(columns)) throw new TypeError("A table's columns must be an array.");
    state.write("log", () => (typeof data === "object" && data ? drawTable(data, columns) : format([data])));
  },
  time(state, label = "default") {
    if (startTimes.has(`${label}`)) state.write("warn", () => `Label '${label}' already exists for console.time()`);
    else startTimes.set(`${label}`, Date.now());
  },
  timeLog,
  timeEnd(state, label = "default") {
    timeLog(state, label);
    startTimes.delete(`${label}`);
  },
  trace(state, ...args) {
    state.write("error", () => `Trace${args.length > 0 ? ": " : ""}${format(args)}${shownFrames(new Error())}`);
  },
};
