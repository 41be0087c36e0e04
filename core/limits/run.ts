import { KB, MB } from "./units.ts";

/** What one run may use. These are the names that requests and manifests use. */
export interface RunLimits {
  timeout_ms: number;
  memory_mb: number;
  fuel: number | null;
  max_stack_depth: number;
  host_calls: number;
}

/** A tenant's ceilings for its runs, and its share of the service. */
export interface TenantLimits extends RunLimits {
  requests_per_second: number | null;
  max_concurrency: number;
  max_queued: number;
  max_waiting: number;
  retention_days: number;
  max_storage_mb: number | null;
  isolation: "shared" | "dedicated";
}

export const DEFAULT_RUN_LIMITS: RunLimits = {
  timeout_ms: 5_000,
  memory_mb: 64,
  fuel: null,
  max_stack_depth: 2_000,
  host_calls: 1_000,
};

export const BEXT_RUN_LIMITS: RunLimits = { ...DEFAULT_RUN_LIMITS, timeout_ms: 10_000 };

export const DEFAULT_TENANT_LIMITS: TenantLimits = {
  timeout_ms: 300_000,
  memory_mb: 256,
  fuel: null,
  max_stack_depth: 2_000,
  host_calls: 10_000,
  requests_per_second: null,
  max_concurrency: 1_000,
  max_queued: 100_000,
  max_waiting: 100_000,
  retention_days: 30,
  max_storage_mb: null,
  isolation: "shared",
};

/** The most that an operator can allow a tenant. */
export const HARD_CEILINGS = {
  timeout_ms: 3_600_000,
  memory_mb: 1_024,
  max_stack_depth: 4_000,
  host_calls: 100_000,
} as const;

export const RUN = {
  minMemoryMb: 12,
  inputBytes: 5 * MB,
  resultBytes: 5 * MB,
  logBytes: 256 * KB,
  errorTextChars: 16 * KB,
  pendingTimers: 10_000,
  /** The arguments of one host call, and its answer. */
  callBytes: 5 * MB,
  /** Host calls of one run that are under way at once. The rest wait their turn. */
  concurrentCalls: 32,
  /** Waits, and the parts of bodies, blobs and streamed answers. Any more count against `host_calls`. */
  freeCalls: 100_000,
  /** What is kept for the replay of a run with no side effect and no wait. */
  recordBytes: 1 * MB,
  /** The logs of all of an execution's attempts together. */
  allLogBytes: 2.5 * MB,
  /** How long a segment may wait for threads, in all. That time does not count against its `timeout_ms`. */
  threadWaitMs: 600_000,
} as const;

/** A run's calls with their answers, and its clock readings. */
export const RECORD = {
  bytes: 256 * MB,
  /** What a run may add between two parks, all of which its worker holds in memory. */
  segmentBytes: 64 * MB,
  /** What one tenant's runs in one worker may hold in records, beyond `RUN.recordBytes` each. */
  tenantBytes: 256 * MB,
  /** An execution is not tried again once the records of its attempts are this large together. */
  storedBytes: 1_024 * MB,
  /** A longer record is read in pages, and is not kept in the execution's own row. */
  shortBytes: 256 * KB,
  /** A worker holds the whole of only so many larger records at once, each of another tenant. */
  largeBytes: 16 * MB,
  largeAtOnce: 2,
  /** A heap that is saved at a park, once it has been compressed. */
  heapBytes: 16 * MB,
  /** An answer is stored after this long, unless another write has taken it along by then. */
  answerDelayMs: 20,
} as const;

/** Runs that `sleep` or `waitFor`. */
export const WAITS = {
  /** From the run's start: a year, leap years too. */
  days: 366,
  /** It parks once nothing is due for so long. A little under a second, so that a sleep of one does. */
  parkAfterMs: 950,
  parks: 10_000,
  /** What it may have computed when it parks, since a wake on another engine does all of that again. */
  cpuMs: 300_000,
  pending: 1_000,
  signals: 10_000,
  signalBytes: 256 * KB,
  signalsAtOnce: 32,
  /** Requests a second to all of one tenant's signal URLs. */
  urlRate: 200,
  /** Of a signal URL's page. It travels in the URL. */
  titleChars: 200,
} as const;

export const POOL = {
  /** A slice that spends this much fuel, or this long, holds its thread, and another thread takes its place. */
  holdFuel: 1_500_000,
  holdMs: 30,
  /** A slice is done again after a blocking call, rather than held, up to this much fuel, calls, text and readings. */
  redoFuel: 100_000,
  redoCalls: 4,
  redoChars: 32 * KB,
  redoTimes: 64,
  /** Threads that one tenant may hold: computing (or one for each core, if that is more), and waiting on a call. */
  busyThreads: 3,
  blockedThreads: 16,
  /** Held threads in all. The last few go only to tenants that hold none. */
  heldThreads: 56,
  reservedThreads: 16,
  /** A run with a larger heap keeps its thread while it awaits, since saving it would cost more. */
  savedHeapBytes: 8 * MB,
  /** A thread gives a larger heap back to the system. */
  keptHeapBytes: 24 * MB,
  /** The ring of snapshots that the threads share, and the largest snapshot that it takes. */
  snapshotRingBytes: 192 * MB,
  snapshotBytes: 48 * MB,
  compileMsPerQuarterMb: 750,
} as const;

