export default async function price({ order: id }) {
  const order = await orders.get(id);
  const cents = order.lines.reduce((sum, line) => sum + line.quantity * line.cents, 0);
  const percent = order.member ? 10 : 0;
  return { cents: Math.round((cents * (100 - percent)) / 100) };
}
