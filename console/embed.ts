// The embedded console's side of its talk with the page that frames it. The page's policy has already decided who that
// may be, so a message counts if it comes from the parent, and nothing secret is ever sent there.

import { createScriptyard, type Schemas, ScriptyardError } from "../sdk/index.ts";
import { SERVICE_URL } from "./router.ts";
import { type Session, sessionOf } from "./session.ts";

const RENEWAL_MS = 15_000;
const NOT_RENEWED = "Your session has ended, and could not be renewed. Nothing that you typed is lost. Try again.";

/** A session's token. It is kept nowhere else, and a renewal replaces it. */
interface Holder {
  token: string;
  identity: string;
  isReplaced?: boolean;
  renewal?: { ended: Promise<void>; end(): void };
}

export function tellHost(type: "token-needed" | "navigated", more: object = {}): void {
  parent.postMessage({ type: `scriptyard:${type}`, ...more }, "*");
}

/** Asks once, however many requests wait for the answer. */
function renew(holder: Holder): Promise<void> {
  if (holder.renewal) return holder.renewal.ended;
  let resolve = (): void => {};
  const promise = new Promise<void>((given) => {
    resolve = given;
  });
  const timer = setTimeout(end, RENEWAL_MS);
  function end(): void {
    clearTimeout(timer);
    holder.renewal = undefined;
    resolve();
  }
  holder.renewal = { ended: promise, end };
  tellHost("token-needed");
  return promise;
}

/** A 401 comes before anything is done, so any request may be sent again after one. */
async function sendRenewing(holder: Holder, request: Request): Promise<Response> {
  function send(): Promise<Response> {
    const copy = request.clone();
    copy.headers.set("authorization", `Bearer ${holder.token}`);
    return fetch(copy);
  }
  const used = holder.token;
  const response = await send();
  if (response.status !== 401) return response;
  if (holder.token === used && !holder.isReplaced) await renew(holder);
  // It must neither be sent in another's name, nor end that one's session with its 401.
  if (holder.isReplaced) throw new Error("The session has changed.");
  const repeated = holder.token === used ? response : await send();
  if (repeated.status !== 401) return repeated;
  // A 401 would end the session, and take every open form with it. The next request asks for a token again.
  throw new ScriptyardError(NOT_RENEWED, { status: 0, code: "unauthenticated" });
}

async function callerOf(token: unknown): Promise<Schemas["Caller"]> {
  if (typeof token !== "string" || !/^[\w-]+\.[\w-]+\.[\w-]+$/.test(token))
    throw new Error("This page takes a token from POST /tokens, and never a key.");
  return createScriptyard({ url: SERVICE_URL, key: token }).request("GET", "/me");
}

export interface HostListener {
  /** After each token. It is the same session, unless the tenant, the role or the person has changed. */
  onSession(session: Session): void;
  /** The host sent something that is no good token. Any session stays as it was. */
  onFailure(error: unknown): void;
}

export function listenToHost({ onSession, onFailure }: HostListener): void {
  let current: { holder: Holder; session: Session } | undefined;
  let latest = 0;

  function adopt(token: string, me: Schemas["Caller"]): Session {
    const identity = JSON.stringify([me.tenant?.id, me.role, me.scripts, me.subject?.id]);
    current?.holder.renewal?.end();
    if (current?.holder.identity === identity) {
      current.holder.token = token;
      return current.session;
    }
    if (current) current.holder.isReplaced = true;
    const holder: Holder = { token, identity };
    const api = createScriptyard({ url: SERVICE_URL, key: token, fetch: (request) => sendRenewing(holder, request) });
    current = { holder, session: sessionOf(api, me) };
    return current.session;
  }

  addEventListener("message", async ({ source, data }) => {
    if (source !== parent || data?.type !== "scriptyard:token") return;
    const turn = ++latest;
    try {
      const me = await callerOf(data.token);
      if (turn === latest) onSession(adopt(data.token, me));
    } catch (error) {
      if (turn !== latest) return;
      current?.holder.renewal?.end();
      onFailure(error);
    }
  });
  tellHost("token-needed");
}
