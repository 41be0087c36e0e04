/** Another build of the engine must fail here, not run unmetered. */
export function rewrite(text: string, pattern: RegExp, count: number, change: (...match: string[]) => string): string {
  let found = 0;
  const result = text.replace(pattern, (...match) => {
    found++;
    return change(...match);
  });
  if (found !== count) throw new Error(`The engine has ${found} matches of ${pattern}, not ${count}.`);
  return result;
}

/** Puts `code` before the first instruction of the function with this number. */
export function prepend(text: string, index: number, code: string): string {
  const head = new RegExp(`^ \\(func \\$${index} .*\\n(?: {2}\\(local .*\\n)*`, "gm");
  return rewrite(text, head, 1, (found) => `${found}${code}`);
}

/** Adds fields to the end of the module. */
export const append = (text: string, fields: string): string => text.replace(/\)\s*$/, () => `${fields})`);
