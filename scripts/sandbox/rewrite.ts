import { BINARY } from "../../sandbox/engine/layout.ts";

/** Another build of the engine must fail here, not run unmetered. */
export function mismatch(what: string, why: string): Error {
  return new Error(
    `The engine is not the build that sandbox/engine/layout.ts describes. ${what}: ${why}. ` +
      'See "A newer QuickJS" in docs/architecture.md.',
  );
}

type Change = (...match: string[]) => string;

function replace(text: string, what: string, count: number, pattern: RegExp, change: Change): string {
  let found = 0;
  const result = text.replace(pattern, (...match) => {
    found++;
    return change(...match);
  });
  if (found !== count) throw mismatch(what, `there are ${found}, not ${count}`);
  return result;
}

/** Changes every match, of which there must be as many as the layout says. */
export function rewriteAll(text: string, what: keyof typeof BINARY.counts, pattern: RegExp, change: Change): string {
  return replace(text, what, BINARY.counts[what], pattern, change);
}

export function rewriteOne(text: string, what: string, pattern: RegExp, change: Change): string {
  return replace(text, what, 1, pattern, change);
}

export const literally = (name: string): string => name.replaceAll("$", "\\$");

/** Puts `code` before the first instruction of a function. */
export function prepend(text: string, name: string, code: string): string {
  const head = new RegExp(`^ \\(func ${literally(name)} .*\\n(?: {2}\\(local .*\\n)*`, "gm");
  return rewriteOne(text, `function ${name}`, head, (found) => `${found}${code}\n`);
}

/** Adds fields to the end of the module. */
export const append = (text: string, fields: string): string => text.replace(/\)\s*$/, () => `${fields})`);
