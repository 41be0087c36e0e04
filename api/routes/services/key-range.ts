// The query of a list that is ordered by key.

import { z } from "zod";
import { keyProblem } from "../../../catalog/kv.ts";
import { KV } from "../../../core/limits.ts";
import type { KvRange } from "../../../db/services/kv.ts";
import { pagingBy, text } from "../../schemas.ts";

export const cursorOf = ({ key }: { key: string }): string => Buffer.from(key).toString("base64url");
const keyOf = (cursor: string): string => Buffer.from(cursor, "base64url").toString();
const isCursor = (cursor: string): boolean => cursorOf({ key: keyOf(cursor) }) === cursor && !keyProblem(keyOf(cursor));

export const keyRange = z.strictObject({ prefix: text(KV.keyBytes).optional(), ...pagingBy(isCursor) });

/** With one row more than the page, which shows whether another follows. */
export const rangeOf = ({ prefix = "", cursor = "", limit }: z.infer<typeof keyRange>): KvRange => ({
  prefix,
  after: keyOf(cursor),
  limit: limit + 1,
});
