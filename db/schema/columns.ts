import { customType, timestamp, uuid } from "drizzle-orm/pg-core";
import { newId } from "../../core/ids.ts";
import { parseJson, writeJson } from "../../core/json.ts";

/** JSON kept as text, since `jsonb` reorders keys and refuses NUL and lone surrogates. */
export const jsonText = <T>() =>
  customType<{ data: T; driverData: string }>({
    dataType: () => "text",
    toDriver: writeJson,
    fromDriver: (text) => parseJson(text) as T,
  })();

export const bytes = customType<{ data: Buffer }>({ dataType: () => "bytea" });

/** Ordered by code point on every server, which also lets an index find a prefix. */
export const orderedText = customType<{ data: string }>({ dataType: () => 'text collate "C"' });

export const time = () => timestamp({ withTimezone: true });
export const timeNow = () => time().notNull().defaultNow();

/** Lists are ordered by it, which is by when the row was made. */
export const id = () => uuid().notNull().$defaultFn(newId);
