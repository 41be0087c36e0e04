// Reads the version's own files, with its root as "/", and its packages' data files. Nothing can be written.

import { PACKAGE_FILES, type PackageFile } from "../../core/script/packages.ts";
import type { NodeExports } from "../../sandbox/protocol/node-modules.ts";
import { callNow, feature } from "../core/bridge.ts";
import { readFileBytes } from "../scriptyard/services/files.ts";
import { notSupported, unavailable } from "../web/shared/unavailable.ts";
import type * as Require from "./require.ts";
import { Buffer, inEncoding } from "./shared/buffers.ts";
import { withCallback } from "./shared/callbacks.ts";
import { coded, wrongType } from "./shared/errors.ts";
import { defineLazy } from "./shared/lazily.ts";
import type * as Streams from "./stream.ts";

type Options =
  | string
  | {
      encoding?: string | null;
      withFileTypes?: boolean;
      recursive?: boolean;
      throwIfNoEntry?: boolean;
      start?: number;
      end?: number;
    };

const REASONS = {
  ENOENT: "no such file or directory",
  EISDIR: "illegal operation on a directory",
  ENOTDIR: "not a directory",
  EROFS: "read-only file system",
};
const W_OK = 2;
const NOT_BUNDLED =
  ". A package's file is bundled only if the package's code names it or its folder, and if it is within the size limit.";

const optionsOf = (options: Options | undefined): Exclude<Options, string> =>
  typeof options === "string" ? { encoding: options } : (options ?? {});
const failure = (code: keyof typeof REASONS, syscall: string, path: string): Error => {
  const hint = code === "ENOENT" && path.startsWith("/node_modules/") ? NOT_BUNDLED : "";
  return coded(new Error(`${code}: ${REASONS[code]}, ${syscall} '${path}'${hint}`), code, { syscall, path });
};

function readPath(given: unknown): string {
  const { protocol, pathname } = Object(given);
  if (protocol === "file:") return decodeURIComponent(pathname);
  if (typeof given === "string" || Buffer.isBuffer(given)) return `${given}`;
  throw wrongType("path", "of type string or an instance of Buffer or URL");
}

/** `otherKind` is the error for a folder where a file is wanted, or the other way round. Inline code has no files. */
function ask<T>(read: (path: string) => T, path: string, syscall: string, otherKind: keyof typeof REASONS): T {
  try {
    return read(path);
  } catch (error) {
    const { code } = error as { code?: string };
    if (code === "E_NOT_FOUND" || code === "E_NOT_SUPPORTED") throw failure("ENOENT", syscall, path);
    throw code === "E_INVALID_ARG" ? failure(otherKind, syscall, path) : error;
  }
}

const absolute = (path: string): string =>
  (feature<typeof Require>("node:require").require("path") as { resolve(path: string): string }).resolve(path);

/** The packages' data files are in the program. This gives a file, a folder's names, or nothing if the host must be asked. */
function inPackages(given: string): PackageFile | Set<string> | undefined {
  if (!given.includes("/node_modules/")) return undefined;
  const path = absolute(given);
  const files: Record<string, PackageFile> = Reflect.get(globalThis, PACKAGE_FILES) ?? {};
  if (files[path]) return files[path];
  const inner = Object.keys(files).filter((each) => each.startsWith(`${path}/`));
  return inner.length > 0 ? new Set(inner.map((each) => each.slice(path.length + 1).replace(/\/.*/, ""))) : undefined;
}

const wrongKind = (): Error => coded(new Error(), "E_INVALID_ARG");

function packageFile(path: string): PackageFile | undefined {
  const found = inPackages(path);
  if (found instanceof Set) throw wrongKind();
  return found;
}

const sizeOf = (path: string): number => packageFile(path)?.[2] ?? (callNow("platform.files.size", [path]) as number);

function bytesOf(path: string): Buffer {
  const [data, form] = packageFile(path) ?? readFileBytes(path);
  if (form !== "deflated") return Buffer.from(data, form);
  const zlib = feature<typeof Require>("node:require").require("zlib") as { inflateRawSync(bytes: Buffer): Buffer };
  return zlib.inflateRawSync(Buffer.from(data, "base64"));
}

