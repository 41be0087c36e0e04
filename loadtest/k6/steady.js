// A fixed rate for five minutes, after a warm-up. RATE sets it, in executions a second.

export { closeTenant as teardown, executeAdd as default, openTenant as setup } from "./service.js";

const RATE = Number(__ENV.RATE ?? 1000);

/** @type {import("k6/options").Options} */
export const options = {
  scenarios: {
    warmup: {
      executor: "ramping-arrival-rate",
      preAllocatedVUs: 512,
      stages: [{ target: RATE, duration: "15s" }],
      gracefulStop: "1s",
    },
    steady: {
      executor: "constant-arrival-rate",
      startTime: "16s",
      rate: RATE,
      duration: "5m",
      // All in advance: k6 drops iterations while it makes more.
      preAllocatedVUs: 512,
    },
  },
  thresholds: {
    checks: ["rate==1"],
    "http_req_duration{scenario:steady}": ["p(95)<50", "p(99)<200"],
    "dropped_iterations{scenario:steady}": ["count==0"],
  },
};
