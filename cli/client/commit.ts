import { spawnSync } from "node:child_process";
import { MB } from "../../core/limits.ts";

const GIT_MS = 10_000;
/** What GitHub Actions and GitLab call the commit. Their jobs' containers often have no git. */
const CI_VARIABLES = ["GITHUB_SHA", "CI_COMMIT_SHA"];

/**
 * The git commit that a folder's files come from, with `-dirty` after it if they have changed since. `uploaded` are
 * their paths within the folder.
 */
export function commitOf(folder: string, uploaded: string[]): string | undefined {
  function git(...args: string[]): string | undefined {
    const options = { cwd: folder, encoding: "utf8", timeout: GIT_MS, maxBuffer: 64 * MB } as const;
    // A repository can name a program of its own as its monitor.
    const { status, stdout } = spawnSync("git", ["-c", "core.fsmonitor=false", ...args], options);
    return status === 0 ? stdout : undefined;
  }
  const head = git("rev-parse", "--verify", "HEAD")?.trim();
  if (!head) return CI_VARIABLES.map((name) => process.env[name] ?? "").find((id) => /^[\da-f]{40,64}$/.test(id));
  // The folder may only lie below a repository, such as one for a home folder.
  if (!git("ls-tree", "--name-only", "HEAD")) return undefined;

  const isEdited = git("diff", "--quiet", "HEAD", "--", ".") === undefined;
  const untracked = new Set(
    git("ls-files", "--others", "--exclude-standard", "--exclude=node_modules", "-z")?.split("\0"),
  );
  return isEdited || uploaded.some((path) => untracked.has(path)) ? `${head}-dirty` : head;
}
