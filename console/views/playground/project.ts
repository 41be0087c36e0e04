import { useMemo } from "preact/hooks";
import type { Project } from "../../checker/protocol.ts";
import { collect, useLoad } from "../../load.ts";
import { useSession } from "../../session.ts";
import type { Draft } from "./draft.ts";

/** A larger library would keep the checker busy for many seconds, so it stays untyped. */
const TYPED_LIBRARY_BYTES = 1024 * 1024;

/** The sources of the stored libraries that the files name. Undefined while they load. */
function useLibraries(files: Draft["files"]): Record<string, string> | undefined {
  const { api, may } = useSession();
  const stored = useLoad(
    async () => (may("developer") ? collect(api.paginate("/libraries", { query: { limit: 250 } })) : []),
    [],
  );
  const texts = Object.values(files);
  const isNamed = (name: string): boolean =>
    texts.some((text) => text.includes(`"${name}"`) || text.includes(`'${name}'`));
  const named = (stored.data ?? []).filter(
    ({ specifier, bytes }) => bytes <= TYPED_LIBRARY_BYTES && isNamed(specifier),
  );
  const sources = useLoad(async () => {
    const read = named.map(({ specifier }) => api.request("GET", "/libraries/{specifier}", { params: { specifier } }));
    return Object.fromEntries((await Promise.all(read)).map(({ specifier, source }) => [specifier, source]));
  }, [named.map(({ specifier, hash }) => [specifier, hash])]);
  return sources.data;
}

/** What the type checker is given: the draft's files, with the types of its app and its libraries. */
export function useProject({ files, app }: Draft): { project: Project; isLoaded: boolean; error: unknown } {
  const { api } = useSession();
  const { data: appTypes, error } = useLoad(
    async () => app && api.request("GET", "/manifests/{name}/types", { params: { name: app } }),
    [app],
  );
  const libraries = useLibraries(files);
  const project = useMemo(() => ({ files, appTypes, libraries }), [files, appTypes, libraries]);
  return { project, isLoaded: appTypes !== undefined, error: appTypes === undefined && error };
}
