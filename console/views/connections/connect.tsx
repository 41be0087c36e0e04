import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { reveal } from "../../format.ts";
import { collect, nullIfAbsent, refresh, useLoad } from "../../load.ts";
import { IS_EMBEDDED, to } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Ask } from "../../ui/dialog.tsx";
import { Field, type Fields } from "../../ui/form.tsx";
import { Await, Empty, Failure } from "../../ui/states.tsx";

type Connection = Schemas["Connection"];

const POLL_MS = 1_000;

/** A connection that works stays `connected` while it waits for a new consent, so only its ETag tells of that. */
function Consent({ url, before }: { url: string; before: Connection }): VNode {
  const { api } = useSession();
  const [isGiven, setGiven] = useState(false);
  const params = { name: before.name };
  const { data, error } = useLoad(
    () => api.request("GET", "/connections/{name}", { params }),
    [params],
    isGiven ? undefined : POLL_MS,
  );
  useEffect(() => {
    if (isGiven || data?.status !== "connected" || data.etag === before.etag) return;
    setGiven(true);
    refresh();
  }, [data]);
  return (
    <>
      <p role="status">{isGiven ? `Connected ${before.name}.` : "Waiting for your consent in the new window."}</p>
      {!isGiven && (
        <p>
          If no window has opened,{" "}
          <a href={url} target="_blank" rel="noopener noreferrer">
            open the consent page
          </a>
          .
        </p>
      )}
      <Failure error={error} />
    </>
  );
}

function ProviderFields({ preferred }: { preferred: string | undefined }): VNode {
  const { api } = useSession();
  const [chosen, choose] = useState(preferred);
  const loaded = useLoad(() => collect(api.paginate("/providers", { query: { limit: 250 } })), []);
  return (
    <Await on={loaded}>
      {(all) => {
        // A tenant's own provider hides the operator's of the same name.
        const usable = all.filter((each) => !each.shared || !all.some((own) => !own.shared && own.name === each.name));
        const provider = usable.find(({ name }) => name === chosen);
        if (usable.length === 0)
          return <Empty title="No providers yet">{!IS_EMBEDDED && <a href={to(["providers"])}>Add one</a>}</Empty>;
        return (
          <>
            <Field
              label="Provider"
              hint={provider && `Its tokens may be sent to ${reveal(provider.urls.join(" and "))}`}
            >
              <select
                name="provider"
                required
                value={provider?.name ?? ""}
                onChange={(event) => choose(event.currentTarget.value)}
              >
                <option value="">Choose one</option>
                {usable.map(({ name }) => (
                  <option key={name} value={name}>
                    {name}
                  </option>
                ))}
              </select>
            </Field>
            {provider?.authorize_url ? (
              <>
                <input type="hidden" name="consent" value="needed" />
                <Field
                  label="Refresh token"
                  hint="Only if you have one already. Leave it empty to give consent in a new window."
                >
                  <input name="refresh_token" type="password" autocomplete="new-password" />
                </Field>
              </>
            ) : (
              provider && <p class="muted">This provider uses client credentials, which need no consent.</p>
            )}
          </>
        );
      }}
    </Await>
  );
}

/** Without `name`, the form asks for one. */
export function Connect({ name, old = null }: { name?: string; old?: Connection | null }): VNode {
  const { api } = useSession();
  async function connect(fields: Fields, headers: Condition): Promise<string | VNode> {
    const params = { name: name ?? fields("name").trim() };
    const [provider, refresh_token] = [fields("provider"), fields("refresh_token").trim() || undefined];
    if (!provider) throw new Error("Choose a provider.");
    if (refresh_token || !fields("consent")) {
      await api.request("PUT", "/connections/{name}", { params, body: { provider, refresh_token }, headers });
      return `Connected ${params.name}.`;
    }
    // Asking for consent takes no condition, so a new connection's name is checked here.
    if (!name && (await api.request("GET", "/connections/{name}", { params }).catch(nullIfAbsent)))
      throw new Error(`There is a connection named ${params.name} already.`);
    const { url } = await api.request("POST", "/connections/{name}/authorize", { params, body: { provider } });
    const before = await api.request("GET", "/connections/{name}", { params });
    // Providers refuse to show their consent page in a frame.
    open(url, "_blank", "noopener,noreferrer");
    refresh();
    return <Consent url={url} before={before} />;
  }
  const label = old && old.status !== "pending" ? "Connect again" : "Connect";
  return (
    <Ask
      label={name ? label : "New connection"}
      title={name && `Connect ${name}`}
      submit="Connect"
      isPrimary={old?.status !== "connected"}
      basis={old}
      onSubmit={connect}
    >
      {!name && (
        <Field label="Name" hint="Scripts ask for it by this name, as they do for a secret.">
          <input name="name" required />
        </Field>
      )}
      <ProviderFields preferred={old?.provider ?? name} />
    </Ask>
  );
}
