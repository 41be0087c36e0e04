const json = (name: string): string => `${name} === undefined ? undefined : JSON.stringify(${name})`;

/** bext's two modules, over its bridge's globals. */
export const BEXT_MODULES = new Map([
  [
    "@bext-stack/framework/bridge",
    `export const readFile = (path) => __readFile(path);
export const fileExists = (path) => __readFileExists(path);
export const readDir = (path) => JSON.parse(__readDir(path));
export const httpFetch = (url, options) => JSON.parse(__httpFetch(url, ${json("options")}));
export const dbQuery = (path, sql, params) => JSON.parse(__dbQuery(path, sql, ${json("params")}));
export const env = (key) => __env(key);
export const log = (level, message) => __log(level, message);`,
  ],
  [
    "@bext-stack/framework/fs",
    `export { join } from "node:path";
export const readFileSync = (path) => __readFile(path);
export const readdirSync = (path) => JSON.parse(__readDir(path));
export const existsSync = (path) => __readFileExists(path);`,
  ],
]);
