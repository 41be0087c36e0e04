import { writeJson } from "../core/json.ts";

export interface AlertMessage {
  type: string;
  /** Empty where there is none. */
  script: string;
  count: number;
  /** A JSON object. */
  data: string;
}

type Data = Record<string, string | undefined> & { error?: { code: string; name: string; message: string } };

const SLACK_CHARS = 1_000;

const SENTENCES: Record<string, (data: Data) => [summary: string, detail?: string | undefined]> = {
  "execution.failed": ({ error }) => [`failed with ${error?.code}`, `${error?.name}: ${error?.message}`],
  "execution.recovered": () => ["succeeded again"],
  "schedule.skipped": ({ schedule, reason }) => [`the schedule ${schedule} skipped a tick`, reason],
  "message.dead": ({ queue, failure }) => [`a message in the queue ${queue} is dead`, failure],
  "callback.abandoned": ({ reason }) => ["a callback was given up", reason],
  "canary.withdrawn": ({ version }) => [`the canary of version ${version} was withdrawn`],
  "grant.requested": ({ capability, resource }) => ["a grant waits for a decision", `${capability} ${resource ?? ""}`],
  "grant.expiring": (data) => [`a grant expires at ${data.expires_at}`, `${data.capability} ${data.resource ?? ""}`],
  "approval.requested": ({ binding }) => [`a call of ${binding}() waits for approval`],
  "connection.broken": ({ connection, problem }) => [`the connection ${connection} must be made again`, problem],
  "alert.test": ({ alert }) => [`this is a test of the alert ${alert}`],
};

/** Slack reads `<…>` as a mention or a link, and finds others in plain text. A space of no width hides those. */
function asSlackText(text: string): string {
  const entities: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "`": "'" };
  return text
    .slice(0, SLACK_CHARS)
    .toWellFormed()
    .replace(/[@#]|\.(?=\p{L})|\.(?=\d+\.\d)|:(?=[/\p{L}])/gu, "$&\u200b")
    .replace(/[&<>`]/g, (char) => entities[char] ?? "");
}

/** The console's page on what the alert is about. */
function consolePathOf(type: string, { execution_id }: Data, script: string): string {
  if (/^(?:grant|approval)\./.test(type)) return "/console/approvals";
  if (type === "connection.broken") return "/console/connections";
  if (execution_id) return `/console/executions/${execution_id}`;
  return script ? `/console/scripts/${script}` : "/console";
}

/** The body that an alert's receiver gets. It has no link if the service's address is not known. */
export function writeAlertMessage(
  format: "json" | "slack",
  { type, script, count, data }: AlertMessage,
  publicUrl?: string,
): string {
  const facts: Data = JSON.parse(data);
  const link = publicUrl && publicUrl + consolePathOf(type, facts, script);
  if (format === "json")
    return writeJson({
      type,
      timestamp: new Date(),
      data: { script: script || null, ...facts, count, console_url: link ?? null },
    });
  const [summary, detail] = SENTENCES[type]?.(facts) ?? [type];
  const subject = script || (type === "execution.failed" ? "Inline code" : "Scriptyard");
  const lines = [
    asSlackText(`${subject}: ${summary}${count > 1 ? ` (${count} times)` : ""}`),
    detail && `\`\`\`${asSlackText(detail.trim())}\`\`\``,
    facts.execution_id && `Execution ${facts.execution_id}`,
    link && `<${link}|Open in the console>`,
  ];
  return writeJson({ text: lines.filter(Boolean).join("\n") });
}
