import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import { functionsOf } from "../bindings.ts";
import { SERVICE_URL } from "../router.ts";
import { useSession } from "../session.ts";
import { Copy, Json } from "../ui/code.tsx";
import { Ask } from "../ui/dialog.tsx";
import { Check, Field, type Fields } from "../ui/form.tsx";
import { Lifetime } from "../ui/lifetime.tsx";

/** Makes a token with which an AI agent calls an app's bindings over MCP, and shows the settings for its client. */
export function AgentToken({ of: { name: app, manifest } }: { of: Schemas["Manifest"] }): VNode {
  const { api } = useSession();
  const offered = [...new Set(functionsOf(manifest.bindings).flatMap(([, { capability }]) => capability ?? []))].sort();
  async function create(fields: Fields): Promise<VNode> {
    const { token } = await api.createToken({
      app,
      capabilities: offered.filter((capability) => fields(`holds ${capability}`)),
      subject: { id: fields("subject").trim() },
      ttl_seconds: Number(fields("ttl_seconds")),
    });
    const server = { type: "http", url: `${SERVICE_URL}/mcp`, headers: { Authorization: `Bearer ${token}` } };
    const settings = { mcpServers: { [app]: server } };
    return (
      <>
        <p role="status">Paste this into the settings of the agent's MCP client. The token is not shown again.</p>
        <Json value={settings} />
        <div>
          <Copy text={() => JSON.stringify(settings, null, 2)} />
        </div>
      </>
    );
  }
  return (
    <Ask label="Connect an agent" submit="Create token" onSubmit={create}>
      <p>
        An AI agent runs its own code against this app. It can call the bindings that need no capability, and those
        whose capability you tick, with no further grant. A capability also covers its read: form, and those below it.
      </p>
      <Field label="Agent's name" hint="Its runs and the audit log show this name.">
        <input name="subject" required />
      </Field>
      {offered.map((capability) => (
        <Check key={capability} name={`holds ${capability}`} label={capability} />
      ))}
      <Lifetime of={["1 hour", "8 hours", "1 day"]} />
    </Ask>
  );
}
