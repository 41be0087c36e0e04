// Twenty times the load within five seconds, and back.

export { closeTenant as teardown, executeAdd as default, openTenant as setup } from "./service.js";

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: {
    spike: {
      executor: "ramping-arrival-rate",
      startRate: 200,
      preAllocatedVUs: 256,
      maxVUs: 2000,
      stages: [
        { target: 200, duration: "30s" },
        { target: 4000, duration: "5s" },
        { target: 4000, duration: "30s" },
        { target: 200, duration: "5s" },
        { target: 200, duration: "30s" },
      ],
    },
  },
  thresholds: { checks: ["rate>0.999"], http_req_duration: ["p(95)<500"] },
};
