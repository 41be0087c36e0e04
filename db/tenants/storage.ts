import type { Sql } from "../database.ts";

/** Bytes as they were given, before Postgres compresses them. */
export interface Storage {
  kv: number;
  blobs: number;
  versions: number;
  libraries: number;
  executions: number;
  /** Queues' messages and topics' events. */
  messages: number;
  audit: number;
}

const sumOf = (bytes: string, table: string, also = "true"): string =>
  `(select coalesce(sum(${bytes}), 0)::float8 from ${table} where tenant_id = $1 and ${also})`;

// `octet_length` reads a large value's header, not the value.
const MEASURE = `select ${sumOf("bytes", "kv_stores")} as kv,
  ${sumOf("bytes", "blobs", "state <> 'discarded' and script_id is not null and (expires_at is null or expires_at > now())")} as blobs,
  ${sumOf("octet_length(files) + octet_length(program) + octet_length(manifest) + coalesce(octet_length(declared), 0)", "versions")} as versions,
  ${sumOf("bytes", "libraries")} as libraries,
  ${sumOf("bytes", "execution_bytes")} + ${sumOf("octet_length(code)", "sources")} +
  ${sumOf("octet_length(data)", "signals")} + ${sumOf("octet_length(sealed)", "saved_heaps")} +
  ${sumOf("bytes_of(spec, input, metadata, null, null, logs, record) + piece_bytes", "executions", "status in ('queued', 'running', 'waiting')")}
    as executions,
  ${sumOf("octet_length(body)", "messages")} + ${sumOf("octet_length(data)", "events")} as messages,
  ${sumOf("bytes", "audit_heads")} as audit`;

export async function measureStorage(sql: Sql, tenantId: string): Promise<Storage> {
  return (await sql.rows<Storage>(MEASURE, [tenantId]))[0] as Storage;
}

export const totalOf = ({ kv, blobs, versions, libraries, executions, messages, audit }: Storage): number =>
  kv + blobs + versions + libraries + executions + messages + audit;