/** The processes that the sandbox runs in. */
export const SANDBOX = {
  /** One message from such a process. */
  messageBytes: 32 * MB,
  /** It is ended once it has not answered for so long, or its runs are all this far past their deadlines. */
  silenceMs: 5_000,
  startMs: 20_000,
  failedThreads: 100,
  /** A run is given up once it has been blamed for this many crashes, or has been through `crashes` of any cause. */
  blamedCrashes: 3,
  crashes: 20,
  /** How long a tenant stays out of the shared one after a loss, and the processes for all such tenants. */
  quarantineMs: 600_000,
  quarantineProcesses: 8,
  dedicatedProcesses: 16,
  idleMs: 60_000,
  /** While others wait for a process, a busy one takes new runs for so long. */
  turnMs: 5_000,
} as const;

export const BINDING = {
  timeoutMs: 30_000,
  /** Instances of host classes that one run may hold. */
  handles: 10_000,
  /** Different rows that one run's calls add to the audit log. Further calls share one. */
  auditRows: 100,
} as const;

export const RUN_LIMIT_NAMES = Object.keys(DEFAULT_RUN_LIMITS) as (keyof RunLimits)[];

/** For each limit, the lowest that was stated, else the default; never above the tenant's ceiling. */
export function effectiveLimits(
  ceilings: RunLimits,
  stated: (Partial<RunLimits> | undefined)[],
  defaults = DEFAULT_RUN_LIMITS,
): RunLimits {
  const lowest = (name: keyof RunLimits): number => {
    let value = Number.POSITIVE_INFINITY;
    for (const limits of stated) value = Math.min(value, limits?.[name] ?? value);
    if (value === Number.POSITIVE_INFINITY) value = defaults[name] ?? value;
    return Math.min(value, ceilings[name] ?? value);
  };
  const fuel = lowest("fuel");
  return {
    timeout_ms: lowest("timeout_ms"),
    memory_mb: Math.max(RUN.minMemoryMb, lowest("memory_mb")),
    fuel: Number.isFinite(fuel) ? fuel : null,
    max_stack_depth: lowest("max_stack_depth"),
    host_calls: lowest("host_calls"),
  };
}

/** What a script may hand to the host's own implementations at once. Nothing can stop such a call, so each bounds its work. */
export const BUILTINS = {
  /** Any call's arguments, as JSON. */
  requestChars: 2 * MB,
  /** Longer text or bytes are encoded, decoded and turned to base64 piece by piece. */
  chunk: 128 * KB,
  /** What is hashed or signed, with its key. */
  digestBytes: 8 * MB,
  /** A key or a certificate as it is written, and an RSA key's size: to use it, and to make it. */
  keyBytes: 16 * KB,
  rsaBits: 8_192,
  newRsaBits: 4_096,
  /** PBKDF2's iterations times the blocks that it derives, with SHA-1 or SHA-256. Other hashes get a quarter. */
  pbkdf2Rounds: 2_000_000,
  /** scrypt's N × r × p. */
  scryptWork: 2 ** 20,
  derivedBytes: 64 * KB,
  /** What is compressed or decompressed, and what that may give. */
  zlibBytes: 16 * MB,
  inflatedBytes: 32 * MB,
  /** What Brotli compresses, up to each quality. */
  brotliBytes: { 4: 8 * MB, 9: 1 * MB, 11: 256 * KB },
  urlChars: 256 * KB,
  urlAuthorityChars: 8 * KB,
  urlHostChars: 1_024,
  /** Intl: a list of locales; a locale or an option's value; a number in digits; a list's items. */
  locales: 32,
  localeChars: 128,
  numberChars: 1_000,
  listItems: 1_000,
  /** Text to compare, list or change the case of, and the longest run of combining marks in it. */
  intlTextChars: 64 * KB,
  combiningMarks: 128,
  segmentChars: 2 * KB,
  /** The Intl objects that a thread keeps. */
  formatters: 128,
  /** One logged value: the values in it, their text, and their depth. The rest is left out. */
  inspectValues: 4_000,
  inspectChars: 128 * KB,
  inspectDepth: 32,
  /** The same for `util.inspect` with a higher `maxArrayLength` or `maxStringLength` than usual. */
  inspectMostValues: 40_000,
  inspectMostChars: 1 * MB,
} as const;

/** A script's WebAssembly module, which the host checks and translates to JavaScript. */
export const WASM = {
  moduleBytes: 16 * MB,
  /** Its types, imports, functions, exports, segments and their items, all together. */
  entries: 500_000,
  nameBytes: 10_000,
  /** Of one function: its parameters or results, its locals, its stack of operands, and its open blocks. */
  parameters: 1_000,
  locals: 50_000,
  operands: 10_000,
  blocks: 50_000,
  /** One function as JavaScript. */
  functionChars: 8 * MB,
  tableItems: 10_000_000,
} as const;
