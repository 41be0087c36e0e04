hooks.checkout((order) => {
  const short = order.lines.find(({ sku, quantity }) => stock.level(sku) < quantity);
  return short ? { ok: false, message: `There is not enough ${short.sku} in stock.` } : { ok: true };
});
