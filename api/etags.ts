// How a write says which state it was based on, so that it cannot undo another.

import { z } from "zod";
import { ApiError, invalid } from "../core/errors.ts";
import { sha256 } from "../core/hash.ts";
import { writeJson } from "../core/json.ts";
import type { Sql } from "../db/database.ts";
import type { Request, Route } from "./route.ts";

/** Gives the present ETag of what a route changes, or nothing if that does not exist. */
export type FindEtag<Param extends string = string> = (
  sql: Sql,
  request: Request<unknown, unknown, Param>,
) => Promise<string | undefined>;

/** A hash of what people can edit, so counts and times that change by themselves make no write stale. */
export const etagOf = (...state: unknown[]): string => `"${sha256(writeJson(state)).slice(0, 24)}"`;

export const etag = z
  .string()
  .describe("Also the header `ETag`. Send it as `If-Match`, to change only what you have read.");

export const CONDITION_HEADERS = {
  "If-Match": "The `etag` that the change is based on. If that is no longer the present one, the answer is 412.",
  "If-None-Match": "With `*`, the answer is 412 if the thing exists already.",
};

/** A proxy that compresses an answer marks its ETag as weak. */
const tagsIn = (header: string): string[] =>
  header.split(",").map((tag) => tag.trim().replace(/^(?:W\/)?"?([^"*]*)"?$/, '"$1"'));

const matches = (header: string, present: string | undefined): boolean =>
  present !== undefined && tagsIn(header).some((tag) => tag === "*" || tag === present);

/** What `catalog.change` is to check for this request, if it has a condition. */
export function preconditionOf(
  request: Request,
  { etagOf: find, method }: Route,
): ((sql: Sql) => Promise<void>) | undefined {
  const [ifMatch, ifNoneMatch] = [request.header("if-match"), request.header("if-none-match")];
  if (method === "GET" || (ifMatch === undefined && ifNoneMatch === undefined)) return undefined;
  if (!find)
    throw invalid(
      ifMatch === undefined ? "If-None-Match" : "If-Match",
      "cannot be honoured by this route. Leave it out",
    );
  return async (sql) => {
    const present = await find(sql, request);
    const refuse = (message: string): ApiError =>
      new ApiError("precondition_failed", message, present ? { headers: { ETag: present } } : {});
    if (ifMatch !== undefined && !matches(ifMatch, present))
      throw refuse(
        `It has been ${present ? "changed" : "deleted"} since you read it, so nothing was written. Read it again.`,
      );
    if (ifNoneMatch !== undefined && matches(ifNoneMatch, present))
      throw refuse("There is one of that name already, so nothing was written.");
  };
}
