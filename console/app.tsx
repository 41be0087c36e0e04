import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { useAction } from "./load.ts";
import { useRouter } from "./router.ts";
import { keptKey, type Session, SessionContext, signIn, takeLinkedKey } from "./session.ts";
import { Shell } from "./shell.tsx";
import { finishSignIn, takeReturn } from "./single-sign-on.ts";
import { Spinner } from "./ui/states.tsx";
import { SignIn } from "./views/sign-in.tsx";

export function App(): VNode {
  useRouter();
  const [returned] = useState(takeReturn);
  const [firstKey] = useState(() => takeLinkedKey() ?? keptKey());
  const [isStarting, setStarting] = useState(returned !== undefined || firstKey !== null);
  const [session, setSession] = useState<Session>();
  const [endedBy, setEndedBy] = useState<unknown>();
  const signingIn = useAction();

  function enter(open: () => Promise<Session>): Promise<void> {
    setSession(undefined);
    setEndedBy(undefined);
    return signingIn.run(async () => setSession(await open()));
  }
  const enterWith = (key: string): Promise<void> => enter(() => signIn(key));

  useEffect(() => {
    if (returned) enter(() => finishSignIn(returned)).then(() => setStarting(false));
    else if (firstKey !== null) enterWith(firstKey).then(() => setStarting(false));
    addEventListener("hashchange", () => {
      const key = takeLinkedKey();
      if (key !== null) enterWith(key);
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
  return <SignIn onKey={enterWith} isBusy={signingIn.isBusy} error={endedBy ?? signingIn.error} />;
}
