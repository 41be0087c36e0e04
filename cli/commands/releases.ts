import { writeJson } from "../../core/json.ts";
import type { Schemas } from "../../sdk/index.ts";
import { type Client, connect, isOperator } from "../client/connect.ts";
import type { DeployFlags } from "../client/deploy.ts";
import { theScript } from "../client/edited.ts";
import { type GuardFlags, guarded, IF_MATCH } from "../client/guarded.ts";
import { executionId, listedId } from "../client/short-ids.ts";
import { type Command, command, percentage, versionNumber, wholeNumber } from "../command.ts";
import { answer, counted, done, indent, paint } from "../terminal/output.ts";
import { showWarnings } from "../terminal/problems.ts";
import { clipped, fields } from "../terminal/table.ts";
import { OPERATOR, type ResetFlags, resetFlag, withResets } from "./flags.ts";

export const deploy = command<[string | undefined], DeployFlags>({
  usage: "deploy [path]",
  summary: "Upload a script as a new version",
  more: "The npm packages that it imports are bundled. Tests, dot files, node_modules, files with a secret's value and whatever .gitignore or .scriptyardignore lists stay behind. What the operator deploys is a shared script, which tenants install. If nothing has changed since the latest version, no new one is made. The exit code is 1 if missing grants or config keep the version from being released.",
  flags: [
    ["--name <name>", "The script's name, if not its manifest's or its folder's"],
    ["--app <name>", "The app to run under, if not the one nearby or the one that it has"],
    ["--no-app", "Run under no app"],
    ["--release", "Release it even while its grants wait"],
    ["--no-release", "Do not release it"],
    ["-m, --message <text>", "What has changed"],
    ["--commit <id>", "Where the source is in your version control (default: the git commit)"],
    ["--no-commit", "Record no commit"],
    [
      "--base-version <number>",
      "The version that it was made from, or 0 for a new script (default: the latest)",
      (text: string) => (text === "0" ? 0 : versionNumber(text)),
    ],
    ["--force", "Deploy even if someone else deploys meanwhile"],
    ["--secrets <file>", "A file of secrets' values, beside .env, to keep out of the upload"],
    ["--dry-run", "List what would be uploaded, with no service"],
    OPERATOR,
  ],
  examples: [
    "deploy",
    "deploy ./price --app shop --no-release",
    "deploy --base-version 4 --message 'Round to cents'",
    "deploy --dry-run",
  ],
  run: async ([path = "."], flags) => (await import("../client/deploy.ts")).deploy(path, flags),
});

async function showRelease(client: Client, release: Schemas["Release"]): Promise<void> {
  const { name, version, canary, warnings } = release;
  showWarnings(warnings);
  const drawn = canary && (await isOperator(client)) ? "tenants" : "runs";
  const trial = canary ? `, and ${canary.percent}% of ${drawn} go to v${canary.version}` : "";
  answer(release, () => done(`${name} is at v${version}${trial}`));
}

export const release = command<
  [string, string | undefined],
  { canary?: number; maxFailureRate?: number; minRuns?: number } & ResetFlags & GuardFlags
>({
  usage: "release <script> [version]",
  summary: "Release a version, to all runs or to a share",
  more: "By default, the latest. A running canary keeps the terms that are not given.",
  flags: [
    ["--canary <percent>", "Send it only this share of runs or, for a shared script, of tenants", percentage],
    ["--max-failure-rate <percent>", "Withdraw the canary if more of its runs fail", percentage],
    ["--min-runs <count>", "Judge the canary only after this many runs", wholeNumber],
    resetFlag("max_failure_rate", "min_runs"),
    OPERATOR,
    IF_MATCH,
  ],
  examples: ["release hello 2", "release hello --canary 10% --max-failure-rate 5%"],
  async run([name, given], flags) {
    const { canary: percent, maxFailureRate, minRuns } = flags;
    const terms = withResets(flags, {
      percent,
      max_failure_rate: maxFailureRate && maxFailureRate / 100,
      min_runs: minRuns,
    });
    const isCanary = Object.values(terms).some((term) => term !== undefined);
    const client = await connect(flags);
    const script = theScript(client, name);
    const seen = await script.read();
    let version = given ? versionNumber(given) : undefined;
    // Without --canary, the other terms are for the canary that is running.
    if (!isCanary || percent !== undefined) version ??= seen.latest_version;
    const body = isCanary ? { canary: { version, ...terms } } : { version, canary: null };
    await showRelease(
      client,
      await guarded({ ...script, seen }, flags, (condition) =>
        client.request("PUT", "/scripts/{name}/release", { ...condition, params: { name }, body }),
      ),
    );
  },
});

