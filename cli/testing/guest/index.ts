// "scriptyard/test". It runs inside the sandbox, with the test file.

import { expect } from "./expect.ts";

export { expect };

interface Registered {
  name: string;
  body: (() => unknown) | undefined;
}

declare const $runScript: (options: unknown) => Promise<unknown>;
declare const $runScriptNow: (options: unknown) => { value: unknown; error: Error | null };

const tests: Registered[] = [];
const groups: string[] = [];

function register(name: string, body: (() => unknown) | undefined): void {
  tests.push({ name: [...groups, name].join(" › "), body });
}

export function test(name: string, body: () => unknown): void {
  if (typeof body !== "function") throw new TypeError("test() takes a name and a function.");
  register(name, body);
}
test.skip = (name: string): void => register(name, undefined);

export const it = test;

export function describe(name: string, body: () => unknown): void {
  groups.push(name);
  if (body() instanceof Promise) throw new TypeError("describe() takes a function that is not async.");
  groups.pop();
}

let runsUnderWay = 0;

export function run(options: unknown = {}): Promise<unknown> {
  runsUnderWay++;
  return $runScript(options).finally(() => runsUnderWay--);
}

/** A bext plugin's tests import nothing. Each `plugin.call` is a run of its own. */
export function $defineBextGlobals(): void {
  function call(name: string, ...args: unknown[]): unknown {
    const { value, error } = $runScriptNow({ export: name, args });
    if (error) throw Object.assign(new Error(error.message), { name: error.name });
    return value;
  }
  Object.assign(globalThis, { describe, it, test, expect, plugin: { call } });
}

/** For the runner. */
export function $list(): { name: string; isSkipped: boolean }[] {
  return tests.map(({ name, body }) => ({ name, isSkipped: body === undefined }));
}

export async function $perform(index: number): Promise<void> {
  await tests[index]?.body?.();
  // Its checks would never be made, and it would pass.
  if (runsUnderWay > 0) throw new Error("The test ended before its run did. Put await before run().");
}
