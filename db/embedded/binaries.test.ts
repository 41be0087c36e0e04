import { execFileSync } from "node:child_process";
import {
  chmodSync,
  chownSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readlinkSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { describeWith } from "../../test/requirements.ts";
import { lookUpAccount } from "./account.ts";
import { binariesFor, findBinaries, programPath, restoreSymlinks } from "./binaries.ts";

function scratch(mode) {
  const folder = mkdtempSync(join(tmpdir(), "scriptyard-"));
  chmodSync(folder, mode);
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

test("symlinks that the install script did not make are restored", () => {
  const root = scratch(0o700);
  mkdirSync(join(root, "native"));
  writeFileSync(join(root, "native/pg-symlinks.json"), '[{"source": "native/a.so.1", "target": "native/a.so"}]');
  restoreSymlinks(root);
  expect(readlinkSync(join(root, "native/a.so"))).toBe("a.so.1");
});

describeWith(process.getuid?.() === 0, "root")("binaries in a private folder", () => {
  test("run from a copy, but never from one that another user put there", () => {
    const nobody = lookUpAccount("nobody");
    const hidden = { ...findBinaries(), folder: scratch(0o700) };
    cpSync(findBinaries().folder, hidden.folder, { recursive: true, verbatimSymlinks: true });
    const cache = scratch(0o755);

    const copy = binariesFor(nobody, hidden, [scratch(0o700), cache]);
    expect(copy.folder).toContain(cache);
    expect(execFileSync(programPath(copy, "postgres"), ["--version"], nobody).toString()).toContain("PostgreSQL");
    expect(statSync(hidden.folder).mode & 0o777).toBe(0o700);

    chownSync(copy.folder, nobody.uid, nobody.gid);
    expect(() => binariesFor(nobody, hidden, [cache])).toThrow(/Move the project .* or set DATABASE_URL/);
  });
});
