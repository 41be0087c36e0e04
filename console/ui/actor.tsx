import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import type { Schemas } from "../../sdk/index.ts";
import { shortId } from "../../sdk/short-id.ts";
import { reveal } from "../format.ts";
import { collect, useLoad } from "../load.ts";
import { IS_EMBEDDED } from "../router.ts";
import { useSession } from "../session.ts";

const Names = createContext<Map<string, string> | undefined>(undefined);

/** For the records that do not hold their key's name. Only admins may list keys, and never in a frame. */
export function KeyNames({ children }: { children: ComponentChildren }): VNode {
  const { api, may } = useSession();
  const { data } = useLoad(async () => {
    const keys = may("admin") && !IS_EMBEDDED ? await collect(api.paginate("/keys", { query: { limit: 250 } })) : [];
    return new Map(keys.map(({ id, name }) => [id, name]));
  }, []);
  return <Names.Provider value={data}>{children}</Names.Provider>;
}

type Person = Schemas["Person"];

export const nameOf = ({ id, name, email }: NonNullable<Person["subject"]>): string => reveal(name || email || id);

/** The key, token, provider or script through which something was done. */
function Means({ actor, keyName }: { actor: string | undefined; keyName: string | null | undefined }): VNode {
  const names = useContext(Names);
  const [kind, id = ""] = actor?.split(":") ?? ["key"];
  if (kind !== "key" && kind !== "token") return <span>{actor}</span>;
  const name = keyName ?? names?.get(id) ?? (id.startsWith("operator-") ? "operator" : shortId(id));
  return (
    <span title={actor}>
      <span class="muted">{kind === "key" ? "key" : "token of"}</span> <bdi>{name}</bdi>
    </span>
  );
}

/** Who did something. An execution has a person and no `actor`, so `is` may be left out. */
export function Actor({ is, person }: { is?: string; person: Person | null }): VNode | null {
  const { subject, key_name: keyName } = person ?? {};
  const means = is || keyName ? <Means actor={is} keyName={keyName} /> : null;
  if (!subject) return means;
  return (
    <>
      <bdi title={[subject.id, subject.email].filter(Boolean).join(" · ")}>{nameOf(subject)}</bdi>
      {means && <small>{means}</small>}
    </>
  );
}
