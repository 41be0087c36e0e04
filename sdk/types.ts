// What each route takes and gives, read off the generated types.

import type { components, paths } from "./api.generated.ts";

export type Schemas = components["schemas"];
export type Method = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

/** The paths that take a method. */
export type PathFor<M extends Method> = {
  [P in keyof paths]: paths[P] extends Record<Lowercase<M>, object> ? P : never;
}[keyof paths];

type Operation<M extends Method, P extends keyof paths> = paths[P][Lowercase<M> & keyof paths[P]];
type Content<R> = R extends { content: infer C } ? C[keyof C] : undefined;
type Success<O> = O extends { responses: infer R } ? Content<R[keyof R & (200 | 201 | 202 | 204)]> : never;
type Body<O> = O extends { requestBody?: infer R } ? Exclude<Content<R>, undefined> : never;
type Parameters<O, Where extends string> = O extends { parameters: { [K in Where]?: infer V } }
  ? NonNullable<V>
  : never;

/** Required only where something in it is. */
type Field<Name extends string, T> = [T] extends [never]
  ? { [K in Name]?: never }
  : Record<never, never> extends T
    ? { [K in Name]?: T }
    : { [K in Name]: T };

/** The body that a route takes. */
export type BodyOf<M extends Method, P extends keyof paths> = Body<Operation<M, P>>;
/** The body of a route's successful answer. */
export type AnswerOf<M extends Method, P extends keyof paths> = Success<Operation<M, P>>;

export interface CallOptions {
  /** Stops the request and any waiting. An execution that has been accepted goes on. */
  signal?: AbortSignal | undefined;
  headers?: Record<string, string> | undefined;
  /** The `etag` that a change is based on. If that is no longer the present one, it throws `precondition_failed`. */
  ifMatch?: string | undefined;
  /** Only creates. If the thing exists already, it throws `precondition_failed`. */
  ifNoneMatch?: "*" | undefined;
}

export type RequestOptions<M extends Method, P extends keyof paths> = CallOptions &
  Field<"params", Parameters<Operation<M, P>, "path">> &
  Field<"query", Parameters<Operation<M, P>, "query">> &
  Field<"body", BodyOf<M, P>>;

export type OptionsArgument<T> = Record<never, never> extends T ? [options?: T] : [options: T];

/** The paths that answer in pages. */
export type ListPath = {
  [P in PathFor<"GET">]: AnswerOf<"GET", P> extends { data: unknown[]; next_cursor: string | null } ? P : never;
}[PathFor<"GET">];

export type ItemOf<P extends ListPath> = AnswerOf<"GET", P> extends { data: (infer Item)[] } ? Item : never;
