import { LRUCache } from "lru-cache";
import { revisionKey } from "../../catalog/apps.ts";
import type { Catalog } from "../../catalog/catalog.ts";
import { compileFor, LIBRARY_INDEX } from "../../catalog/libraries.ts";
import { noSuch, type Plan } from "../../catalog/plan.ts";
import type { CompilerPool } from "../../compiler/pool/pool.ts";
import type { Rejection } from "../../compiler/source.ts";
import type { Execution, Spec } from "../../core/execution.ts";
import { sha256 } from "../../core/hash.ts";
import { CACHE, KB } from "../../core/limits.ts";
import type { Program } from "../../core/program.ts";
import { findSource } from "../../db/executions/sources.ts";
import { findProgram } from "../../db/scripts/versions.ts";
import { entryPaths } from "../../manifest/script/check.ts";
import { sourceOf } from "../../sandbox/protocol/runner.ts";
import { environmentOf } from "./environment.ts";
import { Variants } from "./variants.ts";

export interface Runnable {
  ok: true;
  hash: string;
  program: Program;
  variants: Variants;
  libraries: string[];
  /** For inline code with imports: a hash of the tenant's libraries at the time that it was compiled. */
  librariesHash?: string;
}

export type Prepared = Runnable | (Rejection & { hash: string });

/** Whether a plain script's statements only register handlers, which are then called. */
export const registers = (spec: Spec): boolean => spec.target !== undefined || spec.export !== undefined;

/** Compiled programs, by tenant. An app's new revision gives a new key, and so a new snapshot. */
export class Programs {
  readonly counts = { hits: 0, misses: 0 };
  readonly #catalog: Catalog;
  readonly #compiler: CompilerPool;
  readonly #cache = new LRUCache<string, Promise<Prepared>>({ maxSize: CACHE.programBytes });

  constructor(catalog: Catalog, compiler: CompilerPool) {
    this.#catalog = catalog;
    this.#compiler = compiler;
  }

  get bytes(): number {
    return this.#cache.calculatedSize;
  }

  async get({ tenantId, spec }: Execution, plan: Plan): Promise<Prepared> {
    const { app, version, draft } = plan;
    const given = app || !spec.bindings ? [] : spec.bindings.map(([name]) => name);
    const setting = `${tenantId} ${app ? revisionKey(app) : given.length > 0 && JSON.stringify(given)} ${registers(spec)}`;
    const runnable = (program: Program, hash: string, libraries: string[]): Runnable => {
      const environment = environmentOf(app?.manifest, (version ?? draft)?.manifest, given);
      return {
        ok: true,
        hash,
        program,
        libraries,
        variants: new Variants(sourceOf(program, environment, registers(spec))),
      };
    };

    if (version) {
      return this.#cached(`${setting} ${version.hash}`, plan, async () => {
        const program = await findProgram(this.#catalog.database.for(tenantId, "results"), version);
        if (!program) throw noSuch("script", plan.script?.name ?? "");
        return runnable(program, version.hash, version.libraries);
      });
    }

    const hash = spec.source ?? sha256(spec.code ?? "");
    const mayImport = spec.code === undefined || /import|require/.test(spec.code);
    const librariesHash = mayImport ? (await this.#catalog.get(LIBRARY_INDEX, tenantId))?.fingerprint : undefined;
    return this.#cached(
      `${setting} inline ${draft ? "draft" : spec.language} ${hash} ${librariesHash}`,
      plan,
      async () => {
        const entries = draft && entryPaths(draft.manifest);
        const source = {
          files: draft?.files ?? (await this.#inlineFiles(tenantId, spec, hash)),
          ...(entries && { entries }),
        };
        const compiled = await compileFor(this.#catalog, this.#compiler, tenantId, source);
        if (!compiled.ok) return { ...compiled, hash };
        return {
          ...runnable(compiled.program, hash, compiled.libraries),
          ...(compiled.libraries.length > 0 && { librariesHash }),
        };
      },
    );
  }

  async #inlineFiles(tenantId: string, spec: Spec, hash: string): Promise<Record<string, string>> {
    const code = spec.code ?? (await findSource(this.#catalog.database.for(tenantId, "results"), tenantId, hash));
    if (code === undefined) throw noSuch("source", hash);
    return { [spec.language === "typescript" ? "script.ts" : "script.js"]: code };
  }

  #cached(key: string, { app }: Plan, prepare: () => Promise<Prepared>): Promise<Prepared> {
    const known = this.#cache.get(key);
    this.counts[known ? "hits" : "misses"]++;
    if (known) return known;
    const promise = prepare();
    this.#cache.set(key, promise, { size: KB });
    const settle = (prepared?: Prepared): void => {
      this.#cache.delete(key);
      if (!prepared) return;
      // A source map is parsed, and kept, once an error needs it.
      const size = prepared.ok
        ? 2 * prepared.program.code.length + 4 * (prepared.program.map?.length ?? 0) + 200 * (app?.bindings.size ?? 0)
        : JSON.stringify(prepared).length;
      this.#cache.set(key, promise, { size: 2 * KB + size });
    };
    promise.then(settle, () => settle());
    return promise;
  }
}
