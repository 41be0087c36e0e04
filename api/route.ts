import type { IncomingMessage } from "node:http";
import type { z } from "zod";
import type { Catalog } from "../catalog/catalog.ts";
import type { ContractChecker } from "../catalog/checker/checker.ts";
import type { Connections } from "../catalog/oauth/connections.ts";
import type { CompilerPool } from "../compiler/pool/pool.ts";
import type { Trigger } from "../core/execution.ts";
import { writeJson } from "../core/json.ts";
import type { Log } from "../core/log.ts";
import type { Role } from "../core/roles.ts";
import type { Sql, SqlPool } from "../db/database.ts";
import type { RunCheck } from "../queue/checks.ts";
import type { Dispatcher } from "../queue/dispatch/dispatcher.ts";
import type { Authenticator } from "./authenticator.ts";
import type { ResultCache } from "./cache/result-cache.ts";
import type { Caller } from "./caller.ts";
import type { Issuers } from "./sso/issuers.ts";

/** What the process knows of its own state. */
export interface ProcessHealth {
  /** Aborts when the process starts to shut down. */
  stopping: AbortSignal;
  /** Set if it is stopping because of a later release's migration. */
  isOutdated?: true;
  /** Each check by name, with whether it passed. */
  check(): Promise<Record<string, boolean>>;
  metrics(): Promise<string>;
  answered(route: string, status: number, ms: number): void;
}

export interface Services {
  catalog: Catalog;
  /** In a tenant's request, its share. */
  database: SqlPool;
  dispatcher: Dispatcher;
  results: ResultCache;
  compiler: CompilerPool;
  checker: ContractChecker;
  runCheck: RunCheck;
  authenticator: Authenticator;
  issuers: Issuers;
  connections: Connections;
  publicUrl: string | undefined;
  embedOrigins: string[];
  corsOrigins: string[];
  health: ProcessHealth;
  log: Log;
}

export interface Request<Body = unknown, Query = unknown, Param extends string = string> {
  id: string;
  /** For a route that reads the request itself. */
  incoming: IncomingMessage;
  services: Services;
  caller: Caller;
  /** The caller's. For the operator on its own account, the id that shared things belong to. */
  tenantId: string;
  params: Record<Param, string>;
  query: Query;
  body: Body;
  /** The body as it was sent. */
  text: string;
  /** The body's members as they were sent, and one of them. */
  members: ReadonlyMap<string, string>;
  raw(name: string): string | undefined;
  header(name: string): string | undefined;
  /** The trace that the work which it starts continues. */
  trace: string | null;
  /** For a request that another route has made on its caller's behalf. */
  trigger?: Trigger;
  /** Aborts when the caller hangs up. */
  readonly signal: AbortSignal;
}

export interface Reply {
  status: number;
  body: string | Uint8Array | AsyncIterable<string | Uint8Array> | null;
  /** JSON by default. */
  type?: string | null;
  headers?: Record<string, string>;
  /** For the log. */
  executionId?: string;
  tenantId?: string;
}

type ParamsOf<Path extends string> = Path extends `${string}{${infer Name}}${infer Rest}`
  ? Name | ParamsOf<Rest>
  : never;

/** A JSON schema, another media type, or no content. */
export type Content = z.ZodType | `${string}/${string}` | null;

export interface Route<Body = unknown, Query = unknown, Path extends string = string> {
  id: string;
  method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  path: Path;
  summary: string;
  description?: string;
  /** The least that a caller must be. A viewer may use the `GET` routes of runners and developers. */
  access: "anyone" | Exclude<Role, "viewer"> | "operator";
  isHiddenFromViewers?: true;
  /** `SCRIPTYARD_METRICS_KEY` opens it too. Its handler then has no caller. */
  takesMetricsKey?: true;
  /** For a route that changes something with an ETag. It then honours `If-Match` and `If-None-Match`. */
  etagOf?: (sql: Sql, request: Request<unknown, unknown, ParamsOf<Path>>) => Promise<string | undefined>;
  /** The operator may use it on its own account. */
  isShared?: true;
  /**
   * A token that is limited to some scripts is refused, unless `param` names the path's script or, with `handler`,
   * the handler sees to it.
   */
  scope?: "param" | "handler";
  /** It starts work, and so counts against the tenant's `requests_per_second`. */
  isRated?: true;
  /** With a small body its cost is known and low, so it does not wait for a turn at the main thread. */
  isCheapWhenSmall?: true;
  /** The last parameter may have slashes in it. */
  isGreedy?: true;
  body?: z.ZodType<Body>;
  /** The body is any bytes, which the handler reads from `incoming` itself. */
  takesBytes?: true;
  /** The members that are passed on as they are, or the whole body. Read one with `raw`: `body` may have it emptied. */
  opaque?: string[] | "body";
  example?: unknown;
  query?: z.ZodType<Query>;
  headers?: Record<string, string>;
  /** On every answer, refusals too. */
  answerHeaders?: Record<string, string>;
  /** Gives the `WWW-Authenticate` header of a 401, if it is not the usual one. */
  challenge?(services: Services, host: string | undefined): Promise<string | undefined>;
  responses: Record<number, [description: string, content: Content]>;
  handle(request: Request<Body, Query, ParamsOf<Path>>): Promise<Reply>;
}

/** One definition gives a route's access rule, its validation, its types and its part of `openapi.yaml`. */
export function route<Body, Query, Path extends string>(definition: Route<Body, Query, Path>): Route {
  return definition as unknown as Route;
}

/** An `etag` member is also sent as the header. */
export function json(value: unknown, status = 200): Reply {
  const { etag } = (value ?? {}) as { etag?: unknown };
  return { status, body: writeJson(value), ...(typeof etag === "string" && { headers: { etag } }) };
}

export const NO_CONTENT: Reply = { status: 204, body: null };

/** `rows` has one more than `limit` where another page follows. */
export function page<T>(
  rows: T[],
  limit: number,
  show: (row: T) => unknown,
  cursorOf: (row: T) => string | number,
  beside: object = {},
): Reply {
  const shown = rows.slice(0, limit);
  const last = shown.at(-1);
  return json({
    data: shown.map(show),
    next_cursor: rows.length > limit && last ? String(cursorOf(last)) : null,
    ...beside,
  });
}
