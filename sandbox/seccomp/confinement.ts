// Puts this process under its system-call filter. Node has no way to, so the C library is called through koffi.

import { readdirSync, readlinkSync } from "node:fs";
import { type Architecture, allowList, numberOn, OTHERS, without } from "./filter.ts";

export const SOCKET_FD = 3;

const [PR_SET_PDEATHSIG, PR_SET_NO_NEW_PRIVS] = [1, 38];
const [SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_TSYNC] = [1, 1];
const [SIGKILL, RLIMIT_CORE, F_SETFD] = [9, 4, 2];
const AGAIN = "--without-io-uring";

/** Each throws where the kernel refuses. */
export async function openLibc(architecture: Architecture) {
  const { default: koffi } = await import("koffi");
  const libc = koffi.load(null);
  const program = koffi.pointer(koffi.struct({ length: "ushort", instructions: "void *" }));
  const checked = (name: string, result: string, parameters: Parameters<typeof libc.func>[3]) => {
    const call = libc.func(name, result, parameters);
    return (...args: unknown[]): void => {
      if (call(...args) !== 0) throw new Error(`${name} was refused with errno ${koffi.errno()}`);
    };
  };
  // Linux passes whole numbers and pointers to a variadic function as to any other.
  const prctl = checked("prctl", "int", ["int", "ulong", "ulong", "ulong", "ulong"]);
  const syscall = checked("syscall", "long", ["long", "ulong", "ulong", program]);
  return {
    prctl: (option: number, value: number): void => prctl(option, value, 0, 0, 0),
    setrlimit: checked("setrlimit", "int", ["int", "void *"]),
    fcntl: checked("fcntl", "int", ["int", "int", "long"]),
    execv: checked("execv", "int", ["str", "const char **"]),
    /** For every thread, and for good. */
    filter(instructions: Buffer): void {
      prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0);
      const given = { length: instructions.length / 8, instructions };
      syscall(numberOn(architecture, OTHERS.seccomp), SECCOMP_SET_MODE_FILTER, SECCOMP_FILTER_FLAG_TSYNC, given);
    },
  };
}

function hasIoUring(): boolean {
  const isRing = (fd: string): boolean => {
    try {
      return readlinkSync(`/proc/self/fd/${fd}`).includes("io_uring");
    } catch {
      // The one that the folder was read through.
      return false;
    }
  };
  return readdirSync("/proc/self/fd").some(isRing);
}

function architectureHere(): Architecture {
  const { platform, arch } = process;
  if (platform === "linux" && (arch === "x64" || arch === "arm64")) return arch;
  throw new Error(`there is none for ${platform} on ${arch}`);
}

/** Call it first, on the main thread: it may start this program again. */
export async function prepareProcess(): Promise<void> {
  try {
    const libc = await openLibc(architectureHere());
    libc.prctl(PR_SET_PDEATHSIG, SIGKILL);
    // A core file would hold tenants' inputs.
    libc.setrlimit(RLIMIT_CORE, Buffer.alloc(16));
    // Newer versions of Node open an io_uring as they start, and abort if they cannot use it. Through one, files and
    // sockets can be opened with no system call for a filter to see. So start again where none can be made.
    if (!hasIoUring() || process.argv.includes(AGAIN)) return;
    libc.filter(without(architectureHere(), "io_uring_setup"));
    for (let fd = 0; fd <= SOCKET_FD; fd++) libc.fcntl(fd, F_SETFD, 0);
    libc.execv(process.execPath, [process.execPath, ...process.execArgv, ...process.argv.slice(1), AGAIN, null]);
  } catch {
    // `confine` meets the same obstacle, and names it.
  }
}

/** From here on, no thread can open anything. Gives the reason where that could not be done. */
export async function confine(): Promise<string | null> {
  try {
    const architecture = architectureHere();
    const libc = await openLibc(architecture);
    if (hasIoUring()) return "an io_uring is open";
    libc.filter(allowList(architecture, process.pid));
    return null;
  } catch (error) {
    return String((error as Error).message).slice(0, 200);
  }
}
