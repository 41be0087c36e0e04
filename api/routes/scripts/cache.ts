import { z } from "zod";
import { RESULTS } from "../../../core/limits.ts";
import { addPurge } from "../../../db/scripts/cache.ts";
import { checkReach } from "../../auth.ts";
import { NO_CONTENT, route } from "../../route.ts";
import { name, text } from "../../schemas.ts";
import { requireScript } from "./scripts.ts";

export const purgeCache = route({
  id: "purgeCache",
  method: "POST",
  path: "/cache/purge",
  summary: "Drop cached results",
  description: "With both fields, it drops those that fit both. With neither, it drops all of the tenant's.",
  access: "runner",
  scope: "handler",
  body: z.strictObject({
    tags: z.array(text(RESULTS.tagChars)).min(1).max(RESULTS.tags).optional().describe("Those that have any of these."),
    script: name.optional().describe("Only this script's."),
  }),
  example: { tags: ["product:17"] },
  responses: { 204: ["No process will answer with them again.", null] },
  handle({ services, tenantId, caller, body: { tags = null, script = null } }) {
    checkReach(caller, script);
    return services.catalog.change(tenantId, caller, async ({ sql, audit }) => {
      // A misspelt name would leave stale results in silence.
      if (script !== null) await requireScript(sql, tenantId, script);
      await addPurge(sql, { tenantId, script, tags });
      audit("cache.purged", { tags }, { script });
      return NO_CONTENT;
    });
  },
});
