// The shop itself. Nothing here knows of scripts, except which errors they may be shown.

import { BindingError } from "scriptyard/sdk";

const line = (sku, quantity, cents) => ({ sku, quantity, cents });

export const orders = [
  { id: "A-1", customer: "Ada", member: true, lines: [line("tea", 4, 1000)] },
  { id: "A-2", customer: "Ben", member: false, lines: [line("tea", 1, 1000), line("pot", 1, 3000)] },
  { id: "A-3", customer: "Cleo", member: true, lines: [line("pot", 5, 3000)] },
];
export const vouchers = [];
const stock = new Map([
  ["tea", 40],
  ["pot", 2],
]);

export function getOrder(id) {
  const order = orders.find((each) => each.id === id);
  if (!order) throw new BindingError(`there is no order ${id}`, { code: "E_NOT_FOUND", data: { id } });
  return order;
}

export const stockLevel = (sku) => stock.get(sku) ?? 0;

export class Voucher {
  note = "";

  constructor(cents) {
    // The manifest promises only a number.
    if (!Number.isInteger(cents) || cents < 1 || cents > 2000) {
      throw new BindingError("a voucher is worth from 1 to 2000 cents", { code: "E_OUT_OF_RANGE" });
    }
    this.cents = cents;
  }

  issue(customer) {
    const code = `V-${vouchers.length + 1}`;
    vouchers.push({ code, customer, cents: this.cents, note: this.note });
    return code;
  }
}
