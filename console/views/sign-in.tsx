import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { statusOf, useAction, useLoad } from "../load.ts";
import { SERVICE_URL } from "../router.ts";
import { listProviders, startSignIn } from "../single-sign-on.ts";
import { Field } from "../ui/form.tsx";
import { Logo } from "../ui/icon.tsx";
import { Failure } from "../ui/states.tsx";

const REFUSED = "This key or token is not accepted. It may be mistyped, deleted or expired.";

function explain(error: unknown): unknown {
  if (statusOf(error) !== 401) return error;
  return /has expired/.test((error as Error).message) ? "Your session has expired. Sign in again." : REFUSED;
}

export function SignIn({ onKey, isBusy, error }: { onKey(key: string): void; isBusy: boolean; error: unknown }): VNode {
  const input = useRef<HTMLInputElement>(null);
  const providers = useLoad(listProviders, []);
  const leaving = useAction();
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
        {providers.data?.map((name) => (
          <button
            key={name}
            type="button"
            aria-busy={leaving.isBusy}
            onClick={() => leaving.run(() => startSignIn(name))}
          >
            Sign in with {name}
          </button>
        ))}
        <Field
          label="API key"
          hint="It is kept for this tab only. The service printed one on its first start, and keeps it in .scriptyard/local.json."
        >
          <input ref={input} type="password" placeholder="sy_…" autocomplete="off" required />
        </Field>
        <Failure error={leaving.error ?? explain(error) ?? providers.error} />
        <button type="submit" class="primary" aria-busy={isBusy}>
          Sign in
        </button>
        <small>
          To manage tenants and their limits, sign in with the operator's key. It is{" "}
          <code>SCRIPTYARD_OPERATOR_KEY</code>, or if that is not set, <code>operator_key</code> in{" "}
          <code>.scriptyard/keys.json</code>.
        </small>
      </form>
      <a href={`${SERVICE_URL}/docs`}>API reference</a>
    </main>
  );
}
