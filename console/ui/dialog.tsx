import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Based, Condition } from "../basis.ts";
import { refresh } from "../load.ts";
import { useSession } from "../session.ts";
import { Copy } from "./code.tsx";
import { Field, type Fields, Form, type FormProps } from "./form.tsx";
import { done } from "./toast.tsx";

function Dialog({ title, onClose, children }: { title: string; onClose(): void; children: ComponentChildren }): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => queueMicrotask(() => opener?.focus());
  }, []);
  return (
    <dialog ref={dialog} aria-label={title} onClose={onClose}>
      {children}
    </dialog>
  );
}

interface AskProps extends Omit<FormProps, "submit" | "onSubmit" | "onCancel"> {
  /** On the button that opens it. */
  label: string;
  submit?: string;
  isPrimary?: boolean;
  /** Gives a message, which closes the dialog, or something to show in it. */
  onSubmit(fields: Fields, headers: Condition): Promise<string | VNode>;
}

/** A button that opens a form in a dialog. Each such form changes or runs something, so a viewer gets none. */
export function Ask({ label, title = label, submit = label, isPrimary, onSubmit, ...form }: AskProps): VNode | null {
  const { me } = useSession();
  const [isOpen, setOpen] = useState(false);
  const [result, setResult] = useState<VNode>();
  const button = useRef<HTMLButtonElement>(null);
  function close(): void {
    setOpen(false);
    setResult(undefined);
  }
  function cancel(): void {
    close();
    // A table may have kept a deleted row for this dialog.
    if (form.basis && button.current?.closest("tr")) refresh();
  }
  async function send(fields: Fields, headers: Condition): Promise<void> {
    const outcome = await onSubmit(fields, headers);
    if (typeof outcome !== "string") return setResult(outcome);
    close();
    done(outcome);
  }
  if (me.role === "viewer") return null;
  return (
    <>
      <button ref={button} type="button" class={isPrimary ? "primary" : undefined} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={cancel}>
          {result ? (
            <Form key="result" title={title} submit="Done" onSubmit={async () => close()}>
              {result}
            </Form>
          ) : (
            <Form {...form} title={title} submit={submit} onSubmit={send} onCancel={cancel} />
          )}
        </Dialog>
      )}
    </>
  );
}

interface DeleteProps extends Based {
  name: string;
  consequence: string;
  /** For what cannot be made again: the name must be typed. */
  isGrave?: boolean;
  remove(headers: Condition): Promise<unknown>;
}

export function Delete({ name, consequence, isGrave, basis, remove }: DeleteProps): VNode {
  async function confirm(fields: Fields, headers: Condition): Promise<string> {
    if (isGrave && fields("name").trim() !== name) throw new Error(`Type ${name} to confirm.`);
    await remove(headers);
    return `Deleted ${name}.`;
  }
  return (
    <Ask label="Delete" title={`Delete ${name}?`} isDanger basis={basis} onSubmit={confirm}>
      <p>{consequence}</p>
      {isGrave && (
        <Field label="Type its name to confirm">
          <input name="name" required />
        </Field>
      )}
    </Ask>
  );
}

export function Credential({ value, note }: { value: string; note: string }): VNode {
  return (
    <>
      <p role="status">{note}</p>
      <div class="credential">
        <code>{value}</code>
        <Copy text={() => value} />
      </div>
    </>
  );
}
