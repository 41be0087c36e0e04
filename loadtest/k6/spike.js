// Twenty times the load within five seconds, and back. RATE sets the peak, in executions a second.

export { closeTenant as teardown, executeAdd as default, openTenant as setup } from "./service.js";

const PEAK = Number(__ENV.RATE ?? 4000);
const CALM = Math.ceil(PEAK / 20);

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: {
    spike: {
      executor: "ramping-arrival-rate",
      startRate: CALM,
      preAllocatedVUs: 256,
      maxVUs: 2000,
      stages: [
        { target: CALM, duration: "30s" },
        { target: PEAK, duration: "5s" },
        { target: PEAK, duration: "30s" },
        { target: CALM, duration: "5s" },
        { target: CALM, duration: "30s" },
      ],
    },
  },
  thresholds: { checks: ["rate>0.999"], http_req_duration: ["p(95)<500"] },
};
