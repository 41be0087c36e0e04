import { z } from "zod";
import { APP } from "../../../catalog/apps.ts";
import { noSuch } from "../../../catalog/plan.ts";
import { ApiError, invalid, refuseWith } from "../../../core/errors.ts";
import { KB, MANIFEST, TOKEN } from "../../../core/limits.ts";
import { authorOf } from "../../../core/person.ts";
import { isAtLeast, type Role } from "../../../core/roles.ts";
import { seal } from "../../../core/sealing.ts";
import { appendAudit } from "../../../db/audit/entries.ts";
import { crossCheck } from "../../../manifest/script/check.ts";
import { TOPIC_NAME, TOPIC_RULE } from "../../../queue/producer.ts";
import { forbidden } from "../../auth.ts";
import { json, type Request, route } from "../../route.ts";
import { anyJson, name, role, subjectInput, text, time } from "../../schemas.ts";
import { checkContext } from "../../submission.ts";
import { signToken } from "../../tokens.ts";
import { refuseTokens } from "./keys.ts";

interface Carried {
  role: Role;
  app?: string | undefined;
  capabilities?: string[] | undefined;
  scripts?: string[] | undefined;
  embed: boolean;
}

/** Such a token lets its holder's own code use capabilities, which no grant has approved. */
async function checkCarried({ services, tenantId, caller, body }: Request<Carried, unknown, never>): Promise<void> {
  const { app: appName, capabilities = [], scripts, embed } = body;
  if (caller.role !== "admin") throw forbidden('Only an admin may make a token with "app" or "capabilities".');
  if (appName === undefined) throw invalid("app", 'is required with "capabilities"');
  if (scripts || embed)
    throw invalid("app", `is for inline code, which a token with "${scripts ? "scripts" : "embed"}" cannot run`);
  if (body.role === "viewer") throw invalid("app", "is for inline code, which a viewer cannot run");
  const app = await services.catalog.get(APP, tenantId, appName);
  if (!app) throw noSuch("manifest", appName);
  const { errors } = crossCheck({ capabilities }, app.manifest);
  if (errors.length > 0) throw refuseWith("invalid_request", errors);
}

export const createToken = route({
  id: "createToken",
  method: "POST",
  path: "/tokens",
  summary: "Make a token for a less trusted caller",
  description:
    "It dies with the key that made it. It makes no keys or tokens, and may not send `context`, `bindings`, `app`, `version` or `callback_url`, except `app` and `bindings` with a draft.",
  access: "runner",
  body: z.strictObject({
    role: role.default("runner").describe("No higher than its maker's."),
    scripts: z
      .array(name)
      .max(TOKEN.scripts)
      .optional()
      .describe("It reaches only these, runs no inline code, and gets no `error.frame`."),
    subject: subjectInput
      .optional()
      .describe(
        "The person that it stands for, who is named in all that it does. A runner's token sees only that person's executions.",
      ),
    topics: z
      .array(z.string().regex(TOPIC_NAME, TOPIC_RULE))
      .max(TOKEN.topics)
      .optional()
      .describe("It may subscribe only to these, and publishes to none."),
    app: name.optional().describe("The manifest whose bindings its inline code gets. For admins only, and audited."),
    capabilities: z
      .array(text(MANIFEST.nameChars))
      .max(TOKEN.capabilities)
      .optional()
      .describe("With `app`: all that its inline code holds."),
    context: anyJson
      .optional()
      .describe(
        "The `context` of all its executions. Its holder cannot read it. A runner's token sees only executions with the same context as its own, or with none if it has none.",
      ),
    embed: z
      .boolean()
      .default(false)
      .describe(
        "For the embedded console: it reaches only scripts, their schedules, executions, grants, approvals, installs and connections, and the types that its editor needs. A runner's can only open an execution.",
      ),
    ttl_seconds: z.int().min(1).max(TOKEN.maxSeconds).default(TOKEN.defaultSeconds),
  }),
  opaque: ["context"],
  example: { scripts: ["discount"], context: { user: 42 }, ttl_seconds: 600 },
  responses: { 201: ["A JWT.", z.object({ token: z.string(), expires_at: time })] },
  async handle(request) {
    const { services, caller, body, tenantId } = request;
    refuseTokens(request);
    if (!isAtLeast(caller.role, body.role))
      throw forbidden(`A ${caller.role} cannot make a token with the role ${body.role}.`);
    const { subject, topics, app, capabilities } = body;
    if (topics?.length && body.embed) throw invalid("topics", 'cannot be followed by a token with "embed"');
    if (app !== undefined || capabilities) await checkCarried(request);
    const { tokens, audit } = services.catalog.keyring;
    const given = request.raw("context");
    const context = given && seal(tokens, checkContext(given, TOKEN.contextBytes), "context");
    const exp = (Date.now() + 1_000 * body.ttl_seconds) / 1_000;
    const claims = {
      tenant: tenantId,
      sub: caller.keyId,
      role: body.role,
      by: caller.vouches,
      scripts: body.scripts,
      subject,
      topics,
      app,
      capabilities,
      embed: body.embed || undefined,
      context,
      exp,
    };
    const [token, expires_at] = [await signToken(tokens, claims), new Date(Math.round(exp * 1_000))];
    if (token.length > TOKEN.chars)
      throw new ApiError(
        "too_large",
        `The token would be larger than the limit of ${TOKEN.chars / KB} KB. Give it shorter lists.`,
      );
    if (app !== undefined) {
      const details = { app, capabilities: capabilities ?? [], role: body.role, subject, expires_at };
      await appendAudit(services.database, audit, [
        { tenantId, ...authorOf(caller), action: "token.created", details },
      ]);
    }
    return json({ token, expires_at }, 201);
  },
});
