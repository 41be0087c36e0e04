import { type ComponentChildren, cloneElement, type VNode } from "preact";
import { useId, useLayoutEffect, useRef } from "preact/hooks";
import { type Based, type Condition, useBasis } from "../basis.ts";
import { sentenceCase } from "../format.ts";
import { statusOf, useAction } from "../load.ts";
import { currentQuery, setQuery } from "../router.ts";
import { Conflict, useTyped } from "./conflict.tsx";
import { Failure } from "./states.tsx";
import { toast } from "./toast.tsx";

/** A form's controls by name. An unticked checkbox is empty. Name a control as the API names its field. */
export type Fields = (name: string) => string;

export function Field({ label, hint, children }: { label: string; hint?: string; children: VNode }): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {cloneElement(children, { id, "aria-describedby": hint && `${id}-hint` })}
      {hint && <small id={`${id}-hint`}>{hint}</small>}
    </div>
  );
}

export function Check({ name, label, isOn }: { name: string; label: string; isOn?: boolean }): VNode {
  return (
    <label class="check">
      <input type="checkbox" name={name} defaultChecked={isOn} /> {label}
    </label>
  );
}

interface NumberFieldProps {
  name: string;
  label: string;
  value: number | undefined;
  min?: number;
  hint?: string;
}

export function NumberField({ name, label, value, min = 1, hint }: NumberFieldProps): VNode {
  return (
    <Field label={label} hint={hint}>
      <input name={name} type="number" min={min} defaultValue={String(value ?? "")} />
    </Field>
  );
}

/** Null where nothing was typed, which puts the setting back to its default. */
export const numberOf = (typed: string): number | null => (typed === "" ? null : Number(typed));

export function Options({ of }: { of: readonly string[] }): VNode {
  return (
    <>
      {of.map((value) => (
        <option key={value} value={value}>
          {sentenceCase(value)}
        </option>
      ))}
    </>
  );
}

export interface FormProps extends Based {
  title?: string;
  submit: string;
  isDanger?: boolean;
  /** A write to the form's basis must send `headers`. */
  onSubmit(fields: Fields, headers: Condition): Promise<unknown>;
  onCancel?(): void;
  children?: ComponentChildren;
}

export function Form(live: FormProps): VNode {
  const { props, outdated, send } = useBasis(live);
  const { title, submit, isDanger, basis, onSubmit, onCancel, children } = props;
  const action = useAction();
  const form = useRef<HTMLFormElement>(null);
  const typed = useTyped(form, outdated);
  // The change that caused a conflict can also take the form off the page, and its message with it.
  const isRefused = useRef(false);
  useLayoutEffect(
    () => () => void (isRefused.current && toast("Someone else got there first. Nothing was saved.")),
    [],
  );
  isRefused.current = Boolean(basis) && statusOf(action.error) === 412;

  function save(event: SubmitEvent): void {
    event.preventDefault();
    const data = new FormData(event.currentTarget as HTMLFormElement);
    const fields: Fields = (name) => String(data.get(name) ?? "");
    isRefused.current = false;
    action.run(() => send((headers) => onSubmit(fields, headers)).then(typed.forget));
  }
  return (
    <>
      {title && <h2>{title}</h2>}
      <form ref={form} class="stack" onSubmit={save} onInput={typed.note} autocomplete="off">
        {children}
        {outdated === undefined ? (
          <Failure error={action.error} form={form.current} />
        ) : (
          <Conflict before={outdated} after={basis} />
        )}
        <div class="row buttons">
          {onCancel && (
            <button type="button" disabled={action.isBusy} onClick={onCancel}>
              Cancel
            </button>
          )}
          <button type="submit" class={isDanger ? "danger" : "primary"} aria-busy={action.isBusy}>
            {submit}
          </button>
        </div>
      </form>
    </>
  );
}

interface FilterProps {
  name: string;
  label: string;
  options?: readonly string[];
  placeholder?: string;
}

/** A control for one parameter of the URL. */
export function Filter({ name, label, options, placeholder }: FilterProps): VNode {
  const value = currentQuery()[name] ?? "";
  // Written only when the URL changes, so that a live view's renders leave alone what is being typed.
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (input.current && input.current.value !== value) input.current.value = value;
  }, [value]);
  const change = (event: Event): void => setQuery({ [name]: (event.currentTarget as HTMLInputElement).value.trim() });
  return (
    <Field label={label}>
      {options ? (
        <select name={name} value={value} onChange={change}>
          <option value="">Any</option>
          <Options of={options} />
        </select>
      ) : (
        <input name={name} type="search" ref={input} placeholder={placeholder} onChange={change} />
      )}
    </Field>
  );
}

/** A time as the API takes it. One that has no zone is in the reader's. */
export function instant(local: string | undefined): string | undefined {
  return local && (new Date(local).toJSON() ?? local);
}
