// The service's advice names a route. In the console, the view that does the same is of more use.

import type { ComponentChildren, VNode } from "preact";
import { IS_EMBEDDED, to } from "../router.ts";

const NAME = String.raw`([\w@/.-]*[\w-])`;

/** In a route and its view, `*` is a name. The words take the route's place in the sentence. */
const VIEW_FOR: [route: string, words: string, view: string][] = [
  ["POST /grants/*/approve", "open the request in Approvals", "approvals/*"],
  ["PUT /manifests/*/endpoint", "press Set endpoint on the app's page", "manifests/*"],
  ["PUT /scripts/*/config", "the script's Config tab", "scripts/*/config"],
  ["PUT /scripts/*/release", "open the script's Versions tab", "scripts/*/versions"],
  ["PUT /scripts/*/url", "open the script's URL tab", "scripts/*/url"],
  ["GET /scripts/*/installs", "The Installs tab", "scripts/*/installs"],
  ["PATCH /scripts/*", "press Enable on the script's page", "scripts/*"],
  ["POST /scripts/{name}/versions", "press Deploy in the playground", "playground"],
  ["PUT /secrets/*", "open Secrets", "secrets"],
  ["PUT /providers/*", "open Providers", "providers"],
  ["PUT /connections/*", "open Connections", "connections"],
  ["POST /connections/*/authorize", "open Connections", "connections"],
  ["PUT /databases/*", "open Databases", "databases"],
  ["PUT /libraries/*", "New library in Libraries", "libraries"],
];

const RULES = VIEW_FOR.map(([route, words, view]) => ({
  pattern: new RegExp(route.replace(/[{}]/g, "\\$&").replace("*", NAME)),
  words,
  view: view.split("/"),
}));

/** A message of the service's, with a link in place of the route that it names. */
export function Advised({ text }: { text: string }): VNode {
  for (const { pattern, words, view } of RULES) {
    const found = pattern.exec(text);
    if (!found) continue;
    const [route, name = ""] = found;
    const url = to(view.map((segment) => (segment === "*" ? name : segment)));
    // The embedded console lacks most of these views.
    const link: ComponentChildren = IS_EMBEDDED ? words : <a href={url}>{words}</a>;
    return (
      <>
        {text.slice(0, found.index)}
        {link}
        {text.slice(found.index + route.length)}
      </>
    );
  }
  return <>{text}</>;
}
