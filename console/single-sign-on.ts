// Signing in with an identity provider. The service speaks OpenID Connect, and the page only carries the person to the
// provider and back.

import { createScriptyard, type Scriptyard } from "../sdk/index.ts";
import { currentPath, currentQuery, navigate, SERVICE_URL, to } from "./router.ts";
import { type Session, signIn, signOut } from "./session.ts";

/** What the tab keeps while the person is at the provider. */
interface Started {
  flow: string;
  /** The view that they had asked for. */
  url: string;
}

/** A provider's answer, with the flow that it belongs to if this tab began one. */
export interface Return {
  query: string;
  flow: string | undefined;
}

/** The routes for signing in ignore the key, but the SDK wants one. */
const anonymous = (): Scriptyard => createScriptyard({ url: SERVICE_URL, key: "none" });

/** A 401 here is the provider's refusal. It must keep its own words, and not be taken for a wrong key. */
function refuse(error: Error): never {
  throw new Error(error.message);
}

export async function listProviders(): Promise<string[]> {
  return (await anonymous().request("GET", "/sign-in")).data.map(({ name }) => name);
}

export async function startSignIn(issuer: string): Promise<void> {
  const { url, flow } = await anonymous().request("POST", "/sign-in/start", { body: { issuer } }).catch(refuse);
  const started: Started = { flow, url: location.pathname + location.search };
  sessionStorage.setItem("sign-in", JSON.stringify(started));
  location.assign(url);
}

/** What a provider has sent the person back with, which is taken out of the address. */
export function takeReturn(): Return | undefined {
  const { state, code, error } = currentQuery();
  if (currentPath().length > 0 || !state || !(code || error)) return undefined;
  const query = location.search.slice(1);
  const started: Started | null = JSON.parse(sessionStorage.getItem("sign-in") ?? "null");
  sessionStorage.removeItem("sign-in");
  navigate(started?.url ?? to([]), "replaceState");
  return { query, flow: started?.flow };
}

export async function finishSignIn({ query, flow }: Return): Promise<Session> {
  if (!flow) throw new Error("This sign-in was not started in this tab, or not at this address. Start again.");
  const body = { flow, query };
  const { token, sign_out_url } = await anonymous().request("POST", "/sign-in/finish", { body }).catch(refuse);
  const session = await signIn(token);
  if (sign_out_url) sessionStorage.setItem("sign-out", sign_out_url);
  return session;
}

/** Also ends the provider's session, which would otherwise sign the next person at this browser in without asking. */
export function signOutEverywhere(): void {
  const url = sessionStorage.getItem("sign-out");
  signOut();
  if (url) location.assign(url);
}
