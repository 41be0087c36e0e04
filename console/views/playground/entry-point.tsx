import type { VNode } from "preact";
import { type Draft, type EntryPoint, entryPointOf, inputFor } from "./draft.ts";

const KINDS: Record<EntryPoint["kind"], [label: string, blank: EntryPoint]> = {
  export: ["An export", { kind: "export", name: "default" }],
  url: ["The URL handler", { kind: "url" }],
  hook: ["A hook", { kind: "hook", name: "" }],
  event: ["An event", { kind: "event", name: "" }],
  fragment: ["A fragment", { kind: "fragment", name: "", lifecycle: "update" }],
};

/** What the input has to be. */
export function inputHint(draft: Draft): string {
  const entry = entryPointOf(draft);
  if (entry.kind === "url") return 'A request, as JSON with "method", "url", "headers" and "body".';
  if (entry.kind === "fragment") return "JSON, as a stored run of the fragment has it.";
  if (entry.kind !== "export" || entry.spread) return "A JSON list of the arguments.";
  return "JSON. The export is called with it; a plain script has it as the global input.";
}

/** Chooses which of the draft's functions a run calls. */
export function EntryPointChoice({ draft, edit }: { draft: Draft; edit(changes: Partial<Draft>): void }): VNode {
  const entry = entryPointOf(draft);
  const change = (changes: object): void => edit({ entryPoint: { ...entry, ...changes } });
  function choose(kind: string): void {
    const [, entryPoint] = KINDS[kind as EntryPoint["kind"]];
    edit({ entryPoint, input: inputFor(entryPoint, draft.input) });
  }
  // Hooks and events are an app's. A fragment's input is only to be had from a stored run.
  const isOffered = (kind: string): boolean =>
    kind === entry.kind || kind === "export" || kind === "url" || (kind !== "fragment" && draft.app !== "");
  return (
    <div class="row toolbar entry-point">
      <label for="entry-point">Call</label>
      <select id="entry-point" value={entry.kind} onChange={(event) => choose(event.currentTarget.value)}>
        {Object.entries(KINDS)
          .filter(([kind]) => isOffered(kind))
          .map(([kind, [label]]) => (
            <option key={kind} value={kind}>
              {label}
            </option>
          ))}
      </select>
      {entry.kind !== "url" && (
        <input
          aria-label={`Name of the ${entry.kind}`}
          class="mono"
          placeholder="Name"
          value={entry.name}
          onInput={(event) => change({ name: event.currentTarget.value.trim() })}
        />
      )}
      {entry.kind === "hook" && (
        <input
          aria-label="Phase"
          class="mono"
          placeholder="Phase, if any"
          value={entry.phase ?? ""}
          onInput={(event) => change({ phase: event.currentTarget.value.trim() || undefined })}
        />
      )}
      {entry.kind === "export" && (
        <label class="check">
          <input type="checkbox" checked={entry.spread === true} onChange={() => change({ spread: !entry.spread })} />{" "}
          With a list of arguments
        </label>
      )}
    </div>
  );
}
