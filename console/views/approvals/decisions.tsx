import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { sentenceCase } from "../../format.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { VersionDiff } from "../../ui/diff.tsx";
import { Check, Field, type Fields, instant } from "../../ui/form.tsx";
import { titleOf } from "./title.ts";

type Grant = Schemas["Grant"];

const EXPIRY_HOURS = { "In an hour": 1, "In a day": 24, "In 7 days": 168, "In 30 days": 720, "In 90 days": 2_160 };

function Expiry({ current }: { current: string | null }): VNode {
  const [choice, setChoice] = useState("");
  return (
    <>
      <Field label="Expires">
        <select name="hours" onChange={(event) => setChoice(event.currentTarget.value)}>
          {current && (
            <option value="same" selected>
              As it does now
            </option>
          )}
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
          <input name="expires_at" type="datetime-local" required />
        </Field>
      )}
    </>
  );
}

function expiryOf(fields: Fields, grant: Grant): string | null {
  const choice = fields("hours");
  if (choice === "same") return grant.expires_at;
  if (choice === "at") return instant(fields("expires_at")) ?? null;
  return choice ? new Date(Date.now() + Number(choice) * 3_600_000).toISOString() : null;
}

/** An approved grant's pin stays where it is. Any other pin is for the version under review. */
const pinOf = ({ status, pin_version, version }: Grant): number => (status === "approved" && pin_version) || version;

const keptNoteOf = ({ status, note }: Grant): string => (status === "approved" && note) || "";

const offersEachCall = ({ unlocks, each_call, each_call_by_app }: Grant): boolean =>
  !each_call_by_app && (each_call || unlocks.some(({ kind }) => kind === "binding"));

function Note({ kept }: { kept?: string }): VNode {
  return (
    <Field label="Note" hint="Optional. It goes in the audit log.">
      <input name="note" defaultValue={kept} />
    </Field>
  );
}

function Terms({ grant }: { grant: Grant }): VNode {
  // After a conflict `grant` is the present one, and this is still the one that the admin set out to decide.
  const [opened] = useState(grant);
  const { status, script, version } = grant;
  return (
    <>
      <input type="hidden" name="opened" value={opened.status} />
      <Expiry current={status === "approved" ? grant.expires_at : null} />
      <Note kept={keptNoteOf(grant)} />
      <Check name="pin" label={`Only for version ${pinOf(grant)}`} isOn={grant.pin_version !== null} />
      {pinOf(grant) < version && <Check name="move" label={`Move the pin to version ${version}`} />}
      {offersEachCall(grant) && <Check name="each" label="A person must approve each call" isOn={grant.each_call} />}
      {grant.each_call_by_app && <p class="muted">The app's manifest makes a person approve each call.</p>}
      {version > opened.version && (
        <>
          <p class="notice warn">
            Version {version} has asked for this since you read version {opened.version}. These are its changes.
          </p>
          <VersionDiff script={script} from={opened.version} to={version} />
        </>
      )}
    </>
  );
}

export function Decisions({ grant }: { grant: Grant }): VNode {
  const { api } = useSession();
  const { id, status, script, version } = grant;
  const what = `${titleOf(grant)} for ${script}`;
  const isApproved = status === "approved";

  async function approve(fields: Fields, headers: Condition): Promise<string> {
    if (fields("opened") === "approved" && !isApproved)
      throw new Error(
        `This grant is now ${status}, so it has no terms to change. To grant it anew, cancel and press Approve.`,
      );
    const body = {
      version,
      note: fields("note") === keptNoteOf(grant) ? undefined : fields("note"),
      expires_at: expiryOf(fields, grant),
      pin_version: fields("move") ? version : fields("pin") ? pinOf(grant) : null,
      each_call: offersEachCall(grant) ? Boolean(fields("each")) : undefined,
    };
    await api.request("POST", "/grants/{id}/approve", { params: { id }, body, headers });
    return `${isApproved ? "Changed the terms of" : "Approved"} ${what}.`;
  }

  const refusal = isApproved ? "revoke" : "deny";
  async function refuse(fields: Fields, headers: Condition): Promise<string> {
    const body = { note: fields("note") || undefined };
    await api.request("POST", `/grants/{id}/${refusal}`, { params: { id }, body, headers });
    return `${isApproved ? "Revoked" : "Denied"} ${what}.`;
  }

  return (
    <>
      {(status === "pending" || isApproved) && (
        <Ask
          label={sentenceCase(refusal)}
          title={`${sentenceCase(refusal)} ${what}?`}
          isDanger
          basis={grant}
          onSubmit={refuse}
        >
          <p>{isApproved ? "The next run no longer holds it." : "Later versions do not ask for it again."}</p>
          <Note />
        </Ask>
      )}
      <Ask
        label={isApproved ? "Change terms" : "Approve"}
        submit={isApproved ? "Save" : "Approve"}
        title={`${isApproved ? "Change the terms of" : "Approve"} ${what}`}
        isPrimary={!isApproved}
        basis={grant}
        onSubmit={approve}
      >
        <Terms grant={grant} />
      </Ask>
    </>
  );
}
