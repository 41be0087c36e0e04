// Every size, depth and rate that the service enforces. docs/limits.md states them for users.

export const KB = 1024;
export const MB = 1024 * KB;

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
  retention_days: number;
}

export const DEFAULT_RUN_LIMITS: RunLimits = {
  timeout_ms: 5_000,
  memory_mb: 64,
  fuel: null,
  max_stack_depth: 2_000,
  host_calls: 1_000,
};

export const DEFAULT_TENANT_LIMITS: TenantLimits = {
  timeout_ms: 300_000,
  memory_mb: 256,
  fuel: null,
  max_stack_depth: 2_000,
  host_calls: 10_000,
  requests_per_second: null,
  max_concurrency: 1_000,
  max_queued: 100_000,
  retention_days: 30,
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
  /** What is kept for replay: calls, their answers and the clock's readings. */
  recordBytes: 1 * MB,
} as const;

export const POOL = {
  /** A slice that spends this much fuel, or this long, holds its thread, and another thread takes its place. */
  holdFuel: 1_500_000,
  holdMs: 30,
  /** Threads that one tenant may hold: computing (or one for each core, if that is more), and waiting on a call. */
  busyThreads: 4,
  blockedThreads: 16,
  /** Held threads in all. The last few go only to tenants that hold none. */
  heldThreads: 56,
  reservedThreads: 16,
  /** A run with a larger heap keeps its thread while it awaits, since saving it would cost more. */
  savedHeapBytes: 8 * MB,
  /** A thread gives a larger heap back to the system. */
  keptHeapBytes: 24 * MB,
  /** The ring of images that the threads share, and the largest image that it takes. */
  imagesBytes: 192 * MB,
  imageBytes: 32 * MB,
} as const;

export const SOURCE = {
  /** Inline code, or all the files of a version together. */
  bytes: 5 * MB,
  files: 1_000,
  pathChars: 255,
  /** The files with the libraries that they import. */
  bundleBytes: 20 * MB,
  compileTimeoutMs: 10_000,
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
  batchInputs: 1_000,
  /** The results of one batch, hook or slot together. */
  answerBytes: 64 * MB,
  contextBytes: 64 * KB,
  metadataEntries: 20,
  metadataNameChars: 64,
  metadataValueChars: 500,
  idempotencyKeyChars: 255,
  retryAttempts: 10,
  retryBackoffMs: 3_600_000,
  pageSize: 50,
  maxPageSize: 250,
  waitSeconds: 60,
  /** How long past `timeout_ms` a caller waits before it gets a 202. */
  graceMs: 30_000,
} as const;

export const TOKEN = { defaultSeconds: 3_600, maxSeconds: 86_400, scripts: 100, contextBytes: 4 * KB } as const;

export const QUEUE = {
  expiryMs: 24 * 3_600_000,
  idempotencyMs: 24 * 3_600_000,
  /** A run is given up once it has lost this many workers. */
  workerLosses: 3,
  /** A worker that has not been heard from for this long has lost its runs. */
  workerSilenceMs: 10_000,
  /** How long running work may go on after SIGTERM. */
  drainMs: 30_000,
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
} as const;

/** What one tenant may store. */
export const STORED = {
  nameChars: 64,
  urlChars: 2_048,
  noteChars: 1_000,
  keys: 1_000,
  manifests: 1_000,
  libraries: 500,
  libraryBytes: 5 * MB,
  scripts: 100_000,
  configBytes: 256 * KB,
} as const;

/** In each process. */
export const CACHE = { catalogBytes: 96 * MB, programBytes: 128 * MB, leaseMs: 3_000 } as const;

export const BINDING = {
  timeoutMs: 30_000,
  /** Instances of host classes that one run may hold. */
  handles: 10_000,
  /** Different rows that one run's calls add to the audit log. Further calls share one. */
  auditRows: 100,
} as const;

/** One script's store. An entry's size is that of its key and of its value as JSON. */
export const KV = {
  bytes: 64 * MB,
  keys: 250_000,
  keyBytes: 512,
  valueBytes: 1 * MB,
  ttlSeconds: 10 * 365 * 86_400,
  /** In one answer of `kv.list`. */
  listedKeys: 10_000,
  /** A list over HTTP leaves larger values out. */
  listedValueBytes: 16 * KB,
} as const;

export const FETCH = {
  /** For each script, redirects included. Its manifest may choose another rate, up to `maxPerMinute`. */
  perMinute: 1_200,
  maxPerMinute: 60_000,
  timeoutMs: 120_000,
  redirects: 20,
  urlChars: 16 * KB,
  headers: 200,
  headerChars: 64 * KB,
  /** After decompression. */
  responseBytes: 5 * MB,
} as const;

export const SECRETS = {
  perTenant: 500,
  valueChars: 16 * KB,
  urls: 50,
  usesPerRequest: 100,
  /** All the secrets of a script that fetches, since every answer is searched for each. */
  scriptChars: 64 * KB,
  /** Finds in one answer. */
  strikes: 50_000,
} as const;

/** A series is one name with one set of tags. */
export const METRICS = {
  series: 1_000,
  nameChars: 128,
  tags: 10,
  tagChars: 200,
  /** Far enough below the largest float that no sum overflows. */
  magnitude: 1e100,
} as const;

/** The databases that a tenant registers. */
export const DATABASES = {
  perTenant: 100,
  /** From one process to one database. Further runs wait their turn. */
  connections: 16,
  connectMs: 10_000,
  queryMs: 30_000,
  params: 65_535,
  rows: 10_000,
  resultBytes: 5 * MB,
} as const;

