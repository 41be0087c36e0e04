// Speaks the Model Context Protocol through its own SDK. Each message gets a new server, so no session is kept.

import {
  type CallToolResult,
  createMcpHandler,
  isLegacyRequest,
  ProtocolError,
  ProtocolErrorCode,
  Server,
  WebStandardStreamableHTTPServerTransport,
} from "@modelcontextprotocol/server";
import { apiErrorIn } from "../../core/errors.ts";
import { rawMembers } from "../../core/json.ts";
import { packageVersion } from "../../core/paths.ts";
import type { Request as ApiRequest, Reply } from "../route.ts";
import { textResult } from "./results.ts";
import { toolsFor } from "./tools.ts";

const INFO = { name: "scriptyard", version: packageVersion() };

/** Versions are dates. The protocol's current form began with this one. */
const CURRENT_SINCE = "2026-07-28";

/** As much of a `Request` as the SDK reads once it has the parsed body. A real one costs as much as a small run does. */
type Message = Request & { source: ApiRequest };

async function callTool(request: ApiRequest, name: string): Promise<CallToolResult> {
  const offered = (await toolsFor(request, name)).find(({ tool }) => tool.name === name);
  if (!offered)
    throw new ProtocolError(ProtocolErrorCode.InvalidParams, `There is no tool ${JSON.stringify(name.slice(0, 100))}.`);
  // From the text, so that large integers stay exact.
  return offered.call(request, rawMembers(request.raw("params") ?? "{}").get("arguments") ?? "{}");
}

/** The protocol's SDK would send the message of any error to the client. */
function explain({ services, id }: ApiRequest, error: unknown): string {
  if (error instanceof ProtocolError) throw error;
  const refusal = apiErrorIn(error);
  if (refusal) return refusal.message;
  services.log.error({ err: error, request_id: id }, "a request met an internal error");
  return `Something went wrong in the service. Its log has the request ${id}.`;
}

function serverFor(request: ApiRequest): Server {
  const server = new Server(INFO, { capabilities: { tools: {} } });
  server.setRequestHandler("tools/list", () =>
    toolsFor(request).then(
      (offered) => ({ tools: offered.map(({ tool }) => tool) }),
      (error) => Promise.reject(new Error(explain(request, error))),
    ),
  );
  server.setRequestHandler("tools/call", ({ params }) =>
    callTool(request, params.name).catch((error) => ({ ...textResult(explain(request, error)), isError: true })),
  );
  return server;
}

const handler = createMcpHandler(({ requestInfo }) => serverFor((requestInfo as Message).source), {
  legacy: "reject",
  maxSubscriptions: 0,
  keepAliveMs: 0,
});

/** For the previous protocol, the handler above would answer with an event stream, which costs more than JSON. */
async function answerPrevious(request: ApiRequest, message: Request): Promise<Response> {
  const server = serverFor(request);
  const transport = new WebStandardStreamableHTTPServerTransport({
    sessionIdGenerator: undefined,
    enableJsonResponse: true,
  });
  await server.connect(transport);
  return transport.handleRequest(message, { parsedBody: request.body });
}

/** Like every route, this one reads its body as JSON whatever the request calls it. */
const MEDIA_TYPES = { accept: "application/json, text/event-stream", "content-type": "application/json" };

export async function answerMessage(request: ApiRequest): Promise<Reply> {
  const own = Object.entries(request.incoming.headers).filter(([name]) => name.startsWith("mcp-"));
  const headers = new Headers({ ...Object.fromEntries(own), ...MEDIA_TYPES });
  const message = { method: "POST", url: "http://localhost/mcp", headers, body: null, source: request } as Message;
  const saysCurrent = (headers.get("mcp-protocol-version") ?? "") >= CURRENT_SINCE;
  const isPrevious = !saysCurrent && (await isLegacyRequest(message, request.body));
  const response = await (isPrevious
    ? answerPrevious(request, message)
    : handler.fetch(message, { parsedBody: request.body }));
  return { status: response.status, body: (await response.text()) || null };
}
