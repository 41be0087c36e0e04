// The ways into the playground. Each replaces the draft, and so asks first if that has changes.

import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { showJson } from "../../json.ts";
import { nullIfAbsent, useAction } from "../../load.ts";
import { navigate, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { Check, type Fields } from "../../ui/form.tsx";
import { Failure } from "../../ui/states.tsx";
import { toast } from "../../ui/toast.tsx";
import { type Draft, draftOf, keepDraft, keptDraft } from "./draft.ts";

interface ReplaceProps {
  label: string;
  /** Offers to leave the draft's code as it is. */
  keepLabel?: string;
  replace(isCodeKept: boolean): unknown;
}

export function ReplaceDraft({ label, keepLabel, replace }: ReplaceProps): VNode {
  const { isEdited, name } = keptDraft(useSession().me);
  const opening = useAction();
  async function confirm(fields: Fields): Promise<string> {
    const isCodeKept = Boolean(fields("keep"));
    await replace(isCodeKept);
    return isCodeKept ? "Kept your code." : "Replaced the draft.";
  }
  if (isEdited) {
    return (
      <Ask label={label} title="Replace your draft?" submit="Continue" isDanger onSubmit={confirm}>
        <p>Your draft{name && ` of ${name}`} has changes that are not deployed. Replacing it loses them.</p>
        {keepLabel && <Check name="keep" label={keepLabel} />}
      </Ask>
    );
  }
  return (
    <>
      <Failure error={opening.error} />
      <button type="button" aria-busy={opening.isBusy} onClick={() => opening.run(async () => replace(false))}>
        {label}
      </button>
    </>
  );
}

function useOpen(): (draft: Draft) => void {
  const { me } = useSession();
  return (draft) => {
    keepDraft(me, draft);
    navigate(to(["playground"]));
  };
}

export function OpenVersion({ version }: { version: Schemas["Version"] }): VNode | null {
  const open = useOpen();
  const draft = draftOf(version);
  return draft ? <ReplaceDraft label="Open in playground" replace={() => open(draft)} /> : null;
}

/** What makes a draft be called as a stored run was. */
export function callOf({ input, entry_point }: Schemas["ExecutionWithInput"]): Pick<Draft, "input" | "entryPoint"> {
  return { input: input === null ? "" : showJson(input), entryPoint: entry_point };
}

export function OpenRun({ run }: { run: Schemas["ExecutionWithInput"] }): VNode {
  const { api, me } = useSession();
  const open = useOpen();
  const { script: name, version } = run;
  function takeCall(): void {
    open({ ...keptDraft(me), ...callOf(run) });
    toast("Took the run's input. The code is your draft's.");
  }
  // The API gives back neither inline code nor a draft's.
  if (!name || !version) {
    return (
      <button type="button" onClick={takeCall}>
        Open in playground
      </button>
    );
  }
  const params = { name, version };
  async function replace(isCodeKept: boolean): Promise<void> {
    if (isCodeKept) return takeCall();
    const found = await api.request("GET", "/scripts/{name}/versions/{version}", { params }).catch(nullIfAbsent);
    const draft = found && draftOf(found);
    if (draft) open({ ...draft, ...callOf(run) });
    else takeCall();
  }
  return (
    <ReplaceDraft label="Open in playground" keepLabel="Keep my code, and take only the input" replace={replace} />
  );
}
