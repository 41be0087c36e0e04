import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useAction } from "./load.ts";
import { useRouter } from "./router.ts";
import { keptKey, type Session, SessionContext, signIn, takeLinkedKey } from "./session.ts";
import { Shell } from "./shell.tsx";
import { Spinner } from "./ui/states.tsx";
import { SignIn } from "./views/sign-in.tsx";

export function App(): VNode {
  useRouter();
  const [firstKey] = useState(() => takeLinkedKey() ?? keptKey());
  const [isStarting, setStarting] = useState(firstKey !== null);
  const [session, setSession] = useState<Session>();
  const [endedBy, setEndedBy] = useState<unknown>();
  const signingIn = useAction();

  function enter(key: string): Promise<void> {
    setSession(undefined);
    setEndedBy(undefined);
    return signingIn.run(async () => setSession(await signIn(key)));
  }

  useEffect(() => {
    if (firstKey !== null) enter(firstKey).then(() => setStarting(false));
    addEventListener("hashchange", () => {
      const key = takeLinkedKey();
      if (key !== null) enter(key);
    });
    addEventListener("signed-out", (event) => {
      setSession(undefined);
      setEndedBy((event as CustomEvent).detail);
    });
  }, []);

  if (session) {
    return (
      <SessionContext.Provider value={session}>
        <Shell />
      </SessionContext.Provider>
    );
  }
  if (isStarting) return <Spinner />;
  return <SignIn onKey={enter} isBusy={signingIn.isBusy} error={signingIn.error ?? endedBy} />;
}
