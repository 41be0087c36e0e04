import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { statusOf } from "../load.ts";
import { SERVICE_URL } from "../router.ts";
import { Field } from "../ui/form.tsx";
import { Logo } from "../ui/icon.tsx";
import { Failure } from "../ui/states.tsx";

const REFUSED = "This key or token is not accepted. It may be mistyped, deleted or expired.";

export function SignIn({ onKey, isBusy, error }: { onKey(key: string): void; isBusy: boolean; error: unknown }): VNode {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    document.title = "Sign in · Scriptyard";
    input.current?.focus();
  }, []);
  function send(event: SubmitEvent): void {
    event.preventDefault();
    onKey(input.current?.value ?? "");
  }
  return (
    <main class="sign-in">
      <form class="card" onSubmit={send}>
        <Logo />
        <h1>Sign in to Scriptyard</h1>
        <Field
          label="API key"
          hint="It is kept for this tab only. The service printed one on its first start, and keeps it in .scriptyard/local.json."
        >
          <input ref={input} type="password" placeholder="sy_…" autocomplete="off" required />
        </Field>
        <Failure error={statusOf(error) === 401 ? REFUSED : error} />
        <button type="submit" class="primary" aria-busy={isBusy}>
          Sign in
        </button>
      </form>
      <a href={`${SERVICE_URL}/docs`}>API reference</a>
    </main>
  );
}
