import type { RefObject, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Basis } from "../basis.ts";
import { showJson } from "../json.ts";
import { TextDiff } from "./diff.tsx";

/** What changes by itself or follows from the rest, and a library's source, which its hash stands for. */
const UNEDITED =
  /^(etag|(created|updated|revised)_at|why_waiting|warnings|last_\w+|next_runs|messages|effective|fields|unlocks\w*|source)$/;

const editedIn = (basis: Basis | null | undefined): string | undefined =>
  basis ? showJson(Object.fromEntries(Object.entries(basis).filter(([name]) => !UNEDITED.test(name)))) : undefined;

/** What someone else has changed under a form. */
export function Conflict({ before, after }: { before: Basis | null; after: Basis | null | undefined }): VNode {
  const [was, is] = [editedIn(before), editedIn(after)];
  return (
    <>
      <p class="notice warn" role="alert">
        Someone else has changed this meanwhile, so nothing was saved. What you typed is kept, and the other fields show
        the new values. Check the change before you go ahead.
      </p>
      {was === is ? (
        <p>The change is to a value that is never shown, such as a secret.</p>
      ) : (
        <TextDiff title="Changed meanwhile" before={was} after={is} />
      )}
    </>
  );
}

type Control = HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement;

const isCheckbox = (control: Element): control is HTMLInputElement => control.matches("[type=checkbox]");

interface Typed {
  note(event: Event): void;
  forget(): void;
}

/** After a conflict, keeps what the person typed, and gives every other control its new default. */
export function useTyped(form: RefObject<HTMLFormElement | null>, outdated: Basis | null | undefined): Typed {
  const typed = useRef(new Map<Control, string | boolean>()).current;
  useLayoutEffect(() => {
    if (outdated === undefined) return;
    for (const control of form.current?.querySelectorAll<Control>("input, select, textarea") ?? []) {
      const own = typed.get(control);
      if (isCheckbox(control)) control.checked = Boolean(own ?? control.defaultChecked);
      else control.value = String(own ?? ("defaultValue" in control ? control.defaultValue : control.value));
    }
  }, [outdated]);
  function note({ target }: Event): void {
    const control = target as Control;
    typed.set(control, isCheckbox(control) ? control.checked : control.value);
  }
  return { note, forget: () => typed.clear() };
}
