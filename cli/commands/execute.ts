import { isFinal } from "../../core/execution.ts";
import { writeJson } from "../../core/json.ts";
import type { BodyOf } from "../../sdk/index.ts";
import { parseJson } from "../../sdk/json.ts";
import { connect } from "../client/connect.ts";
import { command, pairOf, repeated, versionNumber } from "../command.ts";
import { misuse } from "../failure.ts";
import { jsonObject, jsonValue, readInput, readSource } from "../input.ts";
import { showExecution } from "../terminal/execution.ts";
import { answer, note, paint } from "../terminal/output.ts";
import { CALL_FLAGS, type CallFlags, limitsOf } from "./flags.ts";

interface ExecuteFlags extends CallFlags {
  code?: string;
  file?: string;
  draft?: string;
  version?: number;
  app?: string;
  context?: string;
  metadata?: string[];
  async?: boolean;
  wait?: boolean;
}

async function sourceOf(script: string | undefined, { code, file }: ExecuteFlags): Promise<BodyOf<"POST", "/execute">> {
  if ([script, code, file].filter((each) => each !== undefined).length !== 1)
    throw misuse("Give one of a deployed script's name, --code and --file.");
  if (script !== undefined && /[\\/]/.test(script))
    throw misuse(
      `${script} is a path. To run it here: scriptyard run ${script}\nTo send one file to the service, use --file.`,
    );
  if (file === undefined) return { script, code };
  return { code: await readSource(file), language: /\.[cm]?tsx?$/i.test(file) ? "typescript" : "javascript" };
}

function refuseStrayDraftFlags(flags: ExecuteFlags): void {
  const stray = (["code", "file", "version", "async"] as const).find((name) => flags[name] !== undefined);
  if (stray) throw misuse(`--${stray} does not go with --draft.`);
}

export const execute = command<[string | undefined], ExecuteFlags>({
  usage: "execute [script]",
  summary: "Run a deployed script, or code, on the service",
  more: "Its value goes to standard output, and its logs to standard error.",
  flags: [
    ["-e, --code <source>", "Code to run, in place of a script"],
    ["--file <file>", "A file of code to run"],
    ["--draft <folder>", "Run this folder undeployed, with the script's config and a scratch copy of its data"],
    ["--version <number>", "The version, if not the released one", versionNumber],
    ...CALL_FLAGS,
    ["--app <name>", "For code or a draft: the app whose bindings it gets"],
    ["--capability <name>", "For code or a draft, grant this; for a script, keep only these (repeatable)", repeated],
    ["--context <json>", "Passed on to the app's endpoint"],
    ["--metadata <name=value>", "Stored with the execution (repeatable)", repeated],
    ["--async", "Print the execution's id at once, without waiting"],
    ["--wait", "Wait for its end, even if it sleeps, or waits for a signal or an approval"],
  ],
  examples: [
    `execute hello --input '{"name": "Ada"}'`,
    "execute --code '6 * 7'",
    "execute --draft ./hello",
    "cat order.json | scriptyard execute price --json",
  ],
  async run([script], flags) {
    const client = await connect(flags);
    if (flags.draft !== undefined) refuseStrayDraftFlags(flags);
    // The bundler is loaded only for a draft.
    const draft =
      flags.draft === undefined
        ? undefined
        : await (await import("../client/draft.ts")).draftOf(client, flags.draft, script, flags);
    const source = draft ? undefined : await sourceOf(script, flags);
    const [bindings, context] = [
      await jsonObject("--bindings", flags.bindings),
      await jsonValue("--context", flags.context),
    ];
    const { text, isSpread } = await readInput(flags, ![flags.file, flags.bindings, flags.context].includes("-"));
    const input = text === null ? undefined : parseJson(text);
    const settings = {
      capabilities: flags.capability,
      metadata: flags.metadata && Object.fromEntries(flags.metadata.map(pairOf)),
      limits: limitsOf(flags),
      bindings,
      context,
    };
    const execution = await (draft
      ? client.executeDraft({
          ...draft,
          ...settings,
          input,
          entry_point: { kind: "export", name: flags.export ?? "default", spread: isSpread },
        })
      : client.execute({
          ...source,
          ...settings,
          [isSpread ? "args" : "input"]: input,
          version: flags.version,
          export: flags.export,
          app: flags.app,
          async: flags.async,
        }));
    if (flags.async) return answer(execution, () => execution.id);
    if (!flags.wait || isFinal(execution.status)) return showExecution(writeJson(execution));
    note(paint("dim", `Waiting for ${execution.id} to end`));
    return showExecution(writeJson(await client.waitFor(execution.id)));
  },
});
