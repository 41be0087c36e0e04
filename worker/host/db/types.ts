import type { Row } from "./exchange.ts";
import { KNOWN_TYPES } from "./values.ts";

/** Domains over arrays of domains, and so on. */
const TYPE_DEPTH = 32;

/** Runs one of our own statements in the script's session. */
export type Ask = (sql: string, values?: (string | null)[]) => Promise<Row[]>;

/** A Postgres type. A domain counts as the type that it is based on. */
export interface Type {
  oid: number;
  /** For an array. */
  items?: { type: Type; delimiter: string };
}

const BUILT_IN = Object.values(KNOWN_TYPES).flatMap(([oid, arrayOid]): [number, Type][] => [
  [oid, { oid }],
  [arrayOid, { oid: arrayOid, items: { type: { oid }, delimiter: "," } }],
]);

/** The types of one database. It asks the server about those that it does not know. */
export class Types {
  readonly #known = new Map(BUILT_IN);

  async lookUp(oid: number, ask: Ask, depth = 0): Promise<Type> {
    const known = this.#known.get(oid);
    if (known || depth > TYPE_DEPTH) return known ?? { oid };
    const [[base, element, delimiter, isArray] = []] = await ask(
      `select typbasetype, typelem, typdelim, typinput = 'pg_catalog.array_in'::pg_catalog.regproc
        from pg_catalog.pg_type where oid = '${oid >>> 0}'`,
    );
    let type: Type = { oid };
    if (Number(base)) type = await this.lookUp(Number(base), ask, depth + 1);
    else if (isArray === "t") {
      type.items = { type: await this.lookUp(Number(element), ask, depth + 1), delimiter: delimiter ?? "," };
    }
    this.#known.set(oid, type);
    return type;
  }
}
