import { CAUGHT_UP } from "../../catalog/installs.ts";
import { mcpRoutes } from "../mcp/routes.ts";
import type { Route } from "../route.ts";
import { fragmentRoutes } from "./apps/fragments.ts";
import { hookRoutes } from "./apps/hooks.ts";
import { putManifest } from "./apps/manifest-upload.ts";
import { manifestRoutes } from "./apps/manifests.ts";
import { approvalRoutes } from "./executions/approvals.ts";
import { callbackRoutes } from "./executions/callbacks.ts";
import { callsRoute } from "./executions/calls.ts";
import { executeDraft } from "./executions/drafts.ts";
import { executeRoutes } from "./executions/execute.ts";
import { executionRoutes } from "./executions/executions.ts";
import { listFailures } from "./executions/failures.ts";
import { replayRoutes } from "./executions/replays.ts";
import { retryRoute } from "./executions/retry.ts";
import { signalRoute } from "./executions/signals.ts";
import { eventRoutes } from "./messaging/events.ts";
import { messageRoutes } from "./messaging/messages.ts";
import { queueRoutes } from "./messaging/queues.ts";
import { scheduleRoutes } from "./messaging/schedules.ts";
import { healthRoutes, openapiRoute } from "./operation/health.ts";
import { pageRoutes } from "./operation/pages.ts";
import { bundleFiles } from "./scripts/bundle.ts";
import { purgeCache } from "./scripts/cache.ts";
import { configRoutes } from "./scripts/config.ts";
import { grantDecisionRoutes } from "./scripts/grant-decisions.ts";
import { grantRoutes } from "./scripts/grants.ts";
import { installRoutes } from "./scripts/installs.ts";
import { libraryRoutes } from "./scripts/libraries.ts";
import { releaseRoutes } from "./scripts/releases.ts";
import { scriptRoutes } from "./scripts/scripts.ts";
import { urlRoutes } from "./scripts/urls.ts";
import { versionRoutes } from "./scripts/versions.ts";
import { blobRoutes } from "./services/blobs.ts";
import { connectionRoutes } from "./services/connections.ts";
import { consentRoutes } from "./services/consent.ts";
import { databaseRoutes } from "./services/databases.ts";
import { kvRoutes } from "./services/kv.ts";
import { metricRoutes } from "./services/metrics.ts";
import { providerRoutes } from "./services/providers.ts";
import { secretRoutes } from "./services/secrets.ts";
import { accountRoutes } from "./tenants/account.ts";
import { alertRoutes } from "./tenants/alerts.ts";
import { auditRoutes } from "./tenants/audit.ts";
import { createErasure } from "./tenants/erasures.ts";
import { issuerRoutes } from "./tenants/issuers.ts";
import { keyRoutes } from "./tenants/keys.ts";
import { signInRoutes } from "./tenants/sign-in.ts";
import { tenantRoutes } from "./tenants/tenants.ts";
import { createToken } from "./tenants/tokens.ts";
import { usageRoutes } from "./tenants/usage.ts";

/** For routes that read a script's row or its grants, where an install may not have followed a release yet. */
function caughtUp(routes: Route[]): Route[] {
  return routes.map((route) => ({
    ...route,
    async handle(request) {
      await request.services.catalog.get(CAUGHT_UP, request.tenantId);
      return route.handle(request);
    },
  }));
}

/** Every route, under its heading in the reference. */
export const SECTIONS: Record<string, Route[]> = {
  Executions: [
    ...executeRoutes,
    executeDraft,
    ...executionRoutes,
    callsRoute,
    retryRoute,
    signalRoute,
    listFailures,
    ...callbackRoutes,
  ],
  Agents: mcpRoutes,
  Scripts: [
    ...caughtUp([...versionRoutes, ...scriptRoutes, ...configRoutes]),
    bundleFiles,
    purgeCache,
    ...libraryRoutes,
  ],
  "Shared scripts": caughtUp(installRoutes),
  URLs: urlRoutes,
  Releases: [...releaseRoutes, ...replayRoutes],
  Services: [...kvRoutes, ...blobRoutes, ...metricRoutes, ...secretRoutes, ...databaseRoutes],
  Connections: [...providerRoutes, ...connectionRoutes, ...consentRoutes],
  Manifests: [putManifest, ...manifestRoutes],
  Grants: [...caughtUp([...grantRoutes, ...grantDecisionRoutes]), ...approvalRoutes],
  "Plug-ins": [...hookRoutes, ...fragmentRoutes],
  Queues: [...queueRoutes, ...messageRoutes],
  Events: eventRoutes,
  Schedules: scheduleRoutes,
  Alerts: alertRoutes,
  Records: [...auditRoutes, ...usageRoutes, createErasure],
  Access: [...accountRoutes, ...keyRoutes, createToken],
  "Single sign-on": [...issuerRoutes, ...signInRoutes],
  Tenants: tenantRoutes,
  Operation: [...healthRoutes, openapiRoute],
};

export const ROUTES: Route[] = [...Object.values(SECTIONS).flat(), ...pageRoutes];
