import type { ComponentChildren, VNode } from "preact";
import { type Schemas, ScriptyardError } from "../../sdk/index.ts";
import { type Loaded, statusOf } from "../load.ts";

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

function Problems({ of }: { of: Schemas["Problem"][] }): VNode {
  return (
    <ul>
      {of.map(({ path, file, line, message }, at) => (
        <li key={at}>
          {(file || path) && <code>{file ? [file, line].filter(Boolean).join(":") : path}</code>} {message}
        </li>
      ))}
    </ul>
  );
}

export function Warnings({ of }: { of: Schemas["Problem"][] }): VNode | null {
  if (of.length === 0) return null;
  return (
    <div class="notice warn">
      <Problems of={of} />
    </div>
  );
}

export function Failure({ error, retry }: { error: unknown; retry?: () => void }): VNode | null {
  if (!error) return null;
  const message = error instanceof Error ? error.message : String(error);
  const details = error instanceof ScriptyardError ? (error.details ?? []) : [];
  const unsaid = details.filter((detail) => !message.includes(detail.message));
  return (
    <div class="notice bad" role="alert">
      <div>
        <p>{message}</p>
        {unsaid.length > 0 && <Problems of={unsaid} />}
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
