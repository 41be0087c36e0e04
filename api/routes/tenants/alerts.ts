import { z } from "zod";
import { writeAlertMessage } from "../../../catalog/alert-message.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ALERT_TYPES } from "../../../core/alert-types.ts";
import { ApiError } from "../../../core/errors.ts";
import { ALERTS } from "../../../core/limits.ts";
import {
  type AlertRow,
  countOtherAlerts,
  deleteAlert,
  findAlert,
  listAlerts,
  putAlert,
} from "../../../db/alerts/alerts.ts";
import { lockAlerts } from "../../../db/alerts/events.ts";
import type { Sql } from "../../../db/database.ts";
import { countAlertCallbacks, insertAlertCallbacks } from "../../../db/executions/callbacks.ts";
import { tellWorkers } from "../../../queue/outbox.ts";
import { etag, etagOf, type FindEtag } from "../../etags.ts";
import { longPage } from "../../long-page.ts";
import { json, NO_CONTENT, route } from "../../route.ts";
import { checkName, createdAt, httpUrl, id, listOf, name, paging, time } from "../../schemas.ts";
import { applyChanges, changesTo, KEEPS_OMITTED } from "../../settings.ts";
import { attempt, showAttempt } from "../executions/callbacks.ts";

const types = z.array(z.enum(ALERT_TYPES));
const format = z.enum(["json", "slack"]).describe("`{type, timestamp, data}`, or Slack's `{text}`.");

const alert = z
  .object({
    name: z.string(),
    url: z.string(),
    on: types,
    scripts: z.array(z.string()).nullable(),
    format,
    quiet_seconds: z.int(),
    last_attempt: attempt.nullable().describe("The latest try at delivering one of its messages to its present URL."),
    created_at: time,
    updated_at: time,
    etag,
  })
  .meta({ id: "Alert" });

const settings = z.strictObject({
  url: httpUrl,
  on: types.min(1).max(100),
  scripts: z.array(name).min(1).max(ALERTS.scripts).nullable().default(null).describe("Only these, or with null all."),
  format: format.default("json"),
  quiet_seconds: z
    .int()
    .min(0)
    .max(ALERTS.maxQuietSeconds)
    .default(ALERTS.quietSeconds)
    .describe("After a message, more of the same kind are counted for so long, and then told of as one."),
});

const settingsOf = (row: AlertRow): object => ({
  url: row.url,
  on: row.types,
  scripts: row.scripts,
  format: row.format,
  quiet_seconds: row.quietSeconds,
});

const show = (row: AlertRow): object => ({
  name: row.name,
  ...settingsOf(row),
  last_attempt: row.lastAttempt && showAttempt(row.lastAttempt),
  created_at: createdAt(row),
  updated_at: row.updatedAt,
  etag: etagOf(row.id, settingsOf(row)),
});

async function requireAlert(sql: Sql, tenantId: string, name: string): Promise<AlertRow> {
  const row = await findAlert(sql, tenantId, "name", name);
  if (!row) throw noSuch("alert", name);
  return row;
}

const findEtag: FindEtag<"name"> = async (sql, { tenantId, params }) => {
  const row = await findAlert(sql, tenantId, "name", params.name);
  return row && etagOf(row.id, settingsOf(row));
};

const at = { path: "/alerts/{name}", access: "admin" } as const;

const put = route({
  ...at,
  id: "putAlert",
  etagOf: findEtag,
  method: "PUT",
  summary: "Have a URL told when something goes wrong",
  description: `Its messages are signed and retried as callbacks are. ${KEEPS_OMITTED}`,
  body: changesTo(settings),
  example: { url: "https://api.example.com/alerts", on: ["execution.failed", "message.dead"] },
  responses: { 200: ["The alert.", alert] },
  async handle({ services, tenantId, caller, params, body }) {
    const name = checkName(params.name);
    const row = await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const old = await findAlert(sql, tenantId, "name", name);
      const next = applyChanges(settings, old && settingsOf(old), body);
      if ((await countOtherAlerts(sql, tenantId, name)) >= ALERTS.perTenant)
        throw new ApiError("conflict", `A tenant may have ${ALERTS.perTenant} alerts. Delete one first.`);
      const { scripts, format, quiet_seconds: quietSeconds } = next;
      const [url, on] = [new URL(next.url), [...new Set(next.on)]];
      // The rest of such a URL is often its secret.
      audit("alert.stored", { alert: name, origin: url.origin, on, scripts, format });
      return putAlert(sql, { tenantId, name, url: url.href, types: on, scripts, format, quietSeconds });
    });
    return json(show(row));
  },
});

const list = route({
  id: "listAlerts",
  method: "GET",
  path: "/alerts",
  summary: "List alerts",
  access: "admin",
  query: z.strictObject(paging),
  responses: { 200: ["Newest first.", listOf(alert)] },
  handle: (request) => longPage(request, (part) => listAlerts(request.services.database, request.tenantId, part), show),
});

const get = route({
  ...at,
  id: "getAlert",
  method: "GET",
  summary: "Read an alert",
  responses: { 200: ["The alert.", alert] },
  handle: async ({ services, tenantId, params }) =>
    json(show(await requireAlert(services.database, tenantId, params.name))),
});

const remove = route({
  ...at,
  id: "deleteAlert",
  etagOf: findEtag,
  method: "DELETE",
  summary: "Delete an alert",
  responses: { 204: ["What it had yet to deliver is dropped.", null] },
  async handle({ services, tenantId, caller, params }) {
    await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      await lockAlerts(sql, tenantId);
      await deleteAlert(sql, await requireAlert(sql, tenantId, params.name));
      audit("alert.deleted", { alert: params.name });
    });
    return NO_CONTENT;
  },
});

const test = route({
  id: "testAlert",
  method: "POST",
  path: "/alerts/{name}/test",
  summary: "Send an alert's URL a message of the type `alert.test`",
  access: "admin",
  isRated: true,
  responses: { 202: ["It is on its way. The alert's `last_attempt` will say how it fared.", z.object({ id })] },
  async handle({ services, tenantId, caller, params }) {
    const [sent] = await services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      const row = await requireAlert(sql, tenantId, params.name);
      if ((await countAlertCallbacks(sql, tenantId, row.id)) >= ALERTS.pendingMessages)
        throw new ApiError(
          "conflict",
          `The alert has ${ALERTS.pendingMessages} messages that it could not deliver yet.`,
        );
      audit("alert.tested", { alert: row.name });
      const message = { type: "alert.test", script: "", count: 1, data: JSON.stringify({ alert: row.name }) };
      return insertAlertCallbacks(sql, tenantId, [
        { alertId: row.id, body: writeAlertMessage(row.format, message, services.publicUrl) },
      ]);
    });
    tellWorkers(services.dispatcher.backend, "callback");
    return json({ id: sent }, 202);
  },
});

export const alertRoutes = [put, list, get, remove, test];
