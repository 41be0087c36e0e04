import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { listenToHost, tellHost } from "./embed.ts";
import { currentPath, useRouter } from "./router.ts";
import { type Session, SessionContext } from "./session.ts";
import { Shell } from "./shell.tsx";
import { Page } from "./ui/page.tsx";
import { Failure, Spinner } from "./ui/states.tsx";

const IS_FRAMED = parent !== window;
const UNFRAMED = "This page works only within the product that embeds it.";

const askForToken = (): void => tellHost("token-needed");

/** The console within another product's page, which gives it its tokens. */
export function Embedded(): VNode {
  useRouter();
  const [{ session, error }, setState] = useState<{ session?: Session; error?: unknown }>({});
  const path = currentPath().map(encodeURIComponent).join("/") + location.search;

  useEffect(() => {
    if (!IS_FRAMED) return setState({ error: UNFRAMED });
    listenToHost({
      onSession: (given) => setState({ session: given }),
      onFailure: (given) => setState((last) => ({ ...last, error: given })),
    });
  }, []);
  useEffect(() => {
    if (session && path) tellHost("navigated", { path });
  }, [session, path]);

  if (session) {
    return (
      <SessionContext.Provider value={session}>
        <Failure error={error} retry={askForToken} />
        <Shell key={session.api} />
      </SessionContext.Provider>
    );
  }
  if (!error) return <Spinner />;
  return (
    <div class="shell embedded">
      <main>
        <Page title="Not connected">
          <Failure error={error} retry={IS_FRAMED ? askForToken : undefined} />
        </Page>
      </main>
    </div>
  );
}
