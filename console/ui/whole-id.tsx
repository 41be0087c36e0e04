import type { VNode } from "preact";
import { useLayoutEffect } from "preact/hooks";
import { idsBehind, isShortId } from "../../sdk/short-id.ts";
import { sentenceCase } from "../format.ts";
import { useLoad } from "../load.ts";
import { currentPath, currentQuery, navigate, to } from "../router.ts";
import { useSession } from "../session.ts";
import { Page } from "./page.tsx";
import { Await, Empty } from "./states.tsx";

const NOUNS = { "/executions": "execution", "/grants": "grant", "/approvals": "call" };

interface WholeIdProps {
  /** The last segment of the address. */
  id: string;
  list: keyof typeof NOUNS;
}

function LookUp({ id, list }: WholeIdProps): VNode {
  const { api, may } = useSession();
  const noun = NOUNS[list];
  const found = useLoad(async () => {
    if (!may("viewer")) throw new Error(`Your role may not look ${noun}s up. Give the whole id.`);
    return idsBehind(id, (query) => api.paginate(list, { query }));
  }, [id]);
  const urlOf = (whole: string): string => to([...currentPath().slice(0, -1), whole], currentQuery());
  const only = found.data?.length === 1 ? found.data[0] : undefined;
  useLayoutEffect(() => {
    if (only) navigate(urlOf(only), "replaceState");
  }, [only]);
  return (
    <Page title={`${sentenceCase(noun)} ${id}`}>
      <Await on={found}>
        {(ids) =>
          ids.length === 0 ? (
            <Empty title={`No ${noun} has this id`}>It may be mistyped, or the {noun} may have been deleted.</Empty>
          ) : (
            ids.map((whole) => (
              <a key={whole} class="mono" href={urlOf(whole)}>
                {whole}
              </a>
            ))
          )
        }
      </Await>
    </Page>
  );
}

/** Lets a view's address have the short form of an id, which is then replaced by the whole one. */
export function WholeId({ children, ...props }: WholeIdProps & { children: VNode }): VNode {
  return isShortId(props.id) ? <LookUp {...props} /> : children;
}
