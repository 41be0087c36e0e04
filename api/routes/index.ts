import type { Route } from "../route.ts";
import { accountRoutes } from "./account.ts";
import { auditRoutes } from "./audit.ts";
import { callbackRoutes } from "./callbacks.ts";
import { databaseRoutes } from "./databases.ts";
import { eventRoutes } from "./events.ts";
import { executeRoutes } from "./execute.ts";
import { executionRoutes } from "./executions.ts";
import { fragmentRoutes } from "./fragments.ts";
import { grantRoutes } from "./grants.ts";
import { healthRoutes, openapiRoute } from "./health.ts";
import { hookRoutes } from "./hooks.ts";
import { keyRoutes } from "./keys.ts";
import { kvRoutes } from "./kv.ts";
import { libraryRoutes } from "./libraries.ts";
import { putManifest } from "./manifest-upload.ts";
import { manifestRoutes } from "./manifests.ts";
import { messageRoutes } from "./messages.ts";
import { metricRoutes } from "./metrics.ts";
import { pageRoutes } from "./pages.ts";
import { queueRoutes } from "./queues.ts";
import { releaseRoutes } from "./releases.ts";
import { replayRoutes } from "./replays.ts";
import { scheduleRoutes } from "./schedules.ts";
import { scriptRoutes } from "./scripts.ts";
import { secretRoutes } from "./secrets.ts";
import { tenantRoutes } from "./tenants.ts";
import { usageRoutes } from "./usage.ts";
import { versionRoutes } from "./versions.ts";

/** Every route, under its heading in the reference. */
export const SECTIONS: Record<string, Route[]> = {
  Executions: [...executeRoutes, ...executionRoutes, ...callbackRoutes],
  Scripts: [...versionRoutes, ...scriptRoutes, ...libraryRoutes],
  Releases: [...releaseRoutes, ...replayRoutes],
  Services: [...kvRoutes, ...metricRoutes, ...secretRoutes, ...databaseRoutes],
  Manifests: [putManifest, ...manifestRoutes],
  Grants: grantRoutes,
  "Plug-ins": [...hookRoutes, ...fragmentRoutes],
  Queues: [...queueRoutes, ...messageRoutes],
  Events: eventRoutes,
  Schedules: scheduleRoutes,
  Records: [...auditRoutes, ...usageRoutes],
  Access: [...accountRoutes, ...keyRoutes],
  Tenants: tenantRoutes,
  Operation: [...healthRoutes, openapiRoute],
};

export const ROUTES: Route[] = [...Object.values(SECTIONS).flat(), ...pageRoutes];
