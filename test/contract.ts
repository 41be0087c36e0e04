import Ajv from "ajv/dist/2020.js";
import addFormats from "ajv-formats";
import { inject } from "vitest";

export const openapi = JSON.parse(inject("openapiJson"));

export const OPERATIONS = Object.entries(openapi.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ ...operation, path, method: method.toUpperCase() })),
);

/** The document lets answers gain fields. The tests do not, so that none goes undocumented. */
function closed(schema) {
  if (typeof schema !== "object" || schema === null) return schema;
  if (Array.isArray(schema)) return schema.map(closed);
  const copy = Object.fromEntries(Object.entries(schema).map(([key, value]) => [key, closed(value)]));
  return schema.type === "object" && schema.properties ? { additionalProperties: false, ...copy } : copy;
}

const ajv = addFormats(new Ajv({ strict: false, inlineRefs: false }));
ajv.addSchema(closed({ components: openapi.components }), "openapi");
const validators = new Map();

export function problemsAgainst(schema, value) {
  if (!validators.has(schema)) {
    validators.set(schema, ajv.compile(JSON.parse(JSON.stringify(closed(schema)).replaceAll('"#/', '"openapi#/'))));
  }
  const validate = validators.get(schema);
  return validate(value) ? undefined : JSON.stringify(validate.errors);
}

const PATTERNS = OPERATIONS.map(
  ({ path }) => new RegExp(`^${path.replace("{specifier}", ".+").replace(/\{\w+\}/g, "[^/]+")}$`),
);

function operationFor(method, path) {
  const [bare] = path.split("?");
  return OPERATIONS.find((operation, at) => operation.method === method && PATTERNS[at].test(bare));
}

/** Throws unless openapi.yaml describes this answer. */
export function checkAnswer(method, path, { status, headers, body, text }) {
  const fail = (problem) => {
    throw new Error(`${method} ${path} answered ${status}, ${problem}: ${text.slice(0, 500)}`);
  };
  if (status === 500) fail("an internal error");
  if ((status === 429 || status === 503) && !headers.get("retry-after")) fail("with no Retry-After");
  const operation = operationFor(method, path);
  if (!operation && status < 400) return;
  const response =
    operation?.responses[status] ??
    (status >= 400 ? openapi.components.responses.Refusal : fail("which is not documented"));
  const type = headers.get("content-type")?.split(";")[0];
  if (!response.content && !text) return;
  if (response.content?.["*/*"]) return;
  const schema = response.content?.[type]?.schema ?? fail(`as ${type}, which is not documented`);
  const problems = type === "application/json" && problemsAgainst(schema, body);
  if (problems) fail(`against its schema (${problems})`);
}
