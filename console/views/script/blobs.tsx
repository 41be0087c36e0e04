import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import type { Schemas } from "../../../sdk/index.ts";
import { bytes } from "../../format.ts";
import { currentQuery } from "../../router.ts";
import { useSession } from "../../session.ts";
import { Ask, Credential, Delete } from "../../ui/dialog.tsx";
import { Field, type Fields, Filter } from "../../ui/form.tsx";
import { Lifetime } from "../../ui/lifetime.tsx";
import { Card } from "../../ui/page.tsx";
import { Empty } from "../../ui/states.tsx";
import { List } from "../../ui/table.tsx";
import { Time } from "../../ui/time.tsx";
import { toast } from "../../ui/toast.tsx";

/** Long enough for a download to be resumed. */
const LINK_SECONDS = 600;

function Upload({ name }: { name: string }): VNode {
  const { api } = useSession();
  const chooser = useRef<HTMLInputElement>(null);
  async function upload(fields: Fields): Promise<string> {
    const file = chooser.current?.files?.[0] as File;
    const key = fields("key") || file.name;
    const query = { prefix: key, limit: 1 };
    const { data } = await api.request("GET", "/scripts/{name}/blobs", { params: { name }, query });
    if (data[0]?.key === key) throw new Error(`There is a blob ${key} already. Delete it first, or give another key.`);
    await api.putBlob(name, key, file);
    return `Uploaded ${key}.`;
  }
  return (
    <Ask label="Upload" title="Upload a blob" onSubmit={upload}>
      <Field label="File">
        <input ref={chooser} type="file" required />
      </Field>
      <Field label="Key" hint="Leave it empty to use the file's name.">
        <input name="key" />
      </Field>
    </Ask>
  );
}

function Share({ name, blob: key }: { name: string; blob: string }): VNode {
  const { api } = useSession();
  async function share(fields: Fields): Promise<VNode> {
    const body = { key, ttl_seconds: Number(fields("ttl_seconds")) };
    const { url } = await api.request("POST", "/scripts/{name}/blob-links", { params: { name }, body });
    return <Credential value={url} note="Whoever has this link can download the blob, with no key." />;
  }
  return (
    <Ask label="Link" title={`Make a link to ${key}`} submit="Create" onSubmit={share}>
      <Lifetime of={["1 hour", "1 day", "7 days", "30 days"]} />
    </Ask>
  );
}

export function Blobs({ name }: { name: string }): VNode {
  const { api } = useSession();
  const { prefix } = currentQuery();
  // By a link, so that the browser writes the blob to disk as it comes.
  async function download(key: string): Promise<void> {
    const body = { key, ttl_seconds: LINK_SECONDS };
    const { url } = await api.request("POST", "/scripts/{name}/blob-links", { params: { name }, body });
    location.assign(url);
  }
  const actions = ({ key, etag }: Schemas["Blob"]): VNode => (
    <div class="row">
      <button type="button" onClick={() => download(key).catch((error) => toast(error.message))}>
        Download
      </button>
      <Share name={name} blob={key} />
      <Delete
        name={key}
        consequence="The script reads null for it from now on, and its links stop working."
        remove={() => api.request("DELETE", "/scripts/{name}/blobs/{key}", { params: { name, key }, ifMatch: etag })}
      />
    </div>
  );
  return (
    <Card
      title="Blobs"
      about="The files that this script has stored, or that you upload for it to read."
      actions={<Upload name={name} />}
    >
      <div class="narrow">
        <Filter name="prefix" label="Keys that start with" />
      </div>
      <List
        label="Blobs"
        load={(cursor) => api.request("GET", "/scripts/{name}/blobs", { params: { name }, query: { prefix, cursor } })}
        inputs={[prefix]}
        idOf={({ key }) => key}
        empty={<Empty title={prefix ? "No blob matches" : "No blob is stored"} />}
        columns={[
          ["Key", ({ key }) => <code>{key}</code>],
          ["Size", ({ size }) => bytes(size), "end"],
          ["Type", ({ type }) => type],
          ["Expires", ({ expires_at }) => (expires_at ? <Time at={expires_at} /> : <span class="muted">Never</span>)],
          ["Updated", ({ updated_at }) => <Time at={updated_at} />],
          ["Actions", actions, "actions"],
        ]}
      />
    </Card>
  );
}
