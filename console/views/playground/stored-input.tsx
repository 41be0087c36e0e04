import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { shortId } from "../../../sdk/short-id.ts";
import { useLoad } from "../../load.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { Await } from "../../ui/states.tsx";
import type { Draft } from "./draft.ts";
import { callOf } from "./open.tsx";

const OFFERED_RUNS = 25;

function labelOf({ id, script, trigger, status, error }: Schemas["ListedExecution"]): string {
  return [
    shortId(id),
    script ?? (trigger === "draft" ? "a draft" : "inline code"),
    error?.message.slice(0, 60) ?? status,
  ].join(" · ");
}

function RunChoice({ script }: { script: string }): VNode {
  const { api } = useSession();
  const query = { script: script || undefined, limit: OFFERED_RUNS };
  const runs = useLoad(() => api.request("GET", "/executions", { query }), [script]);
  return (
    <Await on={runs}>
      {({ data }) => (
        <Field label="Run" hint={`The latest runs${script && ` of ${script}`}. For another, open it under Executions.`}>
          <select name="id" required>
            {data.map((run) => (
              <option key={run.id} value={run.id}>
                {labelOf(run)}
              </option>
            ))}
          </select>
        </Field>
      )}
    </Await>
  );
}

/** Offers the inputs of a script's runs, or with no script those of any. */
export function StoredInput({ script, onTake }: { script: string; onTake(call: Partial<Draft>): void }): VNode {
  const { api } = useSession();
  async function take(fields: Fields): Promise<string> {
    if (!fields("id")) throw new Error("Choose a run.");
    const run = await api.request("GET", "/executions/{id}", { params: { id: fields("id") } });
    if (!run.input_kept) throw new Error("The input of that run was not kept.");
    onTake(callOf(run));
    return `Took the input of ${shortId(run.id)}.`;
  }
  return (
    <Ask label="Use a run's input" submit="Run with it" onSubmit={take}>
      <RunChoice script={script} />
    </Ask>
  );
}
