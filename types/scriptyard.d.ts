// What a script can import from "scriptyard". It stands alone, so it can be copied into a script's folder.

declare module "scriptyard" {
  interface ResultMethods<T, E> {
    /** Changes a success's value. */
    map<U>(change: (value: T) => U): Result<U, E>;
    /** Changes a failure's error. */
    mapErr<F>(change: (error: E) => F): Result<T, F>;
    /** After a success, goes on with a step that can fail too. */
    andThen<U = never, F = never>(next: (value: T) => Result<U, F>): Result<U, E | F>;
    /** Handles both cases. */
    match<A, B = A>(cases: { ok(value: T): A; err(error: E): B }): A | B;
    /** The value, or the fallback after a failure. */
    orDefault<U>(fallback: U): T | U;
    /** The value. After a failure, throws an error named `Panic`. */
    orPanic(message?: string): T;
  }

  interface Ok<T, E = never> extends ResultMethods<T, E> {
    readonly ok: true;
    readonly value: T;
  }

  interface Err<E, T = never> extends ResultMethods<T, E> {
    readonly ok: false;
    readonly error: E;
  }

  /** A success or a failure. Test `ok` to tell which. */
  type Result<T, E = unknown> = Ok<T, E> | Err<E, T>;

  /** Any of the errors of a family that `defineError` made: `ErrorOf<typeof OrderError>`. */
  type ErrorOf<Family> = {
    [Name in keyof Family]: Family[Name] extends (...args: never[]) => infer Made ? Made : never;
  }[keyof Family];

  /** A success. */
  function ok(): Ok<void>;
  function ok<T>(value: T): Ok<T>;
  /** A failure. */
  function err<E>(error: E): Err<E>;
  /** Throws an error named `Panic`, for what should never happen. */
  function panic(message: string): never;

  /**
   * A family of errors. Each variant makes a plain object, with the variant's name as its `name`.
   * @example const OrderError = defineError("OrderError", { TooLow: (min: number) => ({ min }) });
   */
  function defineError<Variants extends Record<string, (...args: never[]) => object | undefined>>(
    family: string,
    variants: Variants,
  ): {
    readonly [Name in keyof Variants]: (
      ...args: Parameters<Variants[Name]>
    ) => { name: Name } & (ReturnType<Variants[Name]> extends object
      ? Omit<ReturnType<Variants[Name]>, "name">
      : unknown);
  };

  /**
   * The fields of the script's config. `scriptyard typegen` adds those of its manifest, or declare your own:
   * @example declare module "scriptyard" { interface Config { percent: number } }
   */
  interface Config {
    readonly [field: string]: unknown;
  }

  /** The values set with `PUT /scripts/{name}/config`, with the manifest's defaults. Frozen. */
  const config: Config;

  /** The execution that this run belongs to. */
  const execution: {
    readonly id: string;
    /** Null for inline code. `version` is null for a draft too. */
    readonly script: string | null;
    readonly version: number | null;
    /** Counted from 1. It goes up with each retry, and when the run goes on after its worker was lost. */
    readonly attempt: number;
    readonly trigger:
      | "request"
      | "hook"
      | "event"
      | "fragment"
      | "queue"
      | "topic"
      | "schedule"
      | "http"
      | "mcp"
      | "draft";
    readonly metadata: Readonly<Record<string, string>>;
    /** The address that was called, if the script's URL started the run. */
    readonly url: string | null;
  };

  interface KvWriteOptions {
    /** Seconds until the key expires. Without it, it never does. */
    ttl?: number;
  }

  interface KvListOptions {
    /** Only keys that start with it. */
    prefix?: string;
    /** Only keys that sort after it: the last one of the page before. */
    after?: string;
    /** At most 10,000. Without it, more matches than that are an error. */
    limit?: number;
  }