function namesIn(path: string): string[] {
  const found = inPackages(path);
  if (Array.isArray(found)) throw wrongKind();
  return found ? [...found].sort() : (callNow("platform.files.readDir", [path]) as string[]);
}

const hasCode = (error: unknown, code: string): boolean => (error as { code?: string }).code === code;

function readFile(path: unknown, options?: Options): Buffer | string {
  const { encoding } = optionsOf(options);
  if (encoding && encoding !== "buffer" && !Buffer.isEncoding(encoding)) {
    const message = `The argument 'encoding' is invalid encoding. Received '${encoding}'`;
    throw coded(new TypeError(message), "ERR_INVALID_ARG_VALUE");
  }
  return inEncoding(ask(bytesOf, readPath(path), "open", "EISDIR"), encoding);
}

class Stats {
  readonly size: number;
  readonly mode: number;
  readonly mtimeMs = 0;
  readonly mtime = new Date(0);

  constructor(size: number | null) {
    this.size = size ?? 0;
    this.mode = size === null ? 0o40555 : 0o100444;
  }

  isFile(): boolean {
    return this.mode > 0o100000;
  }

  isDirectory(): boolean {
    return !this.isFile();
  }

  isSymbolicLink(): boolean {
    return false;
  }
}

function stat(given: unknown, options?: Options): Stats | undefined {
  const path = readPath(given);
  try {
    return new Stats(ask(sizeOf, path, "stat", "EISDIR"));
  } catch (error) {
    if (hasCode(error, "EISDIR")) return new Stats(null);
    if (hasCode(error, "ENOENT") && optionsOf(options).throwIfNoEntry === false) return undefined;
    throw error;
  }
}

function readdir(given: unknown, options?: Options): unknown[] {
  const [path, { withFileTypes, recursive }] = [readPath(given), optionsOf(options)];
  if (recursive) throw notSupported('The option "recursive" of node:fs.readdir');
  const names = ask(namesIn, path, "scandir", "ENOTDIR");
  return withFileTypes
    ? names.map((name) => Object.assign(stat(`${path}/${name}`) as Stats, { name, parentPath: path }))
    : names;
}

function access(path: unknown, mode = 0): void {
  stat(path);
  if (mode & W_OK) throw failure("EROFS", "access", readPath(path));
}

function realpath(path: unknown): string {
  access(path);
  return absolute(readPath(path));
}

function existsSync(path: unknown): boolean {
  try {
    return stat(path) !== undefined;
  } catch {
    return false;
  }
}

function createReadStream(path: unknown, options?: Options): unknown {
  const { encoding, start, end } = optionsOf(options);
  function* chunks(): Generator<Uint8Array> {
    yield (readFile(path) as Buffer).subarray(start, end === undefined ? end : end + 1);
  }
  return Object.assign(
    feature<typeof Streams>("node:stream").default.Readable.from(chunks(), { objectMode: false, encoding }),
    { path },
  );
}

const READERS: Record<string, (...args: never[]) => unknown> = {
  readFile,
  readdir,
  stat,
  lstat: stat,
  access,
  realpath,
};

export const promises: Record<string, unknown> = {};
const fs: Record<string, unknown> = {
  Stats,
  existsSync,
  createReadStream,
  exists: (path: unknown, done: (exists: boolean) => void) => queueMicrotask(() => done(existsSync(path))),
};
for (const [name, work] of Object.entries(READERS)) {
  fs[`${name}Sync`] = work;
  fs[name] = withCallback(work);
  promises[name] = async (...args: never[]) => work(...args);
}
Object.assign(realpath, { native: realpath });
Object.assign(fs.realpath as object, { native: fs.realpath });
defineLazy(fs, "promises", () => feature<typeof Require>("node:require").require("fs/promises"));

// Their callers expect a rejection, not a throw.
for (const name of feature<NodeExports>("exports:fs/promises").functions) {
  promises[name] ??= async () =>
    unavailable(`node:fs/promises.${name}`, "A script can only read its own files. Keep state in kv.")();
}

export default fs;
