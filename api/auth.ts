// What a caller may do. `authenticator.ts` finds out who the caller is.

import { ApiError } from "../core/errors.ts";
import { OPERATOR_ID } from "../core/ids.ts";
import { isAtLeast } from "../core/roles.ts";
import type { Caller } from "./caller.ts";
import type { Route } from "./route.ts";

/** The routes behind the embedded console's views. */
const EMBEDDED_PATHS =
  /^\/(me|execute|executions|failures|scripts|schedules|grants|approvals|shared-scripts|installs|connections|providers$)(\/|$)/;
/** The editor reads these for its types. */
const EMBEDDED_FOR_AUTHORS = new Set(["getManifestTypes", "listLibraries", "getLibrary"]);
const EMBEDDED_FOR_RUNNERS = new Set(["getCaller", "getExecution"]);

export const forbidden = (message: string): ApiError => new ApiError("forbidden", message);

export const isForViewers = ({ method, access, isHiddenFromViewers }: Route): boolean =>
  method === "GET" && (access === "runner" || access === "developer") && !isHiddenFromViewers;

export function mayReach({ token }: Caller, script: string | null): boolean {
  return !token?.scripts || (script !== null && token.scripts.includes(script));
}

export function checkReach(caller: Caller, script: string | null): void {
  if (mayReach(caller, script)) return;
  throw forbidden(`This token reaches only these scripts: ${caller.token?.scripts?.join(", ")}.`);
}

function checkEmbedded({ role }: Caller, { id, path }: Route): void {
  if (role === "runner" && !EMBEDDED_FOR_RUNNERS.has(id))
    throw forbidden("A runner's token for embedding can only open an execution.");
  if (role !== "viewer" && EMBEDDED_FOR_AUTHORS.has(id)) return;
  if (!EMBEDDED_PATHS.test(path))
    throw forbidden("This token is for the embedded console, and reaches only what that shows.");
}

export function authorize(caller: Caller, route: Route, params: Record<string, string>): void {
  const { access, isShared, scope } = route;
  const isOperator = caller.tenant.id === OPERATOR_ID;
  if (access === "anyone") return;
  if (access === "operator") {
    if (!isOperator) throw forbidden("This needs the operator's key, with no Scriptyard-Tenant header.");
    return;
  }
  if (isOperator && !isShared) {
    const advice = access === "runner" ? 'Name one: "Scriptyard-Tenant: <id or name>".' : "Use one of its keys.";
    throw forbidden(`This is done within a tenant. ${advice}`);
  }
  if (caller.role === "viewer") {
    if (!isForViewers(route))
      throw forbidden(`This needs the role ${access}. A viewer only reads, and reads no stored data.`);
  } else if (!isAtLeast(caller.role, access)) {
    const advice = caller.actor === "operator" ? " The operator is a runner in a tenant, so use one of its keys." : "";
    throw forbidden(`This needs the role ${access}, and the caller's is ${caller.role}.${advice}`);
  }
  if (!caller.token) return;
  if (caller.token.isForEmbed) checkEmbedded(caller, route);
  const { topics } = caller.token;
  if (topics && route.path.startsWith("/events")) {
    if (topics.length === 0) throw forbidden("This token may use no topic.");
    if (route.method !== "GET" || !topics.includes(params.topic ?? ""))
      throw forbidden(`This token may only subscribe, and only to these topics: ${topics.join(", ")}.`);
  } else if (scope !== "handler") checkReach(caller, scope === "param" ? (params.name ?? null) : null);
}
