import type { VNode } from "preact";
import { plural } from "../../format.ts";
import { navigate, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { type Draft, deploymentOf, keepDraft } from "./draft.ts";

export function Deploy({ draft, onFailure }: { draft: Draft; onFailure(error: unknown): void }): VNode {
  const { api } = useSession();
  async function deploy(fields: Fields): Promise<string> {
    const name = fields("name").trim();
    const { version, released, grants } = await api.deploy(name, deploymentOf(draft)).catch((error) => {
      onFailure(error);
      throw error;
    });
    keepDraft({ ...draft, name });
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
    </Ask>
  );
}
