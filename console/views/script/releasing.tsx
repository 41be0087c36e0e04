import { Fragment, type VNode } from "preact";
import { REPLAY } from "../../../core/limits.ts";
import type { BodyOf, Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { count, duration, percent } from "../../format.ts";
import { useSession } from "../../session.ts";
import { AppLink } from "../../ui/app-link.tsx";
import { Ask } from "../../ui/dialog.tsx";
import { Field, type Fields, NumberField, numberOf } from "../../ui/form.tsx";
import { Card } from "../../ui/page.tsx";
import { Table } from "../../ui/table.tsx";

type Script = Schemas["Script"];

/** What a canary gets a share of. The operator's scripts are shared, and their canaries pick whole tenants. */
const useUnit = (): string => (useSession().isOperator ? "tenants" : "runs");

function reportOf({ version, canary, warnings }: Schemas["Release"], unit: string): string {
  const state = canary
    ? `Version ${canary.version} gets ${canary.percent}% of ${unit}.`
    : `Version ${version} is released.`;
  return [state, ...warnings.map(({ message }) => message)].join(" ");
}

/** Rounded, since 0.07 times 100 is not quite 7. */
const typedPercent = (rate: number | null): string =>
  rate === null ? "" : String(Number((100 * rate).toPrecision(12)));

/** What releasing another version does to the canary, as a sentence. */
export const canaryEnding = ({ canary }: Script): string =>
  canary ? `That ends the canary of version ${canary.version}.` : "";

type Changes = BodyOf<"PUT", "/scripts/{name}/release">;

function useRelease({ name }: Script): (body: Changes, headers: Condition) => Promise<string> {
  const { api } = useSession();
  const unit = useUnit();
  return async (body, headers) =>
    reportOf(await api.request("PUT", "/scripts/{name}/release", { params: { name }, headers, body }), unit);
}

/** Starts a canary of this version, or changes the one that runs. */
function Canary({ script, version }: { script: Script; version: number }): VNode {
  const [unit, change] = [useUnit(), useRelease(script)];
  const { canary } = script;
  const isRunning = canary?.version === version;
  function save(fields: Fields, headers: Condition): Promise<string> {
    const failures = fields("failures");
    const terms = {
      percent: Number(fields("percent")),
      max_failure_rate: failures ? Number(failures) / 100 : null,
      min_runs: numberOf(fields("runs")),
    };
    return change({ canary: { version, ...terms } }, headers);
  }
  const share = { type: "number", min: 0, max: 100, step: "any" } as const;
  return (
    <Ask
      label={isRunning ? "Change canary" : "Canary"}
      title={isRunning ? `Change the canary of version ${version}` : `Try version ${version} as a canary`}
      submit={isRunning ? "Save" : "Start"}
      basis={script}
      onSubmit={save}
    >
      {canary && !isRunning && <p class="notice warn">It takes the place of the canary of version {canary.version}.</p>}
      <Field label={`Share of ${unit} (%)`} hint={`Version ${script.version} gets the rest.`}>
        <input name="percent" {...share} defaultValue={String(isRunning ? canary.percent : 10)} required />
      </Field>
      <Field label="Withdraw it when failures pass (%)" hint="Leave it empty to decide yourself.">
        <input name="failures" {...share} defaultValue={typedPercent(canary?.max_failure_rate ?? null)} />
      </Field>
      <NumberField name="runs" label="Runs before it is judged" value={canary?.min_runs ?? REPLAY.canaryMinRuns} />
    </Ask>
  );
}

/** The ways to put a version that is not released to work. */
export function ReleaseActions({ script, version }: { script: Script; version: number }): VNode | null {
  const { isOperator } = useSession();
  const change = useRelease(script);
  if (script.installed) return null;
  const release = (_: Fields, headers: Condition): Promise<string> => change({ version, canary: null }, headers);
  const replaced = script.version === null ? "" : `, in place of version ${script.version}`;
  return (
    <>
      {script.version !== null && <Canary script={script} version={version} />}
      <Ask label="Release" title={`Release version ${version}?`} basis={script} onSubmit={release}>
        <p>
          {isOperator
            ? "Every tenant that is not pinned moves to it, once that tenant has the grants and the config for it."
            : `Every new run of ${script.name} uses it${replaced}. It holds only the grants that are approved.`}{" "}
          {script.canary?.version !== version && canaryEnding(script)}
        </p>
      </Ask>
    </>
  );
}

export function Release({ script }: { script: Script }): VNode {
  const { name, version, previous_version: previous, canary, app } = script;
  const { api } = useSession();
  const [unit, change] = [useUnit(), useRelease(script)];
  const step =
    (path: "promote" | "rollback") =>
    (_: Fields, headers: Condition): Promise<string> =>
      api
        .request("POST", `/scripts/{name}/${path}`, { params: { name }, headers })
        .then((made) => reportOf(made, unit));
  // Not by the rollback route: with the canary gone, that would roll back the released version.
  const withdraw = (_: Fields, headers: Condition): Promise<string> => change({ canary: null }, headers);
  if (version === null) return <Card title="No version is released" about="Release one to let it run." />;
  if (script.installed)
    return <Card title={`Version ${version} is installed`} about="Its publisher releases new versions." />;
  // The keys close a dialog whose subject has gone, so that it never turns into one about another version.
  const actions = canary ? (
    <Fragment key={`canary ${canary.version}`}>
      <Ask
        label="Withdraw canary"
        title={`Withdraw the canary of version ${canary.version}?`}
        submit="Withdraw"
        isDanger
        basis={script}
        onSubmit={withdraw}
      >
        <p>Version {version} takes all runs again.</p>
      </Ask>
      <Ask
        label="Promote"
        title={`Promote version ${canary.version}?`}
        isPrimary
        basis={script}
        onSubmit={step("promote")}
      >
        <p>
          Version {canary.version} takes all runs, in place of version {version}.
        </p>
      </Ask>
    </Fragment>
  ) : (
    previous !== null && (
      <Ask
        key={`back ${version} ${previous}`}
        label="Roll back"
        title={`Roll back to version ${previous}?`}
        isDanger
        basis={script}
        onSubmit={step("rollback")}
      >
        <p>
          Version {previous} takes all runs again, in place of version {version}.
        </p>
      </Ask>
    )
  );
  const guard = canary?.max_failure_rate ?? null;
  const about = canary
    ? `Version ${canary.version} gets ${canary.percent}% of ${unit}${guard === null ? "" : `, until more than ${percent(guard, 1)} of its runs fail`}.`
    : app && (
        <>
          Under the app <AppLink name={app} />.
        </>
      );
  return (
    <Card title={`Version ${version} is released`} about={about} actions={actions}>
      {canary && (
        <Table
          label="Since the canary started"
          rows={canary.figures}
          columns={[
            [
              "Since the canary started",
              (row) => `v${row.version}${row.version === canary.version ? " (canary)" : ""}`,
            ],
            ["Runs", ({ executions }) => count(executions), "end"],
            ["Failed", ({ failed, executions }) => percent(failed, executions), "end"],
            ["Mean duration", ({ mean_duration_ms }) => duration(mean_duration_ms), "end"],
          ]}
        />
      )}
    </Card>
  );
}
