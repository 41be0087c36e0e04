/** Each may do all that those before it may, except that a viewer only reads. */
export const TENANT_ROLES = ["runner", "viewer", "developer", "admin"] as const;

export type Role = (typeof TENANT_ROLES)[number];

export function isAtLeast(role: Role, wanted: Role): boolean {
  return TENANT_ROLES.indexOf(role) >= TENANT_ROLES.indexOf(wanted);
}
