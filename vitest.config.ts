import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "dist/**"],
    globalSetup: "test/global-set-up.ts",
    maxWorkers: Math.min(Math.max(availableParallelism(), 2), 4),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
