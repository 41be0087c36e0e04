import type { VNode } from "preact";
import type { Schemas } from "../../sdk/index.ts";
import type { Condition } from "../basis.ts";
import { bytes, reveal } from "../format.ts";
import { LIVE_MS, useLoad } from "../load.ts";
import { navigate, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Badge } from "../ui/badge.tsx";
import { Code } from "../ui/code.tsx";
import { Ask, Delete } from "../ui/dialog.tsx";
import { Field, type Fields } from "../ui/form.tsx";
import { Card, Facts, Page } from "../ui/page.tsx";
import { Await, Empty } from "../ui/states.tsx";
import { List } from "../ui/table.tsx";
import { Time } from "../ui/time.tsx";

function StoreLibrary({ old }: { old?: Schemas["Library"] }): VNode {
  const { api } = useSession();
  async function store(fields: Fields, headers: Condition): Promise<string> {
    const specifier = old?.specifier ?? fields("specifier").trim();
    const body = { version: fields("version").trim(), source: fields("source") };
    const { warnings } = await api.request("PUT", "/libraries/{specifier}", { params: { specifier }, body, headers });
    return [`Stored ${specifier}.`, ...warnings.map(({ message }) => `It ${message}.`)].join(" ");
  }
  return (
    <Ask
      label={old ? "Replace" : "New library"}
      title={old && `Replace ${old.specifier}`}
      submit="Store"
      isPrimary
      basis={old ?? null}
      onSubmit={store}
    >
      {!old && (
        <Field label="Name" hint="As scripts import it.">
          <input name="specifier" required />
        </Field>
      )}
      <Field label="Version">
        <input name="version" defaultValue={old?.version} required />
      </Field>
      <Field label="Source" hint="One bundled ES module. For an npm package, use: scriptyard libraries add">
        <textarea name="source" rows={8} spellcheck={false} required />
      </Field>
    </Ask>
  );
}

export function Library({ specifier }: { specifier: string }): VNode {
  const { api, may, isOperator } = useSession();
  const params = { specifier };
  const loaded = useLoad(() => api.request("GET", "/libraries/{specifier}", { params }), [specifier], LIVE_MS);
  const library = loaded.data;
  async function remove(headers: Condition): Promise<void> {
    await api.request("DELETE", "/libraries/{specifier}", { params, headers });
    navigate(to(["libraries"]));
  }
  const actions = library && (library.shared ? isOperator : may("admin")) && (
    <>
      <Delete
        name={specifier}
        consequence="Deployed versions keep their copy. New ones cannot import it."
        basis={library}
        remove={remove}
      />
      <StoreLibrary old={library} />
    </>
  );
  return (
    <Page title={specifier} under="libraries" badge={library?.shared && <Badge is="shared" />} actions={actions}>
      <Await on={loaded}>
        {({ version, bytes: size, hash, updated_at, source }) => (
          <>
            <div class="card">
              <Facts
                of={{
                  Version: version,
                  Size: bytes(size),
                  Hash: <code title={hash}>{hash.slice(0, 12)}</code>,
                  Updated: <Time at={updated_at} />,
                }}
              />
            </div>
            <Card title="Source">
              <Code text={reveal(source)} />
            </Card>
          </>
        )}
      </Await>
    </Page>
  );
}

export function Libraries(): VNode {
  const { api, may, isOperator } = useSession();
  return (
    <Page
      title="Libraries"
      about={`Modules that ${isOperator ? "every tenant's scripts" : "scripts"} can import by name.`}
      actions={(may("admin") || isOperator) && <StoreLibrary />}
    >
      <List
        label="Libraries"
        load={(cursor) => api.request("GET", "/libraries", { query: { cursor } })}
        empty={<Empty title="No libraries yet" />}
        columns={[
          [
            "Name",
            ({ specifier, shared }) => (
              <>
                <a class="whole-row" href={to(["libraries", specifier])}>
                  {specifier}
                </a>{" "}
                {shared && <Badge is="shared" />}
              </>
            ),
          ],
          ["Version", ({ version }) => version],
          ["Size", (library) => bytes(library.bytes), "end"],
          ["Updated", ({ updated_at }) => <Time at={updated_at} />, "end"],
        ]}
      />
    </Page>
  );
}
