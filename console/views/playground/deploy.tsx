import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { plural } from "../../format.ts";
import { nullIfAbsent, statusOf } from "../../load.ts";
import { navigate, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { VersionDiff } from "../../ui/diff.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { type Draft, deploymentOf, keepDraft } from "./draft.ts";

/** A deploy was based on the version `from`, and the script is at `to`. No script at all is version 0. */
interface Overtaken {
  name: string;
  from: number;
  to: number;
}

function explain({ name, from, to }: Overtaken): string {
  if (to === 0) return `${name} has been deleted, so nothing was deployed. Deploy again to make it anew.`;
  const origin = from === 0 ? "was not made from it" : `was made from version ${from}`;
  return `${name} is at version ${to} and your draft ${origin}, so nothing was deployed. If you deploy again, your draft replaces that version's code.`;
}

export function Deploy({ draft, onFailure }: { draft: Draft; onFailure(error: unknown): void }): VNode {
  const { api } = useSession();
  const [overtaken, setOvertaken] = useState<Overtaken>();

  async function noticeConflict(name: string, base: number): Promise<void> {
    const script = await api.request("GET", "/scripts/{name}", { params: { name } }).catch(nullIfAbsent);
    const found = { name, from: base, to: script?.latest_version ?? 0 };
    if (found.to === base) return;
    setOvertaken(found);
    throw new Error(explain(found));
  }

  async function deploy(fields: Fields): Promise<string> {
    const name = fields("name").trim();
    const drafted = (name === draft.name && draft.version) || 0;
    const base = overtaken?.name === name ? overtaken.to : drafted;
    const body = { ...deploymentOf(draft), base_version: base, message: fields("message").trim() || undefined };
    const { version, released, grants } = await api.deploy(name, body).catch(async (error) => {
      if (statusOf(error) === 409) await noticeConflict(name, base);
      onFailure(error);
      throw error;
    });
    keepDraft({ ...draft, name, version });
    const waiting = grants.filter(({ status }) => status === "pending").length;
    navigate(to(["scripts", name, waiting > 0 ? "grants" : "versions"]));
    const approval = waiting > 0 ? ` An admin must approve ${plural(waiting, "grant")}.` : "";
    return `Deployed ${released ? "and released " : ""}version ${version}.${approval}`;
  }
  return (
    <Ask label="Deploy" title="Deploy as a script" onSubmit={deploy}>
      <Field
        label="Script name"
        hint="A script of this name gets a new version. It is released unless it would replace one while its grants are pending."
      >
        <input name="name" defaultValue={draft.name} required />
      </Field>
      <Field label="Message" hint="Optional. It tells a reviewer what has changed.">
        <input name="message" />
      </Field>
      {overtaken && overtaken.to > 0 && (
        <>
          <p class="notice warn">
            Deploying replaces version {overtaken.to} of {overtaken.name}, which is shown here.
          </p>
          <VersionDiff
            script={overtaken.name}
            from={overtaken.from < overtaken.to ? overtaken.from : undefined}
            to={overtaken.to}
          />
        </>
      )}
    </Ask>
  );
}
