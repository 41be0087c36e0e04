import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schemas } from "../../sdk/index.ts";
import { sentenceCase } from "../format.ts";
import { useLoad } from "../load.ts";
import { to } from "../router.ts";
import { useSession } from "../session.ts";
import { Actor } from "../ui/actor.tsx";
import { AppLink } from "../ui/app-link.tsx";
import { Badge } from "../ui/badge.tsx";
import { Ask } from "../ui/dialog.tsx";
import { VersionDiff } from "../ui/diff.tsx";
import { Check, Field, type Fields, instant } from "../ui/form.tsx";
import { Card, Facts, Page } from "../ui/page.tsx";
import { Await } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { titleOf } from "./approvals.tsx";

type Grant = Schemas["Grant"];

const EXPIRY_HOURS = { "In an hour": 1, "In a day": 24, "In 7 days": 168, "In 30 days": 720, "In 90 days": 2_160 };

function Expiry({ current }: { current: string | null }): VNode {
  const [choice, setChoice] = useState("");
  return (
    <>
      <Field label="Expires">
        <select name="hours" onChange={(event) => setChoice(event.currentTarget.value)}>
          {current && <option value="same">As it does now</option>}
          <option value="">Never</option>
          {Object.entries(EXPIRY_HOURS).map(([label, hours]) => (
            <option key={label} value={hours}>
              {label}
            </option>
          ))}
          <option value="at">At a set time</option>
        </select>
      </Field>
      {choice === "at" && (
        <Field label="Time">
          <input name="at" type="datetime-local" required />
        </Field>
      )}
    </>
  );
}

function expiryOf(fields: Fields, grant: Grant): string | null {
  const choice = fields("hours");
  if (choice === "same") return grant.expires_at;
  if (choice === "at") return instant(fields("at")) ?? null;
  return choice ? new Date(Date.now() + Number(choice) * 3_600_000).toISOString() : null;
}

function Decisions({ grant }: { grant: Grant }): VNode {
  const { api } = useSession();
  const { id, status, script, version } = grant;
  const what = `${titleOf(grant)} for ${script}`;
  const note = (
    <Field label="Note" hint="Optional. It goes in the audit log.">
      <input name="note" />
    </Field>
  );

  async function approve(fields: Fields): Promise<string> {
    const body = {
      note: fields("note") || undefined,
      expires_at: expiryOf(fields, grant),
      pin_version: fields("pin") ? version : null,
    };
    await api.request("POST", "/grants/{id}/approve", { params: { id }, body });
    return `Approved ${what}.`;
  }

  const refusal = status === "approved" ? "revoke" : "deny";
  async function refuse(fields: Fields): Promise<string> {
    await api.request("POST", `/grants/{id}/${refusal}`, {
      params: { id },
      body: { note: fields("note") || undefined },
    });
    return `${refusal === "deny" ? "Denied" : "Revoked"} ${what}.`;
  }

  return (
    <>
      {(status === "pending" || status === "approved") && (
        <Ask label={sentenceCase(refusal)} title={`${sentenceCase(refusal)} ${what}?`} isDanger onSubmit={refuse}>
          <p>{refusal === "deny" ? "Later versions do not ask for it again." : "The next run no longer holds it."}</p>
          {note}
        </Ask>
      )}
      <Ask
        label={status === "approved" ? "Change terms" : "Approve"}
        submit="Approve"
        title={`Approve ${what}`}
        isPrimary={status !== "approved"}
        onSubmit={approve}
      >
        <Expiry current={status === "approved" ? grant.expires_at : null} />
        {note}
        <Check name="pin" label={`Only for version ${version}`} isOn={grant.pin_version !== null} />
      </Ask>
    </>
  );
}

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
      {grant.status === "approved" && isUnreleased && (
        <div class="notice info">
          <p>
            Approving releases nothing. <a href={versionUrl}>Open version {version}</a> to release it.
          </p>
        </div>
      )}
      <div class="card">
        <Facts
          of={{
            Script: <a href={to(["scripts", script])}>{`${script} v${version}`}</a>,
            App: grant.app && <AppLink name={grant.app} />,
            "Asked by": <Actor is={grant.requested_by} />,
            Asked: <Time at={grant.created_at} />,
            "New in this version": grant.is_new ? "Yes" : "No",
            "Decided by": grant.decided_by && <Actor is={grant.decided_by} />,
            Decided: grant.decided_at && <Time at={grant.decided_at} />,
            Expires: grant.expires_at && <Time at={grant.expires_at} />,
            "Only for": grant.pin_version && `Version ${grant.pin_version}`,
            Note: grant.note,
          }}
        />
      </div>
      <Card title="What it unlocks">
        {unlocks.length === 0 && <p>{grant.description}</p>}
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
