import { httpUrl } from "./schemas.ts";
import { isLoopback } from "./sso/provider.ts";

/** For an address that is sent credentials, or that says whom to trust. */
export const secureUrl = httpUrl.refine(
  (url) => !URL.canParse(url) || url.startsWith("https:") || isLoopback(new URL(url)),
  "must be an https URL, unless it is on loopback",
);
