export const ALERT_TYPES = [
  "execution.failed",
  "execution.recovered",
  "schedule.skipped",
  "message.dead",
  "callback.abandoned",
  "canary.withdrawn",
  "grant.requested",
  "grant.expiring",
  "approval.requested",
  "connection.broken",
] as const;
export type AlertType = (typeof ALERT_TYPES)[number];
