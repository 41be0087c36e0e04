import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { count } from "../format.ts";
import { showJson } from "../json.ts";
import { toast } from "./toast.tsx";

// A value may be 5 MB, which takes a browser seconds to lay out.
const FIRST_CHARS = 50_000;
const BRIEF_CHARS = 36;

async function copy(text: string, near: HTMLElement): Promise<void> {
  if (navigator.clipboard) return navigator.clipboard.writeText(text);
  // Over plain HTTP, other than on localhost, there is only the old way.
  const area = Object.assign(document.createElement("textarea"), { value: text });
  near.after(area);
  area.select();
  document.execCommand("copy");
  area.remove();
  near.focus();
}

export function Copy({ text, label = "Copy" }: { text(): string | Promise<string>; label?: string }): VNode {
  const [isCopied, setCopied] = useState(false);
  async function click(button: HTMLElement): Promise<void> {
    try {
      await copy(await text(), button);
      setCopied(true);
      setTimeout(() => setCopied(false), 1_500);
    } catch (error) {
      toast((error as Error).message);
    }
  }
  return (
    <button type="button" aria-live="polite" onClick={(event) => click(event.currentTarget)}>
      {isCopied ? "Copied" : label}
    </button>
  );
}

export function Code({ text }: { text: string }): VNode {
  const [isWhole, setWhole] = useState(false);
  const isCut = !isWhole && text.length > FIRST_CHARS;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <pre tabIndex={0}>{isCut ? text.slice(0, FIRST_CHARS) : text}</pre>
      {isCut && (
        <button type="button" onClick={() => setWhole(true)}>
          Show all {count(text.length)} characters
        </button>
      )}
    </>
  );
}

export function Json({ value }: { value: unknown }): VNode {
  return <Code text={showJson(value)} />;
}

/** A value on one line, or its gist, which opens to the whole. */
export function Brief({ value, gist }: { value: unknown; gist?: string }): VNode {
  const [isOpen, setOpen] = useState(false);
  const line = gist ?? showJson(value, 0);
  const isShort = line.length <= BRIEF_CHARS;
  if (isShort && !gist) return <code>{line}</code>;
  return (
    <details class="brief" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <code>{isShort ? line : `${line.slice(0, BRIEF_CHARS - 1)}…`}</code>
      </summary>
      {isOpen && <Json value={value} />}
    </details>
  );
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
