import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schemas } from "../../../sdk/index.ts";
import { keep, kept } from "../../kept.ts";
import { useLoad } from "../../load.ts";
import { currentQuery, setQuery } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Actor } from "../../ui/actor.tsx";
import { Badge } from "../../ui/badge.tsx";
import { Ask } from "../../ui/dialog.tsx";
import { VersionDiff } from "../../ui/diff.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { Card, Facts } from "../../ui/page.tsx";
import { Await, Warnings } from "../../ui/states.tsx";
import { Time } from "../../ui/time.tsx";
import { OpenVersion } from "../playground/open.tsx";
import { Comparison, type Report } from "./comparison.tsx";
import { ReleaseActions } from "./releasing.tsx";

const OFFERED_VERSIONS = 50;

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
  const { api, may, me } = useSession();
  const params = { name: script.name, version };
  const loaded = useLoad(() => api.request("GET", "/scripts/{name}/versions/{version}", { params }), [params]);
  // A script of the same name that was made later is another script.
  const subject = `${script.name} ${script.created_at} ${version}`;
  // The tab keeps its latest comparison, so that it is still there after a look at one of its runs.
  const [comparison, setComparison] = useState(() => kept<Report>(me, "comparison"));

  async function compare(fields: Fields): Promise<string> {
    const body = { last: Number(fields("last")) };
    const { samples, ...made } = await api.request("POST", "/scripts/{name}/versions/{version}/compare", {
      params,
      body,
    });
    const report = { ...made, subject, at: new Date().toISOString() };
    keep(me, "comparison", report);
    setComparison(report);
    setQuery({ page: undefined });
    return "Compared.";
  }
  const isUntried = script.version !== null && version > script.version && version !== script.canary?.version;
  const about =
    isUntried &&
    !script.installed &&
    `It gets no runs yet: version ${script.version} is released. Compare its results, try it as a canary, or release it.`;
  const actions = (
    <>
      {version === script.canary?.version && <Badge is="canary" />}
      {may("developer") && !script.installed && loaded.data && <OpenVersion version={loaded.data} />}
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
          <Card title={`Version ${version}`} about={about} actions={actions}>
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
          {comparison?.subject === subject && <Comparison of={comparison} />}
          <Source script={script} version={version} />
        </>
      )}
    </Await>
  );
}
