import path from "path-browserify";
import { unavailable } from "../web/shared/unavailable.ts";

const { resolve } = path;
const names = Object.keys(path).filter((name) => typeof Reflect.get(path, name) === "function");

export default Object.assign(path, {
  // The working directory is the script's root.
  resolve: (...parts: string[]): string => resolve("/", ...parts),
  toNamespacedPath: (given: string): string => given,
  win32: {
    sep: "\\",
    delimiter: ";",
    ...Object.fromEntries(names.map((name) => [name, unavailable(`node:path.win32.${name}`)])),
  },
});
