import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { shortId } from "../../../sdk/short-id.ts";
import { showJson } from "../../json.ts";
import { useLoad } from "../../load.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { Await } from "../../ui/states.tsx";

const OFFERED_RUNS = 25;

function labelOf({ id, script, status, error }: Schemas["ListedExecution"]): string {
  return [shortId(id), script ?? "inline code", error?.message.slice(0, 60) ?? status].join(" · ");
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
export function StoredInput({ script, onInput }: { script: string; onInput(input: string): void }): VNode {
  const { api } = useSession();
  async function take(fields: Fields): Promise<string> {
    if (!fields("id")) throw new Error("Choose a run.");
    const { id, input } = await api.request("GET", "/executions/{id}", { params: { id: fields("id") } });
    if (input === null) throw new Error("That run had no input, or it was not kept.");
    onInput(showJson(input));
    return `Took the input of ${shortId(id)}.`;
  }
  return (
    <Ask label="Use a run's input" submit="Run with it" onSubmit={take}>
      <RunChoice script={script} />
    </Ask>
  );
}
