import type { CompilerPool } from "../compiler/pool/pool.ts";
import type { Compiled, Source } from "../compiler/source.ts";
import { sha256 } from "../core/hash.ts";
import { STORED } from "../core/limits.ts";
import { findLibrary, listLibraries } from "../db/scripts/libraries.ts";
import type { Cached, Catalog } from "./catalog.ts";

/** The libraries that a tenant can import. */
export interface LibraryIndex {
  specifiers: Set<string>;
  /** Changes when any of them does. */
  fingerprint: string;
}

export const LIBRARY_INDEX: Cached<LibraryIndex> = {
  name: "library index",
  async load(database, tenantId) {
    const rows = await listLibraries(database, tenantId, { limit: 2 * STORED.libraries });
    const fingerprint = sha256(rows.map((row) => `${row.specifier} ${row.hash}`).join("\n")).slice(0, 12);
    return { specifiers: new Set(rows.map((row) => row.specifier)), fingerprint };
  },
  bytes: (index) => 100 * index.specifiers.size,
};

/** Compiles with the stored libraries that the source imports, and those that they import in turn. */
export async function compileFor(
  catalog: Catalog,
  compiler: CompilerPool,
  tenantId: string,
  source: Source,
): Promise<Compiled> {
  const libraries: Record<string, string> = Object.assign(Object.create(null), source.libraries);
  for (;;) {
    const compiled = await compiler.compile(tenantId, { ...source, libraries });
    if (compiled.missing.length === 0) return compiled;
    const index = await catalog.get(LIBRARY_INDEX, tenantId);
    const wanted = compiled.missing.filter((name) => index?.specifiers.has(name) && !(name in libraries));
    const found = await Promise.all(
      wanted.map((name) => findLibrary(catalog.database.for(tenantId, "results"), tenantId, name)),
    );
    if (!found.some(Boolean)) return compiled;
    for (const library of found) if (library) libraries[library.specifier] = library.source;
  }
}
