import type { VNode } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Execution } from "../../../sdk/index.ts";
import { Badge } from "../../ui/badge.tsx";
import { Json } from "../../ui/code.tsx";
import { ExecutionLink, Logs, ScriptError, Usage } from "../../ui/outcome.tsx";
import { Card } from "../../ui/page.tsx";
import { Empty, Failure } from "../../ui/states.tsx";
import { WaitingFor } from "../waiting.tsx";

export function Result({ run, error, isBusy }: { run?: Execution; error: unknown; isBusy: boolean }): VNode {
  // On a narrow screen the result is below the editors.
  const status = useRef<HTMLElement>(null);
  useEffect(() => {
    if (run || error) status.current?.closest("section")?.scrollIntoView({ block: "nearest" });
  }, [run, error]);
  const state = (
    <>
      {run && <ExecutionLink id={run.id} />}
      <span ref={status} role="status">
        {(isBusy || run) && <Badge is={isBusy ? "running" : (run?.status ?? "")} />}
      </span>
    </>
  );
  return (
    <Card title="Result" actions={state}>
      <Failure error={error} />
      {!run && !error && (
        <Empty title="Run it to see its value and logs">Press Run, or Ctrl+Enter (⌘ Enter on a Mac).</Empty>
      )}
      {run && (
        <>
          {run.error ? (
            <ScriptError error={run.error} script={null} />
          ) : run.waiting_for ? (
            <WaitingFor of={run} />
          ) : (
            <Json value={run.value} />
          )}
          <h3>Logs</h3>
          <Logs of={run} />
          <h3>Usage</h3>
          <Usage of={run} />
        </>
      )}
    </Card>
  );
}
