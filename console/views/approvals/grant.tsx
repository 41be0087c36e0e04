import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { useLoad } from "../../load.ts";
import { to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Actor } from "../../ui/actor.tsx";
import { AppLink } from "../../ui/app-link.tsx";
import { Badge } from "../../ui/badge.tsx";
import { VersionDiff } from "../../ui/diff.tsx";
import { Card, Facts, Page } from "../../ui/page.tsx";
import { Await } from "../../ui/states.tsx";
import { Time } from "../../ui/time.tsx";
import { Decisions } from "./decisions.tsx";
import { SecretReach } from "./secret-reach.tsx";
import { titleOf } from "./title.ts";

type Grant = Schemas["Grant"];

/** The version to show changes from. Once a sibling grant is approved, the last approved version is this one. */
function baselineOf(
  { version, last_approved_version: approved }: Grant,
  released: number | null,
): [number, string] | [] {
  if (approved === null) return [];
  if (approved < version) return [approved, "the last for which anything was approved"];
  return released !== null && released < version ? [released, "released"] : [];
}

function Review({ grant, deployed }: { grant: Grant; deployed: Schemas["Script"] }): VNode {
  const { script, version, unlocks } = grant;
  const [from, reason] = baselineOf(grant, deployed.version);
  const versionUrl = to(["scripts", script, "versions", version]);
  const isUnreleased = (deployed.version ?? 0) < version && deployed.canary?.version !== version;
  return (
    <>
      {grant.status === "approved" && isUnreleased && !deployed.installed && (
        <div class="notice info">
          <p>
            Approving releases nothing. <a href={versionUrl}>Open version {version}</a> to release it.
          </p>
        </div>
      )}
      {grant.status === "withdrawn" && (
        <p class="notice">Neither the latest version nor one that runs asks for this any more.</p>
      )}
      <div class="card">
        <Facts
          of={{
            Script: <a href={to(["scripts", script])}>{`${script} v${version}`}</a>,
            App: grant.app && <AppLink name={grant.app} />,
            "Asked by": <Actor is={grant.requested_by} person={grant} />,
            Asked: <Time at={grant.created_at} />,
            "New in this version": grant.is_new ? "Yes" : "No",
            "Decided by": grant.decided_by && <Actor is={grant.decided_by} person={grant.decider} />,
            Decided: grant.decided_at && <Time at={grant.decided_at} />,
            Expires: grant.expires_at && <Time at={grant.expires_at} />,
            "Only for": grant.pin_version && `Version ${grant.pin_version}`,
            "Each call": (grant.each_call || grant.each_call_by_app) && "Needs approval",
            Note: grant.note,
          }}
        />
      </div>
      <Card title="What it unlocks">
        {unlocks.length === 0 && <p>{grant.description}</p>}
        <SecretReach of={grant} />
        {unlocks.length > 0 && (
          <ul class="row chips">
            {unlocks.map(({ kind, name }) => (
              <li key={kind + name}>
                <span class="muted">{kind}</span> <code>{name}</code>
              </li>
            ))}
          </ul>
        )}
      </Card>
      <Card
        title={from ? `Changes from version ${from} to ${version}` : `Source of version ${version}`}
        about={from && `Version ${from} is ${reason}.`}
        actions={from && <a href={versionUrl}>Whole source</a>}
      >
        <VersionDiff script={script} from={from} to={version} />
      </Card>
    </>
  );
}

export function Approval({ id }: { id: string }): VNode {
  const { api, may } = useSession();
  const loaded = useLoad(async () => {
    const grant = await api.request("GET", "/grants/{id}", { params: { id } });
    return { grant, deployed: await api.request("GET", "/scripts/{name}", { params: { name: grant.script } }) };
  }, [id]);
  const grant = loaded.data?.grant;
  return (
    <Page
      title={grant ? titleOf(grant) : "Grant"}
      under="approvals"
      about={grant?.unlocks.length ? grant.description : undefined}
      badge={grant && [grant.status, `${grant.risk} risk`].map((each) => <Badge key={each} is={each} />)}
      actions={
        grant && (may("admin") ? <Decisions grant={grant} /> : <span class="muted">Only an admin can decide.</span>)
      }
    >
      <Await on={loaded}>{(data) => <Review {...data} />}</Await>
    </Page>
  );
}
