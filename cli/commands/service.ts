// Starting the service, reaching it, and seeing how it does.

import type { Schemas } from "../../sdk/index.ts";
import { clientFor, connect } from "../client/connect.ts";
import {
  DEFAULT_URL,
  findTarget,
  forgetLogin,
  isThisMachine,
  loginPath,
  saveLogin,
  statedUrl,
} from "../client/credentials.ts";
import { command, type Flag } from "../command.ts";
import { Failure } from "../failure.ts";
import { answer, done, note, paint, warn } from "../terminal/output.ts";
import { describePerson } from "../terminal/people.ts";
import { readSecret } from "../terminal/prompt.ts";
import { fields } from "../terminal/table.ts";

const HEALTH_TIMEOUT_MS = 10_000;

/** Keys have no flag, since other users of a machine can read its command lines. */
const SETTINGS: [variable: string, ...Flag][] = [
  ["PORT", "-p, --port <port>", "The port to listen on, by default 8787"],
  ["HOST", "--host <address>", "The address to listen on, by default 127.0.0.1"],
  ["SCRIPTYARD_DATA_DIR", "--data-dir <folder>", "For embedded Postgres and its keys, by default .scriptyard"],
  ["DATABASE_URL", "--database-url <url>", "A Postgres of your own"],
  ["REDIS_URL", "--redis-url <url>", "A Redis for the queue"],
  ["SCRIPTYARD_ROLE", "--role <role>", "all, api or worker"],
  ["SCRIPTYARD_EGRESS_ALLOW", "--egress-allow <hosts>", "Private hosts that every tenant may call"],
  ["SCRIPTYARD_LOG_LEVEL", "--log-level <level>", "debug, info, warn, error or silent"],
];

export const serve = command<[], Record<string, string | undefined>>({
  usage: "serve",
  summary: "Start the service",
  more: "Each flag stands for the variable that is named with it.",
  flags: SETTINGS.map(([variable, spelling, description]) => [spelling, `${description} (${variable})`]),
  examples: ["serve", "serve --port 9000 --egress-allow 127.0.0.1:3000"],
  async run(_, flags) {
    const env = { ...process.env };
    for (const [variable, spelling] of SETTINGS) {
      const name = /--(\S+)/.exec(spelling)?.[1]?.replace(/-(\w)/g, (_dash, letter) => letter.toUpperCase());
      env[variable] = flags[name ?? ""] ?? env[variable];
    }
    process.exit(await (await import("../serve/serve.ts")).serve(env));
  },
});

const whoIs = ({ role, tenant }: Schemas["Caller"]): string => (tenant ? `${role} of the tenant ${tenant.name}` : role);

export const login = command({
  usage: "login",
  summary: "Remember a service's URL and your key",
  more: "The key is read from a prompt or from standard input.",
  examples: ["login --url https://scripts.example.com"],
  async run(_, flags) {
    const url = statedUrl(flags) ?? DEFAULT_URL;
    if (url.startsWith("http:") && !isThisMachine(url)) warn(`${url} is not encrypted, so others may read the key.`);
    const key = (flags.key ?? (await readSecret(`your key for ${url}`))).trim();
    const caller = await (await clientFor({ url, key, source: "" })).request("GET", "/me");
    saveLogin(url, key);
    answer({ url, path: loginPath(), ...caller }, () => done(`Logged in to ${url} as ${whoIs(caller)}`));
    const { source } = findTarget({});
    if (source && source !== loginPath()) note(`Here, ${source} comes before this login.`);
  },
});

export const logout = command({
  usage: "logout",
  summary: "Forget the stored key",
  examples: ["logout"],
  async run() {
    const wasThere = forgetLogin();
    answer({ deleted: wasThere ? loginPath() : null }, () =>
      wasThere ? done("Logged out") : "You were not logged in.",
    );
  },
});

export const whoami = command({
  usage: "whoami",
  summary: "Show which service commands reach, and as whom",
  examples: ["whoami"],
  async run(_, flags) {
    const { request, target } = await connect(flags);
    const caller = await request("GET", "/me");
    const { url, source } = target;
    answer({ url, key_source: source, ...caller }, () =>
      fields({ url, tenant: caller.tenant?.name, role: caller.role, as: describePerson(caller), "key from": source }),
    );
  },
});

export const health = command({
  usage: "health",
  summary: "Check that the service is ready",
  more: "It needs no key.",
  examples: ["health", "health --url https://scripts.example.com"],
  async run(_, flags) {
    const { url } = findTarget(flags);
    const response = await fetch(`${url}/readyz`, { signal: AbortSignal.timeout(HEALTH_TIMEOUT_MS) }).catch((error) => {
      throw new Failure("unreachable", `No answer from Scriptyard at ${url} (${error.cause?.code ?? error.name}).`);
    });
    const readiness = (await response.json().catch(() => null)) as Schemas["Readiness"] | null;
    if (!readiness?.checks) throw new Failure("unexpected_answer", `What answers at ${url} is not Scriptyard.`);
    const checks = Object.entries(readiness.checks).map(([name, isUp]) => [
      name,
      isUp ? "ok" : paint("red", "failing"),
    ]);
    const state = paint(response.ok ? "green" : "red", readiness.status);
    answer({ url, ...readiness }, () =>
      fields({ url, status: state, ...Object.fromEntries(checks), workers: readiness.workers }),
    );
    return response.ok;
  },
});
