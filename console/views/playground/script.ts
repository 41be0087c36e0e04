import type { Schemas } from "../../../sdk/index.ts";
import { nullIfAbsent, useLoad } from "../../load.ts";
import { useSession } from "../../session.ts";

/** The deployed script of this name: null if there is none, and undefined while that is not known. */
export function useScript(name: string): Schemas["Script"] | null | undefined {
  const { api, may } = useSession();
  const find = async (): Promise<Schemas["Script"] | null> =>
    name && may("developer") ? api.request("GET", "/scripts/{name}", { params: { name } }).catch(nullIfAbsent) : null;
  return useLoad(find, [name]).data;
}