const stepping = (verb: "promote" | "rollback", summary: string): Command =>
  command<[string], GuardFlags>({
    usage: `${verb} <script>`,
    summary,
    flags: [OPERATOR, IF_MATCH],
    examples: [`${verb} hello`],
    async run([name], flags) {
      const client = await connect(flags);
      await showRelease(
        client,
        await guarded(theScript(client, name), flags, (condition) =>
          client.request("POST", `/scripts/{name}/${verb}`, { ...condition, params: { name } }),
        ),
      );
    },
  });

export const promote = stepping("promote", "Release the canary to all runs");
export const rollback = stepping("rollback", "Withdraw the canary, or go back to the version before");

function differences({ changes, diverged_at: call }: Pick<Schemas["Replay"], "changes" | "diverged_at">): string {
  const shown = (value: unknown): string => clipped(writeJson(value));
  const lines = changes.map(
    ({ path, before, after }) => `${path}: ${paint("red", shown(before))} → ${paint("green", shown(after))}`,
  );
  return indent(
    [...(call ? [`It diverged at ${call.name} ${clipped(call.args)}: ${call.reason}`] : []), ...lines].join("\n"),
  );
}

export const compare = command<[string, string | undefined], { last?: number; allowEmpty?: boolean }>({
  usage: "compare <script> [version]",
  summary: "Replay recent executions on a version, and show what changes",
  more: "By default, the latest version. No call goes out. The exit code is 1 if any outcome differs, or if nothing was replayed.",
  flags: [
    ["--last <count>", "How many executions to replay", wholeNumber],
    ["--allow-empty", "Succeed if the script has no recorded executions yet"],
    OPERATOR,
  ],
  examples: ["compare hello 2 --last 200"],
  async run([name, given], flags) {
    const { request } = await connect(flags);
    const version = given
      ? versionNumber(given)
      : (await request("GET", "/scripts/{name}", { params: { name } })).latest_version;
    const path = "/scripts/{name}/versions/{version}/compare";
    const comparison = await request("POST", path, {
      params: { name, version },
      body: { last: flags.last },
    });
    const {
      total,
      same,
      different,
      failed,
      diverged,
      skipped,
      samples,
      fuel,
      unused_capabilities: unused,
    } = comparison;
    answer(comparison, () => {
      if (total === 0 && skipped === 0) return `${name} has no recorded executions to replay, so nothing was compared.`;
      if (total === 0)
        return `Nothing was compared, because ${counted(skipped, "recorded execution")} of ${name} could not be replayed on v${version}.`;
      const counts = fields({ same, different, failed, diverged, skipped, fuel: `${fuel.before} → ${fuel.after}` });
      return [
        `Replayed ${counted(total, "execution")} on ${name} v${version}\n${indent(counts)}`,
        ...samples.map((sample) =>
          sample.tenant
            ? `${listedId(sample.execution_id)} of the tenant ${listedId(sample.tenant)}: ${sample.outcome}`
            : `${listedId(sample.execution_id)}: ${sample.outcome}\n${differences(sample)}`,
        ),
        ...(unused.length > 0 ? [`None of them used: ${unused.join(", ")}`] : []),
      ].join("\n\n");
    });
    if (total === 0) return skipped === 0 && flags.allowEmpty === true;
    return different + failed + diverged === 0;
  },
});

export const replay = command<[string], { version?: number }>({
  usage: "replay <execution>",
  summary: "Run an execution again from its record",
  more: "No call goes out. The exit code is 1 if the outcome differs.",
  flags: [["--version <number>", "Replay it on this version", versionNumber]],
  examples: ["replay ID", "replay ID --version 3"],
  async run([given], flags) {
    const client = await connect(flags);
    const replayed = await client.request("POST", "/executions/{id}/replay", {
      params: { id: await executionId(client, given) },
      body: { version: flags.version },
    });
    const as = paint("dim", `(replayed as ${replayed.execution.id})`);
    answer(replayed, () =>
      replayed.same ? done(`The outcome is the same ${as}`) : `The outcome differs ${as}\n${differences(replayed)}`,
    );
    return replayed.same;
  },
});
