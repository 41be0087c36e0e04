import { autocompletion, type Completion, type CompletionSource } from "@codemirror/autocomplete";
import type { EditorState, Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import { askChecker } from "../checker/client.ts";
import type { Explanation, Project, Suggestion } from "../checker/protocol.ts";

function completionOf({ name, rank, signature = "", about }: Suggestion): Completion {
  // What follows the name: its parameters, or its type.
  const after = /^[^(<:]*(.*)/s.exec(signature)?.[1] ?? "";
  return { label: name, boost: -rank, detail: after.replace(/\s+/g, " ").slice(0, 80), info: about || undefined };
}

function noteOf({ signature, about }: Explanation): HTMLElement {
  const note = Object.assign(document.createElement("div"), { className: "cm-explanation" });
  note.append(Object.assign(document.createElement("code"), { textContent: signature }), about);
  return note;
}

/** Completion, and types on hover, for one file of a project. Without the checker, which the page says, there is none. */
export function assistance(path: string, project: () => Project | undefined): Extension {
  // The project that was last rendered may lack the latest keystroke.
  const asTyped = ({ doc }: EditorState): Project => ({
    ...project(),
    files: { ...project()?.files, [path]: doc.toString() },
  });

  const suggest: CompletionSource = async (context) => {
    const { state, pos, explicit } = context;
    if (!explicit && !context.matchBefore(/[\w$.]/)) return null;
    const from = context.matchBefore(/[\w$]+/)?.from ?? pos;
    const found = await askChecker("suggest", asTyped(state), path, pos).catch(() => []);
    return { from, options: found.map(completionOf), validFor: /^[\w$]*$/ };
  };
  const hover = hoverTooltip(
    async ({ state }, pos) => {
      const found = await askChecker("explain", asTyped(state), path, pos).catch(() => undefined);
      return found ? { pos, create: () => ({ dom: noteOf(found) }) } : null;
    },
    { hideOnChange: true },
  );
  return [autocompletion({ icons: false, override: [suggest] }), hover];
}
