import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import { typedJson } from "../json.ts";
import { to } from "../router.ts";
import { useSession } from "../session.ts";
import { Ask } from "../ui/dialog.tsx";
import { Field, type Fields } from "../ui/form.tsx";
import { JsonField } from "../ui/json-field.tsx";
import { Time } from "../ui/time.tsx";

type Run = Schemas["Execution"];

export function WaitingFor({ of: { waiting_for: wait } }: { of: Run }): VNode | null {
  const { may } = useSession();
  if (!wait) return null;
  if (wait.held) return <div class="gist">Waits for its script to be enabled</div>;
  if (wait.approval) {
    const words = "Waits for a call to be approved";
    return (
      <div class="gist">{may("viewer") ? <a href={to(["approvals", "calls", wait.approval])}>{words}</a> : words}</div>
    );
  }
  return (
    <div class="gist">
      {wait.signals.length > 0 ? `Waits for ${wait.signals.join(" or ")}` : "Sleeps"}
      {wait.until && (
        <>
          {" until "}
          <Time at={wait.until} />
        </>
      )}
    </div>
  );
}

export function SendSignal({ to: run }: { to: Run }): VNode {
  const { api } = useSession();
  const names = run.waiting_for?.signals ?? [];
  async function send(fields: Fields): Promise<string> {
    const name = fields("name").trim();
    await api.signal(run.id, name, typedJson("The data", fields("data")));
    return `Sent ${name}.`;
  }
  return (
    <Ask label="Send a signal" submit="Send" isPrimary={names.length > 0} onSubmit={send}>
      <Field label="Name" hint="One that it does not wait for yet is kept for it.">
        <input name="name" required list="awaited-signals" defaultValue={names.length === 1 ? names[0] : ""} />
      </Field>
      <datalist id="awaited-signals">
        {names.map((name) => (
          <option key={name} value={name} />
        ))}
      </datalist>
      <JsonField name="data" label="Data" hint="JSON, or nothing." rows={3} />
    </Ask>
  );
}
