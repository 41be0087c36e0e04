import { acceptCompletion, autocompletion, closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap, indentWithTab } from "@codemirror/commands";
import { javascript, javascriptLanguage } from "@codemirror/lang-javascript";
import { json } from "@codemirror/lang-json";
import { bracketMatching, indentOnInput } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Compartment, type Extension, type Text } from "@codemirror/state";
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from "@codemirror/view";
import { completeNames } from "./completion.ts";
import { look } from "./look.ts";

export interface Mark {
  line: number;
  column: number;
  message: string;
}

export interface EditorProps {
  label: string;
  language: "typescript" | "javascript" | "json";
  value: string;
  onChange(value: string): void;
  onRun?(): void;
  /** The app manifest whose bindings are offered. */
  app?: object;
  mark?: Mark;
}

export interface MountedEditor {
  update(props: EditorProps): void;
  destroy(): void;
}

function diagnosticOf(text: Text, { line, column, message }: Mark): Diagnostic {
  const { from, to } = text.line(Math.min(Math.max(line, 1), text.lines));
  return { from: Math.max(from, Math.min(from + column - 1, to - 1)), to, severity: "error", message };
}

const supportFor = (language: EditorProps["language"]): Extension =>
  language === "json" ? json() : javascript({ typescript: language === "typescript" });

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
  let props: EditorProps = { ...first, mark: undefined };
  const support = new Compartment();
  // In a shadow root CodeMirror adopts its style sheet, which needs no exception in the page's policy.
  const root = host.attachShadow({ mode: "open" });
  function run(): boolean {
    props.onRun?.();
    return true;
  }
  const view = new EditorView({
    root,
    parent: root,
    doc: props.value,
    extensions: [
      lineNumbers(),
      lintGutter(),
      history(),
      drawSelection(),
      highlightSpecialChars(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      autocompletion({ icons: false }),
      support.of(supportFor(props.language)),
      javascriptLanguage.data.of({ autocomplete: completeNames(() => props.app) }),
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
        "aria-label": props.label,
        "aria-description": "Press Escape and then Tab to leave the editor.",
        tabindex: "0",
      }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        const value = docChanged ? state.doc.toString() : props.value;
        if (value === props.value) return;
        props = { ...props, value };
        props.onChange(value);
      }),
    ],
  });

  function update(next: EditorProps): void {
    const last = props;
    props = next;
    if (next.value !== last.value)
      view.dispatch({ changes: { from: 0, to: view.state.doc.length, insert: next.value } });
    if (next.language !== last.language) view.dispatch({ effects: support.reconfigure(supportFor(next.language)) });
    if (next.mark === last.mark) return;
    const found = next.mark ? [diagnosticOf(view.state.doc, next.mark)] : [];
    view.dispatch(setDiagnostics(view.state, found), {
      effects: found.map(({ from }) => EditorView.scrollIntoView(from)),
    });
  }
  return { update, destroy: () => view.destroy() };
}
