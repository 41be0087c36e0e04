import { KB, MB } from "./units.ts";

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

export const DRAFTS = {
  /** What one run of a draft may write to its scratch copy of kv, which is in the worker's memory. */
  scratchBytes: 4 * MB,
} as const;

/** One script's blobs. */
export const BLOBS = {
  bytes: 1_024 * MB,
  perScript: 50_000,
  typeChars: 256,
  /** In one answer of `blobs.list`. */
  listed: 10_000,
  /** A blob is written and read in pieces of this size. */
  pieceBytes: 256 * KB,
  /** How long a link lasts, by default and at most. */
  linkSeconds: 3_600,
  maxLinkSeconds: 30 * 86_400,
  /** Requests a second to all of one tenant's links. */
  linkRate: 200,
  /** A write that gets no further for this long is dropped. It is also the time allowed for an upload over HTTP. */
  uploadSeconds: 3_600,
  /** A blob that has been replaced or deleted is kept for so long after its last reader. */
  graceSeconds: 60,
} as const;

export const FETCH = {
  /** For each script, redirects included. Its manifest may choose another rate, up to `maxPerMinute`. */
  perMinute: 1_200,
  maxPerMinute: 600_000,
  timeoutMs: 120_000,
  redirects: 20,
  urlChars: 16 * KB,
  headers: 200,
  headerChars: 64 * KB,
  /** What a script may read of one answer, after decompression. A body that goes to a blob has that one's limit. */
  responseBytes: 5 * MB,
  /** One run's bodies that are still arriving. Any further answer waits until it is whole. */
  openBodies: 32,
} as const;

/** Look-ups of the hosts of outgoing calls, in one process. The time includes the wait for one of the tenant's places. */
export const NAMES = { perTenant: 64, timeoutMs: 10_000 } as const;

/** A tunnel through the operator's proxy is tried to so many of a host's addresses, each for so long. */
export const PROXY = { addresses: 3, connectMs: 10_000 } as const;

export const SECRETS = {
  perTenant: 500,
  valueChars: 16 * KB,
  /** A shorter value may turn up in other data by chance, so it is recognised only where it stands alone. */
  shortChars: 12,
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
  /** The text of a database's certificate authorities. */
  caChars: 256 * KB,
  /** From one process to one database. Further runs wait their turn. */
  connections: 16,
  connectMs: 10_000,
  queryMs: 30_000,
  params: 65_535,
  rows: 10_000,
  resultBytes: 5 * MB,
  /** What is kept of a session's settings and names, for after a park or a lost connection. */
  sessionChars: 64 * KB,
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

/** Answers that are sent as they are made or read: those of scripts' URLs, and blobs. */
export const STREAMED = {
  /** Open at once in one process. */
  total: 2_000,
  perTenant: 500,
  /** One part of a script's answer. A script waits while more than this is on its way to the caller. */
  partBytes: 256 * KB,
  /** An answer of up to this size is also kept as the execution's value. */
  keptBytes: 1 * MB,
  /** How long a script's answer may stay open, with all of its parks. */
  longestMs: 3_600_000,
} as const;

export const SCHEDULE = { perTenant: 1_000, cronChars: 256, shownTimes: 5 } as const;

export const URLS = {
  perMinute: 6_000,
  maxPerMinute: 1_000_000_000,
  bodyBytes: 5 * MB,
  bodyTimeoutMs: 10_000,
  /** One URL's requests that a process runs or stores at once. Further ones wait. */
  concurrentRuns: 48,
  /** What a process holds of requests to all URLs, of which one tenant gets half, and to one URL. */
  held: { requests: 20_000, bytes: 256 * MB },
  heldByOne: { requests: 2_000, bytes: 64 * MB },
} as const;

export const ALERTS = {
  perTenant: 50,
  scripts: 1_000,
  quietSeconds: 300,
  maxQuietSeconds: 7 * 86_400,
  /** Past so many that have yet to be delivered, an alert only counts. */
  pendingMessages: 100,
  /** How long before a grant expires that is told. */
  expiringMs: 3 * 86_400_000,
} as const;

export const CALLBACK = {
  /** The longest `Retry-After` that is followed. */
  longestPauseMs: 24 * 3_600_000,
  timeoutMs: 15_000,
  /** The wait after each failed attempt. After the last of them there is one more attempt. */
  backoffSeconds: [1, 2, 5, 15, 60, 300, 900, 3_600, 7_200, 14_400, 28_800],
  /** Under way in one worker. Past the total, a tenant that has none still gets one. */
  perTenant: 16,
  total: 256,
  shownAttempts: 50,
} as const;

/** Connections count as secrets. */
export const OAUTH = {
  providers: 500,
  scopes: 100,
  /** For each request to a provider. */
  timeoutMs: 10_000,
  answerBytes: 256 * KB,
  /** How long a person has to give consent. */
  consentSeconds: 600,
  /** How long before its end an access token is replaced, unless it lives less than twice as long. */
  marginSeconds: 60,
  /** After this long, a refresh whose process has died is made again. It covers two requests. */
  claimMs: 25_000,
} as const;
