import { reveal } from "../../format.ts";

/** Of a grant, or of a request for one. */
export const titleOf = ({ capability, resource }: { capability: string; resource: string | null }): string =>
  reveal([capability, resource].filter(Boolean).join(" "));
