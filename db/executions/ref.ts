/** Names one execution. */
export interface Ref {
  tenantId: string;
  id: string;
}
