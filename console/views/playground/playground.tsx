import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Execution, ScriptyardError } from "../../../sdk/index.ts";
import { curl } from "../../curl.ts";
import type { Mark } from "../../editor/mount.ts";
import { showJson } from "../../json.ts";
import { collect, useAction, useLoad } from "../../load.ts";
import { useSession } from "../../session.ts";
import { Copy } from "../../ui/code.tsx";
import { Editor } from "../../ui/editor.tsx";
import { Page } from "../../ui/page.tsx";
import { Deploy } from "./deploy.tsx";
import { type Draft, executionOf, keepDraft, keptDraft } from "./draft.ts";
import { Result } from "./result.tsx";

const PANES = {
  input: ["Input", "JSON. A module's export is called with it; a plain script has it as the global input."],
  manifest: ["Manifest", "What the script asks for when it is deployed."],
  answers: ["Binding answers", 'Answers given in advance, so that no call goes out: {"orders.get": {"total": 5}}.'],
} as const;
type Pane = keyof typeof PANES;

function markOf(
  place: { line?: number | null; column?: number | null; message: string } | null | undefined,
): Mark | undefined {
  return place?.line ? { line: place.line, column: place.column ?? 1, message: place.message } : undefined;
}

function AppChoice({ app, onChange }: { app: string; onChange(app: string): void }): VNode {
  const { api } = useSession();
  const { data = [] } = useLoad(() => collect(api.paginate("/manifests", { query: { limit: 250 } })), []);
  const names = new Set([...data.map(({ name }) => name), app].filter(Boolean));
  return (
    <select aria-label="App" value={app} onChange={(event) => onChange(event.currentTarget.value)}>
      <option value="">No app</option>
      {[...names].map((name) => (
        <option key={name} value={name}>
          {name}
        </option>
      ))}
    </select>
  );
}

export function Playground(): VNode {
  const { api, may, me } = useSession();
  const [draft, setDraft] = useState(keptDraft);
  // A key can run the draft before the render that its last edit set off.
  const latest = useRef(draft);
  const [pane, setPane] = useState<Pane>("input");
  const [isGranting, setGranting] = useState(false);
  const [execution, setExecution] = useState<Execution>();
  const [mark, setMark] = useState<Mark>();
  const running = useAction();
  const mayUseApps = may("developer") && !me.actor.startsWith("token:");
  const app = useLoad(
    async () => (draft.app ? api.request("GET", "/manifests/{name}", { params: { name: draft.app } }) : undefined),
    [draft.app],
  );

  function edit(changes: Partial<Draft>): void {
    latest.current = { ...latest.current, ...changes };
    setDraft(latest.current);
    keepDraft(latest.current);
    if ("code" in changes) setMark(undefined);
  }

  const run = (): Promise<void> =>
    running.run(async () => {
      const sent = latest.current;
      setMark(undefined);
      try {
        const ended = await api.execute(executionOf(sent, isGranting));
        setExecution(ended);
        if (latest.current.code === sent.code) setMark(markOf(ended.error));
      } catch (error) {
        setExecution(undefined);
        throw error;
      }
    });

  const asCurl = (): string => curl("POST", `${location.origin}/execute`, showJson(executionOf(draft, isGranting), 0));
  const markRefusal = (error: unknown): void =>
    setMark(error instanceof ScriptyardError ? markOf(error.details.find(({ line }) => line)) : undefined);
  const panes: Pane[] = mayUseApps
    ? ["input", "manifest", "answers"]
    : may("developer")
      ? ["input", "manifest"]
      : ["input"];

  const actions = (
    <>
      <Copy label="Copy as curl" text={asCurl} />
      {may("developer") && <Deploy draft={draft} onFailure={markRefusal} />}
      <button type="button" class="primary" aria-busy={running.isBusy} onClick={run}>
        Run
      </button>
    </>
  );
  return (
    <Page title="Playground" about="Run code in the sandbox, without deploying it." actions={actions}>
      <div class="playground">
        <div class="stack">
          <div class="panel">
            <div class="row toolbar">
              <h2>Code</h2>
              {mayUseApps && <AppChoice app={draft.app} onChange={(name) => edit({ app: name })} />}
              <select
                aria-label="Language"
                value={draft.language}
                onChange={(event) =>
                  edit({ language: event.currentTarget.value as Draft["language"], path: undefined })
                }
              >
                <option value="typescript">TypeScript</option>
                <option value="javascript">JavaScript</option>
              </select>
            </div>
            <Editor
              label="Code"
              language={draft.language}
              value={draft.code}
              app={app.data?.manifest}
              mark={mark}
              onChange={(code) => edit({ code })}
              onRun={run}
            />
          </div>
          <div class="panel">
            <div class="tabs">
              {panes.map((each) => (
                <button key={each} type="button" aria-pressed={each === pane} onClick={() => setPane(each)}>
                  {PANES[each][0]}
                </button>
              ))}
            </div>
            <Editor
              key={pane}
              label={PANES[pane][0]}
              language="json"
              value={draft[pane]}
              onChange={(text) => edit({ [pane]: text })}
              onRun={run}
            />
            <div class="footnote">
              <small>{PANES[pane][1]}</small>
              {pane === "manifest" && may("admin") && (
                <label class="check">
                  <input type="checkbox" checked={isGranting} onChange={() => setGranting(!isGranting)} /> Grant its
                  capabilities to runs here
                </label>
              )}
            </div>
          </div>
        </div>
        <Result run={execution} error={running.error} isBusy={running.isBusy} />
      </div>
    </Page>
  );
}
