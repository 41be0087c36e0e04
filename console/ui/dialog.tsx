import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { Based, Condition } from "../basis.ts";
import { refresh } from "../load.ts";
import { useSession } from "../session.ts";
import { Copy } from "./code.tsx";
import { Field, type Fields, Form, type FormProps } from "./form.tsx";
import { done, toast } from "./toast.tsx";

interface DialogProps {
  title: string;
  /** A request that has been sent cannot be called back, so the dialog stays until its answer is there. */
  isBusy: boolean;
  onClose(): void;
  children: ComponentChildren;
}

function Dialog({ title, isBusy, onClose, children }: DialogProps): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => queueMicrotask(() => opener?.focus());
  }, []);
  return (
    <dialog
      ref={dialog}
      aria-label={title}
      onCancel={(event) => isBusy && event.preventDefault()}
      // A browser closes a dialog at the second Escape, whatever the page says.
      onClose={() => (isBusy ? dialog.current?.showModal() : onClose())}
    >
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

type QuestionProps = Omit<AskProps, "label" | "isPrimary"> & {
  title: string;
  submit: string;
  onClose(isCancelled: boolean): void;
};

function Question({ onSubmit, onClose, ...form }: QuestionProps): VNode {
  const [result, setResult] = useState<VNode>();
  const [isBusy, setBusy] = useState(false);
  const isUnanswered = useRef(true);
  useLayoutEffect(() => {
    const [{ title }, { href }] = [form, location];
    return () => {
      if (isUnanswered.current && location.href === href) toast(`“${title}” no longer applies. Nothing was done.`);
    };
  }, []);
  function close(isCancelled: boolean): void {
    isUnanswered.current = false;
    onClose(isCancelled);
  }
  async function send(fields: Fields, headers: Condition): Promise<void> {
    isUnanswered.current = false;
    setBusy(true);
    const outcome = await onSubmit(fields, headers).finally(() => setBusy(false));
    if (typeof outcome !== "string") return setResult(outcome);
    close(false);
    done(outcome);
  }
  return (
    <Dialog title={form.title} isBusy={isBusy} onClose={() => close(true)}>
      {result ? (
        <Form key="result" title={form.title} submit="Done" onSubmit={async () => close(false)}>
          {result}
        </Form>
      ) : (
        <Form {...form} onSubmit={send} onCancel={() => close(true)} />
      )}
    </Dialog>
  );
}

/** A button that opens a form in a dialog. Each such form changes or runs something, so a viewer gets none. */
export function Ask({ label, title = label, submit = label, isPrimary, ...form }: AskProps): VNode | null {
  const { me } = useSession();
  const [opened, setOpened] = useState<string>();
  const button = useRef<HTMLButtonElement>(null);
  // A live view may put another button in this one's place, and the open dialog must not become that button's. A form
  // with a basis is safe from that, since it holds on to what it was opened with.
  const isOpen = opened === label || (opened !== undefined && form.basis !== undefined);
  useLayoutEffect(() => {
    if (!isOpen) setOpened(undefined);
  }, [isOpen]);
  function close(isCancelled: boolean): void {
    setOpened(undefined);
    // A table may have kept a deleted row for this dialog.
    if (isCancelled && button.current?.closest("tr")) refresh();
  }
  if (me.role === "viewer") return null;
  return (
    <>
      <button ref={button} type="button" class={isPrimary ? "primary" : undefined} onClick={() => setOpened(label)}>
        {label}
      </button>
      {isOpen && <Question {...form} title={title} submit={submit} onClose={close} />}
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
