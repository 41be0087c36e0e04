// What `$id` and anchors name, and where a reference leads.

import { MANIFEST } from "../../core/limits.ts";
import { getOwn, type JsonObject } from "../checking/json.ts";
import { type Place, quote } from "../checking/report.ts";
import type { Schema } from "./keywords.ts";
import { META_SCHEMAS } from "./meta-schemas.ts";

/** A whole schema, or a part of it that has an `$id` of its own. */
interface Resource {
  uri: string;
  root: JsonObject;
  /** Or an earlier draft. */
  isDraft7: boolean;
  anchors: Map<string, JsonObject>;
  /** A `$recursiveAnchor` has the empty name. */
  dynamicAnchors: Map<string, JsonObject>;
}

interface Position {
  resource: Resource;
  parent: JsonObject | undefined;
  /** The resources at or below this schema, by URI. */
  below?: Map<string, Resource>;
}

interface Found {
  target: unknown;
  /** The innermost known schema around the target. */
  holder: JsonObject;
  dynamicAnchor: string | undefined;
}

export interface DynamicTarget {
  target: Schema;
  /** Where there is one, the outermost resource in use that has this anchor takes the target's place. */
  anchor: string | undefined;
}

const UNNAMED = "schema://unnamed/";
const KNOWN_DIALECT = /^https?:\/\/(json-schema\.org\/|spec\.openapis\.org\/oas\/)/;

/** The document's absolute URI and the decoded fragment, or undefined if it is no URI. */
function locate(reference: string, base: string): [uri: string, fragment: string] | undefined {
  const [document = ""] = reference.split("#", 1);
  try {
    const uri = document === "" ? base : new URL(document, base).href;
    const fragment = decodeURIComponent(reference.slice(document.length + 1));
    return uri.length > MANIFEST.schemaIdChars ? undefined : [uri, fragment];
  } catch {
    return undefined;
  }
}

export class Resources {
  readonly #positions = new Map<unknown, Position>();
  readonly #byUri = new Map<string, Resource>();
  #count = 0;

  /** Notes the names that a schema gives itself. Its parent has been added before it. */
  add(schema: JsonObject, parent: JsonObject | undefined, place: Place): Resource {
    const outer = this.#positions.get(parent)?.resource;
    const { $schema, $id, $anchor, $dynamicAnchor, $recursiveAnchor } = schema;
    if (typeof $schema === "string" && !KNOWN_DIALECT.test($schema))
      place
        .at("$schema")
        .error(`must name a draft at json-schema.org, or be left out; ${quote($schema)} is not fetched`);
    const isDraft7 = typeof $schema === "string" ? /\/draft-0\d\//.test($schema) : (outer?.isDraft7 ?? false);

    const base = outer?.uri ?? UNNAMED;
    const hasId = $id !== undefined && !(isDraft7 && outer && schema.$ref !== undefined);
    const id = hasId && typeof $id === "string" ? locate($id, base) : undefined;
    if (hasId && !id)
      place.at("$id").warn(`names nothing: it is not a URI of up to ${MANIFEST.schemaIdChars} characters`);
    const [uri = base, fragment] = id ?? [];
    const resource: Resource =
      outer && !(id && /^[^#]/.test($id as string))
        ? outer
        : { uri, root: schema, isDraft7, anchors: new Map(), dynamicAnchors: new Map() };
    this.#positions.set(schema, { resource, parent });
    if (resource !== outer) this.#register(resource, place);

    for (const name of new Set([fragment, $anchor, $dynamicAnchor])) {
      if (typeof name !== "string" || name === "") continue;
      if (resource.anchors.has(name)) place.warn(`takes the anchor ${quote(name)} from an earlier schema`);
      resource.anchors.set(name, schema);
    }
    if (typeof $dynamicAnchor === "string") resource.dynamicAnchors.set($dynamicAnchor, schema);
    if ($recursiveAnchor === true && resource.root === schema) resource.dynamicAnchors.set("", schema);
    return resource;
  }

  /** Reports a reference that leads nowhere. `read` is given a meta-schema that has yet to be added. */
  find(from: JsonObject, reference: string, place: Place, read: (document: JsonObject) => void): Found | undefined {
    const home = (this.#positions.get(from) as Position).resource;
    const [uri = "", fragment = ""] = locate(reference, home.uri) ?? [];
    const metaSchema = META_SCHEMAS.get(uri);
    if (metaSchema && !this.#byUri.has(uri)) read(metaSchema);
    const resource = uri === home.uri ? home : this.#nearest(from, uri);
    const found = resource && this.#findIn(resource, fragment);
    if (found) return found;
    const advice = resource ? "" : '; no other document is fetched, so put a copy with that "$id" under "$defs"';
    place.error(`there is nothing at ${quote(reference)}${advice}`);
    return undefined;
  }

  /** Where a dynamic reference leads, given the schemas that are being applied, the outermost first. */
  outermost({ target, anchor }: DynamicTarget, entered: object[]): Schema {
    if (anchor === undefined) return target;
    for (const schema of entered) {
      const anchored = this.#positions.get(schema)?.resource.dynamicAnchors.get(anchor);
      if (anchored) return anchored;
    }
    return target;
  }

  #register(resource: Resource, place: Place): void {
    if (++this.#count > MANIFEST.schemaIds) {
      place.at("$id").error(`is more than the ${MANIFEST.schemaIds} that a schema may have`);
      return;
    }
    this.#byUri.set(resource.uri, resource);
    for (let at = this.#positions.get(resource.root); at; at = this.#positions.get(at.parent)) {
      at.below ??= new Map();
      if (!at.below.has(resource.uri)) at.below.set(resource.uri, resource);
    }
  }

  // TypeBox repeats an `$id` wherever its type is used, and two of its modules may use one name.
  #nearest(from: JsonObject, uri: string): Resource | undefined {
    for (let at = this.#positions.get(from); at; at = this.#positions.get(at.parent)) {
      const resource = at.below?.get(uri);
      if (resource) return resource;
    }
    return this.#byUri.get(uri);
  }

  #findIn({ root, anchors, dynamicAnchors }: Resource, fragment: string): Found | undefined {
    let holder = root;
    let target: unknown = fragment === "" || fragment.startsWith("/") ? root : undefined;
    for (const step of fragment.split("/").slice(1)) {
      if (this.#positions.has(target)) holder = target as JsonObject;
      const key = step.replaceAll("~1", "/").replaceAll("~0", "~");
      target = typeof target === "object" && target !== null ? getOwn(target as JsonObject, key) : undefined;
    }
    if (target === undefined) target = anchors.get(fragment);
    if (target === undefined) return undefined;
    return { target, holder, dynamicAnchor: dynamicAnchors.get(fragment) === target ? fragment : undefined };
  }
}
