export default async function price({ order: id }) {
  const order = await orders.get(id);
  const cents = order.lines.reduce((sum, line) => sum + line.quantity * line.cents, 0);
  // The mistake that compare catches: a member with a large order drops from 10% to 5%.
  const percent = cents >= 10000 ? 5 : order.member ? 10 : 0;
  return { cents: Math.round((cents * (100 - percent)) / 100) };
}
