import type { ComponentChildren, VNode } from "preact";
import { placeOf } from "../../core/errors.ts";
import { type Schemas, ScriptyardError } from "../../sdk/index.ts";
import { type Loaded, statusOf } from "../load.ts";
import { Advised } from "./advice.tsx";

export function Spinner(): VNode {
  return (
    <div class="loading" role="status">
      <span class="unseen">Loading</span>
    </div>
  );
}

export function Empty({ title, children }: { title: string; children?: ComponentChildren }): VNode {
  return (
    <div class="empty">
      <strong>{title}</strong>
      {children && <p class="muted">{children}</p>}
    </div>
  );
}

type Problem = Schemas["Problem"];

/** The label of the control that is named like a field of the request, or like the end of its path. */
function labelOf({ path, file }: Problem, within: Element | null): string | undefined {
  if (file) return undefined;
  const field = path.replace(/\[\d+\]$/, "");
  const controls = [...(within?.querySelectorAll<HTMLInputElement>("[name]") ?? [])];
  const isSetting = /^\w+\.\w+$/.test(field);
  const control = controls.find(({ name }) => name === field || (isSetting && field.endsWith(`.${name}`)));
  return control?.labels?.[0]?.textContent?.trim() ?? control?.ariaLabel ?? undefined;
}

function Said({ problem, within = null }: { problem: Problem; within?: Element | null }): VNode {
  const { path, file, line, message } = problem;
  const label = labelOf(problem, within);
  const place = file ? [file, line].filter(Boolean).join(":") : path;
  const colon = /^(must|is|has|may|names|needs|uses)\b/.test(message) ? "" : ":";
  return (
    <>
      {label ? <strong>{label + colon}</strong> : place && <code>{place}</code>} <Advised text={message} />
    </>
  );
}

function Problems({ of, within }: { of: Problem[]; within?: Element | null }): VNode {
  return (
    <ul>
      {of.map((problem, at) => (
        <li key={at}>
          <Said problem={problem} within={within} />
        </li>
      ))}
    </ul>
  );
}

export function Warnings({ of }: { of: Problem[] }): VNode | null {
  if (of.length === 0) return null;
  return (
    <div class="notice warn">
      <Problems of={of} />
    </div>
  );
}

function Reasons({ error, within }: { error: unknown; within: Element | null }): VNode {
  const message = error instanceof Error ? error.message : String(error);
  const details = error instanceof ScriptyardError ? error.details : [];
  const [first] = details;
  // Most refusals' messages only repeat their first problem.
  if (first && message.replace(`${placeOf(first)}: `, "").startsWith(first.message))
    return details.length > 1 ? <Problems of={details} within={within} /> : <Said problem={first} within={within} />;
  const unsaid = details.filter((detail) => !message.includes(detail.message));
  return (
    <>
      <p>
        <Advised text={message} />
      </p>
      {unsaid.length > 0 && <Problems of={unsaid} within={within} />}
    </>
  );
}

interface FailureProps {
  error: unknown;
  retry?(): void;
  /** The form that made the request, whose labels name what is wrong. By default, the view's filters do. */
  form?: Element | null;
}

export function Failure({ error, retry, form }: FailureProps): VNode | null {
  if (!error) return null;
  return (
    <div class="notice bad" role="alert">
      <div>
        <Reasons error={error} within={form ?? document.querySelector(".filters")} />
      </div>
      {retry && statusOf(error) !== 404 && (
        <button type="button" onClick={retry}>
          Try again
        </button>
      )}
    </div>
  );
}

/** The loading and error states of every view. */
export function Await<T>({ on, children }: { on: Loaded<T>; children: (data: T) => ComponentChildren }): VNode {
  return (
    <>
      <Failure error={on.error} retry={on.reload} />
      {on.data !== undefined ? children(on.data) : !on.error && <Spinner />}
    </>
  );
}
