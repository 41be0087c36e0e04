import type { VNode } from "preact";
import type { Condition } from "../basis.ts";
import { count } from "../format.ts";
import { useLoad } from "../load.ts";
import { useSession } from "../session.ts";
import { Ask } from "../ui/dialog.tsx";
import { Check, Field, type Fields, Form } from "../ui/form.tsx";
import { Card, Page } from "../ui/page.tsx";
import { Await } from "../ui/states.tsx";
import { done } from "../ui/toast.tsx";
import { Limits } from "./limits.tsx";

function Erasure(): VNode {
  const { api } = useSession();
  async function erase(fields: Fields): Promise<string> {
    const { executions, messages, events } = await api.erase({ [fields("name")]: fields("value") });
    return `Erased ${count(executions)} executions, ${count(messages)} messages and ${count(events)} events.`;
  }
  return (
    <Card title="Erasure" about="Removes all that came of one person's requests, as your metadata labels them.">
      <Ask label="Erase" title="Erase by metadata?" isDanger onSubmit={erase}>
        <p>
          Every execution, message and event with this metadata is removed for good, and runs that have not ended are
          cancelled. What scripts have put in kv or in blobs stays.
        </p>
        <Field label="Name" hint="Such as user.">
          <input name="name" required />
        </Field>
        <Field label="Value">
          <input name="value" required />
        </Field>
      </Ask>
    </Card>
  );
}

export function Settings(): VNode {
  const { api } = useSession();
  const loaded = useLoad(() => api.request("GET", "/settings"), []);
  async function save(fields: Fields, headers: Condition): Promise<void> {
    const body = { two_person: Boolean(fields("two")), record: Boolean(fields("record")) };
    await api.request("PATCH", "/settings", { body, headers });
    done("Saved the settings.");
  }
  return (
    <Page title="Settings" about="Rules for the whole tenant.">
      <Await on={loaded}>
        {(tenant) => (
          <>
            <div class="card narrow">
              <Form submit="Save" basis={tenant} onSubmit={save}>
                <div>
                  <Check name="two" label="Two-person rule" isOn={tenant.two_person} />
                  <p class="muted">Nobody may approve a grant or a call that they have asked for themselves.</p>
                </div>
                <div>
                  <Check name="record" label="Keep inputs, and records for replay" isOn={tenant.record} />
                  <p class="muted">Without a record, an execution cannot be replayed.</p>
                </div>
              </Form>
            </div>
            <Limits of={tenant.limits} />
            <Erasure />
          </>
        )}
      </Await>
    </Page>
  );
}
