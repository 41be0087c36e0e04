import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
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
      <h2>{title}</h2>
      {children}
    </dialog>
  );
}

interface AskProps extends Omit<FormProps, "submit" | "onSubmit" | "onCancel"> {
  /** On the button that opens it. */
  label: string;
  title?: string;
  submit?: string;
  isPrimary?: boolean;
  /** Gives a message, which closes the dialog, or something to show in it. */
  onSubmit(fields: Fields): Promise<string | VNode>;
}

/** A button that opens a form in a dialog. */
export function Ask({ label, title = label, submit = label, isPrimary, onSubmit, ...form }: AskProps): VNode {
  const [isOpen, setOpen] = useState(false);
  const [result, setResult] = useState<VNode>();
  function close(): void {
    setOpen(false);
    setResult(undefined);
  }
  async function send(fields: Fields): Promise<void> {
    const outcome = await onSubmit(fields);
    if (typeof outcome !== "string") return setResult(outcome);
    close();
    done(outcome);
  }
  return (
    <>
      <button type="button" class={isPrimary ? "primary" : undefined} onClick={() => setOpen(true)}>
        {label}
      </button>
      {isOpen && (
        <Dialog title={title} onClose={close}>
          {result ? (
            <Form key="result" submit="Done" onSubmit={async () => close()}>
              {result}
            </Form>
          ) : (
            <Form {...form} submit={submit} onSubmit={send} onCancel={close} />
          )}
        </Dialog>
      )}
    </>
  );
}

interface DeleteProps {
  name: string;
  consequence: string;
  /** For what cannot be made again: the name must be typed. */
  isGrave?: boolean;
  remove(): Promise<unknown>;
}

export function Delete({ name, consequence, isGrave, remove }: DeleteProps): VNode {
  async function confirm(fields: Fields): Promise<string> {
    if (isGrave && fields("name").trim() !== name) throw new Error(`Type ${name} to confirm.`);
    await remove();
    return `Deleted ${name}.`;
  }
  return (
    <Ask label="Delete" title={`Delete ${name}?`} isDanger onSubmit={confirm}>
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
