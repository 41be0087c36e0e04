import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schemas } from "../../../sdk/index.ts";
import { percent } from "../../format.ts";
import { useLoad } from "../../load.ts";
import { currentQuery, IS_EMBEDDED, navigate, setQuery, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Actor } from "../../ui/actor.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Ask } from "../../ui/dialog.tsx";
import { VersionDiff } from "../../ui/diff.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { Changes, ExecutionLink } from "../../ui/outcome.tsx";
import { Card, Facts } from "../../ui/page.tsx";
import { Await, Warnings } from "../../ui/states.tsx";
import { TenantLink } from "../../ui/tenant-link.tsx";
import { Time } from "../../ui/time.tsx";
import { draftOf, keepDraft } from "../playground/draft.ts";
import { ReleaseActions } from "./releasing.tsx";

const OFFERED_VERSIONS = 50;

function Comparison({ of }: { of: Schemas["Comparison"] }): VNode {
  const { isOperator } = useSession();
  const { change } = of.fuel;
  return (
    <Card title="Results compared" about={of.total === 0 && "There was no recorded run to replay."}>
      <Facts
        of={{
          Replayed: of.total,
          Same: of.same,
          Different: of.different,
          Failed: of.failed,
          Diverged: of.diverged,
          Skipped: of.skipped,
          Fuel: change !== null && `${change > 0 ? "+" : ""}${percent(change, 1)}`,
          "Unused capabilities": of.unused_capabilities.join(", "),
        }}
      />
      {of.samples.map((sample) => (
        <div key={sample.replay_id} class="stack">
          <p>
            <Badge is={sample.outcome} /> <ExecutionLink id={sample.execution_id} /> replayed as{" "}
            <ExecutionLink id={sample.replay_id} />
          </p>
          {isOperator ? <TenantLink of={sample} /> : <Changes of={sample} />}
        </div>
      ))}
    </Card>
  );
}

function Source({ script, version }: { script: Schemas["Script"]; version: number }): VNode {
  const from = Number(currentQuery().from) || undefined;
  const recent = Array.from(
    { length: Math.min(script.latest_version, OFFERED_VERSIONS) },
    (_, at) => script.latest_version - at,
  );
  const others = [...new Set([...recent, version - 1, script.version, from])].filter(
    (other) => other && other !== version,
  );
  const choice = others.length > 0 && (
    <select aria-label="Show" value={from ?? ""} onChange={(event) => setQuery({ from: event.currentTarget.value })}>
      <option value="">Whole source</option>
      {others.map((other) => (
        <option key={other} value={String(other)}>
          Changes from version {other}
        </option>
      ))}
    </select>
  );
  return (
    <Card title="Source" actions={choice}>
      <VersionDiff script={script.name} from={from} to={version} />
    </Card>
  );
}

export function Version({ script, version }: { script: Schemas["Script"]; version: number }): VNode {
  const { api, may } = useSession();
  const [comparison, setComparison] = useState<Schemas["Comparison"]>();
  const params = { name: script.name, version };
  const loaded = useLoad(() => api.request("GET", "/scripts/{name}/versions/{version}", { params }), [params]);
  const draft = may("developer") && !IS_EMBEDDED && !script.installed && loaded.data && draftOf(loaded.data);

  async function compare(fields: Fields): Promise<string> {
    const body = { last: Number(fields("last")) };
    setComparison(await api.request("POST", "/scripts/{name}/versions/{version}/compare", { params, body }));
    return "Compared.";
  }
  function edit(): void {
    if (draft) keepDraft(draft);
    navigate(to(["playground"]));
  }
  const actions = (
    <>
      {draft && (
        <button type="button" onClick={edit}>
          Open in playground
        </button>
      )}
      <Ask label="Compare results" submit="Compare" onSubmit={compare}>
        <p>Replays the latest real runs against version {version}. No call goes out, and nothing changes.</p>
        <Field label="Runs to replay">
          <input name="last" type="number" min={1} defaultValue="50" required />
        </Field>
      </Ask>
      {version === script.version ? <Badge is="released" /> : <ReleaseActions script={script} version={version} />}
    </>
  );
  return (
    <Await on={loaded}>
      {(data) => (
        <>
          <Card title={`Version ${version}`} actions={actions}>
            <Facts
              of={{
                Deployed: <Time at={data.created_at} />,
                By: <Actor is={data.created_by} person={data} />,
                Message: data.message,
                Commit: data.commit && <code>{data.commit}</code>,
                App: data.app,
                Exports: data.exports.join(", "),
                Handlers: data.handlers?.join(", "),
                Libraries: data.libraries.join(", "),
              }}
            />
            <Warnings of={data.warnings} />
          </Card>
          {comparison && <Comparison of={comparison} />}
          <Source script={script} version={version} />
        </>
      )}
    </Await>
  );
}
