import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schemas } from "../../../sdk/index.ts";
import { plural } from "../../format.ts";
import { refresh, statusOf } from "../../load.ts";
import { navigate, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { VersionDiff } from "../../ui/diff.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { Warnings } from "../../ui/states.tsx";
import { canaryEnding } from "../script/releasing.tsx";
import { type Draft, deploymentOf } from "./draft.ts";
import { useScript } from "./script.ts";

type Script = Schemas["Script"];

/** The version of this script that the draft continues. No version at all is 0. */
const baseIn = (draft: Draft, name: string): number => (name === draft.name && draft.version) || 0;

/** Shows the code that a deploy would drop, and asks for a tick. */
function Overwrite({ draft, script: { name, latest_version: latest } }: { draft: Draft; script: Script }): VNode {
  const base = baseIn(draft, name);
  const isBehind = base > 0 && base < latest;
  return (
    <>
      <p class="notice warn">
        {isBehind
          ? `${name} is at version ${latest}, and your draft was made from version ${base}. It lacks these later changes.`
          : `There is already a script ${name}, and your draft was not made from it. This is its code.`}
      </p>
      <VersionDiff script={name} from={isBehind ? base : undefined} to={latest} />
      <label class="check">
        <input type="checkbox" name="overwrite" value={latest} required />{" "}
        {isBehind ? "Deploy without those changes" : `Make my draft the next version of ${name}`}
      </label>
    </>
  );
}

function ReleaseChoice({ script }: { script: Script }): VNode {
  return (
    <fieldset class="alternatives">
      <legend>Version {script.version} is live</legend>
      <label class="check">
        <input type="radio" name="release" value="" defaultChecked /> Store the new version unreleased. You can then
        compare it with past runs, and try it as a canary.
      </label>
      <label class="check">
        <input type="radio" name="release" value="now" /> Release it to all runs now. {canaryEnding(script)}
      </label>
    </fieldset>
  );
}

interface TargetProps {
  draft: Draft;
  /** Tells which script the form shows: null for a new one, and undefined while that is not known. */
  onShown(script: Script | null | undefined): void;
}

/** The script's name, and what deploying under that name would do. */
function Target({ draft, onShown }: TargetProps): VNode {
  const [name, setName] = useState(draft.name);
  const script = useScript(name);
  onShown(script);
  const origin = draft.version ? `was made from version ${draft.version} of ${draft.name}` : "is not from any script";
  return (
    <>
      <Field label="Script name" hint={`Your draft ${origin}.`}>
        <input name="name" defaultValue={draft.name} required onInput={(e) => setName(e.currentTarget.value.trim())} />
      </Field>
      {name && script === null && <p>This makes a new script, and releases its first version.</p>}
      {script?.installed && <p class="notice warn">{name} is an installed integration. Choose another name.</p>}
      {script && !script.installed && (
        // What was ticked for one script or version must not hold for the next.
        <div key={`${script.name} ${script.latest_version} ${script.etag}`} class="stack">
          {script.latest_version !== baseIn(draft, name) && <Overwrite draft={draft} script={script} />}
          {script.version !== null && <ReleaseChoice script={script} />}
        </div>
      )}
    </>
  );
}

function reportOf({ script, version, released, grants }: Schemas["Deployment"]): [message: string, url: string] {
  const waiting = grants.filter(({ status }) => status === "pending").length;
  const done = released
    ? `Deployed and released version ${version}.`
    : `Stored version ${version}. It is not released.`;
  if (waiting > 0)
    return [`${done} An admin must approve ${plural(waiting, "grant")}.`, to(["scripts", script, "grants"])];
  return [done, to(["scripts", script, "versions", ...(released ? [] : [version])])];
}

interface DeployProps {
  draft: Draft;
  edit(changes: Partial<Draft>): void;
  onFailure(error: unknown): void;
}

export function Deploy({ draft, edit, onFailure }: DeployProps): VNode {
  const { api } = useSession();
  const [shown] = useState<{ script?: Script | null }>({});

  async function deploy(fields: Fields): Promise<string | VNode> {
    const name = fields("name").trim();
    const { script } = shown;
    const base = script === null ? 0 : Number(fields("overwrite")) || baseIn(draft, name);
    // Left to itself, the service releases a version unless it would replace another while grants are pending.
    const isReleasing = base === 0 || script?.version === null || fields("release") === "now";
    const message = fields("message").trim() || undefined;
    const body = { ...deploymentOf(draft), base_version: base, message, release: isReleasing ? undefined : false };
    // A release must not end a canary that has started since the form said what it would do.
    const headers = script && isReleasing ? { "if-match": script.etag } : undefined;
    const made = await api.deploy(name, body, { headers }).catch((error) => {
      onFailure(error);
      if (script?.installed || ![409, 412].includes(statusOf(error) ?? 0)) throw error;
      refresh();
      const why = statusOf(error) === 412 ? `The release of ${name} has changed meanwhile.` : error.message;
      throw new Error(`${why} The form now shows the script as it is.`);
    });
    edit({ name, version: made.version, isEdited: false });
    const [report, url] = reportOf(made);
    if (made.warnings.length === 0) {
      navigate(url);
      return report;
    }
    return (
      <>
        <p role="status">{report}</p>
        <Warnings of={made.warnings} />
        <a href={url}>Open {name}</a>
      </>
    );
  }
  return (
    <Ask label="Deploy" title="Deploy as a script" onSubmit={deploy}>
      <Target draft={draft} onShown={(script) => Object.assign(shown, { script })} />
      <Field label="Message" hint="Optional. It tells a reviewer what has changed.">
        <input name="message" />
      </Field>
    </Ask>
  );
}
