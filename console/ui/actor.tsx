import { type ComponentChildren, createContext, type VNode } from "preact";
import { useContext } from "preact/hooks";
import { shortId } from "../../sdk/short-id.ts";
import { collect, useLoad } from "../load.ts";
import { IS_EMBEDDED } from "../router.ts";
import { useSession } from "../session.ts";

const Names = createContext<Map<string, string> | undefined>(undefined);

/** Only admins may list keys, and never in a frame, so others see an id in place of a name. */
export function KeyNames({ children }: { children: ComponentChildren }): VNode {
  const { api, may } = useSession();
  const { data } = useLoad(async () => {
    const keys = may("admin") && !IS_EMBEDDED ? await collect(api.paginate("/keys", { query: { limit: 250 } })) : [];
    return new Map(keys.map(({ id, name }) => [id, name]));
  }, []);
  return <Names.Provider value={data}>{children}</Names.Provider>;
}

export function Actor({ is }: { is: string }): VNode {
  const names = useContext(Names);
  const [kind, id = ""] = is.split(":");
  if (kind !== "key" && kind !== "token") return <span>{is}</span>;
  const name = names?.get(id) ?? (id.startsWith("operator-") ? "operator" : shortId(id));
  return (
    <span title={is}>
      <span class="muted">{kind === "key" ? "key" : "token of"}</span> <bdi>{name}</bdi>
    </span>
  );
}
