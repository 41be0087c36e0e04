import { z } from "zod";
import { throttle } from "../../core/concurrency/throttle.ts";
import { ApiError } from "../../core/errors.ts";
import { isListed, unlistedOrigin } from "../cors.ts";
import { baseUrlOf } from "../public/exchange.ts";
import { json, route, type Services } from "../route.ts";
import { anyObject } from "../schemas.ts";

let server: Promise<typeof import("./server.ts")> | undefined;

const METADATA_PATH = "/.well-known/oauth-protected-resource/mcp";

const issuersOf = async ({ issuers }: Services): Promise<string[]> => [
  ...new Set((await issuers.all()).map(({ settings }) => settings.issuer)),
];

/** The `Host` header is no guide here: a page whose name has been pointed at this server sends its own in both. */
function checkOrigin({ corsOrigins, publicUrl }: Services, origin: string | undefined): void {
  if (origin === undefined || isListed(corsOrigins, origin) || (publicUrl && origin === new URL(publicUrl).origin))
    return;
  throw unlistedOrigin();
}

const message = route({
  id: "sendMcpMessage",
  method: "POST",
  path: "/mcp",
  summary: "Answer a message of the Model Context Protocol",
  description:
    "Streamable HTTP, with no session. Its tools are `search`, `execute` and `result`, or a token's scripts.",
  access: "runner",
  scope: "handler",
  isRated: true,
  isCheapWhenSmall: true,
  body: anyObject,
  opaque: "body",
  example: { jsonrpc: "2.0", id: 1, method: "tools/list" },
  responses: {
    200: ["The protocol's answer.", anyObject],
    202: ["For a notification.", null],
    400: ["The protocol's error, or a refusal of a body that is not JSON.", anyObject],
    404: ["In the protocol's current version, its error for an unknown method.", anyObject],
  },
  async challenge(services, host) {
    const issuers = await issuersOf(services).catch(() => []);
    return issuers.length > 0 ? `Bearer resource_metadata="${baseUrlOf(services, host)}${METADATA_PATH}"` : undefined;
  },
  async handle(request) {
    checkOrigin(request.services, request.header("origin"));
    // The protocol costs as much again as a small run, so messages take turns with other tenants' requests.
    await throttle.wait(request.tenantId, "requests", 0);
    // Loaded on first use, so that a service without agents starts no slower.
    server ??= import("./server.ts");
    return (await server).answerMessage(request);
  },
});

const noStream = route({
  id: "openMcpStream",
  method: "GET",
  path: "/mcp",
  summary: "Tell a client that the server sends no messages of its own",
  access: "anyone",
  responses: { 405: ["Always, as the protocol asks.", null] },
  handle: async () => ({ status: 405, body: null, headers: { allow: "POST" } }),
});

const metadata = route({
  id: "getMcpMetadata",
  method: "GET",
  path: METADATA_PATH,
  summary: "Tell a client where its user can sign in",
  access: "anyone",
  responses: {
    200: [
      "As in RFC 9728. Where no issuer is trusted, the answer is 404.",
      z.object({ resource: z.string(), authorization_servers: z.array(z.string()) }),
    ],
  },
  async handle({ services, header }) {
    const issuers = await issuersOf(services);
    if (issuers.length === 0) throw new ApiError("not_found", "No issuer is trusted. Use a key or a token.");
    return json({ resource: `${baseUrlOf(services, header("host"))}/mcp`, authorization_servers: issuers });
  },
});

export const mcpRoutes = [message, noStream, metadata];