  /** The script's own store of JSON values. It needs `platform.kv`, or `read:platform.kv` for `get` and `list`. */
  const kv: {
    /** The value, or `null` where the key is absent or has expired. */
    get<T = unknown>(key: string): Promise<T | null>;
    /** Replaces the value and its expiry. A key may have 512 bytes, and a value 1 MB. */
    set(key: string, value: unknown, options?: KvWriteOptions): Promise<void>;
    /** Whether the key was there. */
    delete(key: string): Promise<boolean>;
    /** The keys, in the order of their code points. */
    list(options?: KvListOptions): Promise<string[]>;
    /** Adds `by` (1) atomically, to 0 if the key is absent, and gives the sum. A key that has an expiry keeps it. */
    increment(key: string, by?: number, options?: KvWriteOptions): Promise<number>;
  };

  /** A standard class, or `Otherwise` where your `lib` and `types` do not declare it. */
  type Standard<Name extends string, Otherwise = never> =
    typeof globalThis extends Record<Name, { prototype: infer Instance }> ? Instance : Otherwise;

  interface ReadableBody {
    readonly headers: { get(name: string): string | null; has(name: string): boolean };
    text(): Promise<string>;
    json(): Promise<unknown>;
    arrayBuffer(): Promise<ArrayBuffer>;
  }

  type BlobResponse = Standard<"Response", ReadableBody>;
  type Bytes = ArrayBuffer | ArrayBufferView | Standard<"Blob">;
  type BlobBody = string | Bytes | Standard<"ReadableStream"> | AsyncIterable<unknown> | BlobResponse;

  interface BlobWriteOptions {
    /** A media type, such as `text/csv`. By default, the body's own. */
    type?: string;
    /** Seconds until the blob expires. */
    ttl?: number;
  }

  interface BlobInfo {
    key: string;
    /** In bytes. */
    size: number;
    type: string;
    expires_at: string | null;
    updated_at: string;
  }

  /**
   * The script's own files, of up to 1 GB each. It needs `platform.blobs`, or `read:platform.blobs` for `get`, `list` and
   * `url`. A body that goes unread from `fetch` to a blob, or from a blob to `fetch`, does not pass through the script.
   */
  const blobs: {
    /** Replaces the blob, once the whole body has been stored. */
    put(key: string, body: BlobBody, options?: BlobWriteOptions): Promise<BlobInfo>;
    /** Adds to the blob's end, or makes the blob. It keeps its type and its expiry unless the options give others. */
    append(key: string, body: BlobBody, options?: BlobWriteOptions): Promise<BlobInfo>;
    /** A response whose body streams, or `null` where the blob is absent or has expired. */
    get(key: string): Promise<BlobResponse | null>;
    /** Whether the blob was there. */
    delete(key: string): Promise<boolean>;
    /** In the order of their keys. */
    list(options?: KvListOptions): Promise<BlobInfo[]>;
    /** A link that downloads the blob with no key. It lasts for `ttl` seconds: an hour by default, 30 days at most. */
    url(key: string, options?: { ttl?: number }): Promise<string>;
  };

  /** The files that this version was deployed with. Paths start at the script's root. */
  const files: {
    /**
     * A file's text, without its byte-order mark. Throws a `BindingError` with the code `E_NOT_FOUND` where there is no
     * such file, and `E_INVALID_ARG` where it is not text. `node:fs` gives any file's bytes.
     */
    readFile(path: string): string;
    /** The sorted names of the files and folders in a folder, which is the root by default. */
    readDir(path?: string): string[];
    /** Whether there is such a file or folder. */
    exists(path: string): boolean;
  };

  interface QueryResult<Row> {
    rows: Row[];
    columns: string[];
    /** How many rows were inserted, updated or deleted. */
    changes: number;
  }

