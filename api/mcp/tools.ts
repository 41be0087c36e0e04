// The tools that a caller gets. Each hands its work to a route of the API, so the same rules and limits hold.

import type { CallToolResult, Tool } from "@modelcontextprotocol/server";
import { z } from "zod";
import { getVersion, SCRIPT } from "../../catalog/scripts.ts";
import { throttle } from "../../core/concurrency/throttle.ts";
import { isRecord, rawMembers } from "../../core/json.ts";
import { MCP, REQUEST } from "../../core/limits.ts";
import type { Request, Route } from "../route.ts";
import { execute } from "../routes/executions/execute.ts";
import { getExecution } from "../routes/executions/executions.ts";
import { id } from "../schemas.ts";
import { checkFields } from "../validation.ts";
import { resultOf, textResult } from "./results.ts";
import { search } from "./search.ts";

export interface Offered {
  tool: Tool;
  /** `args` is JSON, as it was sent. */
  call(request: Request, args: string): Promise<CallToolResult>;
}

async function through(route: Route, request: Request, parts: Partial<Request>): Promise<CallToolResult> {
  const { id, incoming, services, caller, tenantId, trace } = request;
  const raw = (name: string): string | undefined => parts.members?.get(name);
  // A client sends its fixed headers with every call, so an Idempotency-Key among them cannot be meant for this one.
  const header = (): undefined => undefined;
  const inner = { id, incoming, services, caller, tenantId, raw, header, trace, trigger: "mcp", ...parts } as Request;
  return resultOf((await route.handle(inner)).body as string);
}

/** `input` is JSON, which the route reads from the members. */
function run(request: Request, fields: object, input: string | undefined): Promise<CallToolResult> {
  const members = new Map(input === undefined ? [] : [["input", input]]);
  return through(execute, request, { body: { ...fields, input }, members });
}

function offer<Args>(
  tool: Omit<Tool, "inputSchema">,
  schema: z.ZodType<Args>,
  call: (request: Request, args: Args, text: string) => Promise<CallToolResult>,
): Offered {
  const { $schema: _, ...inputSchema } = z.toJSONSchema(schema);
  return {
    tool: { ...tool, inputSchema: inputSchema as Tool["inputSchema"] },
    call: (request, text) => call(request, checkFields(schema, JSON.parse(text)), text),
  };
}

const SEARCH = offer(
  {
    name: "search",
    description:
      "Finds the app's functions that your code may call, and gives their TypeScript declarations with the types that they use. Call it before `execute`. Without a query it gives an overview.",
    annotations: { readOnlyHint: true },
  },
  z.strictObject({
    query: z.string().max(MCP.queryChars).optional().describe("A few words, such as `list orders`."),
  }),
  async (request, { query }) => textResult(await search(request, query)),
);

const EXECUTE = offer(
  {
    name: "execute",
    description: [
      "Runs TypeScript or JavaScript in a sandbox, and gives the value of its last expression, which must be JSON.",
      "Write plain statements: `await` works at the top level, and `input` holds what you passed.",
      "The functions that `search` declares are globals, so import nothing. Await those that return a promise.",
      "Do the looping and filtering in the code, and return only what you need, because a large value is cut.",
      "`console.log` comes back in the logs. There is no network or file system, and nothing is kept between calls.",
    ].join(" "),
  },
  z.strictObject({
    code: z.string().describe("For example: `const list = [1, 2, 3]; list.filter((n) => n > 1)`"),
    input: z.unknown().optional().describe("Any JSON."),
  }),
  (request, { code }, text) => run(request, { code, language: "typescript" }, rawMembers(text).get("input")),
);

const RESULT = offer(
  {
    name: "result",
    description: "Gives the outcome of a run that had not ended, such as one that waits for a person's approval.",
    annotations: { readOnlyHint: true },
  },
  z.strictObject({
    id: id.describe("From the run's first answer."),
    wait: z.number().min(0).max(REQUEST.waitSeconds).optional().describe("Seconds to wait for it to end."),
  }),
  (request, { id, wait }) => through(getExecution, request, { params: { id: id.toLowerCase() }, query: { wait } }),
);

const toolNameOf = (script: string): string => (script === RESULT.tool.name ? "script.result" : script);

/** A tool's arguments are an object, so a script that takes anything else gets it from the member `input`. */
async function scriptTool({ services: { catalog }, tenantId }: Request, name: string): Promise<Offered[]> {
  const script = await catalog.get(SCRIPT, tenantId, name);
  const version = script?.version && !script.isDisabled && (await getVersion(catalog, script, script.version));
  if (!version) return [];
  const { description = `Runs the script ${name}.`, input = { type: "object" } } = version.manifest;
  const isObject = isRecord(input) && input.type === "object";
  // With an `$id` of its own, the schema's references to itself hold inside another.
  const wrapped = { type: "object", properties: { input: isRecord(input) ? { $id: "input", ...input } : {} } };
  const inputSchema = (isObject ? input : wrapped) as Tool["inputSchema"];
  const call: Offered["call"] = (request, args) =>
    run(request, { script: name }, isObject ? args : rawMembers(args).get("input"));
  return [{ tool: { name: toolNameOf(name), description, inputSchema }, call }];
}

/** With `wanted`, scripts of other names are left out. */
export async function toolsFor(request: Request, wanted?: string): Promise<Offered[]> {
  const scripts = request.caller.token?.scripts;
  if (!scripts) return [SEARCH, EXECUTE, RESULT];
  const tools: Offered[] = [];
  for (const name of new Set(scripts))
    if (wanted === undefined || wanted === toolNameOf(name)) tools.push(...(await scriptTool(request, name)));
  // A list of many schemas is work that other tenants' requests wait behind.
  if (wanted === undefined) await throttle.yield(request.tenantId);
  return [...tools, RESULT];
}
