import { z } from "zod";
import { isForViewers } from "./auth.ts";
import { CONDITION_HEADERS } from "./etags.ts";
import type { Content, Route } from "./route.ts";
import { SECTIONS } from "./routes/index.ts";
import { refusal } from "./schemas.ts";

type Schema = Record<string, unknown>;

const DESCRIPTION = `Runs other people's JavaScript and TypeScript safely.

Send a key or a token as \`Authorization: Bearer <key>\`. Each operation names the least role that it needs, in \`x-role\`: \
runner, developer, admin, each of which may do all that those before it may, or the operator. A viewer may use those with \`x-viewer\`. With the header \
\`Scriptyard-Tenant: <id or name>\` the operator is a runner in that tenant.

A request's unknown fields are refused by name. Answers may gain fields in later releases.`;

/** In words, since few viewers show `x-role`. */
function whoMay(route: Route): string {
  const { access, isShared } = route;
  if (access === "anyone") return "Needs no key.";
  return `Needs ${access === "operator" ? "the operator's key" : `the role ${access}`}${isForViewers(route) ? " or viewer" : ""}${isShared ? ", or the operator's key" : ""}.`;
}

/** Named schemas are gathered into `components`, and referred to. */
function converter(components: Record<string, Schema>): (schema: z.ZodType, io: "input" | "output") => Schema {
  return (schema, io) => {
    const generated = z.toJSONSchema(z.object({ root: schema }), {
      io,
      unrepresentable: "any",
      override({ zodSchema, jsonSchema }) {
        if (jsonSchema.format) delete jsonSchema.pattern;
        if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
        if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
        // Not every regular expression dialect has property escapes.
        if (jsonSchema.pattern?.includes("\\P{")) delete jsonSchema.pattern;
        const { def } = zodSchema._zod;
        if (def.type === "object" && !def.catchall) delete jsonSchema.additionalProperties;
      },
    });
    const { $defs = {}, properties } = JSON.parse(
      JSON.stringify(generated).replaceAll('"#/$defs/', '"#/components/schemas/'),
    );
    for (const [name, { id, ...definition }] of Object.entries<Schema>($defs)) components[name] = definition;
    return properties.root;
  };
}

export function openapiDocument(version: string): object {
  const schemas: Record<string, Schema> = {};
  const convert = converter(schemas);

  function response([description, content]: [string, Content]): object {
    if (content === null) return { description };
    const isJson = typeof content !== "string";
    const schema = isJson ? convert(content, "output") : { type: "string" };
    return { description, content: { [isJson ? "application/json" : content]: { schema } } };
  }

  function parametersOf({ path, query, headers = {}, etagOf }: Route): object[] {
    const inPath = [...path.matchAll(/\{(\w+)\}/g)].map(([, name]) => {
      return { name, in: "path", required: true, schema: { type: name === "version" ? "integer" : "string" } };
    });
    const fields = Object.entries<Schema>((query ? convert(query, "output").properties : {}) as Record<string, Schema>);
    const inQuery = fields.map(([name, { description, ...schema }]) => {
      return {
        name,
        in: "query",
        description,
        schema,
        ...(schema.type === "object" && { style: "deepObject", explode: true }),
      };
    });
    const inHeaders = Object.entries({ ...headers, ...(etagOf && CONDITION_HEADERS) }).map(([name, description]) => ({
      name,
      in: "header",
      description,
      schema: { type: "string" },
    }));
    return [...inPath, ...inQuery, ...inHeaders];
  }

  function requestBodyOf({ body, takesBytes, opaque, example }: Route): object | undefined {
    if (takesBytes) return { required: true, content: { "*/*": { schema: { type: "string", format: "binary" } } } };
    return (
      body && {
        required: !body.safeParse({}).success || opaque === "body",
        content: { "application/json": { schema: convert(body, "input"), example } },
      }
    );
  }

  function operationOf(route: Route, tag: string): object {
    const { id, summary, description, access, isShared, responses } = route;
    const parameters = parametersOf(route);
    const answers = Object.entries(responses).map(([status, each]) => [status, response(each)]);
    return {
      operationId: id,
      tags: [tag],
      summary,
      description: [description, whoMay(route)].filter(Boolean).join("\n\n"),
      "x-role": access,
      "x-shared": isShared,
      "x-viewer": isForViewers(route) || undefined,
      security: access === "anyone" ? [] : undefined,
      parameters: parameters.length > 0 ? parameters : undefined,
      requestBody: requestBodyOf(route),
      responses: { ...Object.fromEntries(answers), default: { $ref: "#/components/responses/Refusal" } },
    };
  }

  const paths: Record<string, Record<string, object>> = {};
  for (const [tag, routes] of Object.entries(SECTIONS)) {
    for (const route of routes)
      paths[route.path] = { ...paths[route.path], [route.method.toLowerCase()]: operationOf(route, tag) };
  }
  const statuses =
    "400 `invalid_json`; 401 `unauthenticated`; 403 `forbidden`; 404 `not_found`; 409 `conflict`; 412 `precondition_failed`; 413 `too_large`; " +
    "422 `invalid_request`, `invalid_manifest` or `compile_error`; 429 `rate_limited` or `quota_exceeded`; 503 `unavailable`. " +
    "The last two statuses carry `Retry-After`.";
  const responses = { Refusal: response([statuses, refusal]) };
  return {
    openapi: "3.1.0",
    info: { title: "Scriptyard", version, description: DESCRIPTION, license: { name: "MIT", identifier: "MIT" } },
    servers: [{ url: "http://127.0.0.1:8787" }],
    security: [{ bearer: [] }],
    tags: Object.keys(SECTIONS).map((name) => ({ name })),
    paths,
    components: {
      securitySchemes: { bearer: { type: "http", scheme: "bearer" } },
      responses,
      schemas: Object.fromEntries(Object.entries(schemas).sort(([a], [b]) => (a < b ? -1 : 1))),
    },
  };
}
