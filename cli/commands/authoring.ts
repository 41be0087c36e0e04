// The commands that need no server. Each loads the compiler or the sandbox only when it runs.

import { command, durationMs, type Flag, portNumber, repeated } from "../command.ts";
import type { RunFlags } from "../local/run.ts";
import type { TestFlags } from "../testing/runner.ts";
import { CALL_FLAGS, OUTPUT } from "./flags.ts";

const APP: Flag = ["--app <file>", "The app's manifest, if not the app-manifest.json nearby"];
const RUN_FLAGS: Flag[] = [
  ...CALL_FLAGS,
  ["--hook <name>", "Fire this hook's handlers, with --args"],
  ["--phase <phase>", "The hook's phase", ["pre", "post", "done", "error"]],
  ["--event <id>", "Fire this event's handlers, with --args"],
  APP,
  ["--config <json>", "The script's config: JSON or @FILE"],
  ["--kv <json>", "What its store holds at first: JSON or @FILE"],
  ["--responses <json>", "Answers to fetch, by URL: JSON or @FILE"],
  ["--signals <json>", "Signals for waitFor, by name. Sleeps pass at once"],
  ["--capability <name>", "Grant only these of what it asks for (repeatable)", repeated],
];

export const authoring = [
  command<[string], { type?: "script" | "app"; app?: string }>({
    usage: "init <name>",
    summary: "Start a TypeScript script with a test, or an app",
    flags: [
      ["--type <type>", "What to start (default: script)", ["script", "app"]],
      ["--app <file>", "For a script: the manifest of the app that it is for"],
    ],
    examples: ["init hello", "init shop --type app"],
    run: async ([name], flags) => (await import("../local/init.ts")).init(name, flags),
  }),
  command<[string | undefined], RunFlags>({
    usage: "run [path]",
    summary: "Run a script here, in the real sandbox",
    more: "It holds all that its manifest asks for, and no call leaves this machine. Its value goes to standard output.",
    flags: RUN_FLAGS,
    examples: [
      `run --input '{"name": "Ada"}'`,
      "cat order.json | scriptyard run price.ts",
      `run --hook checkout --args '[{"total": 80}]' --bindings @answers.json`,
    ],
    run: async ([path = "."], flags) => (await import("../local/run.ts")).run(path, flags),
  }),
  command<[string | undefined], RunFlags>({
    usage: "dev [path]",
    summary: "Run a script again whenever it is saved",
    more: "Its store lasts from one run to the next.",
    flags: [...RUN_FLAGS, ["--port <number>", "Serve it on loopback, as its URL would", portNumber]],
    examples: ["dev --input @order.json", "dev --port 8788"],
    run: async ([path = "."], flags) => (await import("../local/run.ts")).dev(path, flags),
  }),
  command<[string | undefined], TestFlags>({
    usage: "test [path]",
    summary: "Run a script's tests, in the real sandbox",
    more: "Tests are the files named *.test.ts or *.test.js.",
    flags: [
      ["-t, --filter <text>", "Only tests whose names have this in them"],
      ["-w, --watch", "Run them again on every save"],
      ["--timeout <duration>", "The most that one test may take (default: 30s)", durationMs],
      APP,
    ],
    examples: ["test", "test src/price.test.ts --filter discount"],
    run: async ([path = "."], flags) => (await import("../testing/runner.ts")).test(path, flags),
  }),
  command<[string[]], { cross?: boolean }>({
    usage: "validate [paths...]",
    summary: "Check manifests, or a script's whole folder",
    flags: [["--cross", "Also hold the scripts against the one app among the paths"]],
    examples: ["validate", "validate --cross app-manifest.json mod-manifest.json"],
    run: async ([paths], flags) => (await import("../local/validate.ts")).validate(paths, flags),
  }),
  command<[string | undefined], { output?: string }>({
    usage: "typegen [manifest]",
    summary: "Write TypeScript types for an app's scripts",
    more: 'With no manifest, it refreshes this script\'s types folder: the "scriptyard" module, tests, and the app nearby.',
    flags: [OUTPUT],
    examples: ["typegen", "typegen app-manifest.json --output app.d.ts"],
    run: async ([path], flags) => (await import("../local/generate.ts")).typegen(path, flags.output),
  }),
  command<[string | undefined], { output?: string }>({
    usage: "docgen [manifest]",
    summary: "Write a Markdown reference for an app's scripts",
    flags: [OUTPUT],
    examples: ["docgen app-manifest.json --output scripting.md"],
    run: async ([path], flags) => (await import("../local/generate.ts")).docgen(path, flags.output),
  }),
  command<[string | undefined], { output?: string; allowUrl?: string[]; check?: boolean }>({
    usage: "sanitize [file]",
    summary: "Show what is left of a fragment's markup once it is safe",
    flags: [
      ["--allow-url <pattern>", "Keep images from here (repeatable)", repeated],
      ["--check", "Exit with 1 if anything is removed"],
      OUTPUT,
    ],
    examples: ["sanitize panel.html", "sanitize panel.html --check"],
    run: async ([path = "-"], flags) => (await import("../local/sanitize.ts")).sanitize(path, flags),
  }),
  command<[string[]], { manifest?: string; write?: boolean; check?: boolean; output?: string }>({
    usage: "scan [paths...]",
    summary: "Read @xript and @xript-cap comments into an app's manifest",
    flags: [
      ["-m, --manifest <file>", "The manifest to add to (default: app-manifest.json, if there is one)"],
      ["-w, --write", "Write the result back to it"],
      ["--check", "Exit with 1 if it lacks any binding"],
      OUTPUT,
    ],
    examples: ["scan src", "scan src --write"],
    run: async ([paths], flags) => (await import("../local/scan.ts")).scan(paths, flags),
  }),
];
