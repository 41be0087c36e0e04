import { startShop } from "./backend.js";

try {
  const { url } = await startShop(Number(process.env.SHOP_PORT || 3000));
  console.log(`The shop is open: ${url}/orders/A-1`);
} catch (error) {
  console.error(error.code === "EADDRINUSE" ? "The port is taken. Set SHOP_PORT to another." : error.message);
  process.exit(1);
}
