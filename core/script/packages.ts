// What the compiler and the guest agree on about bundled npm packages.

/** The global that a program calls with a package's name before it loads the package, and with nothing afterwards. */
export const NOTE_LOADING = "scriptyard:loading";

/** The global under which a program keeps its packages' data files, by their paths from `/node_modules/`. */
export const PACKAGE_FILES = "scriptyard:files";

/** Deflated data is in base64 too. `bytes` is the size of the file itself. */
export type PackageFile = [data: string, form: "utf8" | "base64" | "deflated", bytes: number];

/** The innermost package that a path lies in. */
export const packageAt = (path: string): string | undefined => /.*node_modules\/((?:@[^/]+\/)?[^/:]+)/.exec(path)?.[1];
