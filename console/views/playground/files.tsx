import type { VNode } from "preact";
import { useSession } from "../../session.ts";
import { Ask, Delete } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { binaryPathsOf, type Draft } from "./draft.ts";

interface FilesProps {
  draft: Draft;
  edit(changes: Partial<Draft>): void;
}

function freePath(typed: string, { files, originals }: Draft): string {
  const path = typed.trim().replace(/^\.\//, "");
  if (!/\.\w+$/.test(path) || path.includes("\\") || path.split("/").some((part) => /^\.{0,2}$/.test(part)))
    throw new Error("Give a path from the script's root, with an ending, such as lib/prices.ts.");
  if (Object.hasOwn({ ...originals, ...files }, path)) throw new Error(`There is already a file ${path}.`);
  return path;
}

function renamed<T>(files: Record<string, T>, from: string, to: string): Record<string, T> {
  return Object.fromEntries(Object.entries(files).map(([path, file]) => [path === from ? to : path, file]));
}

function without<T>(files: Record<string, T>, removed: string): Record<string, T> {
  return Object.fromEntries(Object.entries(files).filter(([path]) => path !== removed));
}

function PathField({ value }: { value?: string }): VNode {
  return (
    <Field label="Path" hint="Its ending decides its language: .ts, .js, .json and so on.">
      <input name="path" class="mono" defaultValue={value} required />
    </Field>
  );
}

export function FileActions({ draft, edit }: FilesProps): VNode {
  const { may } = useSession();
  const { files, originals = {} } = draft;
  async function add(fields: Fields): Promise<string> {
    const path = freePath(fields("path"), draft);
    edit({ files: { ...draft.files, [path]: "" }, path });
    return `Added ${path}.`;
  }
  async function rename(fields: Fields): Promise<string> {
    const path = freePath(fields("path"), draft);
    edit({ files: renamed(files, draft.path, path), originals: renamed(originals, draft.path, path), path });
    return `Renamed it to ${path}.`;
  }
  async function remove(): Promise<void> {
    const others = without(files, draft.path);
    edit({ files: others, originals: without(originals, draft.path), path: Object.keys(others)[0] });
  }
  return (
    <>
      {may("developer") && (
        <Ask label="New file" submit="Add" onSubmit={add}>
          <PathField />
        </Ask>
      )}
      <Ask label="Rename" title={`Rename ${draft.path}`} onSubmit={rename}>
        <PathField value={draft.path} />
      </Ask>
      {Object.keys(files).length > 1 && (
        <Delete name={draft.path} consequence="It goes from this draft." remove={remove} />
      )}
    </>
  );
}

export function FileTabs({ draft, edit }: FilesProps): VNode {
  return (
    <div class="tabs files">
      {Object.keys(draft.files).map((path) => (
        <button key={path} type="button" aria-pressed={path === draft.path} onClick={() => edit({ path })}>
          {path}
        </button>
      ))}
      {binaryPathsOf(draft).map((path) => (
        <button key={path} type="button" disabled title="This file is not text. A deploy keeps it as it is.">
          {path}
        </button>
      ))}
    </div>
  );
}
