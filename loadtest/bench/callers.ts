// What it costs to call with a token or an issuer's JWT, and through the MCP endpoint.

import { startIssuer } from "../../test/servers/issuer.ts";
import { deploy, execute, SUM } from "../requests.ts";
import { startService } from "../service.ts";
import type { Report } from "./report.ts";
import { ADD } from "./workloads.ts";
import { drive, sharesOf, type Timing } from "./wrk.ts";

const VERSION = "2026-07-28";
const META = { "io.modelcontextprotocol/protocolVersion": VERSION, "io.modelcontextprotocol/clientCapabilities": {} };

export async function callers(report: Report, timing: Timing): Promise<void> {
  const [service, issuer] = await Promise.all([startService(), startIssuer()]);
  const tenant = await service.newTenant();
  await tenant(deploy("add", ADD.source));
  await service.operator({ method: "PUT", path: "/issuers/bench", body: { ...issuer.settings, tenant: tenant.id } });
  const { token } = await tenant<{ token: string }>({
    method: "POST",
    path: "/tokens",
    body: { subject: { id: "1" } },
  });
  const adding = (key: string) => (s: number) => drive({ url: service.url, key }, execute("add", SUM.input), s);
  const [own, foreign] = await sharesOf(adding(tenant.key), [adding(token), adding(await issuer.sign())], timing);
  report.figure("add with a token that has a subject ÷ with a key", own.ratio, { least: 0.9 });
  report.figure("add with an issuer's JWT ÷ with a key", foreign.ratio, { least: 0.9 });
  issuer.close();
  await service.stop("SIGTERM");
}

export async function mcp(report: Report, timing: Timing): Promise<void> {
  const service = await startService();
  const tenant = await service.newTenant();
  const args = { code: "input.a + input.b", input: SUM.input };
  const posting =
    (path: string, body: object, headers = {}) =>
    (s: number) =>
      drive(tenant, { method: "POST", path, body: JSON.stringify(body) }, s, { headers });
  const call = (more: object) => ({
    jsonrpc: "2.0",
    id: 1,
    method: "tools/call",
    params: { name: "execute", arguments: args, ...more },
  });
  const headers = { "mcp-protocol-version": VERSION, "mcp-method": "tools/call", "mcp-name": "execute" };
  const [current, previous] = await sharesOf(
    posting("/execute", { ...args, language: "typescript" }),
    [posting("/mcp", call({ _meta: META }), headers), posting("/mcp", call({}))],
    timing,
  );
  report.figure(
    `execute in the current protocol (${Math.round(current.perSecond)} a second) ÷ /execute`,
    current.ratio,
    { least: 0.5 },
  );
  report.figure(
    `execute in the previous protocol (${Math.round(previous.perSecond)} a second) ÷ /execute`,
    previous.ratio,
    { least: 0.5 },
  );
  await service.stop("SIGTERM");
}
