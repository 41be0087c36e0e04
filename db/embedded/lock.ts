// The lock is a listening socket, because the kernel ends it with its process. A pid in a file would be
// fooled by pid reuse, and by two containers that share a volume.
import { createHash, randomBytes } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { connect, createServer, type Server } from "node:net";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { StartupError } from "../../core/errors.ts";

type Unlock = () => void;

const SOCKET_NAME = /^lock-[0-9a-f]{12}$/;
// A socket's whole path must fit in 104 bytes on macOS, and Node cuts a longer one without a word.
const MAX_FOLDER_BYTES = 80;
const ATTEMPTS = 6;

/** Claims the data folder for this process until the returned function is called, or the process ends. */
export async function lockDataFolder(folder: string): Promise<Unlock> {
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const unlock = await (process.platform === "win32" ? claimPipe(folder) : claimSocket(folder));
    if (unlock) return unlock;
    // Two that start together see each other and both step back.
    await sleep(10 + Math.random() * 60);
  }
  throw new StartupError(
    `Another Scriptyard is using the data folder ${folder}. Stop it, or set SCRIPTYARD_DATA_DIR to another folder.`,
  );
}

/** Each contender has a socket of its own, so that clearing a dead one can never remove a live one's. */
async function claimSocket(folder: string): Promise<Unlock | undefined> {
  const own = `lock-${randomBytes(6).toString("hex")}`;
  return withShortPath(folder, async (shortFolder) => {
    const server = await listen(join(shortFolder, own));
    const unlock = () => {
      rmSync(join(folder, own), { force: true });
      server.close();
    };
    let contested = false;
    for (const name of readdirSync(folder)) {
      if (name === own || !SOCKET_NAME.test(name)) continue;
      if (await isHeld(join(shortFolder, name))) contested = true;
      else rmSync(join(folder, name), { force: true });
    }
    // Between its bind and its listen, ours looked dead to the others.
    if (!contested && existsSync(join(folder, own))) return unlock;
    unlock();
    return undefined;
  });
}

async function claimPipe(folder: string): Promise<Unlock | undefined> {
  const id = createHash("sha256").update(realpathSync.native(folder)).digest("hex");
  try {
    const server = await listen(`\\\\.\\pipe\\scriptyard-${id}`);
    return () => void server.close();
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "EADDRINUSE") return undefined;
    throw error;
  }
}

async function listen(path: string): Promise<Server> {
  const server = createServer((socket) => socket.destroy()).unref();
  // Open to all, so that a later start by another user can tell that it is dead.
  await once(server.listen({ path, writableAll: true }), "listening");
  return server;
}

function isHeld(path: string): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(path, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on("error", ({ code }: NodeJS.ErrnoException) => {
      resolve(code !== "ECONNREFUSED" && code !== "ENOENT" && code !== "ENOTSOCK");
    });
  });
}

async function withShortPath<T>(folder: string, use: (shortFolder: string) => Promise<T>): Promise<T> {
  if (Buffer.byteLength(folder) <= MAX_FOLDER_BYTES) return use(folder);
  // Not os.tmpdir(), which may itself be too long.
  const holder = mkdtempSync("/tmp/scriptyard-");
  try {
    symlinkSync(folder, join(holder, "data"));
    return await use(join(holder, "data"));
  } finally {
    rmSync(holder, { recursive: true, force: true });
  }
}
