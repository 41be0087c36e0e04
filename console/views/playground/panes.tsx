import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { useSession } from "../../session.ts";
import { Editor } from "../../ui/editor.tsx";
import type { Draft } from "./draft.ts";
import { EntryPointChoice, inputHint } from "./entry-point.tsx";
import { StoredInput } from "./stored-input.tsx";

type Pane = "input" | "manifest" | "config" | "answers";

const PANES: Record<Pane, [title: string, hint: (draft: Draft) => string]> = {
  input: ["Input", inputHint],
  manifest: ["Manifest", () => "What the script asks for, and the fields of its config."],
  config: [
    "Config",
    ({ name }) => `Values for runs here. The rest come from ${name && `${name}'s config and `}the manifest's defaults.`,
  ],
  answers: [
    "Binding answers",
    () => 'Answers given in advance, so that no call goes out: {"orders.get": {"total": 5}}.',
  ],
};

interface PanesProps {
  draft: Draft;
  edit(changes: Partial<Draft>): void;
  run(): void;
  isGranting: boolean;
  onGranting(isGranting: boolean): void;
}

/** The editors for all that a run takes besides its code. */
export function Panes({ draft, edit, run, isGranting, onGranting }: PanesProps): VNode {
  const { may } = useSession();
  const [pane, setPane] = useState<Pane>("input");
  const [title, hint] = PANES[pane];
  const panes = may("developer") ? (Object.keys(PANES) as Pane[]) : [pane];
  function runWith(call: Partial<Draft>): void {
    edit(call);
    run();
  }
  return (
    <div class="panel">
      <div class="tabs">
        {panes.map((each) => (
          <button key={each} type="button" aria-pressed={each === pane} onClick={() => setPane(each)}>
            {PANES[each][0]}
          </button>
        ))}
      </div>
      {pane === "input" && may("developer") && <EntryPointChoice draft={draft} edit={edit} />}
      <Editor
        key={pane}
        label={title}
        path={`${pane}.json`}
        value={draft[pane]}
        onChange={(text) => edit({ [pane]: text })}
        onRun={run}
      />
      <div class="footnote heading">
        <small>{hint(draft)}</small>
        {pane === "input" && may("developer") && <StoredInput script={draft.name} onTake={runWith} />}
        {pane === "manifest" && may("admin") && (
          <label class="check">
            <input type="checkbox" checked={isGranting} onChange={() => onGranting(!isGranting)} /> Grant its
            capabilities to runs here
          </label>
        )}
      </div>
    </div>
  );
}
