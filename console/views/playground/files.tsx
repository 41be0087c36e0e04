import type { VNode } from "preact";
import { useSession } from "../../session.ts";
import { Ask, Delete } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import type { Draft } from "./draft.ts";

interface FilesProps {
  draft: Draft;
  edit(changes: Partial<Draft>): void;
}

function freePath(typed: string, { files }: Draft): string {
  const path = typed.trim().replace(/^\.\//, "");
  if (!/\.\w+$/.test(path) || path.includes("\\") || path.split("/").some((part) => /^\.{0,2}$/.test(part)))
    throw new Error("Give a path from the script's root, with an ending, such as lib/prices.ts.");
  if (Object.hasOwn(files, path)) throw new Error(`There is already a file ${path}.`);
  return path;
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
  const entries = Object.entries(draft.files);
  async function add(fields: Fields): Promise<string> {
    const path = freePath(fields("path"), draft);
    edit({ files: { ...draft.files, [path]: "" }, path });
    return `Added ${path}.`;
  }
  async function rename(fields: Fields): Promise<string> {
    const path = freePath(fields("path"), draft);
    edit({ files: Object.fromEntries(entries.map(([old, text]) => [old === draft.path ? path : old, text])), path });
    return `Renamed it to ${path}.`;
  }
  async function remove(): Promise<void> {
    const others = entries.filter(([path]) => path !== draft.path);
    edit({ files: Object.fromEntries(others), path: others[0]?.[0] });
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
      {entries.length > 1 && <Delete name={draft.path} consequence="It goes from this draft." remove={remove} />}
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
    </div>
  );
}
