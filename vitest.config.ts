import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { LongFirstSequencer } from "./test/runner/sequencer.ts";

export default defineConfig({
  test: {
    include: ["**/*.test.ts"],
    exclude: ["**/node_modules/**", "dist/**"],
    globalSetup: "test/runner/global-set-up.ts",
    // One more than the cores, since the tests of crashes and schedules mostly wait.
    maxWorkers: Math.min(availableParallelism() + 1, 4),
    // Files take turns in a few processes, which then load their imports, and start a shared service, only once.
    isolate: false,
    // V8 stops optimising expressions in a process that has compiled many. Here that is so from the start, not by chance.
    execArgv: ["--no-regexp-optimization"],
    sequence: { sequencer: LongFirstSequencer },
    // These only end a hang. A test that starts several processes takes ten times as long on a busy machine.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
