import { FETCH, MANIFEST, RESULTS, URLS } from "../../core/limits.ts";
import { isObject, type JsonObject } from "../checking/json.ts";
import { quote } from "../checking/report.ts";
import {
  anyObject,
  flag,
  forRepeats,
  integer,
  listOf,
  mapOf,
  matching,
  mismatch,
  objectOf,
  oneOf,
  type Rule,
  shortText,
  text,
  textUpTo,
} from "../checking/rules.ts";
import {
  type Header,
  headerRules,
  type Parameter,
  parameters,
  type Returns,
  type Risk,
  returns,
  risk,
  slug,
} from "../checking/shared-fields.ts";
import { readSchema } from "../schema/format.ts";
import { type ConfigField, configField } from "./config.ts";
import { isUrlPattern } from "./url-pattern.ts";

export interface ScriptManifest extends Header {
  family?: string;
  author?: string;
  license?: string;
  capabilities?: string[] | Record<string, CapabilityClaim>;
  permissions?: Permissions;
  entry?: string | string[] | EntryBlock;
  fills?: Record<string, JsonObject[]>;
  fragments?: (Fragment & { id: string; slot: string })[];
  contributions?: { provides?: Role[] };
  config?: Record<string, ConfigField>;
  input?: JsonObject | boolean;
  output?: JsonObject | boolean;
  inputPorts?: Port[];
  outputPorts?: Port[];
  cache?: CacheSettings;
  requests_per_minute?: number;
  /** Overseer's datasets. */
  consumes?: string[];
  /** Present for a script that came with a `plugin.toml`, which gets the `bext` global. */
  bext?: BextPlugin;
}

export interface CacheSettings {
  ttl_seconds: number;
  stale_seconds?: number;
}

/** What a script says about a capability that it asks for. */
export interface CapabilityClaim {
  description?: string;
  risk?: Risk;
}

export interface Permissions {
  allowed_urls?: string[];
  max_fetch_per_minute?: number;
  secrets?: string[];
  send?: string[];
  receive?: string[];
}

export interface EntryBlock {
  script: string;
  format?: "script" | "module";
  exports?: Record<string, ExportDeclaration>;
}

export interface ExportDeclaration {
  description: string;
  params?: Parameter[];
  returns?: Returns;
  capability?: string;
}

export interface DomHandler {
  selector: string;
  on: string;
  handler: string;
}

export interface FragmentBinding {
  name: string;
  /** Keys into the render's data, with dots between them. */
  path: string;
}

export interface Fragment {
  id?: string;
  format: string;
  source: string;
  inline?: boolean;
  bindings?: FragmentBinding[];
  handlers?: DomHandler[];
  /** The older name of `handlers`. */
  events?: DomHandler[];
  priority?: number;
}

export interface Role {
  role: string;
  fns: Record<string, string>;
}

const PORT_TYPES = ["Text", "Number", "Boolean", "Json", "Image", "Any"] as const;

export interface Port {
  name: string;
  type: (typeof PORT_TYPES)[number];
  description?: string;
}

export interface BextPlugin {
  kinds?: string[];
  storage_quota_kb?: number;
}

const requestsOf = (item: Rule): Rule => listOf(item, { max: MANIFEST.requests });

const capabilityList = requestsOf(shortText);
const capabilityMap = mapOf(objectOf<CapabilityClaim>({ description: text, risk }));

const capabilities: Rule = (value, place) => {
  if (Array.isArray(value)) return capabilityList(value, place);
  if (!isObject(value)) return mismatch(place, "a list or an object", value);
  if (Object.keys(value).length > MANIFEST.requests) place.error(`must have at most ${MANIFEST.requests} entries`);
  capabilityMap(value, place);
};

