import { findHeld } from "../../../catalog/rights.ts";
import { DATABASES } from "../../../core/limits.ts";
import { isStorable } from "../../../core/text.ts";
import { type CallContext, type Service, typeError } from "../operation.ts";
import { readName, readText } from "../services/options.ts";
import { queryError } from "./errors.ts";
import { Session } from "./session.ts";
import { isQuery, readSql } from "./statement.ts";

const NAME = "db.query";
const LOST_COMMIT =
  "the worker was lost while COMMIT was in flight, so it is not known whether the transaction was committed";
const NOT_SUPPORTED = new Map([
  ["copy", "COPY is not supported. Use SELECT or INSERT"],
  ["listen", "LISTEN is not supported, since a script has no way to receive a notification"],
]);

function startSessions(context: CallContext): Map<string, Session> {
  const sessions = new Map<string, Session>();
  context.hold({ isMovable: () => [...sessions.values()].every((session) => session.isMovable) });
  context.atEnd(async (ending) => {
    if (ending === "parked") await Promise.all([...sessions.values()].map((session) => session.park()));
    else for (const session of sessions.values()) session.close();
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

export const dbQuery: Service = ([given, text, params, notFinite], context, { sent }) => {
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
    sending: isReadOnly ? "repeatable" : "once",
    check() {
      if (sent && read.control === "commit") throw queryError(LOST_COMMIT, "E_IO");
    },
    perform(signal) {
      const sessions = context.stateOf(startSessions);
      const session = sessions.get(database) ?? new Session(context, database);
      sessions.set(database, session);
      return session.query(statement, signal);
    },
  };
};
