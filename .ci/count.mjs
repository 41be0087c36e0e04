// Ends a CI run: prints the slowest files, and then the tests' own counts, with skips and broken checks as failures.

import { readFileSync } from "node:fs";
import { relative } from "node:path";

const [reportPath, exitCode, brokenChecks] = process.argv.slice(2);
const { testResults = [] } = JSON.parse(readFileSync(reportPath, "utf8") || "{}");
const seconds = ({ startTime, endTime }) => Math.round((endTime - startTime) / 1_000);
console.log("--- the 20 slowest files");
for (const file of testResults.toSorted((a, b) => seconds(b) - seconds(a)).slice(0, 20))
  console.log(`${String(seconds(file)).padStart(4)} s  ${relative(".", file.name)}`);

const tests = testResults.flatMap((file) => file.assertionResults);
const passed = tests.filter(({ status }) => status === "passed").length;
for (const { status, fullName } of tests) if (status !== "passed") console.log(`${status}: ${fullName}`);

// A file that cannot load, or an error outside any test, fails the run without failing a test.
const failedTests = Math.max(tests.length - passed, exitCode !== "0" || passed === 0 ? 1 : 0);
const failed = failedTests + Number(brokenChecks);
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
