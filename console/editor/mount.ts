import { acceptCompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascript } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { EditorState, type Extension, type Text } from "@codemirror/state";
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import type { Project, TypeProblem } from "../checker/protocol.ts";
import { assistance } from "./assistance.ts";
import { look } from "./look.ts";

/** Where a run or a deploy failed. */
export interface Mark {
  path: string;
  line: number;
  column: number;
  message: string;
}

export interface EditorProps {
  label: string;
  /** Its ending decides the language. */
  path: string;
  value: string;
  onChange(value: string): void;
  onRun?(): void;
  /** What the file is part of, for completion. */
  project?: Project;
  problems?: TypeProblem[];
  mark?: Mark;
  /** A new object moves the cursor to this offset. */
  cursor?: { at: number };
}

export interface MountedEditor {
  update(props: EditorProps): void;
  destroy(): void;
}

function diagnosticOf(text: Text, { line, column, message }: Mark): Diagnostic {
  const { from, to } = text.line(Math.min(Math.max(line, 1), text.lines));
  return { from: Math.max(from, Math.min(from + column - 1, to - 1)), to, severity: "error", message };
}

function supportFor(path: string, project: () => Project | undefined): Extension {
  const [, kind, jsx] = /\.[cm]?([jt])s(x?)$/.exec(path) ?? [];
  if (!kind) return path.endsWith(".json") ? json() : [];
  return [javascript({ typescript: kind === "t", jsx: Boolean(jsx) }), assistance(path, project)];
}

// Typing over highlighted text, Chrome copies its colour into a style attribute, which the page's policy reports.
const typingOver = EditorView.domEventHandlers({
  beforeinput({ inputType, data }, view) {
    const { from, to } = view.state.selection.main;
    if (inputType !== "insertText" || data === null || from === to) return false;
    const insertion = () =>
      view.state.update(view.state.replaceSelection(data), { userEvent: "input.type", scrollIntoView: true });
    const isHandled = view.state
      .facet(EditorView.inputHandler)
      .some((handle) => handle(view, from, to, data, insertion));
    if (!isHandled) view.dispatch(insertion());
    return true;
  },
});

export function mount(host: HTMLElement, first: EditorProps): MountedEditor {
  let props: EditorProps = { ...first, mark: undefined, problems: undefined };
  /** Each file keeps its cursor and its history while another is on show. */
  const parked = new Map<string, EditorState>();
  // In a shadow root CodeMirror adopts its style sheet, which needs no exception in the page's policy.
  const root = host.attachShadow({ mode: "open" });
  function run(): boolean {
    props.onRun?.();
    return true;
  }
  const stateFor = ({ path, value, label }: EditorProps): EditorState =>
    EditorState.create({
      doc: value,
      extensions: [
        lineNumbers(),
        lintGutter(),
        history(),
        drawSelection(),
        highlightSpecialChars(),
        indentOnInput(),
        bracketMatching(),
        closeBrackets(),
        supportFor(path, () => props.project),
        keymap.of([
          { key: "Mod-Enter", run },
          { key: "Tab", run: acceptCompletion },
          ...closeBracketsKeymap,
          ...defaultKeymap,
          ...historyKeymap,
          indentWithTab,
        ]),
        look,
        typingOver,
        EditorView.lineWrapping,
        EditorView.contentAttributes.of({
          "aria-label": label,
          "aria-description": "Press Escape and then Tab to leave the editor.",
          tabindex: "0",
        }),
        EditorView.updateListener.of(({ docChanged, state }) => {
          const typed = docChanged ? state.doc.toString() : props.value;
          if (typed === props.value) return;
          props = { ...props, value: typed };
          props.onChange(typed);
        }),
      ],
    });
  const view = new EditorView({ root, parent: root, state: stateFor(props) });

  function update(next: EditorProps): void {
    const last = props;
    props = next;
    const isOtherFile = next.path !== last.path;
    if (isOtherFile) {
      parked.set(last.path, view.state);
      const kept = parked.get(next.path);
      view.setState(kept?.doc.toString() === next.value ? kept : stateFor(next));
    } else if (next.value !== last.value)
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: next.value } });

    const { doc } = view.state;
    if (isOtherFile || next.mark !== last.mark || next.problems !== last.problems) {
      const marked = next.mark?.path === next.path ? [diagnosticOf(doc, next.mark)] : [];
      const warned = (next.problems ?? []).filter(({ path, to }) => path === next.path && to <= doc.length);
      const warnings = warned.map(({ from, to, message }): Diagnostic => ({ from, to, message, severity: "warning" }));
      view.dispatch(setDiagnostics(view.state, [...marked, ...warnings]), {
        effects: next.mark === last.mark ? [] : marked.map(({ from }) => EditorView.scrollIntoView(from)),
      });
    }
    if (next.cursor && next.cursor !== last.cursor) {
      view.dispatch({ selection: { anchor: Math.min(next.cursor.at, doc.length) }, scrollIntoView: true });
      view.focus();
    }
  }
  return { update, destroy: () => view.destroy() };
}
