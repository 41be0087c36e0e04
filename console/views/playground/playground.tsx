import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import { type Execution, ScriptyardError } from "../../../sdk/index.ts";
import type { TypeProblem } from "../../checker/protocol.ts";
import { curl } from "../../curl.ts";
import type { Mark } from "../../editor/mount.ts";
import { showJson } from "../../json.ts";
import { collect, useAction, useLoad } from "../../load.ts";
import { currentQuery, IS_EMBEDDED, SERVICE_URL, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Copy } from "../../ui/code.tsx";
import { Editor } from "../../ui/editor.tsx";
import { Page } from "../../ui/page.tsx";
import { Deploy } from "./deploy.tsx";
import { type Draft, EXAMPLE, keepDraft, keptDraft } from "./draft.ts";
import { FileActions, FileTabs } from "./files.tsx";
import { ReplaceDraft } from "./open.tsx";
import { Panes } from "./panes.tsx";
import { useProject } from "./project.ts";
import { draftRunOf, inlineRunOf } from "./request.ts";
import { Result } from "./result.tsx";
import { useScript } from "./script.ts";
import { TypeProblems, useTypeCheck } from "./type-check.tsx";

type Place = { file?: string | null; line?: number | null; column?: number | null; message: string };

function markOf(place: Place | null | undefined, draft: Draft, isInline: boolean): Mark | undefined {
  // Inline code has a name of the service's choosing.
  const path = isInline ? draft.path : place?.file;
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

/** A product that embeds the console names its app in the frame's first address. New scripts are then under it. */
const HOST_APP = IS_EMBEDDED ? currentQuery().app : undefined;

const withHostApp = (draft: Draft): Draft => (HOST_APP && !draft.name ? { ...draft, app: HOST_APP } : draft);

export function Playground(): VNode {
  const { api, may, me } = useSession();
  const [draft, setDraft] = useState(() => withHostApp(keptDraft(me)));
  // A key can run the draft before the render that its last edit set off.
  const latest = useRef(draft);
  const [isGranting, setGranting] = useState(false);
  const [execution, setExecution] = useState<Execution>();
  const [mark, setMark] = useState<Mark>();
  const running = useAction();
  const [cursor, setCursor] = useState<{ at: number }>();
  const isAuthor = may("developer");
  const script = useScript(draft.name);
  const { project, isLoaded, error: typesError } = useProject(draft);
  const check = useTypeCheck(isLoaded ? project : undefined);

  function replace(next: Draft): void {
    if (next.files !== latest.current.files) setMark(undefined);
    latest.current = next;
    setDraft(next);
    keepDraft(me, next);
  }

  function edit(changes: Partial<Draft>): void {
    const isEdited = latest.current.isEdited || ["files", "manifest", "app"].some((part) => part in changes);
    replace({ ...latest.current, isEdited, ...changes });
  }

  const draftRun = (sent: Draft) => draftRunOf(sent, (script !== null && sent.name) || undefined, isGranting);

  function point(place: Place | null | undefined, sent: Draft): void {
    const found = latest.current.files === sent.files ? markOf(place, sent, !isAuthor) : undefined;
    if (found) edit({ path: found.path });
    setMark(found);
  }

  const run = (): Promise<void> =>
    running.run(async () => {
      const sent = latest.current;
      setMark(undefined);
      try {
        const ended = await (isAuthor ? api.executeDraft(draftRun(sent)) : api.execute(inlineRunOf(sent)));
        setExecution(ended);
        point(ended.error, sent);
      } catch (error) {
        setExecution(undefined);
        point(placeIn(error), sent);
        throw error;
      }
    });

  function goTo({ path, from }: TypeProblem): void {
    if (Object.hasOwn(draft.files, path)) edit({ path });
    setCursor({ at: from });
  }
  function asCurl(): string {
    const [path, body] = isAuthor ? ["/execute/draft", draftRun(draft)] : ["/execute", inlineRunOf(draft)];
    return curl("POST", SERVICE_URL + path, showJson(body, 0));
  }
  function startAnew(): void {
    replace(withHostApp({ ...EXAMPLE, app: draft.app }));
    setExecution(undefined);
  }

  const actions = (
    <>
      {(draft.isEdited || draft.name) && <ReplaceDraft label="New draft" replace={startAnew} />}
      {!IS_EMBEDDED && <Copy label="Copy as curl" text={asCurl} />}
      {isAuthor && <Deploy draft={draft} edit={edit} onFailure={(error) => point(placeIn(error), draft)} />}
      <button type="button" class="primary" aria-busy={running.isBusy} onClick={run}>
        Run
      </button>
    </>
  );
  const about =
    draft.version && script !== null ? (
      <>
        A draft of{" "}
        <a href={to(["scripts", draft.name, "versions", draft.version])}>{`${draft.name} v${draft.version}`}</a>. Each
        run gets that script's config and a scratch copy of its storage.
      </>
    ) : (
      "Run code in the sandbox, without deploying it."
    );
  return (
    <Page title="Playground" about={about} actions={actions}>
      <div class="playground">
        <div class="stack">
          <div class="panel">
            <div class="row toolbar">
              <h2>Code</h2>
              {isAuthor && !IS_EMBEDDED && <AppChoice app={draft.app} onChange={(name) => edit({ app: name })} />}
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
            <TypeProblems of={typesError ? { error: typesError } : check} onPick={goTo} />
          </div>
          <Panes draft={draft} edit={edit} run={run} isGranting={isGranting} onGranting={setGranting} />
        </div>
        <Result run={execution} error={running.error} isBusy={running.isBusy} />
      </div>
    </Page>
  );
}
