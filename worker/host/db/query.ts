import { findHeld } from "../../../catalog/rights.ts";
import { DATABASES } from "../../../core/limits.ts";
import { isStorable } from "../../../core/text.ts";
import { type CallContext, type Service, typeError } from "../operation.ts";
import { readName, readText } from "../services/options.ts";
import { queryError } from "./errors.ts";
import { Session } from "./session.ts";
import { isQuery, readSql } from "./statement.ts";

const NAME = "db.query";
const NOT_SUPPORTED = new Map([
  ["copy", "COPY is not supported. Use SELECT or INSERT"],
  ["listen", "LISTEN is not supported, since a script has no way to receive a notification"],
]);

function startSessions(context: CallContext): Map<string, Session> {
  const sessions = new Map<string, Session>();
  context.atEnd(async (_, isParked) => {
    if (!isParked) {
      for (const session of sessions.values()) session.close();
      return;
    }
    const carried = new Map(context.carried.databases);
    await Promise.all([...sessions].map(async ([name, session]) => carried.set(name, await session.park())));
    context.carried.databases = [...carried];
  });
  return sessions;
}

function readParameters(given: unknown): unknown[] {
  const params = given ?? [];
  if (!Array.isArray(params) || params.length > DATABASES.params) {
    throw typeError(
      `${NAME}(): the parameters must be a list of up to ${DATABASES.params} values, for $1, $2 and so on`,
    );
  }
  return params;
}

export const dbQuery: Service = ([given, text, params, notFinite], context) => {
  const database = readName(NAME, "database", given);
  const read = readSql(readText(NAME, "the SQL", text));
  const { sql, keyword } = read;
  if (!keyword || !isStorable(sql)) throw typeError(`${NAME}(): the SQL must be one statement, with no NUL in it`);
  const refusal = NOT_SUPPORTED.get(keyword);
  if (refusal) throw queryError(refusal, "E_NOT_SUPPORTED");
  // A SELECT can write too, so it counts as a read only where the server is made to keep it one.
  const writing = { capability: `platform.db.${database}` };
  const isReadOnly = isQuery(keyword) && !findHeld(context.plan.rights, writing);
  const statement = { ...read, params: readParameters(params), notFinite: readParameters(notFinite), isReadOnly };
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
