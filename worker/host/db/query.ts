import { findHeld } from "../../../catalog/rights.ts";
import { DATABASES } from "../../../core/limits.ts";
import { isStorable } from "../../../core/text.ts";
import { type CallContext, type Service, typeError } from "../operation.ts";
import { readName, readText } from "../services/options.ts";
import { queryError } from "./errors.ts";
import { firstKeyword } from "./keyword.ts";
import { Session } from "./session.ts";
import { toParameter } from "./values.ts";

const NAME = "db.query";
const QUERIES = new Set(["select", "with", "values", "table", "show", "explain"]);

function startSessions(context: CallContext): Map<string, Session> {
  const sessions = new Map<string, Session>();
  context.atEnd(async () => {
    const lost = new Map(context.carried.databases);
    for (const [name, session] of sessions) {
      const what = session.close();
      if (what) lost.set(name, what);
      else lost.delete(name);
    }
    if (context.carried.databases || lost.size > 0) context.carried.databases = [...lost];
  });
  return sessions;
}

function readParameters(given: unknown): (string | null)[] {
  const params = given ?? [];
  if (!Array.isArray(params) || params.length > DATABASES.params) {
    throw typeError(
      `${NAME}(): the parameters must be a list of up to ${DATABASES.params} values, for $1, $2 and so on`,
    );
  }
  return params.map(toParameter);
}

export const dbQuery: Service = ([given, text, params], context) => {
  const [database, sql] = [readName(NAME, "database", given), readText(NAME, "the SQL", text)];
  const keyword = firstKeyword(sql);
  if (!keyword || !isStorable(sql)) throw typeError(`${NAME}(): the SQL must be one statement, with no NUL in it`);
  if (keyword === "copy") throw queryError("COPY is not supported. Use SELECT or INSERT", "E_NOT_SUPPORTED");
  // A SELECT can write too, so it counts as a read only where the server is made to keep it one.
  const writing = { capability: `platform.db.${database}` };
  const isReadOnly = QUERIES.has(keyword) && !findHeld(context.plan.rights, writing);
  const statement = { sql, keyword, values: readParameters(params), isReadOnly };
  return {
    name: NAME,
    need: isReadOnly ? { capability: `read:${writing.capability}` } : writing,
    effect: "outside",
    perform(signal) {
      const sessions = context.stateOf(startSessions);
      const session = sessions.get(database) ?? new Session(context, database);
      sessions.set(database, session);
      return session.query(statement, signal);
    },
  };
};