export const PLUGINS = {
  scriptsPerCall: 1_000,
  fragmentsPerSlot: 1_000,
  handlers: 10_000,
  conditionChars: 4 * KB,
} as const;

/** Queues and events. */
export const MESSAGING = {
  /** A message's body, an event's data, or a schedule's input. */
  bodyBytes: 256 * KB,
  /** Runs in a row that start one another, by queue or by event. */
  chainDepth: 16,
  queues: 1_000,
  /** In all of a tenant's queues, dead letters included. */
  messages: 100_000,
  messageBytes: 256 * MB,
  attempts: 100,
  backoffMs: 3_600_000,
  concurrency: 1_000,
  visibilitySeconds: 12 * 3_600,
  delaySeconds: 7 * 86_400,
  /** One tenant's pulls that wait for a message, in one process. */
  waitingPulls: 100,
  deadLetterDays: 14,
  topics: 10_000,
  receivers: 100,
  /** A tenant's events that are kept for subscribers who resume. Past any of these, the oldest go. */
  events: 50_000,
  eventBytes: 128 * MB,
  eventHours: 24,
  /** A topic with no event for this long is forgotten. */
  topicDays: 30,
} as const;

/** Event streams in one process. A reader that takes nothing for `stallMs` is cut off. */
export const STREAMS = { total: 10_000, perTenant: 1_000, keepAliveMs: 15_000, stallMs: 30_000 } as const;

export const SCHEDULE = { perTenant: 1_000, cronChars: 256, shownTimes: 5 } as const;

export const CALLBACK = {
  timeoutMs: 15_000,
  /** The wait after each failed attempt. After the last of them there is one more attempt. */
  backoffSeconds: [1, 2, 5, 15, 60, 300, 900, 3_600, 7_200, 14_400, 28_800],
  answerBytes: 1 * MB,
  /** Under way in one worker. Past the total, a tenant that has none still gets one. */
  perTenant: 16,
  total: 256,
  shownAttempts: 50,
} as const;

export const REPLAY = {
  compared: 1_000,
  atOnce: 32,
  samples: 10,
  diffPaths: 100,
  waitMs: 300_000,
  canaryMinRuns: 20,
} as const;

export const RUN_LIMIT_NAMES = Object.keys(DEFAULT_RUN_LIMITS) as (keyof RunLimits)[];

/** For each limit, the lowest that was stated, else the default; never above the tenant's ceiling. */
export function effectiveLimits(ceilings: RunLimits, stated: (Partial<RunLimits> | undefined)[]): RunLimits {
  const lowest = (name: keyof RunLimits): number => {
    let value = Number.POSITIVE_INFINITY;
    for (const limits of stated) value = Math.min(value, limits?.[name] ?? value);
    if (value === Number.POSITIVE_INFINITY) value = DEFAULT_RUN_LIMITS[name] ?? value;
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

export const MANIFEST = {
  /** As compact JSON, before and after `extends` is resolved. */
  bytes: 1 * MB,
  depth: 64,
  /** A name, a type name, a capability, or a binding's whole dotted name. */
  nameChars: 256,
  urlPatternChars: 2_048,
  extendsDepth: 16,
  /** Every manifest that one `extends` reaches, and their size together. */
  bases: 32,
  basesBytes: 4 * MB,
  /** Of each kind: capabilities, URL patterns, secrets, topics to send, topics to receive. */
  requests: 250,
  grantDescriptionChars: 1_024,
  /** Errors in one answer, and warnings likewise. */
  problems: 100,
  /** Comparisons of characters spent on one "did you mean". */
  suggestionSteps: 200_000,
  /** The work of checking one call's arguments: so much for each value in them, between a floor and a ceiling. */
  argumentStepsPerValue: 32,
  minArgumentSteps: 50_000,
  maxArgumentSteps: 10_000_000,
  /** Types entered at once while checking an argument. */
  argumentTypeDepth: 2_000,
  /** The work of checking a value against a JSON Schema: a floor, and so much for each value and character in it. */
  minSchemaSteps: 20_000,
  schemaStepsPerUnit: 16,
  maxSchemaSteps: 4_000_000,
  /** Schemas entered at once. */
  schemaDepth: 1_024,
  patternChars: 1_024,
  /** All the patterns of one schema, compiled. A class such as \p{L} counts as many instructions. */
  patternInstructions: 20_000,
  unicodeClassInstructions: 200,
  /** A match is charged its worst case, which is every instruction at every character. */
  patternInstructionsPerStep: 4,
  /** One fragment's source, or all the markup in one command buffer. */
  markupChars: 256 * KB,
  scriptMarkupChars: 1 * MB,
  markupDepth: 128,
  markupElements: 10_000,
  /** The image URLs in that markup, together. Each is held against every granted pattern. */
  imageUrlChars: 64 * KB,
  /** The data that one render binds, and likewise the data that it shows. */
  boundChars: 1 * MB,
  fragmentOps: 5_000,
  selectorChars: 1_024,
} as const;

/** What a script may hand to the host's own implementations at once. Each keeps one such call to some milliseconds. */
export const BORROW = {
  /** Any call's arguments, as JSON. */
  requestChars: 2 * MB,
  /** Longer text or bytes are encoded, decoded and turned to base64 piece by piece. */
  chunk: 128 * KB,
  /** What is hashed or signed, with its key. */
  digestBytes: 8 * MB,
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
} as const;
