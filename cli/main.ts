#!/usr/bin/env node
const [command] = process.argv.slice(2);
if (command === "serve") {
  const { serve } = await import("./serve/serve.ts");
  process.exit(await serve(process.env));
}
process.stderr.write("Usage: scriptyard serve\n");
process.exit(2);
