// Work that the tab keeps for a person, such as the playground's draft. It outlasts a key or a token that ends, and is
// found again by the same person in the same tenant.

import type { Schemas } from "../sdk/index.ts";

const PREFIX = "kept ";

/** For what the tab's storage refuses: something too large, or anything in a frame whose storage is blocked. */
const inMemory = new Map<string, unknown>();

const keyOf = ({ tenant, subject }: Schemas["Caller"], name: string): string =>
  PREFIX + JSON.stringify([tenant?.id, subject?.id, name]);

function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

export function kept<T>(owner: Schemas["Caller"], name: string): T | undefined {
  const key = keyOf(owner, name);
  return (inMemory.get(key) ?? withStorage((storage) => JSON.parse(storage.getItem(key) ?? "null")) ?? undefined) as T;
}

export function keep(owner: Schemas["Caller"], name: string, value: unknown): void {
  const key = keyOf(owner, name);
  inMemory.set(key, value);
  withStorage((storage) => {
    // If the new value does not fit, an older one must not come back in its place.
    storage.removeItem(key);
    storage.setItem(key, JSON.stringify(value));
  });
}

/** Empties the tab's storage, but for what is kept here. */
export function forgetCredentials(): void {
  for (const key of Object.keys(sessionStorage)) if (!key.startsWith(PREFIX)) sessionStorage.removeItem(key);
}

export function forgetAll(): void {
  inMemory.clear();
  sessionStorage.clear();
}
