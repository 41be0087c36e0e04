import { markBigIntegers } from "../../core/json.ts";
import { MARKED } from "../protocol/guest.ts";

/** JSON text in the form that the guest's `decode` reads, in which long integers survive. */
export function toGuestJson(text: string): string {
  const marked = markBigIntegers(text);
  return marked ? `${MARKED}${marked.marker}${marked.text}` : text;
}
