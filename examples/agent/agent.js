// An agent with no model: it takes the steps that a model would, and prints what it is told.

import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { url, yard } from "../shop/connect.js";
import { startHelpDesk } from "./help-desk.js";

const helpDesk = await startHelpDesk();
const { token } = await yard.request("POST", "/tokens", {
  body: { app: "help-desk", capabilities: ["read:orders", "refunds"], subject: { id: "support-agent" } },
});

const agent = new Client({ name: "scripted-agent", version: "1.0.0" });
const requestInit = { headers: { authorization: `Bearer ${token}` } };
await agent.connect(new StreamableHTTPClientTransport(new URL("/mcp", url), { requestInit }));

async function use(name, args) {
  const { content, structuredContent } = await agent.callTool({ name, arguments: args });
  console.log(`\n> ${name} ${JSON.stringify(args)}\n${content[0].text}`);
  return structuredContent;
}

await use("search", { query: "refund damaged orders" });
const damaged = await use("execute", { code: "(await orders.list()).find((order) => order.damaged)" });
// The answer that was printed says what went wrong.
if (damaged.status !== "succeeded") process.exit(1);
let refund = await use("execute", { code: "await orders.refund(input.id, input.cents)", input: damaged.value });

console.log("\nApprove or deny the refund in the console's inbox.");
while (["waiting", "queued", "running"].includes(refund.status))
  refund = await use("result", { id: refund.id, wait: 30 });

await agent.close();
helpDesk.close();
