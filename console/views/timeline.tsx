import type { ComponentChildren, VNode } from "preact";
import { useState } from "preact/hooks";
import type { Schemas } from "../../sdk/index.ts";
import { count, duration } from "../format.ts";
import { useLoad } from "../load.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Brief } from "../ui/code.tsx";
import { LOGS_CUT } from "../ui/outcome.tsx";
import { Card } from "../ui/page.tsx";
import { Await } from "../ui/states.tsx";
import { Pager } from "../ui/table.tsx";

type Run = Schemas["Execution"];

/** Something that happened in a run. Each kind has a function that makes these, and a place in `entriesOf`. */
interface Entry {
  /** One short word. */
  kind: string;
  attempt: number;
  atMs: number;
  /** 0 for a moment, and null for what lasted until the run ended. */
  tookMs: number | null;
  /** A class that colours it. */
  tone?: string;
  content: ComponentChildren;
}

/** How often the page of a run that has not ended loads again. */
export const GOING_MS = 1_000;
const FIRST_ENTRIES = 200;

function logEntry({ level, message, at_ms, attempt = 1 }: Run["logs"][number]): Entry {
  return { kind: level, attempt, atMs: at_ms, tookMs: 0, tone: level, content: <div class="said">{message}</div> };
}

const UNANSWERED: Record<string, string> = {
  pending: "No answer yet",
  unknown: "Sent, and never answered. It may have taken effect",
  dropped: "The run ended first",
};

function callEntry({ name, args, answer, outcome, attempt, at_ms, duration_ms }: Schemas["HostCall"]): Entry {
  const { value, error } = (answer ?? {}) as { value?: unknown; error?: unknown };
  const content = (
    <div class="row">
      <strong>{name}</strong>
      <Brief value={args} />
      <span class="muted">→</span>
      {answer === null ? <span class="muted">{UNANSWERED[outcome]}</span> : <Brief value={error ?? value ?? null} />}
      {(outcome === "failed" || outcome === "unknown") && <Badge is={outcome} />}
      {duration_ms !== null && <span class="muted">{duration(duration_ms)}</span>}
    </div>
  );
  return {
    kind: "call",
    attempt,
    atMs: at_ms,
    tookMs: duration_ms,
    tone: error === undefined ? undefined : "bad",
    content,
  };
}

const isWait = ({ name }: Schemas["HostCall"]): boolean => name === "sleep" || name === "waitFor";

function waitEntry({ name, args, answer, outcome, attempt, at_ms, duration_ms }: Schemas["HostCall"]): Entry {
  const { value, error } = (answer ?? {}) as {
    value?: { data?: unknown; withdrawn?: true } | null;
    error?: { message: string };
  };
  const [first] = Array.isArray(args) ? args : [];
  const unanswered = outcome === "pending" ? "Still waiting" : "The run ended first";
  const words =
    answer === null ? unanswered : value?.withdrawn ? "Withdrawn" : (error?.message ?? (value ? "" : "Woke after"));
  const content = (
    <div class="row">
      <strong>{name}</strong>
      <Brief value={typeof first?.at === "number" ? new Date(first.at).toJSON() : first} />
      <span class="muted">→</span>
      {words ? <span class="muted">{words}</span> : <Brief value={value?.data ?? null} />}
      {duration_ms !== null && <span class="muted">{duration(duration_ms)}</span>}
    </div>
  );
  return { kind: "wait", attempt, atMs: at_ms, tookMs: duration_ms, content };
}

/** A log's time is in whole milliseconds. Within one, the kinds keep the order in which they are listed here. */
function entriesOf({ logs }: Run, calls: Schemas["HostCall"][]): Entry[] {
  const made = calls.map((call) => (isWait(call) ? waitEntry(call) : callEntry(call)));
  return [...logs.map(logEntry), ...made].sort(
    (a, b) => a.attempt - b.attempt || Math.round(a.atMs) - Math.round(b.atMs),
  );
}

function Span({ of: { atMs, tookMs }, endMs }: { of: Entry; endMs: number }): VNode {
  const width = Math.max((100 * (tookMs ?? endMs - atMs)) / endMs, 1);
  return (
    <svg class="span" viewBox="0 0 100 1" preserveAspectRatio="none" aria-hidden="true">
      <rect class="bar" x={Math.min((100 * atMs) / endMs, 99)} width={width} height={1} />
    </svg>
  );
}

function Entries({ entries, run }: { entries: Entry[]; run: Run }): VNode {
  const [isWhole, setWhole] = useState(false);
  const endMs = entries.reduce((end, { atMs, tookMs }) => Math.max(end, atMs + (tookMs ?? 0)), run.duration_ms || 1);
  const hasAttempts = entries.some(({ attempt }) => attempt > 1);
  if (entries.length === 0) return <p class="muted">{run.finished_at ? "Nothing is on record." : "Nothing yet."}</p>;
  return (
    <>
      <ol class="timeline" aria-label="Timeline">
        {(isWhole ? entries : entries.slice(0, FIRST_ENTRIES)).map((entry, at) => (
          <li key={at} class={entry.tone}>
            <span class="muted">{duration(Math.round(entry.atMs))}</span>
            <span class="muted">{hasAttempts ? `${entry.attempt}. ${entry.kind}` : entry.kind}</span>
            {entry.content}
            <Span of={entry} endMs={endMs} />
          </li>
        ))}
      </ol>
      {!isWhole && entries.length > FIRST_ENTRIES && (
        <button type="button" onClick={() => setWhole(true)}>
          Show all {count(entries.length)} entries
        </button>
      )}
    </>
  );
}

export function Timeline({ of: run }: { of: Run }): VNode {
  const { api, may } = useSession();
  const hasCalls = run.usage.host_calls > 0;
  const [cursors, setCursors] = useState<string[]>([]);
  const calls = useLoad(
    async () =>
      may("viewer")
        ? api.request("GET", "/executions/{id}/calls", { params: { id: run.id }, query: { cursor: cursors.at(-1) } })
        : { data: [], next_cursor: null, complete: true },
    [run.id, run.duration_ms, run.status, cursors],
    run.status === "running" ? GOING_MS : undefined,
  );
  const next = calls.data?.next_cursor;
  const notes = [
    hasCalls && !may("viewer") && "Your role may not see its calls.",
    run.attempts > 1 && "Each entry has the number of its attempt.",
    hasCalls &&
      run.status !== "running" &&
      !next &&
      calls.data?.complete === false &&
      "This run's record does not hold all of its calls.",
    run.logs_truncated && LOGS_CUT,
  ];
  return (
    <Card title="Timeline" about={notes.filter(Boolean).join(" ")}>
      <Await on={calls}>{({ data }) => <Entries entries={entriesOf(run, data)} run={run} />}</Await>
      <Pager cursors={cursors} next={next} turn={setCursors} />
    </Card>
  );
}
