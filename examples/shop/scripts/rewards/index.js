// Handlers run in parallel, so this one cannot count on the stock check having passed.
const canShip = (order) => order.lines.every(({ sku, quantity }) => stock.level(sku) >= quantity);

hooks.checkout((order) => {
  if (!order.member || !canShip(order)) return { ok: true };
  const voucher = new Voucher(500);
  voucher.note = `Thanks for ${order.id}`;
  return { ok: true, message: `Voucher ${voucher.issue(order.customer)} is worth ${voucher.cents} cents.` };
});
