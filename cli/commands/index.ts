import type { Command, Flag } from "../command.ts";
import { keys, tenants } from "./access.ts";
import { alerts } from "./alerts.ts";
import { approvals } from "./approvals.ts";
import { libraries, manifests } from "./apps.ts";
import { audit } from "./audit.ts";
import { authoring } from "./authoring.ts";
import { blobs } from "./blobs.ts";
import { cache } from "./cache.ts";
import { completion } from "./completion.ts";
import { connections } from "./connections.ts";
import { databases } from "./databases.ts";
import { erase } from "./erase.ts";
import { execute } from "./execute.ts";
import { executions, logs, signal } from "./executions.ts";
import { grants } from "./grants.ts";
import { install, installs, uninstall } from "./installs.ts";
import { issuers } from "./issuers.ts";
import { providers } from "./providers.ts";
import { queues } from "./queues.ts";
import { compare, deploy, promote, release, replay, rollback } from "./releases.ts";
import { schedules } from "./schedules.ts";
import { ps, scripts } from "./scripts.ts";
import { health, login, logout, serve, whoami } from "./service.ts";
import { settings } from "./settings.ts";
import { config, kv, secrets } from "./state.ts";
import { tokens } from "./tokens.ts";
import { urls } from "./urls.ts";
import { failures, usage } from "./usage.ts";

export const GLOBAL_FLAGS: Flag[] = [
  ["--json", "Print only JSON, errors included"],
  ["--url <url>", "The service (SCRIPTYARD_URL)"],
  ["--key <key>", "Your key (SCRIPTYARD_KEY)"],
  ["--tenant <name>", "For the operator: the tenant to act in"],
  ["--no-color", "No colour (NO_COLOR)"],
];

/** The first words that have commands under them. */
export const GROUPS: Record<string, string> = {
  scripts: "List, disable and delete scripts",
  installs: "See shared scripts, and who has installed them",
  executions: "List, read, retry and cancel executions",
  config: "Read and change a script's config",
  kv: "Read and change a script's store",
  blobs: "Upload and download a script's blobs",
  cache: "Drop cached results",
  schedules: "Run scripts at set times",
  queues: "Push messages, and see to dead letters",
  urls: "Give scripts public URLs",
  alerts: "Be told when something goes wrong",
  grants: "Decide what scripts may do",
  approvals: "Approve or deny single calls",
  audit: "Read and verify the audit log",
  manifests: "Store what your backend offers to scripts",
  libraries: "Store npm packages for scripts to import",
  secrets: "Store secrets that scripts can use but not read",
  providers: "Register OAuth clients",
  connections: "Connect accounts with OAuth, for scripts to use",
  databases: "Store databases that scripts can query",
  keys: "Make and revoke keys",
  tokens: "Make tokens for people, browsers and agents",
  settings: "Read and change your tenant's settings",
  tenants: "Manage tenants, as the operator",
  issuers: "Set up single sign-on, as the operator",
};

/** As the help lists them. */
export const SECTIONS: Record<string, Command[]> = {
  "Write scripts, with no server": authoring,
  "Ship them": [
    deploy,
    release,
    promote,
    rollback,
    compare,
    install,
    uninstall,
    ...installs,
    ...scripts,
    ...config,
    ...kv,
    ...blobs,
    ...cache,
    ...schedules,
    ...urls,
  ],
  "Run and watch them": [execute, signal, logs, ps, ...executions, ...queues, replay, failures, usage, ...alerts],
  Administer: [
    ...grants,
    ...approvals,
    ...audit,
    erase,
    ...manifests,
    ...libraries,
    ...secrets,
    ...providers,
    ...connections,
    ...databases,
    ...keys,
    ...tokens,
    ...settings,
    ...tenants,
    ...issuers,
  ],
  "Set up": [serve, health, login, logout, whoami, completion(() => [COMMANDS, GLOBAL_FLAGS])],
};

export const COMMANDS: Command[] = Object.values(SECTIONS).flat();
