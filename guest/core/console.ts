// The console's methods. Plain strings and numbers are written here; anything else loads the feature.

import { LOG_LEVELS, type LogLevel } from "../../sandbox/protocol/guest.ts";
import type * as Console from "../web/console.ts";
import { log } from "./host.ts";
import { feature } from "./lazy.ts";

const OTHER_METHODS =
  "assert clear count countReset dir dirxml group groupCollapsed groupEnd profile profileEnd table time timeEnd timeLog timeStamp trace";

const full = (): typeof Console => feature("console");

function isPlain(args: unknown[]): boolean {
  if (args.length > 1 && typeof args[0] === "string" && args[0].includes("%")) return false;
  return args.every((value) => typeof value === "string" || (typeof value === "number" && !Object.is(value, -0)));
}

export function makeConsole(): object {
  const state: Console.State = {
    indent: "",
    write(level: LogLevel, message: () => string): void {
      log(level, () => (state.indent ? state.indent + message().replaceAll("\n", `\n${state.indent}`) : message()));
    },
  };
  const methods: Record<string, (...args: unknown[]) => void> = {};
  for (const level of LOG_LEVELS) {
    methods[level] = (...args) => state.write(level, () => (isPlain(args) ? args.join(" ") : full().format(args)));
  }
  for (const name of OTHER_METHODS.split(" ")) methods[name] = (...args) => void full().methods[name]?.(state, ...args);
  return Object.defineProperty(methods, Symbol.toStringTag, { value: "console", configurable: true });
}
