import { createInterface } from "node:readline/promises";
import { Writable } from "node:stream";
import { Failure, misuse } from "../failure.ts";
import { readStdin } from "../input.ts";
import { isJson } from "./output.ts";

const INTERRUPTED = 130;

async function ask(question: string, isHidden: boolean): Promise<string> {
  const output = isHidden ? new Writable({ write: (_chunk, _encoding, next) => next() }) : process.stderr;
  const lines = createInterface({ input: process.stdin, output, terminal: true });
  // Only now has the terminal stopped showing what is typed.
  if (isHidden) process.stderr.write(question);
  lines.on("SIGINT", () => {
    process.stderr.write("\n");
    process.exit(INTERRUPTED);
  });
  const closed = new Promise<undefined>((resolve) => lines.on("close", () => resolve(undefined)));
  const reply = await Promise.race([lines.question(question).catch(() => undefined), closed]);
  lines.close();
  // Ctrl-D leaves the line unended too.
  if (isHidden || reply === undefined) process.stderr.write("\n");
  return reply ?? "";
}

/** From a pipe, without the line break that `echo` adds, or else typed unseen. */
export async function readSecret(what: string): Promise<string> {
  const text = process.stdin.isTTY ? await ask(`Enter ${what}: `, true) : (await readStdin()).replace(/\r?\n$/, "");
  if (text === "") throw misuse(`Nothing was given as ${what}. Type it at the prompt, or pipe it in.`);
  return text;
}

/** Whether a person is there to be shown something and asked about it. With --json, nothing is shown. */
export const canAsk = (): boolean => process.stdin.isTTY === true && !isJson();

export const agrees = async (question: string): Promise<boolean> =>
  /^y(es)?$/i.test((await ask(`${question} [y/N] `, false)).trim());

/** For what cannot be undone. */
export async function confirm(action: string, isConfirmed: boolean | undefined): Promise<void> {
  if (isConfirmed) return;
  if (!process.stdin.isTTY) throw misuse(`To ${action}, add --yes. It cannot be undone.`);
  if (!(await agrees(`Really ${action}? It cannot be undone.`))) throw new Failure("cancelled", "Nothing was changed.");
}
