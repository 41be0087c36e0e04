import { mkdirSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { answer, done } from "./output.ts";

/** Generated text, to a file or to standard output. `asJson` is what --json prints in its place. */
export function writeDocument(text: string, path: string | undefined, asJson: object = { text }): void {
  if (path === undefined || path === "-") {
    answer(asJson, () => text.replace(/\n$/, ""));
    return;
  }
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  answer({ ...asJson, path }, () => done(`Wrote ${path}`));
}
