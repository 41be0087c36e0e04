/** The scope of Scriptyard's own services. No app may declare or use it. */
export const PLATFORM = "platform";

const READ = "read:";
const WRITE = "write:";
const DOT = ".".charCodeAt(0);

export const SCOPE_PATTERN = /^[a-z][a-z0-9-]*(\.[a-z][a-z0-9-]*)*$/;

function scopeStart(capability: string): number {
  if (capability.startsWith(READ)) return READ.length;
  return capability.startsWith(WRITE) ? WRITE.length : 0;
}

/** Whether holding one capability is enough for another: write covers read, and `a` covers `a.b` but not `ab`. */
export function covers(held: string, required: string): boolean {
  const heldStart = scopeStart(held);
  const requiredStart = scopeStart(required);
  if (heldStart === READ.length && requiredStart !== READ.length) return false;

  const length = held.length - heldStart;
  const extra = required.length - requiredStart - length;
  if (length === 0 || extra < 0) return false;
  for (let index = 0; index < length; index++) {
    if (held.charCodeAt(heldStart + index) !== required.charCodeAt(requiredStart + index)) return false;
  }
  if (extra === 0) return true;
  // Services are granted piece by piece: the queue `orders` is not the parent of the queue `orders.eu`.
  return required.charCodeAt(requiredStart + length) === DOT && !isPlatform(held);
}

/** The first held capability that covers the required one. */
export function findCovering(held: readonly string[], required: string): string | undefined {
  for (const capability of held) if (covers(capability, required)) return capability;
  return undefined;
}

export function isPlatform(capability: string): boolean {
  const start = scopeStart(capability);
  const end = start + PLATFORM.length;
  return capability.startsWith(PLATFORM, start) && (capability.length === end || capability.charCodeAt(end) === DOT);
}

export function isReadOnly(capability: string): boolean {
  return capability.startsWith(READ);
}

export function scopeOf(capability: string): string {
  return capability.slice(scopeStart(capability));
}

/** `write:x` and `x` are one capability, and `x` is how it is stored. */
export function normalizeCapability(capability: string): string {
  return capability.startsWith(WRITE) ? scopeOf(capability) : capability;
}

/** The scopes above one, nearest first: `a.b.c` gives `a.b`, `a`. */
export function ancestorsOf(scope: string): string[] {
  const ancestors: string[] = [];
  for (let end = scope.lastIndexOf("."); end > 0; end = scope.lastIndexOf(".", end - 1)) {
    ancestors.push(scope.slice(0, end));
  }
  return ancestors;
}

/** A test of whether a scope is one of the declared ones, under one, or above one. */
export function knownScopes(declared: readonly string[]): (scope: string) => boolean {
  const exact = new Set(declared);
  const above = new Set<string>();
  for (const scope of declared) for (const ancestor of ancestorsOf(scope)) above.add(ancestor);
  return (scope) => exact.has(scope) || above.has(scope) || ancestorsOf(scope).some((parent) => exact.has(parent));
}
