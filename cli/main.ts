#!/usr/bin/env node
const words = process.argv.slice(2);
// How a container starts. It has no flags to parse.
if (words.length === 1 && words[0] === "serve") {
  const { serve } = await import("./serve/serve.ts");
  process.exit(await serve(process.env));
}
const { main } = await import("./program.ts");
process.exitCode = await main(words);
