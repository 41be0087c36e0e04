import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { count, duration, percent } from "../../format.ts";
import { useSession } from "../../session.ts";
import { AppLink } from "../../ui/app-link.tsx";
import { Ask } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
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

/** The ways to put a version that is not released to work. */
export function ReleaseActions({ script, version }: { script: Script; version: number }): VNode | null {
  const { api, isOperator } = useSession();
  const unit = useUnit();
  if (script.installed) return null;
  const params = { name: script.name };
  const release = (_: Fields, headers: Condition): Promise<string> =>
    api
      .request("PUT", "/scripts/{name}/release", { params, headers, body: { version, canary: null } })
      .then((made) => reportOf(made, unit));
  const running = script.canary;
  function startCanary(fields: Fields, headers: Condition): Promise<string> {
    const failures = fields("failures");
    const canary = {
      version,
      percent: Number(fields("percent")),
      max_failure_rate: failures ? Number(failures) / 100 : null,
    };
    return api
      .request("PUT", "/scripts/{name}/release", { params, headers, body: { canary } })
      .then((made) => reportOf(made, unit));
  }
  return (
    <>
      {script.version !== null && (
        <Ask
          label="Canary"
          title={`Try version ${version} as a canary`}
          submit="Start"
          basis={script}
          onSubmit={startCanary}
        >
          <Field label={`Share of ${unit} (%)`}>
            <input
              name="percent"
              type="number"
              min={0}
              max={100}
              step="any"
              defaultValue={String(running?.version === version ? running.percent : 10)}
              required
            />
          </Field>
          <Field label="Withdraw it when failures pass (%)" hint="Leave it empty to decide yourself.">
            <input
              name="failures"
              type="number"
              min={0}
              max={100}
              step="any"
              defaultValue={typedPercent(running?.max_failure_rate ?? null)}
            />
          </Field>
        </Ask>
      )}
      <Ask label="Release" title={`Release version ${version}?`} basis={script} onSubmit={release}>
        <p>
          {isOperator
            ? "Every tenant that is not pinned moves to it, once that tenant has the grants and the config for it."
            : `Every new run of ${script.name} uses it. It holds only the grants that are approved.`}
        </p>
      </Ask>
    </>
  );
}

export function Release({ script }: { script: Script }): VNode {
  const { name, version, latest_version, canary, app } = script;
  const { api } = useSession();
  const unit = useUnit();
  const step =
    (path: "promote" | "rollback") =>
    (_: Fields, headers: Condition): Promise<string> =>
      api
        .request("POST", `/scripts/{name}/${path}`, { params: { name }, headers })
        .then((made) => reportOf(made, unit));
  if (version === null) return <Card title="No version is released" about="Release one to let it run." />;
  if (script.installed)
    return <Card title={`Version ${version} is installed`} about="Its publisher releases new versions." />;
  const actions = (
    <>
      {latest_version > 1 && (
        <Ask label="Roll back" isDanger basis={script} onSubmit={step("rollback")}>
          <p>{canary ? "The canary is withdrawn." : "The version that was released before takes all runs again."}</p>
        </Ask>
      )}
      {canary && (
        <Ask label="Promote" isPrimary basis={script} onSubmit={step("promote")}>
          <p>Version {canary.version} takes all runs.</p>
        </Ask>
      )}
    </>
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
            ["Mean duration", ({ mean_duration_ms }) => duration(mean_duration_ms), "end wide"],
          ]}
        />
      )}
    </Card>
  );
}
