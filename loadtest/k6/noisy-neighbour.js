// One tenant floods the service with endless loops, memory hogs and a backlog. The other must not notice.

import { NOISE } from "../requests.ts";
import { closeTenant, executeAdd, openTenant, send } from "./service.js";

/** @typedef {Record<"quiet" | "noisy", import("./service.js").Tenant>} Tenants */

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: {
    quiet: { executor: "constant-arrival-rate", exec: "quiet", rate: 50, duration: "1m", preAllocatedVUs: 64 },
    loops: { executor: "constant-vus", exec: "loops", vus: 32, duration: "1m" },
    memory: { executor: "constant-vus", exec: "memory", vus: 16, duration: "1m" },
    backlog: { executor: "shared-iterations", exec: "backlog", vus: 1, iterations: 10 },
  },
  thresholds: { "checks{scenario:quiet}": ["rate==1"], "http_req_duration{scenario:quiet}": ["p(95)<100"] },
};

/** @returns {Tenants} */
export const setup = () => ({ quiet: openTenant(), noisy: openTenant() });

/** @param {Tenants} tenants */
export const quiet = (tenants) => executeAdd(tenants.quiet);
/** @param {Tenants} tenants */
export const loops = ({ noisy }) => send(noisy.key, NOISE.loops);
/** @param {Tenants} tenants */
export const memory = ({ noisy }) => send(noisy.key, NOISE.memory);
/** @param {Tenants} tenants */
export const backlog = ({ noisy }) => send(noisy.key, NOISE.backlog);

/** @param {Tenants} tenants */
export function teardown(tenants) {
  closeTenant(tenants.quiet);
  closeTenant(tenants.noisy);
}
