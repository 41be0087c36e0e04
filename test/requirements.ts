import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { describe } from "vitest";
import { packagePath } from "../core/paths.ts";

/** The path of a program on PATH, or undefined. */
export const findProgram = (name) =>
  (process.env.PATH ?? "")
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find((path) => existsSync(path));

/** The path of a file in the shared material beside the checkout, or undefined. */
export const findShared = (path) => [packagePath("..", "shared", path)].find((found) => existsSync(found));

/** A `describe` that is skipped, with the reason in its name, where `found` is missing. */
export const describeWith = (found, what) => (name, body) =>
  found ? describe(name, body) : describe.skip(`${name} (skipped: needs ${what})`, body);
