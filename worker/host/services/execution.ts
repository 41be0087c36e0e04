import { calledUrl } from "../../../catalog/urls.ts";
import { attemptOf } from "../../../core/execution.ts";
import { raw } from "../../../core/json.ts";
import type { Service } from "../operation.ts";

/** What `scriptyard.execution` shows. It is a call, so that the record keeps which `attempt` the script saw. */
export const readExecution: Service = (_, { catalog, execution, replayed = execution, plan }) => ({
  name: "execution",
  effect: "fixed",
  perform: async () => ({
    id: replayed.id,
    script: (plan.script ?? plan.draft?.script)?.name ?? null,
    version: plan.version?.version ?? null,
    attempt: attemptOf(replayed),
    trigger: replayed.trigger,
    // A cached result goes to callers with other metadata, so it must not depend on this one's.
    metadata: replayed.spec.isForCache ? undefined : raw(replayed.metadata ?? "{}"),
    url: calledUrl(catalog?.keyring, replayed),
  }),
});
