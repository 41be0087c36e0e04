import type { VNode } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { type Execution, ScriptyardError } from "../../../sdk/index.ts";
import type { TypeProblem } from "../../checker/protocol.ts";
import { curl } from "../../curl.ts";
import type { Mark } from "../../editor/mount.ts";
import { showJson } from "../../json.ts";
import { collect, useAction, useLoad } from "../../load.ts";
import { SERVICE_URL } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Copy } from "../../ui/code.tsx";
import { Editor } from "../../ui/editor.tsx";
import { Page } from "../../ui/page.tsx";
import { Deploy } from "./deploy.tsx";
import { type Draft, executionOf, keepDraft, keptDraft, loneSourceOf } from "./draft.ts";
import { FileActions, FileTabs } from "./files.tsx";
import { Result } from "./result.tsx";
import { StoredInput } from "./stored-input.tsx";
import { TypeProblems, useTypeCheck } from "./type-check.tsx";

const PANES = {
  input: ["Input", "JSON. A module's export is called with it; a plain script has it as the global input."],
  manifest: ["Manifest", "What the script asks for when it is deployed."],
  answers: ["Binding answers", 'Answers given in advance, so that no call goes out: {"orders.get": {"total": 5}}.'],
} as const;
type Pane = keyof typeof PANES;

type Place = { file?: string | null; line?: number | null; column?: number | null; message: string };

function markOf(place: Place | null | undefined, draft: Draft): Mark | undefined {
  // Inline code has a name of the service's choosing.
  const path = loneSourceOf(draft) ?? place?.file;
  if (!place?.line || !path || !Object.hasOwn(draft.files, path)) return undefined;
  return { path, line: place.line, column: place.column ?? 1, message: place.message };
}

const placeIn = (error: unknown): Place | undefined =>
  error instanceof ScriptyardError ? error.details.find(({ line }) => line) : undefined;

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
  const { api, may, isToken } = useSession();
  const [draft, setDraft] = useState(keptDraft);
  // A key can run the draft before the render that its last edit set off.
  const latest = useRef(draft);
  const [pane, setPane] = useState<Pane>("input");
  const [isGranting, setGranting] = useState(false);
  const [execution, setExecution] = useState<Execution>();
  const [mark, setMark] = useState<Mark>();
  const running = useAction();
  const mayUseApps = may("developer") && !isToken;
  const [cursor, setCursor] = useState<{ at: number }>();
  const appTypes = useLoad(
    async () => draft.app && api.request("GET", "/manifests/{name}/types", { params: { name: draft.app } }),
    [draft.app],
  );
  const project = useMemo(() => ({ files: draft.files, appTypes: appTypes.data }), [draft.files, appTypes.data]);
  const check = useTypeCheck(appTypes.data === undefined ? undefined : project);

  function edit(changes: Partial<Draft>): void {
    latest.current = { ...latest.current, ...changes };
    setDraft(latest.current);
    keepDraft(latest.current);
    if ("files" in changes) setMark(undefined);
  }

  function point(place: Place | null | undefined, sent: Draft): void {
    const found = latest.current.files === sent.files ? markOf(place, sent) : undefined;
    if (found) edit({ path: found.path });
    setMark(found);
  }

  const run = (): Promise<void> =>
    running.run(async () => {
      const sent = latest.current;
      setMark(undefined);
      try {
        const ended = await api.execute(await executionOf(api, sent, isGranting));
        setExecution(ended);
        point(ended.error, sent);
      } catch (error) {
        setExecution(undefined);
        point(placeIn(error), sent);
        throw error;
      }
    });

  function runWith(input: string): void {
    edit({ input });
    void run();
  }
  function goTo({ path, from }: TypeProblem): void {
    if (Object.hasOwn(draft.files, path)) edit({ path });
    setCursor({ at: from });
  }
  const asCurl = async (): Promise<string> =>
    curl("POST", `${SERVICE_URL}/execute`, showJson(await executionOf(api, draft, isGranting), 0));
  const panes: Pane[] = mayUseApps
    ? ["input", "manifest", "answers"]
    : may("developer")
      ? ["input", "manifest"]
      : ["input"];

  const actions = (
    <>
      <Copy label="Copy as curl" text={asCurl} />
      {may("developer") && <Deploy draft={draft} onFailure={(error) => point(placeIn(error), draft)} />}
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
              <FileActions draft={draft} edit={edit} />
            </div>
            <FileTabs draft={draft} edit={edit} />
            <Editor
              label="Code"
              path={draft.path}
              value={draft.files[draft.path] ?? ""}
              project={project}
              problems={check.problems}
              mark={mark}
              cursor={cursor}
              onChange={(text) => edit({ files: { ...latest.current.files, [draft.path]: text } })}
              onRun={run}
            />
            <TypeProblems of={appTypes.error && !appTypes.data ? appTypes : check} onPick={goTo} />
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
              path={`${pane}.json`}
              value={draft[pane]}
              onChange={(text) => edit({ [pane]: text })}
              onRun={run}
            />
            <div class="footnote heading">
              <small>{PANES[pane][1]}</small>
              {pane === "input" && may("developer") && <StoredInput script={draft.name} onInput={runWith} />}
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
