// The system calls that a sandbox process may make, as a seccomp program in classic BPF.

export type Architecture = "x64" | "arm64";

/** From the kernel's `unistd_64.h` and generic `unistd.h`. Null where arm64 has no such call. */
type Numbers = readonly [x64: number, arm64: number | null];

/** Each works only on the process's own memory, threads and open descriptors, or reads a plain fact such as the time. */
// biome-ignore format: a table
export const ALLOWED = {
  read: [0, 63], write: [1, 64], readv: [19, 65], writev: [20, 66], close: [3, 57], fstat: [5, 80], shutdown: [48, 210],
  epoll_create1: [291, 20], epoll_ctl: [233, 21], epoll_wait: [232, null], epoll_pwait: [281, 22],
  epoll_pwait2: [441, 441], poll: [7, null], ppoll: [271, 73], eventfd2: [290, 19], pipe2: [293, 59],
  mmap: [9, 222], munmap: [11, 215], mremap: [25, 216], mprotect: [10, 226], brk: [12, 214], pkey_mprotect: [329, 288],
  futex: [202, 98], set_robust_list: [273, 99], rseq: [334, 293], sched_yield: [24, 124], sched_getaffinity: [204, 123],
  sched_getparam: [143, 121], sched_getscheduler: [145, 120],
  rt_sigaction: [13, 134], rt_sigprocmask: [14, 135], rt_sigreturn: [15, 139], sigaltstack: [131, 132],
  restart_syscall: [219, 128], nanosleep: [35, 101], clock_nanosleep: [230, 115], clock_gettime: [228, 113],
  clock_getres: [229, 114], gettimeofday: [96, 169], getpid: [39, 172], gettid: [186, 178], getuid: [102, 174],
  geteuid: [107, 175], getgid: [104, 176], getegid: [108, 177], getcwd: [79, 17], getrandom: [318, 278],
  getrusage: [98, 165], getpriority: [140, 141], uname: [63, 160], sysinfo: [99, 179], exit: [60, 93], exit_group: [231, 94],
} as const satisfies Record<string, Numbers>;

// biome-ignore format: a table
export const OTHERS = {
  clone: [56, 220], clone3: [435, 435], kill: [62, 129], tgkill: [234, 131], fcntl: [72, 25], ioctl: [16, 29],
  madvise: [28, 233], setpriority: [141, 140], seccomp: [317, 277], io_uring_setup: [425, 425],
} as const satisfies Record<string, Numbers>;

const AUDIT_ARCH = { x64: 0xc000003e, arm64: 0xc00000b7 };
const [LOAD, AND, IF_EQUAL, RETURN] = [0x20, 0x54, 0x15, 0x06];
/** Where `struct seccomp_data` has each. Of an argument, only the low half is read: all that are checked are an `int`. */
const [NUMBER, ARCH, ARGUMENTS] = [0, 4, 16];
export const [ALLOW, KILL, EPERM, ENOSYS] = [0x7fff0000, 0x80000000, 0x50001, 0x50026];

const CLONE_THREAD = 0x10000;
const CLONE_NAMESPACES = 0x7e020000;
const FIONBIO = 0x5421;

type Instruction = [code: number, ifTrue: number, ifFalse: number, value: number];
/** The argument with this index must, under the mask, be one of the values. */
type Condition = [index: number, values: number[], mask?: number];

const give = (verdict: number): Instruction => [RETURN, 0, 0, verdict];

const allowIf = (...conditions: Condition[]): Instruction[] => [
  ...conditions.flatMap(([index, values, mask = 0xffffffff]): Instruction[] => [
    [LOAD, 0, 0, ARGUMENTS + 8 * index],
    [AND, 0, 0, mask],
    ...values.map((value, at): Instruction => [IF_EQUAL, values.length - at, 0, value]),
    give(EPERM),
  ]),
  give(ALLOW),
];

export const numberOn = (architecture: Architecture, numbers: Numbers): number | null =>
  numbers[architecture === "x64" ? 0 : 1];

function assemble(architecture: Architecture, rules: [Numbers, Instruction[]][], otherwise: number): Buffer {
  const program: Instruction[] = [
    [LOAD, 0, 0, ARCH],
    // Under another calling convention the numbers mean other calls.
    [IF_EQUAL, 1, 0, AUDIT_ARCH[architecture]],
    give(KILL),
    [LOAD, 0, 0, NUMBER],
    ...rules.flatMap(([numbers, body]): Instruction[] => {
      const number = numberOn(architecture, numbers);
      return number === null ? [] : [[IF_EQUAL, 0, body.length, number], ...body];
    }),
    give(otherwise),
  ];
  const bytes = Buffer.alloc(8 * program.length);
  for (const [at, [code, ifTrue, ifFalse, value]] of program.entries()) {
    bytes.writeUInt16LE(code, 8 * at);
    bytes.set([ifTrue, ifFalse], 8 * at + 2);
    bytes.writeUInt32LE(value, 8 * at + 4);
  }
  return bytes;
}

export function allowList(architecture: Architecture, pid: number): Buffer {
  return assemble(
    architecture,
    [
      ...Object.values(ALLOWED).map((numbers): [Numbers, Instruction[]] => [numbers, [give(ALLOW)]]),
      [OTHERS.clone, allowIf([0, [CLONE_THREAD], CLONE_THREAD | CLONE_NAMESPACES])],
      // A filter cannot read its flags. On this answer, the C library falls back to `clone`.
      [OTHERS.clone3, [give(ENOSYS)]],
      [OTHERS.kill, allowIf([0, [pid]])],
      [OTHERS.tgkill, allowIf([0, [pid]])],
      // Only a descriptor's flags: F_SETOWN would have the kernel signal another process.
      [OTHERS.fcntl, allowIf([1, [1, 2, 3, 4]])],
      [OTHERS.ioctl, allowIf([1, [FIONBIO]])],
      // The advice from 100 on lets root take memory away from the machine.
      [OTHERS.madvise, allowIf([2, [0], 0xffffffe0])],
      [OTHERS.setpriority, allowIf([0, [0]], [1, [0]])],
    ],
    EPERM,
  );
}

/** Refuses one call as a kernel without it would, and allows the rest. */
export function without(architecture: Architecture, name: keyof typeof OTHERS): Buffer {
  return assemble(architecture, [[OTHERS[name], [give(ENOSYS)]]], ALLOW);
}
