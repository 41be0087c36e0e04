import { readFileSync, statSync } from "node:fs";
import { isIP } from "node:net";

export type NameFiles = Record<"hosts" | "resolver", string>;

export const SYSTEM_FILES: NameFiles = {
  hosts: process.platform === "win32" ? `${process.env.SystemRoot}\\System32\\drivers\\etc\\hosts` : "/etc/hosts",
  resolver: "/etc/resolv.conf",
};

/** What `parse` makes of the words on a file's lines, read again once the file has changed. */
function following<T>(path: string, parse: (lines: string[][]) => T): () => T {
  let known: { stamp: string; value: T } | undefined;
  return () => {
    try {
      const { ino, size, mtimeMs } = statSync(path);
      const stamp = `${ino} ${size} ${mtimeMs}`;
      if (known?.stamp !== stamp) {
        const lines = readFileSync(path, "latin1").toLowerCase().split("\n");
        known = {
          stamp,
          value: parse(
            lines.map((line) =>
              line
                .replace(/[#;].*/s, "")
                .trim()
                .split(/\s+/),
            ),
          ),
        };
      }
      return known.value;
    } catch {
      // The system's resolver, too, takes a file that it cannot read for an empty one.
      return parse([]);
    }
  };
}

function parseHosts(lines: string[][]): Map<string, string[]> {
  const hosts = new Map<string, string[]>();
  for (const [address = "", ...names] of lines) {
    if (isIP(address)) for (const name of names) hosts.set(name, [...(hosts.get(name) ?? []), address]);
  }
  return hosts;
}

function parseSearch(lines: string[][]): { domains: string[]; dots: number } {
  const { LOCALDOMAIN, RES_OPTIONS = "" } = process.env;
  const search = LOCALDOMAIN?.split(/\s+/) ?? lines.findLast(([key]) => key === "search" || key === "domain")?.slice(1);
  const options = [...lines.filter(([key]) => key === "options").flat(), ...RES_OPTIONS.split(/\s+/)];
  const dots = options.findLast((option) => /^ndots:\d+$/.test(option))?.slice("ndots:".length) ?? 1;
  return { domains: (search ?? []).filter((domain) => /\w/.test(domain)), dots: Number(dots) };
}

/** The parts of the machine's name settings that Node's DNS client leaves out. */
export class NameSettings {
  readonly #hosts: () => ReturnType<typeof parseHosts>;
  readonly #search: () => ReturnType<typeof parseSearch>;

  constructor(files: NameFiles) {
    this.#hosts = following(files.hosts, parseHosts);
    this.#search = following(files.resolver, parseSearch);
  }

  /** For a name that needs no name server. */
  addressesOf(name: string): string[] | undefined {
    const bare = name.replace(/\.$/, "");
    return this.#hosts().get(bare) ?? (/(^|\.)localhost$/.test(bare) ? ["127.0.0.1", "::1"] : undefined);
  }

  /** The full names to ask for, in order, as resolv.conf(5) has it. */
  candidatesFor(name: string): string[] {
    if (name.endsWith(".")) return [name];
    const { domains, dots } = this.#search();
    const searched = domains.map((domain) => `${name}.${domain}`);
    return name.split(".").length > dots ? [name, ...searched] : [...searched, name];
  }
}
