import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import { shortId } from "../../sdk/short-id.ts";
import type { Condition } from "../basis.ts";
import { count, duration, plural } from "../format.ts";
import { typedJson } from "../json.ts";
import { useLoad } from "../load.ts";
import { currentQuery, navigate, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Brief } from "../ui/code.tsx";
import { Ask, Delete } from "../ui/dialog.tsx";
import type { Fields } from "../ui/form.tsx";
import { JsonField } from "../ui/json-field.tsx";
import { ErrorGist, ExecutionLink } from "../ui/outcome.tsx";
import { Facts, Page, Tabs } from "../ui/page.tsx";
import { Await, Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";
import { QUEUE_LIVE_MS, StoreQueue } from "./queues.tsx";

type Message = Schemas["Message"];

const STATUSES = ["waiting", "running", "pulled", "dead"] as const;

const FAILURES: Record<string, string> = {
  not_acknowledged: "It was pulled, and not acknowledged in time.",
  rejected: "It was pulled, and given back.",
};

/** One dead letter, or with no id all of them. */
function Redrive({ name, id }: { name: string; id?: string }): VNode {
  const { api } = useSession();
  async function redrive(): Promise<string> {
    const moved = await api.request("POST", "/queues/{name}/redrive", {
      params: { name },
      body: { ids: id ? [id] : undefined },
    });
    return `Redrove ${plural(moved.count, "message")}.`;
  }
  return (
    <Ask label={id ? "Redrive" : "Redrive all"} isPrimary={!id} onSubmit={redrive}>
      <p>{id ? "This dead letter" : "Every dead letter"} waits again, with all its attempts anew.</p>
    </Ask>
  );
}

function Messages({ name }: { name: string }): VNode {
  const { api } = useSession();
  const status = STATUSES.find((each) => each === currentQuery().status);
  const urlOf = (each: string): string => to(["queues", name], { status: each === "all" ? undefined : each });
  const message = ({ body, status: own, failure, error, execution_id: run }: Message): VNode => (
    <>
      <Brief value={body} />
      <small>
        <Badge is={own} /> {!error && failure && (FAILURES[failure] ?? failure)} {run && <ExecutionLink id={run} />}
      </small>
      {error && <ErrorGist of={error} />}
    </>
  );
  const actions = ({ id, status: own }: Message): VNode => (
    <div class="row">
      {own === "dead" && <Redrive name={name} id={id} />}
      <Delete
        name={shortId(id)}
        consequence="It is not handed out again."
        remove={() => api.request("DELETE", "/queues/{name}/messages/{id}", { params: { name, id } })}
      />
    </div>
  );
  return (
    <>
      <Tabs label="Status" names={["all", ...STATUSES]} current={status ?? "all"} urlOf={urlOf} />
      <List
        label="Messages"
        load={(cursor) =>
          api.request("GET", "/queues/{name}/messages", { params: { name }, query: { status, cursor, limit: 25 } })
        }
        inputs={[status]}
        everyMs={QUEUE_LIVE_MS}
        idOf={({ id }) => id}
        empty={<Empty title={status ? `No message is ${status}` : "The queue is empty"} />}
        columns={[
          ["Message", message],
          ["Attempts", ({ attempts }) => attempts, "end"],
          ["Due", ({ visible_at }) => <Time at={visible_at} />, "end"],
          ["Pushed", ({ created_at }) => <Time at={created_at} />, "end"],
          ["Actions", actions, "actions"],
        ]}
      />
    </>
  );
}

function Actions({ queue }: { queue: Schemas["Queue"] }): VNode {
  const { api } = useSession();
  const params = { name: queue.name };
  async function push(fields: Fields): Promise<string> {
    await api.request("POST", "/queues/{name}/push", { params, body: { body: typedJson("The body", fields("body")) } });
    return "Pushed a message.";
  }
  async function remove(headers: Condition): Promise<void> {
    await api.request("DELETE", "/queues/{name}", { params, headers });
    navigate(to(["queues"]));
  }
  return (
    <>
      <StoreQueue old={queue} />
      <Delete name={queue.name} isGrave consequence="Its messages go with it." basis={queue} remove={remove} />
      <Ask label="Push" title="Push a message" onSubmit={push}>
        <JsonField name="body" label="Body" isRequired />
      </Ask>
      {queue.messages.dead > 0 && <Redrive name={queue.name} />}
    </>
  );
}

export function Queue({ name }: { name: string }): VNode {
  const { api } = useSession();
  const loaded = useLoad(() => api.request("GET", "/queues/{name}", { params: { name } }), [name], QUEUE_LIVE_MS);
  return (
    <Page title={name} under="queues" actions={loaded.data && <Actions queue={loaded.data} />}>
      <Await on={loaded}>
        {({ messages, consumer, concurrency, max_attempts, backoff_ms, why_waiting: why }) => (
          <>
            {why && (
              <p class="notice info" role="status">
                {why.message}
              </p>
            )}
            <div class="card">
              <Facts
                of={{
                  Waiting: count(messages.waiting),
                  "In progress": count(messages.running + messages.pulled),
                  "Dead letters": count(messages.dead),
                  Consumer: consumer ? <a href={to(["scripts", consumer])}>{consumer}</a> : "None",
                  "Runs at once": consumer && concurrency,
                  Attempts: max_attempts,
                  "First wait": duration(backoff_ms),
                }}
              />
            </div>
            <Messages name={name} />
          </>
        )}
      </Await>
    </Page>
  );
}
