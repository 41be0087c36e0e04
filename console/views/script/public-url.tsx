import type { VNode } from "preact";
import type { Schemas } from "../../../sdk/index.ts";
import type { Condition } from "../../basis.ts";
import { changesFrom } from "../../changes.ts";
import { count, plural, sentenceCase } from "../../format.ts";
import { LIVE_MS, nullIfAbsent, useLoad } from "../../load.ts";
import { useSession } from "../../session.ts";
import { Ask, Credential, Delete } from "../../ui/dialog.tsx";
import { Check, Field, type Fields, NumberField, numberOf } from "../../ui/form.tsx";
import { Card, Facts } from "../../ui/page.tsx";
import { Await, Empty, Warnings } from "../../ui/states.tsx";
import { Requests } from "./requests.tsx";

type ScriptUrl = Schemas["ScriptUrl"];
type Scheme = NonNullable<ScriptUrl["verify"]>["scheme"];

const SCHEMES: Record<Scheme, string> = {
  "standard-webhooks": "Standard Webhooks",
  stripe: "Stripe",
  github: "GitHub",
  slack: "Slack",
  shopify: "Shopify",
};

function StoreUrl({ name, old }: { name: string; old?: ScriptUrl }): VNode {
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const scheme = fields("scheme") as Scheme | "";
    const secret = fields("secret").trim();
    if (secret && !scheme) throw new Error("Choose whose signature the secret is for, or leave the secret out.");
    const attempts = numberOf(fields("attempts"));
    const changes = changesFrom(old, {
      mode: fields("queue") ? ("queue" as const) : ("wait" as const),
      verify: scheme ? { scheme, secret } : null,
      idempotency_header: fields("idempotency_header").trim() || null,
      retry: attempts ? { attempts, backoff_ms: numberOf(fields("backoff_ms")) } : null,
      requests_per_minute: numberOf(fields("requests_per_minute")),
    });
    await api.setUrl(name, changes, { headers });
    return "Saved the URL.";
  }
  return (
    <Ask
      label={old ? "Edit" : "Make a URL"}
      title={old && "Edit the URL"}
      submit="Save"
      basis={old ?? null}
      onSubmit={store}
    >
      <Check name="queue" label="Answer 202 once a request is stored, and run it later" isOn={old?.mode === "queue"} />
      <Field label="Signature" hint="With none, whoever has the URL can run the script.">
        <select name="scheme">
          <option value="">None</option>
          {Object.entries(SCHEMES).map(([scheme, label]) => (
            <option key={scheme} value={scheme} selected={scheme === old?.verify?.scheme}>
              {label}
            </option>
          ))}
        </select>
      </Field>
      <Field label="Secret" hint="The name of the stored secret that requests are signed with.">
        <input name="secret" defaultValue={old?.verify?.secret} />
      </Field>
      <Field label="Idempotency header" hint="A request that repeats its value starts no second run.">
        <input name="idempotency_header" defaultValue={old?.idempotency_header ?? ""} />
      </Field>
      <NumberField name="requests_per_minute" label="Requests a minute" value={old?.requests_per_minute} />
      <NumberField name="attempts" label="Attempts" value={old?.retry?.attempts} />
      <NumberField name="backoff_ms" label="Wait between attempts (ms)" value={old?.retry?.backoff_ms} min={0} />
    </Ask>
  );
}

function Actions({ name, url }: { name: string; url: ScriptUrl }): VNode {
  const { api } = useSession();
  const params = { name };
  const rotate = (_: Fields, headers: Condition): Promise<string> =>
    api.request("POST", "/scripts/{name}/url/rotate", { params, headers }).then(() => "Replaced the URL.");
  return (
    <>
      <Ask label="Rotate" title="Replace the URL with a new one?" isDanger basis={url} onSubmit={rotate}>
        <p>The old one answers 404 from now on.</p>
      </Ask>
      <Delete
        name="the URL"
        consequence="It answers 404 from now on. Requests that it has stored still run."
        basis={url}
        remove={(headers) => api.request("DELETE", "/scripts/{name}/url", { params, headers })}
      />
    </>
  );
}

function Settings({ of: url }: { of: ScriptUrl }): VNode {
  const warnings = url.warnings.map(({ path, message }) => ({
    path: "",
    message: sentenceCase(`${path === "url" ? "it" : "the signature"} ${message}.`),
  }));
  return (
    <>
      <Warnings of={warnings} />
      <Credential value={url.url} note="It takes any method, here and below, with no key." />
      <Facts
        of={{
          Answers: url.mode === "wait" ? "With the result" : "202, at once",
          Signature: url.verify ? `${SCHEMES[url.verify.scheme]}, with ${url.verify.secret}` : "None",
          "Idempotency header": url.idempotency_header,
          "Requests a minute": count(url.requests_per_minute),
          Retry: url.retry && plural(url.retry.attempts, "attempt"),
        }}
      />
    </>
  );
}

export function PublicUrl({ name }: { name: string }): VNode {
  const { api } = useSession();
  const loaded = useLoad(
    () => api.request("GET", "/scripts/{name}/url", { params: { name } }).catch(nullIfAbsent),
    [name],
    LIVE_MS,
  );
  return (
    <Await on={loaded}>
      {(url) => (
        <>
          <Card
            title="Public URL"
            actions={
              <>
                <StoreUrl name={name} old={url ?? undefined} />
                {url && <Actions name={name} url={url} />}
              </>
            }
          >
            {url ? (
              <Settings of={url} />
            ) : (
              <Empty title="This script has no URL">With one, it can take webhooks.</Empty>
            )}
          </Card>
          <Requests script={name} />
        </>
      )}
    </Await>
  );
}
