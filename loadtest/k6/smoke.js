// One caller: does it work at all?

export { closeTenant as teardown, executeAdd as default, openTenant as setup } from "./service.js";

/** @type {import("k6/options").Options} */
export const options = {
  vus: 1,
  iterations: 20,
  thresholds: { checks: ["rate==1"], http_req_duration: ["p(95)<500"] },
};
