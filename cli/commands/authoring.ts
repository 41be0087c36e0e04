// The commands that need no server. Each loads the compiler or the sandbox only when it runs.

import { command, durationMs, type Flag, portNumber, repeated } from "../command.ts";
import type { DocgenFlags } from "../local/generate.ts";
import type { InitFlags } from "../local/init.ts";
import type { RunFlags } from "../local/run.ts";
import type { SanitizeFlags } from "../local/sanitize.ts";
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
  ["--blobs <folder>", "Start with this folder's files as its blobs, and write its blobs there"],
  ["--responses <json>", "Answers to fetch, by URL: JSON or @FILE"],
  ["--signals <json>", "Signals for waitFor, by name. Sleeps pass at once"],
  ["--capability <name>", "Grant only these of what it asks for (repeatable)", repeated],
  ["--live", "Make real calls: fetch the URLs that its manifest allows, with its secrets"],
  // Not --env-file, which Node takes for its own wherever it stands.
  ["--secrets <file>", "With --live: its secrets' values, if not in the script's .env"],
  ["--egress-allow <hosts>", "With --live: private hosts that fetch may reach (SCRIPTYARD_EGRESS_ALLOW)"],
  ["--endpoint <url>", "With --live: the backend for bindings, signed with SCRIPTYARD_SIGNING_SECRET"],
  ["--context <json>", "Passed on to that endpoint"],
];

export const authoring = [
  command<[string | undefined], InitFlags>({
    usage: "init [name]",
    summary: "Start a script with a test, a mod with a fragment, or an app",
    more: "It makes a folder of that name. With none, it uses this one. It overwrites nothing.",
    flags: [
      ["--type <type>", "What to start (default: script)", ["script", "app", "mod"]],
      ["--mod", "The same as --type mod"],
      ["--tier <tier>", "Start an app: 2 has bindings, and 3 a hook and a slot too (default: 2)", ["2", "3"]],
      ["--app <file>", "For a script or a mod: the manifest of the app that it is for"],
      ["--typescript", "Write TypeScript (the default)"],
      ["--javascript", "Write JavaScript"],
      ["-y, --yes", "Changes nothing, since it asks no questions"],
    ],
    examples: ["init hello", "init shop --type app", "init cart-note --mod --javascript"],
    run: async ([name = "."], flags) => (await import("../local/init.ts")).init(name, flags),
  }),
  command<[string | undefined], RunFlags>({
    usage: "run [path]",
    summary: "Run a script here, in the real sandbox",
    more: "It holds all that its manifest asks for, and without --live no call leaves this machine. Its value goes to standard output.",
    flags: RUN_FLAGS,
    examples: [
      `run --input '{"name": "Ada"}'`,
      "cat order.json | scriptyard run price.ts",
      `run --hook checkout --args '[{"total": 80}]' --bindings @answers.json`,
      "run --live --endpoint http://127.0.0.1:3000",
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
    more: "A script is compiled and its top level loaded, as for a deploy. No call is made.",
    flags: [["--cross", "Also hold the scripts against the one app among the paths"]],
    examples: ["validate", "validate --cross app-manifest.json mod-manifest.json"],
    run: async ([paths], flags) => (await import("../local/validate.ts")).validate(paths, flags),
  }),
  command<[string | undefined], { output?: string }>({
    usage: "typegen [manifest]",
    summary: "Write TypeScript types for an app's scripts",
    more: "With no manifest, it refreshes this script's types folder: the \"scriptyard\" module, its config, tests, and the app nearby. A script's manifest gives the types of its config alone.",
    flags: [OUTPUT],
    examples: ["typegen", "typegen app-manifest.json --output app.d.ts"],
    run: async ([path], flags) => (await import("../local/generate.ts")).typegen(path, flags.output),
  }),
  command<[string | undefined], DocgenFlags>({
    usage: "docgen [manifest]",
    summary: "Write a Markdown reference for an app's scripts",
    flags: [
      ["-o, --output <path>", 'Write one file, or pages if it is a folder or ends in "/"'],
      ["--link-format <format>", "With no-extension, links between pages leave out .md", ["default", "no-extension"]],
      ["--frontmatter <yaml>", "Put this at the head of every page"],
    ],
    examples: ["docgen app-manifest.json --output scripting.md", "docgen -o docs/api/ --link-format no-extension"],
    run: async ([path], flags) => (await import("../local/generate.ts")).docgen(path, flags),
  }),
  command<[string | undefined], SanitizeFlags>({
    usage: "sanitize [file]",
    summary: "Show what is left of a fragment's markup once it is safe",
    flags: [
      ["--allow-url <pattern>", "Keep images from here (repeatable)", repeated],
      ["--check", "Exit with 1 if anything is removed"],
      ["--validate", "Also say what was removed (the default), or that nothing was"],
      ["-q, --quiet", "Show the markup alone"],
      ["--format <format>", "How it is written, where its name or its start would mislead", ["html", "jsml"]],
      OUTPUT,
    ],
    examples: ["sanitize panel.html", "sanitize panel.html --check", "sanitize panel.jsml.json --quiet"],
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
