import { getOwn, isObject, setOwn } from "../checking/json.ts";
import { type Place, quote } from "../checking/report.ts";

/** The manifest that is being laid over the ones before it. */
export interface Layer {
  /** The stored name of a base. The manifest being checked has none. */
  base: string | undefined;
  /** The positions in each merged list, kept between layers so that no list is indexed twice. */
  indexes: Map<unknown[], Map<string, number>>;
}

/** Gives the merged value. Both values are private copies, and either may be changed or reused. */
export type Merge = (inherited: unknown, own: unknown, place: Place, layer: Layer) => unknown;

export const replace: Merge = (_inherited, own) => own;

/** Merges objects key by key. `mergeFor` says what happens where both have a key. */
export function byKey(mergeFor: (key: string) => Merge): Merge {
  return (inherited, own, place, layer) => {
    if (!isObject(inherited) || !isObject(own)) return own;
    for (const [key, value] of Object.entries(own)) {
      const earlier = getOwn(inherited, key);
      setOwn(inherited, key, earlier === undefined ? value : mergeFor(key)(earlier, value, place.at(key), layer));
    }
    return inherited;
  };
}

/** Appends a list. Entries with the same `idKey` meet in `onRepeat`; any other exact repeat is left out. */
export function byId(idKey: string, onRepeat: Merge): Merge {
  const identify = (item: unknown): string =>
    isObject(item) && typeof item[idKey] === "string" ? `#${item[idKey]}` : JSON.stringify(item);
  return (inherited, own, place, layer) => {
    if (!Array.isArray(inherited) || !Array.isArray(own)) return own;
    const positions = layer.indexes.get(inherited) ?? new Map(inherited.map((item, at) => [identify(item), at]));
    layer.indexes.set(inherited, positions);
    own.forEach((item, index) => {
      const identity = identify(item);
      const position = positions.get(identity);
      if (position === undefined) positions.set(identity, inherited.push(item) - 1);
      else if (identity.startsWith("#")) {
        inherited[position] = onRepeat(inherited[position], item, place.at(index, idKey), layer);
      }
    });
    return inherited;
  };
}

// Stops at the first difference and lists only the keys of `own`, so many small entries cannot each walk a large one.
function contains(inherited: unknown, own: unknown): boolean {
  if (Array.isArray(own)) {
    if (!Array.isArray(inherited) || inherited.length !== own.length) return false;
    return own.every((item, index) => contains(inherited[index], item));
  }
  if (!isObject(own)) return inherited === own;
  return isObject(inherited) && Object.keys(own).every((key) => contains(getOwn(inherited, key), own[key]));
}

function collision(advice: string): Merge {
  return (inherited, own, place, { base }) => {
    if (base === undefined) place.error(`is already declared by a base; ${advice}`);
    // Bases that were stored resolved each carry a copy of what they both extend.
    else if (!contains(inherited, own)) place.error(`is declared differently by ${quote(base)} and an earlier base`);
    return inherited;
  };
}

export const collide: Merge = collision("rename it or remove it");

const append = byId("id", collide);
const eachKey = byKey(() => combine);

/** The rule for whatever has none of its own: objects merge, lists append, and otherwise the later value wins. */
export const combine: Merge = (inherited, own, place, layer) =>
  (Array.isArray(own) ? append : eachKey)(inherited, own, place, layer);

/** Merges objects so many levels down. Lists, and anything deeper, are replaced whole. */
export function overlay(levels: number): Merge {
  return levels === 0 ? replace : byKey(() => overlay(levels - 1));
}

/** A redeclaration must say `refines`, and is then merged so many levels down. */
export function refinable(levels: number): Merge {
  const unmarked = collision('add "refines": true to change it');
  return (inherited, own, place, layer) => {
    if (!isObject(own) || own.refines !== true) return unmarked(inherited, own, place, layer);
    delete own.refines;
    return overlay(levels)(inherited, own, place, layer);
  };
}
