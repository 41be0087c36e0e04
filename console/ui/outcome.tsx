import type { ComponentChildren, VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import { shortId } from "../../sdk/short-id.ts";
import { bytes, count, duration } from "../format.ts";
import { to } from "../router.ts";
import { useSession } from "../session.ts";
import { Advised } from "./advice.tsx";
import { Brief, Code, Json } from "./code.tsx";
import { Facts } from "./page.tsx";
import { Table } from "./table.tsx";

type Execution = Schemas["Execution"];

export const LOGS_CUT = "The logs reached their limit, and the rest was cut.";
const GIST_CHARS = 400;

export function ExecutionLink({ id, isRow }: { id: string; isRow?: boolean }): VNode {
  // The operator is given the ids of tenants' runs, but cannot open them.
  if (useSession().isOperator) return <code>{id}</code>;
  return (
    <a class={isRow ? "mono whole whole-row" : "mono whole"} href={to(["executions", id])} title={id}>
      {shortId(id)}
    </a>
  );
}

export function Usage({ of: { duration_ms, usage } }: { of: Execution }): VNode {
  return (
    <Facts
      of={{
        Duration: duration(duration_ms),
        CPU: duration(usage.cpu_ms),
        Memory: bytes(usage.memory_bytes),
        Fuel: count(usage.fuel),
        "Host calls": count(usage.host_calls),
      }}
    />
  );
}

/** What a script threw is its author's text, and stays as it is. */
const messageOf = (code: string, text: string): ComponentChildren =>
  code === "script_error" ? text : <Advised text={text} />;

/** An error in a row of a list. */
export function ErrorGist({ of: { code, name, message } }: { of: Record<"code" | "name" | "message", string> }): VNode {
  return (
    <div class="gist">
      <bdi>{messageOf(code, `${name}: ${message.slice(0, GIST_CHARS)}`)}</bdi>{" "}
      {code !== "script_error" && <code class="muted">{code}</code>}
    </div>
  );
}

export function ScriptError({ error, script }: { error: Schemas["ExecutionError"]; script: string | null }): VNode {
  const { may } = useSession();
  const { code, name, message, file, line, column, frame, stack, data, failed_call: call } = error;
  return (
    <>
      <div class="notice bad">
        <div>
          <p>
            <strong>{name}:</strong> {messageOf(code, message)}
          </p>
          <p class="mono">
            {[code, line && [file, line, column].filter(Boolean).join(":")].filter(Boolean).join(" at ")}
          </p>
          {call && (
            <p>
              Its last failed call: <Advised text={call.message} />
            </p>
          )}
          {code === "capability_denied" && script && may("viewer") && (
            <a href={to(["scripts", script, "grants"])}>See this script's grants</a>
          )}
        </div>
      </div>
      {frame && <Code text={frame} />}
      {data !== null && data !== undefined && <Json value={data} />}
      {stack && (
        <details>
          <summary>Stack</summary>
          <Code text={stack} />
        </details>
      )}
    </>
  );
}

export function Logs({ of: { logs, logs_truncated } }: { of: Execution }): VNode {
  if (logs.length === 0) return <p class="muted">Nothing was logged.</p>;
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must be reachable by keyboard */}
      <ol class="logs" tabIndex={0} aria-label="Logs">
        {logs.map(({ level, message, at_ms }, at) => (
          <li key={at} class={level}>
            <span class="muted">{duration(at_ms)}</span>
            <span class="muted">{level}</span>
            <span>{message}</span>
          </li>
        ))}
      </ol>
      {logs_truncated && <p class="muted">{LOGS_CUT}</p>}
    </>
  );
}

/** How a replay differs from its original. */
export function Changes({
  of: { changes, diverged_at },
}: {
  of: Pick<Schemas["Replay"], "changes" | "diverged_at">;
}): VNode {
  return (
    <>
      {diverged_at && (
        <p>
          It diverged at <code>{`${diverged_at.name} ${diverged_at.args}`}</code>: {diverged_at.reason}
        </p>
      )}
      {changes.length > 0 && (
        <Table
          label="Changes"
          rows={changes}
          columns={[
            ["Path", ({ path }) => <code>{path}</code>],
            ["Before", ({ before }) => <Brief value={before} />],
            ["After", ({ after }) => <Brief value={after} />],
          ]}
        />
      )}
    </>
  );
}
