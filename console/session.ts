import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { createScriptyard, type Schemas, type Scriptyard } from "../sdk/index.ts";
import { forgetAll, forgetCredentials } from "./kept.ts";
import { currentPath, IS_EMBEDDED, navigate, SERVICE_URL, to } from "./router.ts";

export type Role = Schemas["Key"]["role"];

/** Each may do all that those before it may, except that a viewer only reads. */
export const ROLES: Role[] = ["runner", "viewer", "developer", "admin"];

export interface Session {
  api: Scriptyard;
  me: Schemas["Caller"];
  isOperator: boolean;
  /** Also for someone who signed in with a provider. A token makes no keys. */
  isToken: boolean;
  /** Whether the caller has at least this role in a tenant. The API checks again. */
  may(role: Role): boolean;
}

export const SessionContext = createContext<Session>(undefined as never);
export const useSession = (): Session => useContext(SessionContext);

export const keptKey = (): string | null => sessionStorage.getItem("key");

/** The key in a `#key=` link, which is taken out of the address before anything else happens. */
export function takeLinkedKey(): string | null {
  const key = new URLSearchParams(location.hash.slice(1)).get("key");
  if (key === null) return null;
  const isHome = currentPath().length === 0;
  navigate(isHome ? to(["playground"]) : location.pathname + location.search, "replaceState");
  return key;
}

export async function signIn(pasted: string): Promise<Session> {
  // People copy a key with its quotes, or with the rest of the header.
  const key = pasted
    .replace(/[\u200b-\u200d\ufeff]/g, "")
    .trim()
    .replace(/^(["'])(.*)\1$/, "$2")
    .replace(/^(authorization:\s*)?bearer\s+/i, "");
  if (!/^[ -~]+$/.test(key)) throw new Error("That is not a key: it is empty, or has a character that no key has.");
  const api = createScriptyard({ url: SERVICE_URL, key });
  const me = await api.request("GET", "/me");
  if (keptKey() !== key) forgetCredentials();
  sessionStorage.setItem("key", key);
  return sessionOf(api, me);
}

export function sessionOf(api: Scriptyard, me: Schemas["Caller"]): Session {
  const { role } = me;
  // A token for some scripts only is refused by every list, whatever its role.
  function may(wanted: Role): boolean {
    if (role === "operator" || (me.scripts && wanted !== "runner")) return false;
    return role === "viewer" ? wanted === "viewer" : ROLES.indexOf(role) >= ROLES.indexOf(wanted);
  }
  return { api, me, isOperator: role === "operator", isToken: /^(token|issuer):/.test(me.actor), may };
}

/** With a `reason` the key has ended by itself, and the person's draft waits for them to sign in again. */
export function signOut(reason?: unknown): void {
  if (!IS_EMBEDDED) (reason === undefined ? forgetAll : forgetCredentials)();
  dispatchEvent(new CustomEvent("signed-out", { detail: reason }));
}
