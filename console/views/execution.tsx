import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Schemas } from "../../sdk/index.ts";
import { shortId } from "../../sdk/short-id.ts";
import { showJson } from "../json.ts";
import { useLoad } from "../load.ts";
import { IS_EMBEDDED, navigate, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Actor } from "../ui/actor.tsx";
import { Badge } from "../ui/badge.tsx";
import { Copy, Json } from "../ui/code.tsx";
import { Ask, Delete } from "../ui/dialog.tsx";
import { Field, type Fields } from "../ui/form.tsx";
import { Changes, ExecutionLink, ScriptError, Usage } from "../ui/outcome.tsx";
import { Card, Facts, Page } from "../ui/page.tsx";
import { Await } from "../ui/states.tsx";
import { Time } from "../ui/time.tsx";
import { OpenRun } from "./playground/open.tsx";
import { GOING_MS, Timeline } from "./timeline.tsx";
import { SendSignal, WaitingFor } from "./waiting.tsx";

type Run = Schemas["ExecutionWithInput"];

const hasEnded = (run: Run): boolean => run.finished_at !== null;

interface ActionsProps {
  run: Run;
  onReplay(replay: Schemas["Replay"]): void;
  onRetry(): void;
}

const RETRY_WARNINGS = {
  lost: "A call whose outcome is unknown is sent again, and the run goes on from there. Check first whether that call took effect.",
  failed:
    "It starts again from its latest park, or else from its beginning, and repeats the calls that it made from there.",
};

function Actions({ run, onReplay, onRetry }: ActionsProps): VNode | null {
  const { api, may, me } = useSession();
  const params = { id: run.id };
  async function cancel(): Promise<string> {
    await api.request("POST", "/executions/{id}/cancel", { params });
    return "Asked it to stop.";
  }
  async function replay(fields: Fields): Promise<string> {
    const body = { version: Number(fields("version")) || undefined };
    onReplay(await api.request("POST", "/executions/{id}/replay", { params, body }));
    return "Replayed.";
  }
  async function retry(): Promise<string> {
    await api.request("POST", "/executions/{id}/retry", { params });
    onRetry();
    return "Queued it again.";
  }
  async function remove(): Promise<void> {
    await api.request("DELETE", "/executions/{id}", { params });
    navigate(to(["executions"]));
  }
  // A runner's token for embedding can only read.
  if (IS_EMBEDDED && me.role === "runner") return null;
  if (!hasEnded(run)) {
    return (
      <>
        <Ask label="Stop" title="Stop this execution?" isDanger onSubmit={cancel}>
          <p>It ends as cancelled. What it has already done stays done.</p>
        </Ask>
        <SendSignal to={run} />
      </>
    );
  }
  return (
    <>
      {may("admin") && <Delete name={shortId(run.id)} consequence="Its input, result and record go." remove={remove} />}
      {may("developer") && <OpenRun run={run} />}
      {may("developer") && !IS_EMBEDDED && run.status === "failed" && run.trigger !== "replay" && (
        <Ask label="Retry" title="Retry this execution?" onSubmit={retry}>
          <p>{RETRY_WARNINGS[run.error?.code === "worker_lost" ? "lost" : "failed"]}</p>
        </Ask>
      )}
      {may("developer") && (
        <Ask label="Replay" isPrimary onSubmit={replay}>
          <p>Runs it again from its record. No call goes out, and nothing changes.</p>
          {run.script && (
            <Field label="Against version">
              <input name="version" type="number" min={1} defaultValue={String(run.version ?? "")} />
            </Field>
          )}
        </Ask>
      )}
    </>
  );
}

function Details({ run }: { run: Run }): VNode {
  const { may } = useSession();
  const { script, version, error } = run;
  const name = [script, version].filter(Boolean).join(" v");
  const source = script && version && may("viewer") && (
    <a href={to(["scripts", script, "versions", version])}>{name}</a>
  );
  return (
    <>
      <div class="card">
        <Facts
          of={{
            Script: source || name || (run.trigger === "draft" ? "A draft" : "Inline code"),
            Trigger: run.trigger,
            "Started by": (run.subject || run.key_name) && <Actor person={run} />,
            Created: <Time at={run.created_at} />,
            Finished: <Time at={run.finished_at} />,
            ...(run.waiting_for && { Now: <WaitingFor of={run} /> }),
            Attempts: run.attempts,
            ...(run.trace_id && { Trace: <code>{run.trace_id}</code> }),
            "Replay of": run.replay_of && <ExecutionLink id={run.replay_of} />,
          }}
        />
        {hasEnded(run) && <Usage of={run} />}
      </div>
      {Object.keys(run.metadata).length > 0 && (
        <Card title="Metadata">
          <Facts of={run.metadata} />
        </Card>
      )}
      {error && (
        <Card
          title="Error"
          actions={
            run.status === "failed" &&
            run.trigger !== "replay" &&
            may("viewer") && <a href={to(["executions"], { failed_like: run.id })}>Runs that failed like this</a>
          }
        >
          <ScriptError error={error} script={script} />
        </Card>
      )}
      <div class="halves">
        <Card title="Input" actions={run.input_kept && <Copy text={() => showJson(run.input)} />}>
          {run.input_kept ? (
            <Json value={run.input} />
          ) : (
            <p class="muted">It was not kept, because recording was switched off for this run.</p>
          )}
        </Card>
        {run.status === "succeeded" && (
          <Card title="Value" actions={<Copy text={() => showJson(run.value)} />}>
            <Json value={run.value} />
          </Card>
        )}
      </div>
      <Timeline of={run} />
      {may("admin") && !IS_EMBEDDED && (
        <a href={to(["audit"], { execution_id: run.id })}>See its entries in the audit log</a>
      )}
    </>
  );
}

export function Execution({ id }: { id: string }): VNode {
  const { api, may } = useSession();
  const [replay, setReplay] = useState<Schemas["Replay"]>();
  const [isGoing, setGoing] = useState(false);
  const loaded = useLoad(
    () => api.request("GET", "/executions/{id}", { params: { id } }),
    [id],
    isGoing ? GOING_MS : undefined,
  );
  const run = loaded.data;
  useEffect(() => setGoing(run !== undefined && !hasEnded(run)), [run]);
  return (
    <Page
      title={`Execution ${shortId(id)}`}
      under={may("viewer") ? "executions" : undefined}
      about={<span class="mono">{id}</span>}
      badge={run && <Badge is={run.status} />}
      actions={run && <Actions run={run} onReplay={setReplay} onRetry={() => setGoing(true)} />}
    >
      {replay && (
        <Card
          title="Replay"
          actions={<Badge is={replay.same ? "same" : replay.diverged_at ? "diverged" : "different"} />}
        >
          <p>
            <ExecutionLink id={replay.execution.id} />{" "}
            {replay.same ? "ended as the original did." : "did not end as the original did."}
          </p>
          <Changes of={replay} />
        </Card>
      )}
      <Await on={loaded}>{(data) => <Details run={data} />}</Await>
    </Page>
  );
}
