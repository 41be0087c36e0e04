import type { Scriptyard } from "../../sdk/index.ts";
import { idsBehind, isShortId, type Rows, shortId } from "../../sdk/short-id.ts";
import { Failure } from "../failure.ts";
import { isReadByPerson } from "../terminal/output.ts";

/** For a list. A program that reads one gets whole ids, which the HTTP API and every key can use. */
export const listedId = (id: string): string => (isReadByPerson() ? shortId(id) : id);

/** Any text but a short id is given back as it is, for the service to judge. */
export async function wholeId(noun: string, given: string, rows: Rows): Promise<string> {
  if (!isShortId(given)) return given;
  const found = await idsBehind(given, rows).catch((error) => {
    if ((error as { code?: string }).code !== "forbidden") throw error;
    const reason = `A short id is looked up in the list of ${noun}s, which this key may not read.`;
    throw new Failure("forbidden", `${reason} Give the whole id, which --json shows.\n${(error as Error).message}`);
  });
  const [id, other] = found;
  if (!id) throw new Failure("not_found", `There is no ${noun} with the short id ${given}.`);
  if (other) throw new Failure("ambiguous_id", `${given} fits several ${noun}s. Give one of:\n  ${found.join("\n  ")}`);
  return id;
}

export const executionId = ({ paginate }: Scriptyard, given: string): Promise<string> =>
  wholeId("execution", given, (query) => paginate("/executions", { query }));

/** A name such as `customer-123abc` looks like a short id, and comes first. */
export async function tenantId({ request, paginate }: Scriptyard, given: string): Promise<string> {
  if (!isShortId(given)) return given;
  try {
    await request("GET", "/tenants/{id}", { params: { id: given } });
    return given;
  } catch (error) {
    const { code } = error as { code?: string };
    // Only the operator lists tenants, so from anyone else it is a name.
    if (code === "forbidden") return given;
    if (code !== "not_found") throw error;
    return wholeId("tenant", given, (query) => paginate("/tenants", { query }));
  }
}
