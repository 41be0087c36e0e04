import { LRUCache } from "lru-cache";
import type { Catalog } from "../../catalog/catalog.ts";
import { configFor } from "../../catalog/config.ts";
import type { Draft } from "../../catalog/drafts.ts";
import { compileFor } from "../../catalog/libraries.ts";
import { getFiles, type Version } from "../../catalog/scripts.ts";
import type { Tenant } from "../../catalog/tenants.ts";
import type { CompilerPool } from "../../compiler/pool/pool.ts";
import { writeJson } from "../../core/json.ts";
import { effectiveLimits, KB, MB } from "../../core/limits.ts";
import { hasTransforms } from "../../manifest/script/config.ts";
import type { Runner } from "../../sandbox/protocol/runner.ts";
import { transformConfig } from "./config-transforms.ts";
import { CannotRun, schemaMismatch } from "./errors.ts";

/**
 * Turns stored config into what a run sees. The result is cached, so values are not checked and transformed for each
 * run.
 */
export class Configs {
  readonly #catalog: Catalog;
  readonly #compiler: CompilerPool;
  readonly #runner: Runner;
  readonly #latest = new LRUCache<Version | Draft, { stored: string; text: string }>({
    maxSize: 16 * MB,
    sizeCalculation: ({ stored, text }) => KB + stored.length + text.length,
  });
  readonly #transformed = new LRUCache<string, Promise<string>>({ maxSize: 32 * MB });

  constructor(catalog: Catalog, compiler: CompilerPool, runner: Runner) {
    this.#catalog = catalog;
    this.#compiler = compiler;
    this.#runner = runner;
  }

  /** Takes and returns JSON text. */
  resolve(tenant: Tenant, version: Version | Draft, stored: string): string | Promise<string> {
    const { manifest } = version;
    if (!manifest.config) return stored;
    const text = this.#checked(version, stored);
    if (!hasTransforms(manifest.config)) return text;

    const key = `${tenant.id} ${version.hash} ${text}`;
    const known = this.#transformed.get(key);
    if (known) return known;
    const compile = async (entry: string) =>
      compileFor(this.#catalog, this.#compiler, version.tenantId, {
        files: await getFiles(this.#catalog, version),
        entries: [entry],
      });
    const limits = effectiveLimits(tenant.limits, []);
    const isDedicated = tenant.limits.isolation === "dedicated";
    const result = transformConfig(
      { runner: this.#runner, tenantId: tenant.id, limits, isDedicated, compile },
      manifest.config,
      text,
    );
    this.#transformed.set(key, result, { size: 16 * KB + 4 * key.length });
    result.catch(() => this.#transformed.delete(key));
    return result;
  }

  #checked(version: Version | Draft, stored: string): string {
    const latest = this.#latest.get(version);
    if (latest?.stored === stored) return latest.text;
    const config = configFor(version.manifest, stored);
    if (!config.ok)
      throw new CannotRun(schemaMismatch("config", "version" in version ? version.version : null, config.errors));
    const text = writeJson(config.values);
    this.#latest.set(version, { stored, text });
    return text;
  }
}
