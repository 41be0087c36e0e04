import { feature } from "../../core/bridge.ts";
import type * as Sockets from "../sockets.ts";
import { defineLazy } from "./lazily.ts";

/** Adds to a module its members from sockets.ts, which is loaded when the first of them is read. */
export function withSockets<T extends object>(module: T, name: string, members: string): T {
  for (const member of members.split(" "))
    defineLazy(module, member, () => feature<typeof Sockets>("node:sockets").MODULES[name]?.[member]);
  return module;
}
