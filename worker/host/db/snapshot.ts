// Reads what a script has left in its session on the server, and puts the settings back on a new connection.

import type { CarriedSession } from "../../../core/record.ts";
import type { Ask } from "./types.ts";

export type Settings = NonNullable<CarriedSession["settings"]>;

export interface Snapshot {
  /** In the order in which to restore them. */
  settings: Settings;
  /** Temporary tables, prepared statements and cursors. */
  objects: [name: string, kind: string][];
  hasLocks: boolean;
}

const SET_BY_FUNCTION = String.raw`(?:set_config\s*\(\s*'|\mset\s+(?:session\s+)?"?)(\w+\.[\w.]+)`;

/**
 * Postgres does not list custom settings such as `app.user_id`. So their names come from the script's statements, and
 * from the source of the database's own functions. The role comes last, since it may lack the right to set the others.
 */
const SNAPSHOT = `with custom as (
    select json_array_elements_text($1) as name
    union select lower((regexp_matches(prosrc, $2, 'gi'))[1]) from pg_catalog.pg_proc
      where pronamespace <> 'pg_catalog'::pg_catalog.regnamespace
    except select lower(name) from pg_catalog.pg_settings)
  select 'setting', name::text, setting, 1 from pg_catalog.pg_settings
    where source = 'session' and name !~ '^(transaction_|client_encoding|client_connection_check)'
  union all select 'setting', name, current_setting(name, true), 1 from custom
  union all select 'setting', 'session_authorization', session_user::text, 2 where session_user::text <> $3
  union all select 'setting', 'role', current_setting('role'), 3
  union all select 'temporary table', relname::text, '', 4 from pg_catalog.pg_class
    where relnamespace = pg_my_temp_schema() and relkind in ('r', 'p', 'v', 'S')
  union all select 'prepared statement', name, '', 4 from pg_catalog.pg_prepared_statements where from_sql
  union all select 'cursor', name, '', 4 from pg_catalog.pg_cursors where is_holdable
  union all select 'lock', '', '', 4
    where exists (select from pg_catalog.pg_locks where locktype = 'advisory' and pid = pg_backend_pid())
  order by 4`;

const RESTORE = "select pg_catalog.set_config(pair->>0, pair->>1, false) from pg_catalog.json_array_elements($1) pair";

const FIND_VOLATILE = `select proname from pg_catalog.pg_proc
  where provolatile = 'v' and pronamespace <> 'pg_catalog'::pg_catalog.regnamespace
    and prolang not in (select oid from pg_catalog.pg_language where lanname in ('c', 'internal'))
    and lower(proname) in (select json_array_elements_text($1))
  limit 1`;

/** `user` is the one that the session began as. */
export async function takeSnapshot(ask: Ask, customNames: string[], user: string): Promise<Snapshot> {
  const snapshot: Snapshot = { settings: [], objects: [], hasLocks: false };
  for (const [kind, name, value] of await ask(SNAPSHOT, [JSON.stringify(customNames), SET_BY_FUNCTION, user])) {
    if (kind === "lock") snapshot.hasLocks = true;
    else if (kind !== "setting") snapshot.objects.push([String(name), String(kind)]);
    else if (typeof value === "string") snapshot.settings.push([String(name), value]);
  }
  return snapshot;
}

export async function restoreSettings(ask: Ask, settings: Settings): Promise<void> {
  await ask(RESTORE, [JSON.stringify(settings)]);
}

/** One of these names that is a function of the tenant's own, and so could have changed a session. */
export async function findVolatileFunction(ask: Ask, names: string[]): Promise<string | undefined> {
  return (await ask(FIND_VOLATILE, [JSON.stringify(names)]))[0]?.[0] ?? undefined;
}
