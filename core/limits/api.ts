import { KB, MB } from "./units.ts";

export const SOURCE = {
  /** Inline code. */
  bytes: 5 * MB,
  /** All the files of a version together, with the packages that were bundled into them. */
  filesBytes: 12 * MB,
  files: 1_000,
  pathChars: 255,
  /** The files with the libraries that they import. */
  bundleBytes: 20 * MB,
  /** CPU time. A busy server waits longer for that, but only up to `compileWaitMs`. */
  compileTimeoutMs: 20_000,
  compileWaitMs: 90_000,
} as const;

/** The data files of npm packages that go into a bundle, by their compressed size. */
export const PACKAGE_DATA = {
  /** A file that the package's code names. */
  fileBytes: 6 * MB,
  /** The files together that a computed path may mean. */
  folderBytes: 2 * MB,
  /** Either of the two, before compression. */
  plainBytes: 32 * MB,
} as const;

export const REQUEST = {
  bodyBytes: 16 * MB,
  jsonDepth: 500,
  bigIntDigits: 1_000,
  /** Values in a request, outside its inputs, arguments and other JSON that is passed on as it is. */
  fieldValues: 20_000,
  /** Values in a manifest or a config. In a body with more, what is passed on is checked without being parsed. */
  parsedValues: 200_000,
  bodyTimeoutMs: 30_000,
  /** One request erases for so long, which is under the time after which proxies commonly hang up. */
  erasureMs: 25_000,
  batchInputs: 1_000,
  /** The results of one batch, hook or slot together. */
  answerBytes: 64 * MB,
  contextBytes: 64 * KB,
  metadataEntries: 20,
  metadataNameChars: 64,
  metadataValueChars: 500,
  idempotencyKeyChars: 255,
  timeChars: 100,
  retryAttempts: 10,
  retryBackoffMs: 3_600_000,
  pageSize: 50,
  maxPageSize: 250,
  waitSeconds: 60,
  /** How long past `timeout_ms` a caller waits before it gets a 202. */
  graceMs: 30_000,
} as const;

export const TOKEN = {
  defaultSeconds: 3_600,
  maxSeconds: 86_400,
  scripts: 100,
  topics: 100,
  capabilities: 100,
  contextBytes: 4 * KB,
  /** Of each of a subject's id, name and email. */
  subjectChars: 256,
  /** A token travels in a header, and Node takes 32 KB of those. */
  chars: 24 * KB,
} as const;

export const ISSUERS = {
  count: 1_000,
  roles: 200,
  /** For each request to a provider. */
  timeoutMs: 5_000,
  answerBytes: 1 * MB,
  /** How long a sign-in may take, and how long it lasts at most. */
  flowSeconds: 600,
  sessionSeconds: 12 * 3_600,
} as const;

/** Calls that wait for a person's approval. */
export const APPROVALS = { days: 7, argsBytes: 256 * KB, perRun: 100 } as const;

/** What grouping failures reads: so many of a tenant's latest, and so much of each one's error. */
export const FAILURES = {
  rowsOfAll: 100_000,
  rows: 2_000,
  errorChars: 400,
  /** An error's file and line come after its message and its stack, and are looked for this far in. */
  placeWithinChars: 40_000,
  /** A group's messages that are shown. */
  variants: 10,
  /** Other requests get a turn after each step of so many rows. */
  rowsInAStep: 200,
} as const;

export const QUEUE = {
  expiryMs: 24 * 3_600_000,
  idempotencyMs: 24 * 3_600_000,
  /** A run is given up once it has lost this many workers in a row, with no new call in between. */
  workerLosses: 3,
  /** A worker that has not been heard from for this long has lost its runs. */
  workerSilenceMs: 10_000,
  /** How long running work may go on after SIGTERM. */
  drainMs: 30_000,
  /** For this part of that time, a run whose caller waits in the same process is not handed over. */
  callerDrainMs: 20_000,
} as const;

/** What one process takes on before it answers 503 or leaves work to others. One tenant gets half of each. */
export const ADMISSION = {
  requests: 20_000,
  requestBytes: 512 * MB,
  runs: 20_000,
  inputBytes: 512 * MB,
  /** One tenant's runs that skip the queue, and those that wait in a worker for a thread. */
  directRuns: 64,
  waitingRuns: 64,
  /** How long a caller may wait for a place among the former, before it takes the queue. */
  fastPathWaitMs: 5_000,
  /** One tenant's requests that start work, or 500 over its `max_concurrency`. More are let in for `burstMs`. */
  callers: 1_500,
  burstMs: 1_000,
} as const;

/** One tenant's part of what a process shares between them. */
export const SHARES = {
  /** Of the pool's connections. The rest are for recording results and the service's own rounds. */
  connectionsOfAll: 2 / 3,
  connectionsOfOne: 1 / 3,
  connectionWaitMs: 30_000,
  /** Through the main thread, in each flow, while another tenant has been served within `neighbourMs`. */
  bytesPerSecond: 24 * MB,
  mainThread: 1 / 4,
  /** A deploy, a manifest or a library is read several times over. */
  setUpWeight: 3,
  neighbourMs: 60_000,
  /** Anything smaller never waits, except that starting a host call that does I/O counts as `callBytes`. */
  smallBytes: 32 * KB,
  callBytes: 12 * KB,
} as const;

export const STORAGE = {
  newTenantMb: 10_240,
  /** Within this much of its `max_storage_mb`, a tenant's storage is measured for every write. */
  nearBytes: 64 * MB,
  /** Further away, it is measured in the background: each second, and a second later for each `nearBytes` of room. */
  longestBetweenMs: 60_000,
  /** A result of this size is stored even past the quota, so that every run has an outcome. */
  smallResultBytes: 4 * KB,
} as const;

/** What one tenant may store. */
export const STORED = {
  nameChars: 64,
  urlChars: 2_048,
  noteChars: 1_000,
  commitChars: 128,
  keys: 1_000,
  manifests: 1_000,
  libraries: 500,
  libraryBytes: 5 * MB,
  scripts: 100_000,
  configBytes: 256 * KB,
} as const;

/** In each process. */
export const CACHE = { catalogBytes: 96 * MB, programBytes: 128 * MB, leaseMs: 3_000, missingKeys: 10_000 } as const;

/** The result cache of one process. */
export const RESULTS = {
  bytes: 256 * MB,
  tenantBytes: 64 * MB,
  seconds: 30 * 86_400,
  tags: 100,
  tagChars: 256,
  /** How many of a tenant's purges are kept. A result that no call has asked for since before those is dropped. */
  purges: 256,
} as const;

export const PLUGINS = {
  scriptsPerCall: 1_000,
  fragmentsPerSlot: 1_000,
  handlers: 10_000,
  conditionChars: 4 * KB,
  /** How deep a run may be among scripts that start one another, and still emit an event and wait for its listeners. */
  emitDepth: 4,
} as const;

export const REPLAY = {
  compared: 1_000,
  atOnce: 32,
  samples: 10,
  diffPaths: 100,
  waitMs: 300_000,
  canaryMinRuns: 20,
} as const;

/** What one answer of the MCP endpoint holds, so that it leaves room in a model's context. */
export const MCP = {
  matches: 10,
  declarationChars: 24 * KB,
  valueChars: 16 * KB,
  logChars: 4 * KB,
  queryChars: 200,
} as const;