  /** The Postgres databases that the tenant has registered. */
  const db: {
    /**
     * Runs one statement. It needs `platform.db.<name>`, or `read:platform.db.<name>` to only read.
     * A run has one connection to each database, so it must await one transaction before it begins the next.
     * @param params The values of `$1`, `$2` and so on. A list is an array or JSON, whichever the statement takes there.
     * An object is JSON, and bytes are a `bytea`.
     */
    query<Row = Record<string, unknown>>(
      name: string,
      sql: string,
      params?: readonly unknown[],
    ): Promise<QueryResult<Row>>;
  };

  /** The tenant's durable queues. */
  const queue: {
    /** Adds a message, and gives its id. It is due after `delay` seconds. It needs `platform.queue.<name>`. */
    push(name: string, body: unknown, options?: { delay?: number }): Promise<string>;
  };

  /** Sends an event to a topic's subscribers, and gives its id. The topic must be under `permissions.send`. */
  function publish(topic: string, data?: unknown): Promise<string>;

  /**
   * A placeholder that `fetch` swaps for the secret's value, in requests to that secret's URLs only. It is good for
   * this run. The name must be under `permissions.secrets`.
   */
  function secret(name: string): string;

  interface SignOptions {
    /** `SHA-256` by default. */
    hash?: "SHA-1" | "SHA-256" | "SHA-384" | "SHA-512";
    /** Of the signature. `hex` by default. */
    encoding?: "hex" | "base64" | "base64url";
    /** How the secret's value is written. `utf8` by default. With the others, a leading `whsec_` is passed over. */
    keyEncoding?: "utf8" | "base64" | "hex";
  }

  /** The HMAC of the data, with a secret that was stored with `"sign": true` as its key. */
  function sign(name: string, data: string | Uint8Array | ArrayBuffer, options?: SignOptions): Promise<string>;

  /** The result cache, which the manifest's `cache` turns on. */
  const cache: {
    /** Marks this run's result, so that a purge of any of these tags drops it. */
    tag(...tags: (string | readonly string[])[]): void;
  };

  /** Milliseconds, the time to wait until, or text such as `"90s"`, `"3 days"` or `"2030-01-31T09:00:00Z"`. */
  export type Duration = number | Date | string;

  interface SleepOptions {
    /** An `AbortSignal`, which ends the wait with its reason. */
    signal?: { readonly aborted: boolean };
  }

  interface WaitOptions extends SleepOptions {
    /** After this, it throws a `TimeoutError`. */
    timeout?: Duration;
  }

  /** From a second up, the run is parked meanwhile, and holds nothing. It may wait a year in all. */
  function sleep(duration: Duration, options?: SleepOptions): Promise<void>;

  /** The data of the next signal of this name. One that was sent earlier has been kept. */
  function waitFor<Data = unknown>(name: string, options?: WaitOptions): Promise<Data>;

  /** A URL that needs no key, and sends this run the signal once. In a browser it shows a button under `title`. */
  function signalUrl(name: string, options?: { title?: string }): Promise<string>;

  /** The standard `Request`. Where your `lib` and `types` declare none, its commonest members. */
  export type IncomingRequest = Standard<"Request", ReadableBody & { readonly method: string; readonly url: string }>;

  /** What a script with a URL exports as its default. A value that is no `Response` is answered as JSON. */
  interface FetchHandler {
    fetch(request: IncomingRequest, env: Record<string, string | undefined>, context: FetchContext): unknown;
  }

  interface FetchContext {
    /** The run goes on after its answer until this has settled, within its limits. A rejection fails the run. */
    waitUntil(promise: unknown): void;
  }

  type TagValue = string | number | boolean | null | undefined;

  /** Adds a value (1) to the figures at `GET /scripts/{name}/metrics`. Up to 10 tags; a null one is left out. */
  function metric(
    name: string,
    value?: number,
    tags?: Readonly<Record<string, TagValue>> | readonly (readonly [string, TagValue])[],
  ): void;
}

/** All that the `"scriptyard"` module exports, for scripts that import nothing. */
declare const scriptyard: typeof import("scriptyard");

interface ImportMeta {
  /** The script's config. */
  readonly env: import("scriptyard").Config;
}
