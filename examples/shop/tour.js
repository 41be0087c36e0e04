// Takes the shop through a script's whole life, and prints each step.

import { readdirSync, readFileSync } from "node:fs";
import { startShop } from "./backend.js";
import { yard } from "./connect.js";
import { orders, vouchers } from "./shop.js";

const SCRIPTS = ["discount", "stock-check", "rewards", "savings-panel"];

const step = (title) => console.log(`\n${title}`);
const say = (text) => console.log(`   ${text}`);

function deploy(script, folder = script, more = {}) {
  const root = new URL(`scripts/${folder}/`, import.meta.url);
  const files = Object.fromEntries(readdirSync(root).map((name) => [name, readFileSync(new URL(name, root), "utf8")]));
  return yard.deploy(script, { app: "shop", files, ...more });
}

async function approve({ grants }) {
  for (const { id, script, capability, risk } of grants) {
    await yard.request("POST", "/grants/{id}/approve", { params: { id } });
    say(`approved: ${capability} for ${script} (${risk} risk)`);
  }
}

/** So that the tour can be taken again. */
async function removeEarlierTour() {
  for await (const { name, app } of yard.paginate("/scripts")) {
    if (!SCRIPTS.includes(name)) continue;
    if (app !== "shop") throw new Error(`The tour needs the name "${name}", which one of your scripts has.`);
    await yard.request("DELETE", "/scripts/{name}", { params: { name } });
  }
}

const price = (order) => yard.execute({ script: "discount", input: { order: order.id } });

async function grantAndRun() {
  step("1. A developer deploys a discount script, which asks to read orders.");
  const deployment = await deploy("discount");
  const denied = await price(orders[0]);
  say(`${denied.error.code}: ${denied.error.message}`);

  step("2. An admin approves, and the script calls the shop.");
  await approve(deployment);
  const runs = [];
  for (const order of orders) {
    const run = await price(order);
    if (run.error) throw new Error(run.error.message);
    say(`${order.id} costs ${run.value.cents} cents`);
    runs.push(run);
  }

  step("3. Both the denied call and the allowed one are in the audit log.");
  for (const { id } of [denied, runs[0]]) {
    for await (const { action, actor, details } of yard.paginate("/audit", { query: { execution_id: id } })) {
      say(`${action}: ${details.binding} by ${actor}`);
    }
  }
  say(`the log's hash chain is ${(await yard.request("GET", "/audit/verify")).ok ? "whole" : "broken"}`);
}

async function plugIn(shopUrl) {
  step("4. Two scripts handle the checkout hook. One of them uses the shop's Voucher class.");
  await deploy("stock-check");
  await approve(await deploy("rewards"));
  for (const { id } of [orders[0], orders[2]]) {
    const { ok, messages } = await (await fetch(`${shopUrl}/orders/${id}/checkout`, { method: "POST" })).json();
    say(`${id} is ${ok ? "accepted" : "refused"}: ${messages.join(" ")}`);
  }
  for (const { code, customer, cents, note } of vouchers)
    say(`the shop has ${code}: ${cents} cents for ${customer}, "${note}"`);

  step("5. A script fills the panel beside an order.");
  await approve(await deploy("savings-panel"));
  const { fragments } = await yard.renderSlot("shop", "order.side", {
    data: { order: orders[0], price: { saved: 400 } },
  });
  for (const { html } of fragments) say(html.trim().replace(/\s+/g, " "));
}

async function compareBeforeRelease() {
  step("6. Version 2 adds a discount for large orders. It is compared with the real runs before its release.");
  // The run that was denied is left out: it made no call that version 2 could be answered from.
  const body = { last: orders.length };
  const { version } = await deploy("discount", "discount-v2", { release: false });
  const params = { name: "discount", version };
  const report = await yard.request("POST", "/scripts/{name}/versions/{version}/compare", { params, body });
  say(`${report.total} runs: ${report.same} the same, ${report.different} different`);
  for (const { execution_id: id, changes } of report.samples) {
    const { input } = await yard.request("GET", "/executions/{id}", { params: { id } });
    for (const { path, before, after } of changes) say(`${input.order}: ${path} goes from ${before} to ${after}`);
  }
  const released = await yard.request("GET", "/scripts/{name}", { params: { name: "discount" } });
  say(`A member with a large order would pay more, so version ${released.version} stays released.`);
}

try {
  await removeEarlierTour();
  const shop = await startShop(0);
  await grantAndRun();
  await plugIn(shop.url);
  await compareBeforeRelease();
  shop.close();
} catch (error) {
  console.error(`\nThe tour stopped: ${error.message}`);
  process.exit(1);
}
