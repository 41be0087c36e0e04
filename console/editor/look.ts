import { HighlightStyle, syntaxHighlighting } from "@codemirror/language";
import { EditorView } from "@codemirror/view";
import { tags } from "@lezer/highlight";

const colours = HighlightStyle.define([
  { tag: tags.keyword, color: "var(--accent)" },
  { tag: [tags.string, tags.regexp], color: "var(--good)" },
  { tag: [tags.number, tags.bool, tags.null], color: "var(--warn)" },
  { tag: [tags.typeName, tags.className], color: "var(--info)" },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--info)" },
  { tag: tags.comment, color: "var(--muted)" },
]);

const frame = EditorView.theme({
  "&": { height: "100%", fontSize: "13px" },
  "&.cm-focused": { outline: "none" },
  ".cm-scroller": { fontFamily: "var(--mono)", lineHeight: "1.6" },
  ".cm-content": { padding: "10px 0" },
  ".cm-gutters": { background: "transparent", color: "var(--muted)", border: "none", paddingLeft: "8px" },
  ".cm-cursor": { borderLeftColor: "var(--text)" },
  ".cm-selectionBackground": { background: "var(--selection) !important" },
  // CodeMirror draws these with data: images, which the page's policy refuses.
  ".cm-lintRange-error": { backgroundImage: "none !important", textDecoration: "underline wavy var(--bad)" },
  ".cm-lint-marker-error": {
    content: "normal !important",
    background: "var(--bad)",
    borderRadius: "50%",
    scale: "0.6",
  },
  ".cm-lintRange-warning": { backgroundImage: "none !important", textDecoration: "underline wavy var(--warn)" },
  ".cm-lint-marker-warning": {
    content: "normal !important",
    background: "var(--warn)",
    borderRadius: "50%",
    scale: "0.6",
  },
  ".cm-explanation": { maxWidth: "min(520px, 80vw)", padding: "6px 10px", whiteSpace: "pre-wrap" },
  ".cm-explanation code": { display: "block", fontFamily: "var(--mono)" },
  ".cm-line:has(.cm-lintRange-error, .cm-lintPoint-error)": { background: "var(--bad-fill)" },
  ".cm-tooltip": {
    background: "var(--surface)",
    border: "1px solid var(--line)",
    borderRadius: "6px",
    boxShadow: "var(--shadow)",
  },
  ".cm-tooltip.cm-tooltip-autocomplete > ul": { fontFamily: "var(--mono)" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li": { padding: "3px 8px" },
  ".cm-tooltip.cm-tooltip-autocomplete > ul > li[aria-selected]": {
    background: "var(--accent-fill)",
    color: "var(--text)",
  },
  ".cm-completionDetail": { color: "var(--muted)", fontStyle: "normal", marginLeft: "0" },
});

export const look = [frame, syntaxHighlighting(colours)];