const urlPattern = textUpTo(MANIFEST.urlPatternChars, (pattern, place) => {
  if (!isUrlPattern(pattern))
    place.error(`must be a pattern such as "https://*.example.com/v1/*", got ${quote(pattern)}`);
  else if (pattern.split("/").length === 3)
    place.warn(`matches only the path "/"; for every path, write ${quote(`${pattern}/*`)}`);
});

const fetchRate: Rule = (value, place) => {
  integer(0)(value, place);
  if (typeof value === "number" && value > FETCH.maxPerMinute)
    place.warn(`is lowered to the ceiling of ${FETCH.maxPerMinute}`);
};

const exactName = matching(/^[^\s*\p{Cc}\p{Cs}]+$/u, "one exact name, without spaces or wildcards");

export const permissionRules: Record<keyof Permissions, Rule> = {
  allowed_urls: requestsOf(urlPattern),
  max_fetch_per_minute: fetchRate,
  secrets: requestsOf(exactName),
  send: requestsOf(exactName),
  receive: requestsOf(exactName),
};

const exportDeclaration = objectOf<ExportDeclaration>(
  { description: text, params: parameters, returns, capability: shortText },
  { required: ["description"] },
);

const entryList = listOf(text, { min: 1 });
const entryBlock = objectOf<EntryBlock>(
  { script: text, format: oneOf("script", "module"), exports: mapOf(exportDeclaration) },
  { required: ["script"] },
);

const entry: Rule = (value, place) => {
  if (Array.isArray(value)) entryList(value, place);
  else if (isObject(value)) entryBlock(value, place);
  else if (typeof value !== "string") mismatch(place, "a path, a list of paths or an object", value);
};

const domHandlers = listOf(
  objectOf<DomHandler>({ selector: text, on: text, handler: text }, { required: ["selector", "on", "handler"] }),
);

export const fragmentRules: Record<keyof Fragment, Rule> = {
  id: shortText,
  format: text,
  source: text,
  inline: flag,
  bindings: listOf(objectOf({ name: text, path: text }, { required: ["name", "path"] })),
  handlers: domHandlers,
  events: domHandlers,
  priority: integer(),
};

const fragmentWithSlot = objectOf<Fragment & { slot: string }>(
  { ...fragmentRules, id: matching(/^[a-z][a-z0-9-]*$/, "lower-case letters, digits and hyphens"), slot: shortText },
  { required: ["id", "slot", "format", "source"] },
);

const role = objectOf<Role>(
  { role: slug, fns: mapOf(text) },
  {
    required: ["role", "fns"],
    more({ fns }, place) {
      if (isObject(fns) && Object.keys(fns).length === 0) place.at("fns").error("must name at least one function");
    },
  },
);

const portList = listOf(
  objectOf<Port>({ name: shortText, type: oneOf(...PORT_TYPES), description: text }, { required: ["name", "type"] }),
);

const ports: Rule = (value, place) => {
  portList(value, place);
  forRepeats(value, "name", (index) => place.at(index, "name").error("repeats the name of an earlier port"));
};

const cache = objectOf<CacheSettings>(
  { ttl_seconds: integer(1, RESULTS.seconds), stale_seconds: integer(0, RESULTS.seconds) },
  { required: ["ttl_seconds"] },
);

const dataset: Rule = (value, place) => {
  if (typeof value === "string" && /^@[^\s:]+:[^\s:]+$/.test(value))
    place.warn(
      `nothing provides the dataset ${quote(value)}, since there are no datasets here. The script still loads`,
    );
  else place.error('must be a dataset\'s id, such as "@plugin:name"');
};

export const scriptFormat: Rule = objectOf<ScriptManifest>({
  ...headerRules,
  family: slug,
  author: textUpTo(128),
  license: textUpTo(128),
  capabilities,
  permissions: objectOf<Permissions>(permissionRules),
  entry,
  fills: mapOf(listOf(anyObject)),
  fragments: listOf(fragmentWithSlot),
  contributions: objectOf({ provides: listOf(role) }),
  config: mapOf(configField),
  input: readSchema,
  output: readSchema,
  inputPorts: ports,
  outputPorts: ports,
  cache,
  requests_per_minute: integer(1, URLS.maxPerMinute),
  consumes: requestsOf(dataset),
  bext: objectOf<BextPlugin>({ kinds: listOf(shortText), storage_quota_kb: integer(0) }),
});
