import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import { shortId } from "../../../sdk/short-id.ts";
import { duration } from "../../format.ts";
import { useLoad } from "../../load.ts";
import { to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Badge } from "../../ui/badge.tsx";
import { ErrorGist } from "../../ui/outcome.tsx";
import { Card } from "../../ui/page.tsx";
import { Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";

/** Few, since a list has no inputs and each row reads its own. */
const PAGE_ROWS = 10;
const LIVE_MS = 3_000;
const LINE_CHARS = 120;

function RequestLine({ id }: { id: string }): VNode {
  const { api } = useSession();
  const { data: line } = useLoad(async () => {
    const { input } = await api.request("GET", "/executions/{id}", { params: { id } });
    const { method, url } = (input ?? {}) as { method?: string; url?: string };
    return url && `${method} ${url.replace(/^\w+:\/\/[^/]*/, "")}`.slice(0, LINE_CHARS);
  }, [id]);
  return (
    <a class="mono whole-row" href={to(["executions", id])}>
      {line || shortId(id)}
    </a>
  );
}

function outcomeOf({ status, value }: Schemas["ListedExecution"]): VNode {
  const answer = (value ?? {}) as { status?: unknown; headers?: unknown };
  return (
    <>
      <Badge is={status} />{" "}
      {typeof answer.status === "number" && Boolean(answer.headers) && <code>{answer.status}</code>}
    </>
  );
}

export function Requests({ script }: { script: string }): VNode {
  const { api } = useSession();
  return (
    <Card title="Recent requests" about="Those that started a run. One that was refused leaves no record.">
      <List
        label="Requests"
        load={(cursor) =>
          api.request("GET", "/executions", { query: { script, trigger: "http", cursor, limit: PAGE_ROWS } })
        }
        everyMs={LIVE_MS}
        idOf={({ id }) => id}
        empty={<Empty title="No requests yet" />}
        columns={[
          [
            "Request",
            ({ id, error }) => (
              <>
                <RequestLine id={id} />
                {error && <ErrorGist of={error} />}
              </>
            ),
          ],
          ["Result", outcomeOf, "whole"],
          ["Duration", ({ duration_ms }) => duration(duration_ms), "end"],
          ["Received", ({ created_at }) => <Time at={created_at} />, "end"],
        ]}
      />
    </Card>
  );
}
