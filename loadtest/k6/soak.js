// A moderate rate for long. DURATION sets how long. Watch process_resident_memory_bytes meanwhile.

export { closeTenant as teardown, executeAdd as default, openTenant as setup } from "./service.js";

/** @type {import("k6/options").Options} */
export const options = {
  teardownTimeout: "2m",
  scenarios: {
    soak: {
      executor: "constant-arrival-rate",
      rate: Number(__ENV.RATE ?? 500),
      duration: __ENV.DURATION ?? "2h",
      preAllocatedVUs: 256,
    },
  },
  thresholds: { checks: ["rate>0.9999"], http_req_duration: ["p(99)<200"] },
};
