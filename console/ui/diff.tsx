import { structuredPatch } from "diff";
import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type FileContent, textIfAny } from "../../core/files.ts";
import type { Schemas } from "../../sdk/index.ts";
import { count, reveal } from "../format.ts";
import { showJson } from "../json.ts";
import { useLoad } from "../load.ts";
import { useSession } from "../session.ts";
import { Await, Empty } from "./states.tsx";

const FIRST_LINES = 1_000;
// Finding the least difference is quadratic. Past this, a file is shown as replaced.
const MOST_EDITS = 2_000;

interface Line {
  kind: "same" | "added" | "removed" | "gap";
  number?: number;
  text: string;
}

function linesOf(text: string | undefined, kind: Line["kind"]): Line[] {
  const lines = text?.replace(/\n$/, "").split("\n") ?? [];
  return lines.map((line, at) => ({ kind, number: at + 1, text: line }));
}

function changes(before: string | undefined, after: string | undefined): Line[] {
  const options = { context: 3, maxEditLength: MOST_EDITS, stripTrailingCr: true };
  const patch = before && after && structuredPatch("", "", before, after, "", "", options);
  if (!patch) return [...linesOf(before, "removed"), ...linesOf(after, "added")];
  return patch.hunks.flatMap(({ newStart, lines }) => {
    let number = newStart;
    const shown = lines
      .filter((line) => !line.startsWith("\\"))
      .map((line): Line => {
        const text = line.slice(1);
        if (line.startsWith("-")) return { kind: "removed", text };
        return { kind: line.startsWith("+") ? "added" : "same", number: number++, text };
      });
    return newStart > 1 ? [{ kind: "gap", text: "⋯" } as const, ...shown] : shown;
  });
}

const TAGS = { same: "span", gap: "span", added: "ins", removed: "del" } as const;

function File({ path, lines }: { path: string; lines: Line[] }): VNode {
  const [isWhole, setWhole] = useState(lines.length <= FIRST_LINES);
  return (
    <div class="file">
      <h3>{reveal(path)}</h3>
      {(isWhole ? lines : lines.slice(0, FIRST_LINES)).map(({ kind, number, text }, at) => {
        const Tag = TAGS[kind];
        return (
          <div key={at} class={`line ${kind}`} data-number={number}>
            <Tag>{reveal(text)}</Tag>
          </div>
        );
      })}
      {!isWhole && (
        <button type="button" onClick={() => setWhole(true)}>
          Show all {count(lines.length)} lines
        </button>
      )}
    </div>
  );
}

export function TextDiff({ title, before, after }: { title: string; before?: string; after?: string }): VNode {
  return <File path={title} lines={changes(before, after)} />;
}

type Version = Schemas["Version"];

const fileIn = ({ files }: Version, path: string): FileContent | undefined =>
  Object.hasOwn(files, path) ? files[path] : undefined;

function shownText(file: FileContent | undefined): string | undefined {
  if (typeof file !== "object") return file;
  return textIfAny(file) ?? `Not text: ${count(atob(file.base64).length)} bytes`;
}

function fileLines(path: string, before: Version | undefined, after: Version): Line[] {
  const file = fileIn(after, path);
  if (!before) return linesOf(shownText(file), "same");
  const earlier = fileIn(before, path);
  const lines = changes(shownText(earlier), shownText(file));
  if (lines.length > 0 || JSON.stringify(earlier) === JSON.stringify(file)) return lines;
  // Two binary files of one size, or one text in two encodings or with other line endings.
  return [{ kind: "gap", text: "Its bytes have changed." }];
}

/** The parts are kept in a list, so that no file's name can stand in for the manifest. */
function partsOf(before: Version | undefined, after: Version): [string, Line[]][] {
  const paths = [...new Set([before?.files ?? {}, after.files].flatMap(Object.keys))].sort();
  const part = (title: string, read: (version: Version) => string | undefined): [string, Line[]] => [
    title,
    before ? changes(read(before), read(after)) : linesOf(read(after), "same"),
  ];
  return [
    ...paths.map((path): [string, Line[]] => [path, fileLines(path, before, after)]),
    part("Manifest", ({ manifest }) => (Object.keys(manifest).length > 0 ? showJson(manifest) : undefined)),
    ...(before ? [part("App", ({ app }) => app ?? undefined)] : []),
  ].filter(([, lines]) => lines.length > 0);
}

/** What changed between two versions of a script or, with no `from`, the whole source. */
export function VersionDiff({ script, from, to }: { script: string; from?: number; to: number }): VNode {
  const { api } = useSession();
  const read = (version: number): Promise<Version> =>
    api.request("GET", "/scripts/{name}/versions/{version}", { params: { name: script, version } });
  const pair = useLoad(() => Promise.all([from ? read(from) : undefined, read(to)]), [script, from, to]);
  const parts = useMemo(() => (pair.data ? partsOf(...pair.data) : []), [pair.data]);
  return (
    <Await on={pair}>
      {() =>
        parts.length === 0 ? (
          <Empty title="The source and the manifest are the same" />
        ) : (
          parts.map(([path, lines], at) => <File key={at} path={path} lines={lines} />)
        )
      }
    </Await>
  );
}
