// Finds the few bindings and classes of an app that match some words, and declares them with the types that they use.

import { declaredBindings } from "../app/bindings.ts";
import { membersOf } from "../app/classes.ts";
import { type AppManifest, type Binding, isNamespace } from "../app/format.ts";
import { typeWriter } from "./signatures.ts";
import { declareBindings, declareClass, declareType } from "./types.ts";

/** A binding or a class. */
export interface Entry {
  name: string;
  /** Missing for a class. */
  declaration?: Binding;
  /** It can be used with any one of these. Undefined stands for none. */
  capabilities: (string | undefined)[];
  nameWords: string[];
  otherWords: string[];
}

/** Splits `camelCase` too, and drops a plural's s. */
const wordsOf = (text: string): string[] =>
  (text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2").match(/[\p{L}\p{N}]+/gu) ?? []).map((word) =>
    word.toLowerCase().replace(/(?<=...)s$/, ""),
  );

export function entriesOf(app: AppManifest): Entry[] {
  const bindings = declaredBindings(app)
    .filter(({ offered }) => offered)
    .map(({ name, declaration }) => ({
      name,
      declaration,
      capabilities: [declaration.capability],
      nameWords: wordsOf(name),
      otherWords: wordsOf(`${declaration.description ?? ""} ${declaration.capability ?? ""}`),
    }));
  const classes = Object.entries(app.classes ?? {}).map(([name, hostClass]) => {
    const members = membersOf(name, hostClass);
    return {
      name,
      capabilities: members.map(({ declaration }) => declaration.capability),
      nameWords: wordsOf(name),
      otherWords: wordsOf(`${hostClass.description ?? ""} ${members.map(({ key }) => key).join(" ")}`),
    };
  });
  return [...bindings, ...classes];
}

/** The best first. A word counts for more in a name, and where few entries have it. */
export function rank(entries: Entry[], query: string): Entry[] {
  const scores = new Map<Entry, number>();
  for (const word of new Set(wordsOf(query))) {
    const isLike = (other: string): boolean => other === word || (word.length > 3 && other.startsWith(word));
    const hits = entries.filter(({ nameWords, otherWords }) => nameWords.some(isLike) || otherWords.some(isLike));
    const weight = Math.log(1 + entries.length / hits.length);
    for (const entry of hits)
      scores.set(entry, (scores.get(entry) ?? 0) + weight * (entry.nameWords.some(isLike) ? 3 : 1));
  }
  return [...scores].sort(([, a], [, b]) => b - a).map(([entry]) => entry);
}

function pruned(bindings: Record<string, Binding>, wanted: Set<Binding | undefined>): Record<string, Binding> {
  const kept = Object.entries(bindings).flatMap(([key, binding]): [string, Binding][] => {
    if (!isNamespace(binding)) return wanted.has(binding) ? [[key, binding]] : [];
    const members = pruned(binding.members, wanted);
    return Object.keys(members).length > 0 ? [[key, { ...binding, members }]] : [];
  });
  return Object.fromEntries(kept);
}

/** Blocks of TypeScript: the entries first, and then each type and class that they lead to, the nearest first. */
export function* declareEntries(app: AppManifest, entries: Entry[]): Generator<string> {
  const write = typeWriter(app);
  const undeclared = new Map<string, () => string[]>();
  for (const [name, type] of Object.entries(app.types ?? {}))
    undeclared.set(write.nameOf(name), () => declareType(name, type, write));
  for (const [name, hostClass] of Object.entries(app.classes ?? {}))
    undeclared.set(write.nameOf(name), () => declareClass(name, hostClass, write));

  const bindings = pruned(app.bindings ?? {}, new Set(entries.map(({ declaration }) => declaration)));
  const blocks = declareBindings({ ...app, bindings }, write).map((lines) => () => lines);
  function add(identifier: string): void {
    const declare = undeclared.get(identifier);
    if (declare) blocks.push(declare);
    undeclared.delete(identifier);
  }
  for (const { name, declaration } of entries) if (!declaration) add(write.nameOf(name));
  for (const declare of blocks) {
    const text = declare().join("\n");
    yield text;
    for (const identifier of text.replace(/\/\*.*?\*\//gs, "").match(/[\p{ID_Continue}$]+/gu) ?? []) add(identifier);
  }
}
