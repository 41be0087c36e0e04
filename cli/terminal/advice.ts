// The service's advice names a route. At a terminal, the command for that route is of more use.

const COMMAND_FOR: [route: RegExp, command: string][] = [
  [/POST \/grants\/([\w-]+)\/approve/, "grants approve $1"],
  [/PUT \/manifests\/([\w.-]+)\/endpoint/, "manifests endpoint $1 URL"],
  [/PUT \/scripts\/([\w.-]+)\/config/, "config set $1 NAME=VALUE"],
  [/PUT \/scripts\/([\w.-]+)\/release/, "release $1"],
  [/PATCH \/scripts\/([\w.-]*[\w-])/, "scripts enable $1"],
  [/POST \/scripts\/\{name\}\/versions/, "deploy"],
  [/PUT \/secrets\/([\w.-]*[\w-])/, "secrets set $1"],
  [/PUT \/providers\/([\w.-]*[\w-])/, "providers set $1"],
  [/PUT \/connections\/([\w.-]*[\w-])/, "connections set $1"],
  [/POST \/connections\/([\w.-]+)\/authorize/, "connections authorize $1"],
  [/GET \/scripts\/([\w.-]+)\/installs/, "installs list $1"],
  [/PUT \/databases\/([\w.-]*[\w-])/, "databases set $1"],
  [/PUT \/libraries\/([\w@/.-]*[\w-])/, "libraries add $1"],
];

export const withCommands = (message: string): string =>
  COMMAND_FOR.reduce((text, [route, command]) => text.replace(route, `"scriptyard ${command}"`), message).replace(
    "allow it in SCRIPTYARD_EGRESS_ALLOW",
    "$&, or with --egress-allow",
  );
