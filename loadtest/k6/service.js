// What the scenarios share: a tenant of their own, and one checked execution.

import { check, fail } from "k6";
import http from "k6/http";
import { createTenant, deploy, execute, isRight, SUM } from "../requests.ts";

const URL = __ENV.SCRIPTYARD_URL ?? "http://127.0.0.1:8787";
const ADD = open("../workloads/add.js");

/** @typedef {{ id: string, key: string }} Tenant */

/** @type {(key: string, request: import("../requests.ts").Request) => import("k6/http").RefinedResponse<"text">} */
export const send = (key, { method, path, body }) =>
  http.request(method, URL + path, body, { headers: { Authorization: `Bearer ${key}` }, responseType: "text" });

const operatorKey = () => __ENV.SCRIPTYARD_OPERATOR_KEY ?? fail("Set SCRIPTYARD_OPERATOR_KEY.");

/** @returns {Tenant} */
export function openTenant() {
  const made = send(operatorKey(), createTenant(`k6-${Date.now()}-${Math.random().toString(36).slice(2)}`));
  if (made.status !== 201) fail(`POST /tenants answered ${made.status}`);
  const { id, admin_key: key } = JSON.parse(made.body);
  if (send(key, deploy("add", ADD)).status !== 201) fail("The script could not be deployed.");
  return { id, key };
}

/** @param {Tenant} tenant */
export function closeTenant({ id }) {
  send(operatorKey(), { method: "DELETE", path: `/tenants/${id}`, body: "" });
}

/** @param {Tenant} tenant */
export function executeAdd({ key }) {
  check(send(key, execute("add", SUM.input)), {
    "the value is right": ({ status, body }) => isRight(status, body, SUM.value),
  });
}
